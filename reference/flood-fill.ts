import type { Grid, Point } from 'rastergrade/types';

/** Repaints the region of the seed's colour that the seed lies in. */
export function floodFill(image: Grid<number>, seed: Point, color: number, connectivity: 4 | 8): Grid<number> {
  const old = image.data[seed.y * image.width + seed.x];
  return fill(image, seed, color, connectivity, (found) => found === old);
}

/** Repaints everything that can be reached from the seed without stepping on the boundary colour. */
export function boundaryFill(
  image: Grid<number>,
  seed: Point,
  color: number,
  boundary: number,
  connectivity: 4 | 8,
): Grid<number> {
  return fill(image, seed, color, connectivity, (found) => found !== boundary);
}

function fill(
  image: Grid<number>,
  seed: Point,
  color: number,
  connectivity: 4 | 8,
  spreadsOver: (found: number) => boolean,
): Grid<number> {
  const { width, height, data } = image;
  // The new colour cannot tell us where we have been, because the picture may have it already.
  const reached = new Uint8Array(width * height);
  // Painted pixels whose neighbours are still to be tried. The call stack would be too shallow to hold them.
  const pending: Point[] = [];

  const visit = (x: number, y: number): void => {
    if (x < 0 || x >= width || y < 0 || y >= height) return;
    const index = y * width + x;
    if (reached[index] || !spreadsOver(data[index])) return;
    reached[index] = 1;
    data[index] = color;
    pending.push({ x, y });
  };

  visit(seed.x, seed.y);
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { x, y } = next;
    visit(x + 1, y);
    visit(x - 1, y);
    visit(x, y + 1);
    visit(x, y - 1);
    if (connectivity === 8) {
      visit(x + 1, y + 1);
      visit(x - 1, y + 1);
      visit(x + 1, y - 1);
      visit(x - 1, y - 1);
    }
  }
  return image;
}
