// How the wrong return values differ from the right ones.
import type { AnsweredTrial } from '../../../kit/diagnosis.ts';
import { show } from '../../../kit/text.ts';
import { near, numbersIn } from '../../../kit/values.ts';
import { isObject } from '../nearness.ts';
import { type Leaves, leavesOf, leavesOfArguments, listed } from './leaves.ts';

export type Answered = AnsweredTrial<unknown[], unknown, unknown>;

const WIDEST_TOLERANCE = 1e-3;
/** Numbers are said to have changed places among at most this many. */
const MOST_PLACES = 16;

type Pair = { right: number; given: number };
/** A wrong number, with all the leaves of its call. */
type Wrong = Pair & { path: string; expected: Leaves; inputs: () => Leaves };

/** Unless the expected value `isUnique`, a difference from it says nothing: another list may be as right. */
export function valuePattern(failures: Answered[], names: string[], isUnique: boolean): string | undefined {
  if (failures[0].expected.value === undefined || !isUnique) return undefined;
  return (failures.length > 1 && (kindPattern(failures) ?? listPattern(failures))) || leafPattern(failures, names);
}

/** A flag, a word or null in place of another. */
function kindPattern(failures: Answered[]): string | undefined {
  const kindOf = (value: unknown): string => (typeof value === 'number' || isObject(value) ? 'a value' : show(value));
  const [right, given] = (['expected', 'actual'] as const).map(
    (side) => new Set(failures.map((one) => kindOf(one[side].value))),
  );
  const [[wanted], [got]] = [right, given];
  if (given.size > 1 || right.has(got)) return undefined;
  return right.size === 1 ? `the result is ${got} where it should be ${wanted}` : `the result is always ${got}`;
}

function listPattern(failures: Answered[]): string | undefined {
  const lists = failures.map(({ expected, actual, tolerance }) => {
    const [right, given] = [expected.value, actual.value].map((value) => (Array.isArray(value) ? value : undefined));
    return right && given && { right, given, tolerance };
  });
  if (!lists.every((one) => one !== undefined) || lists.some(({ right, given }) => right.length + given.length > 400))
    return undefined;
  /** Each of these has one of those to itself. */
  const within = (these: unknown[], those: unknown[], tolerance: number): boolean => {
    const left = [...those];
    return these.every((one) => {
      const index = left.findIndex((other) => near(one, other, tolerance));
      return index >= 0 && left.splice(index, 1);
    });
  };
  const allRight = lists.every(({ right, given, tolerance }) => within(given, right, tolerance));
  const allThere = lists.every(({ right, given, tolerance }) => within(right, given, tolerance));
  const gaps = lists.map(({ right, given }) => given.length - right.length);
  if (gaps.every((gap) => gap === 0))
    return allRight && allThere ? 'the list has the right items in another order' : undefined;
  if (lists.every(({ given }) => given.length === 0)) return 'the list is empty';
  const by = gaps.every((gap) => gap === gaps[0]) ? ` by ${Math.abs(gaps[0])}` : '';
  if (gaps.every((gap) => gap < 0))
    return `the list is too short${by}${allRight ? ', though its items are right' : ''}`;
  if (gaps.every((gap) => gap > 0))
    return `the list is too long${by}${allThere ? ', though it has all the right items' : ''}`;
  return undefined;
}

function leafPattern(failures: Answered[], names: string[]): string | undefined {
  const first: Leaves = new Map();
  const all = new Set<string>();
  const unlike = new Set<string>();
  const wrongPaths = new Set<string>();
  const wrong: Wrong[] = [];
  for (const { args, expected: right, actual: given, tolerance } of failures) {
    const [expected, actual] = [right, given].map(({ value }) => leavesOf(value, 'result'));
    if (expected.size !== actual.size) return undefined;
    let known: Leaves | undefined;
    const inputs = (): Leaves => (known ??= leavesOfArguments(args, names, 2000));
    for (const [path, a] of expected) {
      const b = actual.get(path);
      // A number that is the same in every result, such as a matrix's last, is no merit.
      if (!first.has(path)) first.set(path, a);
      if (first.get(path) !== a || failures.length === 1) all.add(path);
      // A check's tolerance may be meant for one part of the result alone.
      if (near(a, b, Math.min(tolerance, WIDEST_TOLERANCE))) continue;
      wrongPaths.add(path);
      all.add(path);
      if (typeof a === 'number' && typeof b === 'number') wrong.push({ path, right: a, given: b, expected, inputs });
      else unlike.add(`${path} is ${show(b)} where it should be ${show(a)}`);
    }
  }
  if (wrong.length === 0 && unlike.size === 1) return [...unlike][0];
  const where = failures.length > 1 ? placeOf([...wrongPaths], [...all]) : undefined;
  const how = unlike.size === 0 ? (numberPattern(wrong, () => sourceOf(wrong)) ?? multipleOf(failures)) : undefined;
  if (first.size === 1) return how && `the result ${how}`;
  return (
    [where && `the fault is in ${where} alone`, how && `each wrong number ${how}`].filter(Boolean).join(': ') ||
    undefined
  );
}

