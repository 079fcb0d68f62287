import type { PlotColor, Point, Rgb } from 'rastergrade/types';

export type Vertex = Point & { color: Rgb };
export type Edge = [low: Vertex, high: Vertex];
export type Trapezoid = { bottom: number; top: number; left: Edge; right: Edge };

/** Fills a trapezoid, interpolating first up its two edges and then across each row. */
export function fillTrapezoid({ bottom, top, left, right }: Trapezoid, plot: PlotColor): void {
  for (let y = firstPixelFrom(bottom); y < firstPixelFrom(top); y++) {
    const [start, end] = [edgeAt(left, y + 0.5), edgeAt(right, y + 0.5)];
    for (let x = firstPixelFrom(start.x); x < firstPixelFrom(end.x); x++) {
      plot(x, y, mix(start.color, end.color, (x + 0.5 - start.x) / (end.x - start.x)));
    }
  }
}

/** The parts of a triangle below and above its middle vertex. */
export function splitTriangle(a: Vertex, b: Vertex, c: Vertex): Trapezoid[] {
  const [low, middle, high] = [a, b, c].sort((p, q) => p.y - q.y);
  const long: Edge = [low, high];
  const middleIsLeft = (high.x - low.x) * (middle.y - low.y) > (high.y - low.y) * (middle.x - low.x);

  // Each part lies between the long edge and one of the short ones.
  const beside = (short: Edge): Trapezoid => {
    const [left, right] = middleIsLeft ? [short, long] : [long, short];
    return { bottom: short[0].y, top: short[1].y, left, right };
  };
  // Beside a flat bottom or top, the part has no height, and so no rows.
  return [beside([low, middle]), beside([middle, high])];
}

export function fillTriangle(a: Vertex, b: Vertex, c: Vertex, plot: PlotColor): void {
  for (const trapezoid of splitTriangle(a, b, c)) fillTrapezoid(trapezoid, plot);
}

/** The first pixel whose centre is at or beyond a coordinate. */
function firstPixelFrom(coordinate: number): number {
  return Math.ceil(coordinate - 0.5);
}

/** Where an edge is at a height, and its colour there. Dividing last lands exactly on a centre that is hit. */
function edgeAt([low, high]: Edge, y: number): Vertex {
  const [risen, height] = [y - low.y, high.y - low.y];
  return { x: low.x + (risen * (high.x - low.x)) / height, y, color: mix(low.color, high.color, risen / height) };
}

function mix(from: Rgb, to: Rgb, t: number): Rgb {
  return from.map((channel, k) => channel + t * (to[k] - channel)) as Rgb;
}
