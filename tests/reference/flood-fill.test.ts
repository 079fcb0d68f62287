import { floodFill as outsideFill } from '@thi.ng/grid-iterators';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { boundaryFill, floodFill } from '../../reference/flood-fill.ts';

const scenes = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 9 })).chain(([width, height]) =>
  fc.record({
    image: fc
      .array(fc.constantFrom(0, 0, 1, 2), { minLength: width * height, maxLength: width * height })
      .map((data) => ({ width, height, data })),
    seed: fc.record({ x: fc.nat(width - 1), y: fc.nat(height - 1) }),
    color: fc.nat(3),
  }),
);

/** Compares both fills with the region that `regionOf` finds, given the pixels that may be stepped on. */
function agreesWith(connectivity, regionOf) {
  return fc.property(scenes, ({ image, seed, color }) => {
    const { width, data } = image;
    const paint = (open) => {
      const region = regionOf(image, seed, (x, y) => open(data[y * width + x]));
      return data.map((found, i) => (region.some(([x, y]) => y * width + x === i) ? color : found));
    };
    const old = data[seed.y * width + seed.x];
    expect(floodFill(structuredClone(image), seed, color, connectivity).data).toEqual(paint((found) => found === old));
    expect(boundaryFill(structuredClone(image), seed, color, 1, connectivity).data).toEqual(
      paint((found) => found !== 1),
    );
  });
}

test('4-connected fills agree with @thi.ng/grid-iterators', () => {
  // The library takes the pixel after the end of a row for the start of the next, so it gets a spare column.
  const regionOf = ({ width, height }, seed, open) => [
    ...outsideFill((x, y) => x < width && open(x, y), seed.x, seed.y, width + 1, height),
  ];
  fc.assert(agreesWith(4, regionOf), { seed: 1, numRuns: 150 });
});

test('8-connected fills take all pixels that a chain of touching ones joins to the seed', () => {
  const regionOf = ({ width, data }, seed, open) => {
    const pixels = data.map((_, i) => [i % width, Math.floor(i / width)]).filter(([x, y]) => open(x, y));
    const region = new Set(pixels.filter(([x, y]) => x === seed.x && y === seed.y));
    for (const [x, y] of region)
      for (const other of pixels) if (Math.hypot(other[0] - x, other[1] - y) < 2) region.add(other);
    return [...region];
  };
  fc.assert(agreesWith(8, regionOf), { seed: 2, numRuns: 150 });
});

test('a region of a hundred thousand pixels overflows no stack', () => {
  const image = { width: 400, height: 250, data: new Array(100_000).fill(0) };
  expect(new Set(floodFill(image, { x: 0, y: 0 }, 2, 4).data)).toEqual(new Set([2]));
});
