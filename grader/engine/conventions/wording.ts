// Puts a text that is written for the default conventions into a course's.
import type { Conventions, Rewording, Wording } from '../../kit/conventions.ts';

export const OTHER_CONVENTION = 'half-pixel';

/** What a student is told who samples half a pixel before the centre, or after it, in both x and y. */
export const SAMPLED_EARLY =
  'You follow another convention than this course, with the centre of pixel (x, y) at (x, y), as many books have it. Here it is at (x + 0.5, y + 0.5).';
export const SAMPLED_LATE =
  'Your results are off by half a pixel, as if the half were added twice. The centre of pixel (x, y) is at (x + 0.5, y + 0.5).';

const WHOLE_CENTRES: Rewording[] = [
  [
    SAMPLED_EARLY,
    'Your results are off by half a pixel, as if a half were taken off. The centre of pixel (x, y) is at (x, y) itself.',
  ],
  [
    SAMPLED_LATE,
    'You follow another convention than this course, with the centre of pixel (x, y) at (x + 0.5, y + 0.5), as OpenGL has it. Here it is at (x, y) itself.',
  ],
  ['centre, x + 0.5,', 'centre'],
  ['centre line, y + 0.5,', 'centre line'],
  ['the line y + 0.5', 'its scanline'],
  ['is at y + 0.5', 'is at y itself'],
  ['x + 0.5', 'x'],
  ['y + 0.5', 'y'],
];

/** With y down, each of these words takes the other's place. */
const OPPOSITES: Rewording[] = [
  ['top', 'bottom'],
  ['topmost', 'bottommost'],
  ['above', 'below'],
  ['upper', 'lower'],
  ['highest', 'lowest'],
  ['upwards', 'downwards'],
  ['rising', 'falling'],
  ['rise', 'fall'],
  ['rises', 'falls'],
  ['peak', 'valley'],
  ['clockwise', 'anticlockwise'],
  ['a clockwise', 'an anticlockwise'],
  ['a lower', 'an upper'],
];

/** A turn has the other hand too, but the left edge of a shape stays on the left. */
const HANDED = ['… turn', '… turns', 'turn …', 'turns …'];

const Y_DOWN: Rewording[] = [
  ...OPPOSITES.flatMap(([a, b]): Rewording[] => [
    [a, b],
    [b, a],
  ]),
  ...HANDED.flatMap((phrase): Rewording[] => [
    [phrase.replace('…', 'left'), phrase.replace('…', 'right')],
    [phrase.replace('…', 'right'), phrase.replace('…', 'left')],
  ]),
  ...['above 0', 'below 0', 'above 1', 'below 1', 'falls into', 'fall into'].map(
    (phrase): Rewording => [phrase, phrase],
  ),
  ['counterclockwise', 'clockwise'],
  ['a counterclockwise', 'a clockwise'],
  ['y runs up', 'y runs down'],
  ['y up', 'y down'],
  ['the top down', 'the bottom up'],
];

export type Reword = (text: string) => string;

/** The exercise's own phrases come before the general ones. Code between backticks changes only by a phrase. */
export function rewording({ pixelCentres, y, vertices }: Conventions, wording: Wording = {}): Reword {
  const { wholeCentres = [], yDown = [], wholeVertices = [] } = wording;
  const steps = [
    vertices === 'whole' && replacing(wholeVertices),
    pixelCentres === 'whole' && replacing([...wholeCentres, ...WHOLE_CENTRES]),
    y === 'down' && replacing([...yDown, ...Y_DOWN], true),
  ];
  return (text) => steps.reduce((changed, step) => (step ? step(changed) : changed), text);
}

/** In one pass, so that no replacement is replaced. Of two phrases that start at one place, the longer is taken. */
function replacing(rewordings: Rewording[], sparesCode = false): Reword {
  const all = rewordings
    .flatMap((one) => [one, one.map(capitalised) as Rewording])
    .sort(([a], [b]) => b.length - a.length);
  if (all.length === 0) return (text) => text;
  const code = sparesCode ? '|```[^]*?```|`[^`\\n]*`' : '';
  const pattern = new RegExp(all.map(([phrase]) => `(${patternOf(phrase)})`).join('|') + code, 'g');
  return (text) =>
    text.replace(pattern, (found, ...groups) => all[groups.findIndex((group) => group !== undefined)]?.[1] ?? found);
}

/** A phrase may be broken over lines, in a comment too. It does not match part of a name, or a field such as `a.top`. */
export function patternOf(phrase: string): string {
  const words = phrase.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\s+/g, '\\s+(?:(?:\\*|//)\\s+)?');
  if (/^#+ /.test(phrase)) return `${words}\\n[^]*?(?=\\n\\n#|\\n*$)`;
  return `${/^\w/.test(phrase) ? '(?<![\\w.])' : ''}${words}${/\w$/.test(phrase) ? '(?!\\w)' : ''}`;
}

function capitalised(text: string): string {
  return /^([a-z]{2}|a )/.test(text) ? text[0].toUpperCase() + text.slice(1) : text;
}

/** A source file with its comments reworded. */
export function rewordComments(source: string, reword: Reword): string {
  return source.replace(/\/\*[\s\S]*?\*\/|(?:^[ \t]*\/\/.*\n)+/gm, reword);
}
