// The property of the arguments that best tells the failing calls from those that pass.
import type { Trial } from '../../kit/diagnosis.ts';
import { signedArea } from '../../kit/regions.ts';
import { isObject } from '../nearness.ts';
import { leavesOf, leavesOfArguments, nameOf } from './leaves.ts';

/** The chance that unrelated failures would share the property, times the number of properties tried. */
const CHANCE = 0.02;

export function inputPattern(name: string, trials: Trial[], names: string[]): string | undefined {
  const failing = trials.filter(({ passed }) => !passed).map(({ args }) => propertiesOf(args, names));
  const shared = [...failing[0]].filter((property) => failing.every((one) => one.has(property)));
  const passing = shared.length > 0 ? trials.filter(({ passed }) => passed).map(({ args }) => propertiesOf(args, names)) : [];
  const alike = (property: string): number => passing.filter((one) => one.has(property)).length;
  const [best] = shared.map((property) => ({ property, alike: alike(property) })).sort((a, b) => a.alike - b.alike);
  if (!best) return undefined;
  const members = failing.length + best.alike;
  const chance = (members / trials.length) ** failing.length * failing[0].size;
  if (chance > CHANCE || best.alike > 1.5 * failing.length || passing.length - best.alike < 4) return undefined;
  const how = best.alike === 0 ? 'just when' : 'only when';
  return `${name} fails ${how} ${best.property}: in ${failing.length} of ${members} such calls.`;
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
      for (const size of [0, 1, 2, 3, 4, 5]) found.add(`${path} is ${value > size ? `more than ${size}` : value === size ? size : `less than ${size}`}`);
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
    ...(value > 1 ? ['more than 1'] : []),
    Number.isInteger(value) ? (value % 2 ? 'odd' : 'even') : 'not a whole number',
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
  if (value.length > 2 && value.every((item) => typeof item?.x === 'number' && item.z === undefined) && signedArea(value))
    found.add(`${path} runs ${signedArea(value) > 0 ? 'anticlockwise' : 'clockwise'}`);
  for (const item of value.slice(0, 40)) {
    for (const [inner, leaf] of leavesOf(item, `${path}[i]`, 0)) {
      if (typeof leaf !== 'number') found.add(`some ${inner} is ${JSON.stringify(leaf)}`);
      else if (!inner.endsWith('.length') && leaf <= 0) found.add(`some ${inner} is ${leaf < 0 ? 'negative' : '0'}`);
    }
  }
}
