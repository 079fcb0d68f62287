// The property of the arguments that best tells the failing calls from those that pass.
import type { Trial } from '../../../kit/diagnosis.ts';
import { signedArea } from '../../../kit/subjects/polygons/regions.ts';
import { isObject } from '../nearness.ts';
import { leavesOf, leavesOfArguments, nameOf } from './leaves.ts';

/** The chance that unrelated failures would share the property, times the number of properties tried. */
const CHANCE = 0.05;

export function inputPattern(trials: Trial[], names: string[]): string | undefined {
  const found = separate(trials, names, ({ passed }) => !passed);
  if (!found) return undefined;
  return `${found.property}, and ${found.others === 0 ? 'no such call passes' : `just ${found.others} such ${found.others === 1 ? 'call passes' : 'calls pass'}`}`;
}

/** For a function that nearly always fails, the exceptions say more. */
export function passingPattern(name: string, trials: Trial[], names: string[]): string | undefined {
  const found = trials.filter(({ passed }) => passed).length > 1 && separate(trials, names, ({ passed }) => passed);
  return found ? `${name} passes only calls in which ${found.property}.` : undefined;
}

/** The property of all the members that the fewest `others` have, unless that may be chance. */
function separate(
  trials: Trial[],
  names: string[],
  isMember: (trial: Trial) => boolean,
): { property: string; others: number } | undefined {
  const members = trials.filter(isMember).map(({ args }) => propertiesOf(args, names));
  const shared = [...members[0]].filter((property) => members.every((one) => one.has(property)));
  if (shared.length === 0) return undefined;
  const rest = trials.filter((one) => !isMember(one)).map(({ args }) => propertiesOf(args, names));
  const [best] = shared
    .map((property) => ({ property, others: rest.filter((one) => one.has(property)).length }))
    .sort((a, b) => a.others - b.others);
  // The chance that so many calls, drawn at random, would all have the property.
  const chance = members.reduce((all, _, i) => (all * (members.length + best.others - i)) / (trials.length - i), 1);
  return chance * members[0].size <= CHANCE && best.others <= members.length ? best : undefined;
}

/** The plainest first, since the first of equally good ones is told. */
function propertiesOf(args: unknown[], names: string[]): Set<string> {
  const found = new Set<string>();
  const leaves = [...leavesOfArguments(args, names, 0)];
  const numbers = leaves.filter((leaf): leaf is [string, number] => typeof leaf[1] === 'number');
  for (const [path, value] of leaves) {
    if (path.endsWith('.$code')) continue;
    if (typeof value !== 'number') found.add(`${path} is ${JSON.stringify(value)}`);
    else if (path.endsWith('.length')) {
      for (const size of [0, 1, 2, 3, 4, 5])
        found.add(`${path} is ${value > size ? `more than ${size}` : value === size ? size : `less than ${size}`}`);
      found.add(`${path} is ${value % 2 ? 'odd' : 'even'}`);
    } else for (const quality of qualitiesOf(value)) found.add(`${path} is ${quality}`);
  }
  for (const [i, arg] of args.entries()) addShapes(arg, nameOf(names, i), found);
  const scalars = numbers.filter(([path]) => !path.endsWith('.length')).slice(0, 16);
  for (const [i, [path, value]] of scalars.entries()) {
    for (const [other, second] of scalars.slice(i + 1).filter(([other]) => areComparable(path, other))) {
      found.add(`${path} ${value < second ? '<' : value > second ? '>' : 'equals'} ${other}`);
      if (value !== second) found.add(`${path} differs from ${other}`);
    }
  }
  return found;
}

function qualitiesOf(value: number): string[] {
  return [
    value < 0 ? 'negative' : value > 0 ? 'positive' : '0',
    ...(value === 0 ? [] : ['not 0']),
    value === 1 ? '1' : 'not 1',
    ...(value === 0.5 ? ['0.5'] : []),
    ...(value > 1 ? ['more than 1'] : []),
    ...(Number.isInteger(value) ? [] : ['not a whole number']),
  ];
}

/** Two coordinates along one axis, or two numbers that stand side by side, such as a width and a height. */
function areComparable(a: string, b: string): boolean {
  const axisOf = (path: string): string | undefined => /(?:^|\.)([xyzw])(?:\d|Min|Max)?$/.exec(path)?.[1];
  const ownerOf = (path: string): string => path.replace(/\.?\w+$/, '');
  return axisOf(a) || axisOf(b) ? axisOf(a) === axisOf(b) : ownerOf(a) === ownerOf(b);
}

/** What holds of a vector, a polygon, or some item of a list. */
function addShapes(value: unknown, path: string, found: Set<string>): void {
  if (!isObject(value)) return;
  if (!Array.isArray(value)) {
    const { x, y, z = 0, w } = value;
    if (typeof x === 'number' && typeof y === 'number' && typeof z === 'number' && w === undefined) {
      if (x !== 0 || y !== 0 || z !== 0) found.add(`${path} is not the origin`);
      if (Math.abs(Math.hypot(x, y, z) - 1) > 1e-3) found.add(`${path} does not have length 1`);
    }
    for (const [key, item] of Object.entries(value)) addShapes(item, `${path}.${key}`, found);
    return;
  }
  if (
    value.length > 2 &&
    value.every((item) => typeof item?.x === 'number' && item.z === undefined) &&
    signedArea(value)
  )
    found.add(`${path} has a ${signedArea(value) > 0 ? 'positive' : 'negative'} signed area`);
  for (const item of value.slice(0, 40)) {
    for (const [inner, leaf] of leavesOf(item, `${path}[i]`, 0)) {
      if (typeof leaf !== 'number') found.add(`some ${inner} is ${JSON.stringify(leaf)}`);
      else if (!inner.endsWith('.length') && leaf <= 0) found.add(`some ${inner} is ${leaf < 0 ? 'negative' : '0'}`);
    }
  }
}
