// A second right answer, which clips nothing: it adds up the area under each edge, as font rasterizers do. A line is
// two triangles, and layers are mixed by interpolation, in single precision.
import type { Point, Rgb } from 'rastergrade/types';

const clamp = (value: number): number => Math.min(1, Math.max(0, value));

/** The area of the unit square that lies under an edge; negative if the edge runs to the left. */
function areaUnder(p: Point, q: Point): number {
  const [from, to] = [clamp(p.x), clamp(q.x)];
  if (from === to) return 0;
  const [start, end] = [from, to].map((x) => p.y + ((x - p.x) / (q.x - p.x)) * (q.y - p.y));
  const integral = (y: number): number => clamp(y) ** 2 / 2 + Math.max(y - 1, 0);
  const height = Math.abs(end - start) < 1e-7 ? clamp(start) : (integral(end) - integral(start)) / (end - start);
  return (to - from) * height;
}

export function triangleCoverage(a: Point, b: Point, c: Point, x: number, y: number): number {
  const [p, q, r] = [a, b, c].map((corner) => ({ x: corner.x - x, y: corner.y - y }));
  return Math.abs(areaUnder(p, q) + areaUnder(q, r) + areaUnder(r, p));
}

export function lineCoverage(a: Point, b: Point, width: number, x: number, y: number): number {
  const angle = Math.atan2(b.y - a.y, b.x - a.x);
  const [dx, dy] = [(-Math.sin(angle) * width) / 2, (Math.cos(angle) * width) / 2];
  const [p, q, r, s] = [a, b].flatMap((end) => [1, -1].map((way) => ({ x: end.x + way * dx, y: end.y + way * dy })));
  return triangleCoverage(p, q, r, x, y) + triangleCoverage(q, r, s, x, y);
}

export function supersample(colorAt: (x: number, y: number) => Rgb, x: number, y: number, n: number): Float32Array {
  const mean = new Float32Array(3);
  let taken = 0;
  for (let u = x + 0.5 / n; u < x + 1; u += 1 / n) {
    for (let v = y + 0.5 / n; v < y + 1; v += 1 / n) {
      taken++;
      mean.set(colorAt(u, v).map((value, channel) => mean[channel] + (value - mean[channel]) / taken));
    }
  }
  return mean;
}

export function over(top: number[], bottom: number[]): Float32Array {
  const alpha = 1 - (1 - top[3]) * (1 - bottom[3]);
  const t = alpha > 0 ? top[3] / alpha : 1;
  return Float32Array.from(bottom, (value, i) => (i === 3 ? alpha : value + t * (top[i] - value)));
}
