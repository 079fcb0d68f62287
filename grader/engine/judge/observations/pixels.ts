// How the wrong pictures differ from the right ones.
import type { Trial } from '../../../kit/diagnosis.ts';
import { pixelKey, pixelMap } from '../../../kit/pixels.ts';
import type { Point } from '../../../kit/types.ts';
import { extentOf } from '../nearness.ts';
import { listed } from './leaves.ts';
import { type Answered, numberPattern } from './values.ts';

const SIDES: [name: string, axis: 'x' | 'y', outwards: 1 | -1][] = [
  ['smaller x', 'x', -1],
  ['larger x', 'x', 1],
  ['smaller y', 'y', -1],
  ['larger y', 'y', 1],
];

export function pixelPattern(failures: Answered[], passes: Trial[]): string | undefined {
  const some = (kind: keyof Answered['marks']): boolean => failures.some(({ marks }) => marks[kind].length > 0);
  if (failures.every(({ actual }) => actual.pixels.length === 0)) return 'nothing is plotted';
  const isEverywhere = (kind: keyof Answered['marks']): boolean =>
    failures.every(({ marks }) => marks[kind].length > 0);
  if (!some('missing') && !some('extra'))
    return isEverywhere('wrong') && !some('repeated') ? colorPattern(failures) : undefined;
  if (some('wrong') || some('repeated')) return undefined;
  const kinds = (['missing', 'extra'] as const).filter(some);
  const places = kinds.flatMap((kind) => {
    const place = isEverywhere(kind) && placeOf(failures, passes, kind);
    return place ? [`the ${kind} pixels are all ${place}`] : [];
  });
  const lopsided = some('extra')
    ? 'there are extra pixels, but none is missing'
    : 'pixels are missing, but none is extra';
  return [...(kinds.length === 1 && isEverywhere(kinds[0]) ? [lopsided] : []), ...places].join('; ') || undefined;
}

function placeOf(failures: Answered[], passes: Trial[], kind: 'missing' | 'extra'): string | undefined {
  const tests = failures.map(({ expected, actual, marks }) => {
    const rest = kind === 'extra' ? expected.pixels : actual.pixels;
    const has = pixelMap(rest);
    const extents = { x: extentOf(expected.pixels.map(({ x }) => x)), y: extentOf(expected.pixels.map(({ y }) => y)) };
    const rows = new Set(rest.map(({ y }) => y));
    const next = (p: Point, [, axis, outwards]: (typeof SIDES)[number]): boolean =>
      has.has(pixelKey({ ...p, [axis]: p[axis] - outwards }));
    return { marked: marks[kind], extents, rows, next };
  });
  type Test = (typeof tests)[number];
  const holds = (test: (p: Point, of: Test) => boolean): boolean => {
    const all = tests.flatMap((one) => one.marked.map((p) => test(p, one)));
    return all.every(Boolean);
  };
  for (const [name, axis, outwards] of SIDES) {
    const isOutermost = (p: Point, { extents }: Test): boolean =>
      outwards > 0 ? p[axis] >= extents[axis].high : p[axis] <= extents[axis].low;
    const line = `the shape's outermost ${axis === 'x' ? 'column' : 'row'} on the side of ${name}`;
    const isWide = tests.some(({ extents }) => extents[axis].high > extents[axis].low);
    if (isWide && holds(isOutermost)) return kind === 'extra' ? `in or beyond ${line}` : `in ${line}`;
  }
  const isNegative = ({ x, y }: Point): boolean => x < 0 || y < 0;
  const isMixed = failures.every(({ expected }) => !expected.pixels.every(isNegative));
  if (holds(isNegative) && isMixed && !passes.some(({ expected }) => expected.pixels.some(isNegative)))
    return 'at negative coordinates';
  const others = kind === 'extra' ? 'a right one' : 'one that is plotted';
  for (const side of SIDES)
    if (holds((p, { next }) => next(p, side))) return `next to ${others}, on the side of ${side[0]}`;
  return kind === 'missing' && holds(({ y }, { rows }) => !rows.has(y))
    ? 'in rows that are left wholly empty'
    : undefined;
}

function colorPattern(failures: Answered[]): string {
  const pairs = failures.flatMap(({ expected, actual, marks }) => {
    const [right, given] = [pixelMap(expected.pixels), pixelMap(actual.pixels)];
    return marks.wrong.flatMap((at) => {
      const [a, b] = [right.get(pixelKey(at))?.color, given.get(pixelKey(at))?.color];
      return a && b ? a.map((value, channel) => ({ channel, right: value, given: b[channel] })) : [];
    });
  });
  const wrong = pairs.filter(({ right, given }) => !(Math.abs(right - given) < 1e-3));
  const channels = ['red', 'green', 'blue'].filter((_, i) => wrong.some(({ channel }) => channel === i));
  const how = numberPattern(wrong);
  const what = channels.length % 3 ? `in ${listed(channels)} alone` : '';
  return (
    `no pixel is missing or extra, but colours are wrong ${what}`.trim() + (how ? `: each wrong channel ${how}` : '')
  );
}
