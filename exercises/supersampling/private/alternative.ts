// Asks for each sample which triangle it sees, by counting the edges to its right. Depths and light are single precision.
import type { PlotColor, Point, Rgb } from 'rastergrade/types';
import type { Disc, Framebuffer, Sample, Scene, Triangle } from '../stub.ts';

export function gridPattern(columns: number, rows: number): Point[] {
  const steps = (n: number): number[] => Array.from({ length: n }, (_, i) => Math.fround(1 - (2 * i + 1) / (2 * n)));
  return steps(columns).flatMap((x) => steps(rows).map((y) => ({ x, y })));
}

function holds(vertices: Point[], x: number, y: number): boolean {
  const crossed = vertices.filter((from, i) => {
    const to = vertices[(i + 1) % 3];
    return from.y <= y !== to.y <= y && x < from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
  });
  return crossed.length === 1;
}

export function coverage(vertices: Point[], pattern: Point[], x: number, y: number): boolean[] {
  return pattern.map((offset) => holds(vertices, x + offset.x, y + offset.y));
}

function planeOf({ vertices: [a, b, c] }: Triangle): (x: number, y: number) => number {
  const [u, v] = [b, c].map((corner) => [corner.x - a.x, corner.y - a.y, corner.z - a.z]);
  const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
  return (x, y) => Math.fround(a.z - (normal[0] * (x - a.x) + normal[1] * (y - a.y)) / normal[2]);
}

export function drawSamples(scene: Scene, pattern: Point[], width: number, height: number): Framebuffer {
  const planes = scene.triangles.map(planeOf);
  const seenAt = (x: number, y: number): Sample => {
    const seen = { color: scene.background, depth: 1 };
    for (let i = planes.length - 1; i >= 0; i--) {
      const [depth, { vertices, color }] = [planes[i](x, y), scene.triangles[i]];
      if (depth <= seen.depth && holds(vertices, x, y)) Object.assign(seen, { color, depth });
    }
    return seen;
  };
  const data: Sample[][] = [];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.push(pattern.map((offset) => seenAt(x + offset.x, y + offset.y)));
  }
  return { width, height, data };
}

export function resolve(colors: Rgb[]): Rgb {
  const light = new Float32Array(3);
  for (const color of colors) {
    for (const [i, code] of color.entries())
      light[i] += (code > 0.04045 ? Math.exp(2.4 * Math.log((code + 0.055) / 1.055)) : code / 12.92) / colors.length;
  }
  return Array.from(light, (one) =>
    one > 0.0031308 ? 1.055 * Math.exp(Math.log(one) / 2.4) - 0.055 : 12.92 * one,
  ) as Rgb;
}

export function renderScene(scene: Scene, pattern: Point[], width: number, height: number, plot: PlotColor): void {
  const { data } = drawSamples(scene, pattern, width, height);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) plot(x, y, resolve(data[y * width + x].map((sample) => sample.color)));
  }
}

export function drawDisc({ centre, radius, color }: Disc, pattern: Point[], buffer: Framebuffer): Framebuffer {
  const depth = Math.fround(centre.z);
  const data = buffer.data.map((samples, index) =>
    samples.map((old, i) => {
      const [x, y] = [(index % buffer.width) + pattern[i].x, Math.floor(index / buffer.width) + pattern[i].y];
      const distance = Math.fround(Math.hypot((x - centre.x) / radius, (y - centre.y) / radius));
      return distance >= 1 || depth >= old.depth ? old : { depth, color };
    }),
  );
  return { ...buffer, data };
}
