// With no flags: spans by counting crossings, and the picture by a z-buffer that is plotted when it is complete.
import type { PlotColor, Rgb } from 'rastergrade/types';
import type { Crossing, Polygon, Span } from '../stub.ts';

export function crossingsAt(polygons: Polygon[], y: number): Crossing[] {
  const all = polygons.flatMap(({ vertices }, polygon) =>
    vertices.flatMap((to, i) => {
      const from = vertices[i === 0 ? vertices.length - 1 : i - 1];
      if (from.y > y === to.y > y) return [];
      const t = (y - to.y) / (from.y - to.y);
      return [{ polygon, x: t * from.x + (1 - t) * to.x }];
    }),
  );
  return all.sort((a, b) => b.x - a.x).reverse();
}

export function spansOf(crossings: Crossing[]): Span[] {
  const stops = [...new Set(crossings.map(({ x }) => x))];
  const indices = [...new Set(crossings.map(({ polygon }) => polygon))].reverse();
  return stops.slice(1).map((to, i) => ({
    from: stops[i],
    to,
    polygons: indices.filter((index) => crossings.filter((one) => one.polygon === index && one.x < to).length % 2),
  }));
}

export function renderScene(polygons: Polygon[], width: number, height: number, plot: PlotColor): void {
  const depths = new Float32Array(width * height).fill(Infinity);
  const colors = new Map<number, Rgb>();
  for (const polygon of polygons) {
    for (let y = 0; y < height; y++) {
      const crossings = crossingsAt([polygon], y + 0.5);
      for (let x = 0; x < width; x++) {
        if (crossings.filter((one) => one.x < x + 0.5).length % 2 === 0) continue;
        const depth = polygon.plane.c + polygon.plane.b * (y + 0.5) + polygon.plane.a * (x + 0.5);
        if (depth >= depths[y * width + x]) continue;
        depths[y * width + x] = depth;
        colors.set(y * width + x, polygon.color);
      }
    }
  }
  for (const [at, color] of colors) plot(at % width, Math.floor(at / width), color);
}