/** The shortest description of the wrong paths that fits none of the others, or few. */
function placeOf(wrong: string[], all: string[]): string | undefined {
  const views = [
    (path: string): string => path,
    (path: string): string => path.replace(/\[\d+\]/, '[i]'),
    (path: string): string => path.replace(/\[\d+\]/g, '[i]'),
    (path: string): string => path.replace(/(\.\w+|\[\d+\])$/, ''),
    (path: string): string => path.replace(/\[\d+\]/g, '[i]').replace(/(\.\w+|\[i\])$/, ''),
    (path: string): string => /^result(\.\w+|\[\d+\])?/.exec(path)?.[0] ?? path,
  ];
  const candidates = views
    .map((view) => {
      const places = [...new Set(wrong.map(view))];
      return {
        places,
        covered: places.length > 4 ? Infinity : all.filter((path) => places.includes(view(path))).length,
      };
    })
    .filter(({ covered }) => covered < 0.8 * all.length)
    .sort((a, b) => a.covered - b.covered || a.places.length - b.places.length);
  // Each index of a path runs by itself.
  const lettered = (path: string): string =>
    path.split('[i]').reduce((text, part, i) => `${text}[${String.fromCharCode('h'.charCodeAt(0) + i)}]${part}`);
  return candidates[0] && listed(candidates[0].places.map(lettered));
}

/** How every given number stands to its right one. `source` may know where they come from. */
export function numberPattern(pairs: Pair[], source?: () => string | undefined): string | undefined {
  if (pairs.length < 2) return pairs.length > 0 ? source?.() : undefined;
  const every = (test: (right: number, given: number) => boolean): boolean =>
    pairs.every(({ right, given }) => test(right, given));
  const [{ right: first, given: firstGiven }] = pairs;
  const varies = pairs.some(({ right }) => !same(right, first));
  if (every((_, given) => Number.isNaN(given))) return 'is NaN';
  const found = source?.();
  if (found) return found;
  if (every((right, given) => same(given, -right))) return 'has the right size but the opposite sign';
  if (every((_, given) => given === firstGiven))
    return `is ${show(firstGiven)}${varies ? '' : ` in place of ${show(first)}`}`;
  if (varies && every((right, given) => same(given - right, firstGiven - first)))
    return `is too ${firstGiven > first ? 'large' : 'small'} by ${short(Math.abs(firstGiven - first))}`;
  if (varies && every((right, given) => same(given, (right * firstGiven) / first)))
    return `is ${short(firstGiven / first)} times the right one`;
  if (pairs.some(({ right }) => right % 1 !== 0) && every((right, given) => same(given, 1 - right)))
    return 'is 1 minus the right one';
  if (varies && every((right, given) => same(given * right, 1))) return 'is 1 divided by the right one';
  if ([Math.round, Math.floor, Math.ceil, Math.trunc].some((round) => every((right, given) => given === round(right))))
    return 'is the right one rounded to a whole number';
  if (every((right, given) => Math.abs(given - right) < 0.02 * Math.max(Math.abs(right), 0.1)))
    return 'is only slightly off';
  if (pairs.length >= 8 && every((right, given) => given > right)) return 'is too large';
  return pairs.length >= 8 && every((right, given) => given < right) ? 'is too small' : undefined;
}

/** The wrong numbers belong elsewhere in the result or come straight from the input, or the right ones do. */
function sourceOf(wrong: Wrong[]): string | undefined {
  if (new Set(wrong.map(({ given }) => given)).size < 3 && wrong[0].expected.size < 9) return undefined;
  const tail = (path: string): string => path.replace(/^result/, '');
  const owners = [...wrong[0].inputs().keys()].flatMap((path) =>
    path.endsWith(tail(wrong[0].path)) ? [path.slice(0, path.length - tail(wrong[0].path).length)] : [],
  );
  for (const owner of owners) {
    const isFrom = (side: keyof Pair): boolean =>
      wrong.every((one) => one.inputs().get(owner + tail(one.path)) === one[side]);
    if (isFrom('given')) return `is left as it is in ${owner}, though it should change`;
    if (isFrom('right')) return `should have stayed as it is in ${owner}`;
  }
  if (new Set(wrong.map(({ given }) => given)).size < 3) return undefined;
  const paths = [...new Set(wrong.map(({ path }) => path))];
  // A place that is right already lacks nothing, so a number that equals the one there may do so by chance.
  const origins = paths.slice(0, MOST_PLACES).flatMap((path) => {
    const here = wrong.filter((one) => one.path === path);
    const fitting = paths.filter((other) =>
      here.every(({ given, expected }) => same(given, expected.get(other) as number)),
    );
    return fitting.length === 1 ? fitting : [];
  });
  // Each place must have lost its number to just one other.
  if (new Set(origins).size === paths.length)
    return `is in the wrong place: the one in ${paths[0]} belongs in ${origins[0]}`;
  const key = (path: string): string => /(\.\w+)?$/.exec(path)?.[0] ?? '';
  const isGiven = ({ path, given, inputs }: Wrong): boolean =>
    key(path) !== '' && [...inputs()].some(([other, value]) => value === given && other.endsWith(key(path)));
  return wrong.length <= 200 && wrong.every(isGiven) ? 'is one that the input has in a field of that name' : undefined;
}

/** Each result is the right one times a factor of its own. */
function multipleOf(failures: Answered[]): string | undefined {
  const isMultiple = ({ expected, actual }: Answered): boolean => {
    const [right, given] = [numbersIn(expected.value), numbersIn(actual.value)];
    const at = right.findIndex((number) => Math.abs(number) > 1e-3);
    return right.length > 1 && at >= 0 && right.every((number, i) => same(given[i], (number * given[at]) / right[at]));
  };
  return failures.every(isMultiple) ? 'is the right one times a factor that changes from call to call' : undefined;
}

function same(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-5 * (1 + Math.abs(b));
}

function short(number: number): string {
  return show(Number(number.toPrecision(4)));
}
