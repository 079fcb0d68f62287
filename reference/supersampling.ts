import type { Grid, PlotColor, Point, Point3, Rgb } from 'rastergrade/types';

export type Triangle = { vertices: [Point3, Point3, Point3]; color: Rgb };
export type Scene = { triangles: Triangle[]; background: Rgb };
export type Disc = { centre: Point3; radius: number; color: Rgb };
export type Sample = { color: Rgb; depth: number };

/** Each pixel has a list of samples, in the order of the pattern. */
export type Framebuffer = Grid<Sample[]>;

/** The centres of the equal cells that a pixel is divided into. */
export function gridPattern(columns: number, rows: number): Point[] {
  const pattern: Point[] = [];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++)
      pattern.push({ x: (column + 0.5) / columns, y: (row + 0.5) / rows });
  }
  return pattern;
}

/** Which samples of pixel (x, y) the triangle covers. */
export function coverage([a, b, c]: [Point, Point, Point], pattern: Point[], x: number, y: number): boolean[] {
  // Anticlockwise, the inside lies to the left of every edge.
  if (edge(a, b, c) < 0) [b, c] = [c, b];
  return pattern.map((offset) => {
    const p = { x: x + offset.x, y: y + offset.y };
    return isWithin(a, b, p) && isWithin(b, c, p) && isWithin(c, a, p);
  });
}

/** The z-buffer algorithm, with samples in the place of pixels. */
export function drawSamples(scene: Scene, pattern: Point[], width: number, height: number): Framebuffer {
  const cleared = (): Sample => ({ color: scene.background, depth: 1 });
  const data = Array.from({ length: width * height }, () => pattern.map(cleared));
  for (const { vertices, color } of scene.triangles) {
    const [xs, ys] = [vertices.map(({ x }) => x), vertices.map(({ y }) => y)];
    const [[left, right], [bottom, top]] = [span(xs, width), span(ys, height)];
    for (let y = bottom; y < top; y++) {
      for (let x = left; x < right; x++) {
        const samples = data[y * width + x];
        coverage(vertices, pattern, x, y).forEach((isCovered, i) => {
          if (!isCovered) return;
          const depth = depthAt(vertices, { x: x + pattern[i].x, y: y + pattern[i].y });
          if (depth < samples[i].depth) samples[i] = { color, depth };
        });
      }
    }
  }
  return { width, height, data };
}

/** The colour that gives as much light as the samples do on average. */
export function resolve(colors: Rgb[]): Rgb {
  const mean = (channel: number): number => {
    let light = 0;
    for (const color of colors) light += decode(color[channel]);
    return encode(light / colors.length);
  };
  return [mean(0), mean(1), mean(2)];
}

/** Resolves only when every triangle is drawn, so that two which share a pixel fill it between them. */
export function renderScene(scene: Scene, pattern: Point[], width: number, height: number, plot: PlotColor): void {
  drawSamples(scene, pattern, width, height).data.forEach((samples, index) => {
    plot(index % width, Math.floor(index / width), resolve(samples.map(({ color }) => color)));
  });
}

/** Another shape needs only another test of coverage. */
export function drawDisc({ centre, radius, color }: Disc, pattern: Point[], buffer: Framebuffer): Framebuffer {
  const [left, right] = span([centre.x - radius, centre.x + radius], buffer.width);
  const [bottom, top] = span([centre.y - radius, centre.y + radius], buffer.height);
  for (let y = bottom; y < top; y++) {
    for (let x = left; x < right; x++) {
      const samples = buffer.data[y * buffer.width + x];
      pattern.forEach((offset, i) => {
        const [dx, dy] = [x + offset.x - centre.x, y + offset.y - centre.y];
        const isCovered = dx * dx + dy * dy < radius * radius;
        if (isCovered && centre.z < samples[i].depth) samples[i] = { color, depth: centre.z };
      });
    }
  }
  return buffer;
}

/** Twice the area of the triangle, positive if p lies to the left of the line from `from` to `to`. */
function edge(from: Point, to: Point, p: Point): number {
  return (to.x - from.x) * (p.y - from.y) - (to.y - from.y) * (p.x - from.x);
}

function isWithin(from: Point, to: Point, p: Point): boolean {
  const side = edge(from, to, p);
  if (side !== 0) return side > 0;
  // On the edge itself. Going anticlockwise, a left edge runs down, and a bottom edge runs to the right.
  return from.y === to.y ? to.x > from.x : to.y < from.y;
}

function depthAt([a, b, c]: [Point3, Point3, Point3], p: Point): number {
  return (edge(b, c, p) * a.z + edge(c, a, p) * b.z + edge(a, b, p) * c.z) / edge(a, b, c);
}

/** The first column or row of the canvas that the coordinates reach into, and the one after the last. */
function span(coordinates: number[], size: number): [number, number] {
  return [Math.max(Math.floor(Math.min(...coordinates)), 0), Math.min(Math.ceil(Math.max(...coordinates)), size)];
}

function decode(value: number): number {
  return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
}

function encode(light: number): number {
  return light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;
}
