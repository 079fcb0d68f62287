import type { Plot, Point } from 'rastergrade/types';

/** An edge crosses the scanlines of the rows from `firstRow` up to `endRow`, which it no longer reaches. */
type Edge = { low: Point; high: Point; firstRow: number; endRow: number };

/** Fills a polygon by the even-odd rule, a row at a time, with an active edge table. */
export function fillPolygon(vertices: Point[], plot: Plot): void {
  const waiting = edgeTable(vertices);
  let active: Edge[] = [];
  let next = 0;
  const endRow = Math.max(...waiting.map((edge) => edge.endRow));

  for (let y = waiting[0].firstRow; y < endRow; y++) {
    while (waiting[next]?.firstRow === y) active.push(waiting[next++]);
    active = active.filter((edge) => y < edge.endRow);

    // Edges may cross each other, so their order is found anew on each scanline.
    const crossings = active.map((edge) => crossingAt(edge, y + 0.5)).sort((a, b) => a - b);
    for (let i = 0; i < crossings.length; i += 2) {
      const end = firstPixelFrom(crossings[i + 1]);
      for (let x = firstPixelFrom(crossings[i]); x < end; x++) plot(x, y);
    }
  }
}

/** Every edge, the closing one too, lowest first. A horizontal edge has no rows, and so is never active. */
function edgeTable(vertices: Point[]): Edge[] {
  const edges = vertices.map((from, i) => {
    const to = vertices[(i + 1) % vertices.length];
    const [low, high] = from.y < to.y ? [from, to] : [to, from];
    return { low, high, firstRow: firstPixelFrom(low.y), endRow: firstPixelFrom(high.y) };
  });
  return edges.sort((a, b) => a.firstRow - b.firstRow);
}

/**
 * The first pixel whose centre is at or beyond a coordinate. Starting there, and stopping just before the same for the
 * far end, takes in left and bottom edges and leaves out right and top ones.
 */
function firstPixelFrom(coordinate: number): number {
  return Math.ceil(coordinate - 0.5);
}

/** Adding the slope row by row would gather rounding errors. Dividing last lands exactly on a centre that is hit. */
function crossingAt({ low, high }: Edge, y: number): number {
  return low.x + ((y - low.y) * (high.x - low.x)) / (high.y - low.y);
}
