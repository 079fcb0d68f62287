// The comparison with WebGL is in webgl.test.ts.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { notACover, thickness, turnedOver, wrongAttributes } from '../../exercises/frustum-clipping/judges.ts';
import { clipTriangle as byCorners } from '../../exercises/frustum-clipping/private/alternative.ts';
import { near, range } from '../../grader/kit/index.ts';
import { clipSegment, clipTriangle, outcode } from '../../reference/frustum-clipping.ts';

const RUNS = { seed: 340, numRuns: 300 };
const coordinate = fc.integer({ min: -24, max: 24 }).map((n) => n / 8);
const position = fc.record({ x: coordinate, y: coordinate, z: coordinate, w: coordinate.map((w) => w + 1.5) });
const vertex = fc.record({ position, attributes: fc.tuple(coordinate) });
const at = (x, y, z, w, ...attributes) => ({ position: { x, y, z, w }, attributes });
const answer = (args, value) => ({
  args,
  expected: { value: clipTriangle(...args) },
  actual: { value },
  tolerance: 1e-5,
});

it("gives the task's worked example", () => {
  expect(clipSegment(at(0, 0, 0.5, 1, 0), at(6, 1, 2, 3, 1))[1]).toEqual(at(1.5, 0.25, 0.875, 1.5, 0.25));
});

it('keeps just those points of a segment that have the outcode 0, behind the eye too', () => {
  const property = fc.property(position, position, (a, b) => {
    const along = (t) => Object.fromEntries([...'xyzw'].map((axis) => [axis, a[axis] + t * (b[axis] - a[axis])]));
    const ends = clipSegment({ position: a, attributes: [0] }, { position: b, attributes: [1] }) ?? [];
    const [enter, leave] = ends.map(({ attributes }) => attributes[0]);
    const agrees = (t) => (outcode(along(t)) === 0) === (enter <= t && t <= leave);
    return (
      range(0, 32).every((i) => agrees(i / 32)) && ends.every((end) => near(along(end.attributes[0]), end.position))
    );
  });
  fc.assert(property, RUNS);
});

it('covers what the meeting points of its limits enclose, with the same winding and attributes', () => {
  const triangle = fc.tuple(vertex, vertex, vertex).filter((corners) => thickness(corners) > 0.5);
  const property = fc.property(triangle, (corners) => {
    const other = answer(corners, byCorners(...corners));
    const own = answer(corners, clipTriangle(...corners));
    expect(notACover(other) ?? notACover(own) ?? turnedOver(own) ?? wrongAttributes(own)).toBeUndefined();
  });
  fc.assert(property, RUNS);
});

it('is not fooled by one half of the visible part given twice', () => {
  const corners = [at(-4, 0, 0, 2), at(4, 0, 0, 2), at(0, 9, 0, 2)];
  const half = [at(-2, 0, 0, 2), at(2, 0, 0, 2), at(2, 2, 0, 2)];
  expect(notACover(answer(corners, [half, [half[0], half[2], at(-2, 2, 0, 2)]]))).toBeUndefined();
  expect(notACover(answer(corners, [half, [...half]]))).toBe('result[0] and result[1] overlap.');
});
