import { expect, test } from 'vitest';
import { DEFAULT_CONVENTIONS, NAMED_CONVENTIONS } from '../../../grader/engine/conventions/settings.ts';
import { rewordComments, rewording } from '../../../grader/engine/conventions/wording.ts';

const down = { ...DEFAULT_CONVENTIONS, y: 'down' } as const;

test.each([
  ['Left and bottom edges count, and top ones do not.', 'Left and top edges count, and bottom ones do not.'],
  ['Rising lines run anticlockwise, above a left turn.', 'Falling lines run clockwise, below a right turn.'],
  ['`top` and result.top are above 0, on a laptop.', '`top` and result.top are above 0, on a laptop.'],
  ['x runs right and y runs\nup.', 'x runs right and y runs down.'],
])('with y down, %j', (text, turned) => {
  expect(rewording(down)(text)).toBe(turned);
});

test("an exercise's own phrases come first, and a heading stands for its section", () => {
  const reword = rewording(NAMED_CONVENTIONS.textbook, {
    wholeCentres: [['## Example', '## Example\n\nAt the top.']],
    yDown: [['top layer', 'top layer']],
  });
  expect(reword('The top layer at (x + 0.5, y + 0.5).\n\n## Example\n\nOld.\n\nOlder.\n\n## Rules\n')).toBe(
    'The top layer at (x, y).\n\n## Example\n\nAt the bottom.\n\n## Rules\n',
  );
});

test('in a source file only the comments change', () => {
  expect(rewordComments('/** The top. */\ntype T = { top: number };\n// Above.\n', rewording(down))).toBe(
    '/** The bottom. */\ntype T = { top: number };\n// Below.\n',
  );
});
