// What the tests of the 3D references share: seeded inputs, and the way between our values and other libraries'.
import fc from 'fast-check';
import { expect } from 'vitest';
import { compareValues } from '../../grader/kit/values.ts';
import { length, normalize } from '../../reference/vector.ts';

export const between = (min, max) => fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100);
export const points = fc.record({ x: between(-5, 5), y: between(-5, 5), z: between(-5, 5) });
export const vectors = points.filter((v) => length(v) > 0.1);
export const planes = fc.record({ normal: vectors.map(normalize), offset: between(-5, 5) });
export const angles = between(-7, 7);

export const forAll = (...args) => fc.assert(fc.property(...args), { seed: 7, numRuns: 200 });

export function expectNear(actual, expected, tolerance = 1e-9) {
  expect(compareValues(expected, actual, tolerance)).toBeUndefined();
}

export const xyz = ({ x, y, z }) => [x, y, z];

/** gl-matrix and three keep a matrix as one flat list, column by column. */
export const columnsOf = (rows) => rows.flatMap((_, column) => rows.map((row) => row[column]));
