import { type Answer, compareValues, near, show } from 'rastergrade/kit';
import type { Arrivals, Offset } from './functions.ts';
import type { Resolved } from './stub.ts';

export function offsetInRange({
  expected,
  actual,
  facts,
  tolerance,
}: Answer<Offset, number, { cheap: number }>): string | undefined {
  const [least, most] = [expected.value, facts.cheap].sort((a, b) => a - b);
  if (actual.value >= least - tolerance && actual.value <= most + tolerance) return undefined;
  return near(least, most, tolerance)
    ? compareValues(expected.value, actual.value, tolerance)
    : `The result is ${show(actual.value)}, but should be from ${show(least)} to ${show(most)}.`;
}

/** The tolerance is for the stored number alone. */
function comparePixel(expected: Resolved, actual: Resolved, tolerance: number): string | undefined {
  return compareValues({ shown: expected.shown }, actual, 0) ?? compareValues(expected, actual, tolerance);
}

export const samePixel = ({ expected, actual, tolerance }: Answer<Arrivals, Resolved>): string | undefined =>
  comparePixel(expected.value, actual.value, tolerance);
