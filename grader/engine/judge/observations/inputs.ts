// The property of the arguments that best tells the failing calls from those that pass.
import { assetName } from '../../../kit/assets.ts';
import type { Trial } from '../../../kit/diagnosis.ts';
import { signedArea } from '../../../kit/polygons.ts';
import { isObject } from '../nearness.ts';
import { leavesOf, leavesOfArguments, nameOf } from './leaves.ts';

/** The chance that unrelated failures would share the property, times the number of properties tried. */
const CHANCE = 0.05;

/** A property that all the failing calls have and no passing one, unless that may be chance. */
export function inputPattern(trials: Trial[], names: string[]): string | undefined {
  const [failures, passes] = [false, true].map((wanted) => trials.filter(({ passed }) => passed === wanted));
  const first = propertiesOf(failures[0].args, names);
  let telling = [...first];
  for (const { args, passed } of [...failures.slice(1), ...passes]) {
    const properties = telling.length > 0 ? propertiesOf(args, names) : first;
    telling = telling.filter((property) => properties.has(property) !== passed);
  }
  // The chance that so many calls, drawn at random, would be just those with the property.
  const chance = failures.reduce((all, _, i) => (all * (failures.length - i)) / (trials.length - i), 1);
  return telling.length > 0 && chance * first.size <= CHANCE ? `${telling[0]}, and no such call passes` : undefined;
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
      // Only bounds, since one and the same length says no more than how the cases were made.
      for (const size of [0, 1, 2, 3, 4]) found.add(`${path} is ${value > size ? 'more than' : 'at most'} ${size}`);
    } else for (const quality of qualitiesOf(value, path)) found.add(`${path} is ${quality}`);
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

function qualitiesOf(value: number, path: string): string[] {
  // The plainest cases have many a field at 0 or 1, and pass for other reasons. Only for w is that the point.
  const standsAlone = !path.includes('.') || path.endsWith('.w');
  return [
    value < 0 ? 'negative' : value > 0 ? 'positive' : '0',
    ...(value !== 0 && standsAlone ? ['not 0'] : []),
    ...(value === 1 ? ['1'] : standsAlone ? ['not 1'] : []),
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
  if (!isObject(value) || assetName(value) !== undefined) return;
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
      else if (!inner.endsWith('.length') && leaf <= 0)
        for (const quality of [leaf < 0 ? 'negative' : '0', '0 or less']) found.add(`some ${inner} is ${quality}`);
    }
  }
}
