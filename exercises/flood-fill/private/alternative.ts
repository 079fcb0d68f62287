// A second right answer, with no search: one pass joins neighbours into sets, and the seed's set is painted in a copy.
import type { Grid, Point } from 'rastergrade/types';

export function floodFill(image: Grid<number>, seed: Point, color: number, connectivity: 4 | 8): Grid<number> {
  const open = image.data.map((found) => found === image.data[seed.y * image.width + seed.x]);
  return paintSet(image, open, seed, color, connectivity);
}

export function boundaryFill(
  image: Grid<number>,
  seed: Point,
  color: number,
  boundary: number,
  connectivity: 4 | 8,
): Grid<number> {
  const open = image.data.map((found) => found !== boundary);
  return paintSet(image, open, seed, color, connectivity);
}

function paintSet(image: Grid<number>, open: boolean[], seed: Point, color: number, connectivity: 4 | 8): Grid<number> {
  const { width, data } = image;
  const parents = data.map((_, i) => i);
  const root = (i: number): number => {
    while (parents[i] !== i) i = parents[i] = parents[parents[i]];
    return i;
  };
  const join = (i: number, earlier: number): void => {
    if (open[i] && open[earlier]) parents[root(i)] = root(earlier);
  };
  for (let i = 0; i < data.length; i++) {
    const [hasLeft, hasRight] = [i % width > 0, i % width < width - 1];
    if (hasLeft) join(i, i - 1);
    join(i, i - width);
    if (connectivity === 8 && hasLeft) join(i, i - width - 1);
    if (connectivity === 8 && hasRight) join(i, i - width + 1);
  }
  const chosen = root(seed.y * width + seed.x);
  return { ...image, data: data.map((found, i) => (open[i] && root(i) === chosen ? color : found)) };
}
