// A small antialiasing painter. Its y runs down, and no shape costs more than the canvas holds, however far it reaches.
import type { Point } from '../../kit/types.ts';

/** Red, green and blue from 0 to 255. */
export type Ink = readonly [number, number, number];

/** `budget` is how many more pixels strokes and fills may touch: a student's path can have any number of points. */
export type Canvas = { width: number; height: number; rgb: Uint8ClampedArray; budget: number };

export function blankCanvas(width: number, height: number, paper: Ink): Canvas {
  const canvas = { width, height, rgb: new Uint8ClampedArray(width * height * 3), budget: 40 * width * height };
  fillBox(canvas, 0, 0, width, height, paper);
  return canvas;
}

/** Snapped to whole pixels, so that neighbouring boxes meet without a seam, and at least one pixel large. */
export function fillBox(
  canvas: Canvas,
  x: number,
  y: number,
  width: number,
  height: number,
  ink: Ink,
  opacity = 1,
): void {
  const [left, top] = [Math.round(x), Math.round(y)];
  const right = Math.min(canvas.width, Math.max(left + 1, Math.round(x + width)));
  const bottom = Math.min(canvas.height, Math.max(top + 1, Math.round(y + height)));
  for (let row = Math.max(0, top); row < bottom; row++) {
    for (let column = Math.max(0, left); column < right; column++)
      blend(canvas, row * canvas.width + column, ink, opacity);
  }
}

/** A line through the points, with round ends and joins. A single point gives a disc. */
export function stroke(canvas: Canvas, points: Point[], width: number, ink: Ink): void {
  // The largest coverage counts, so that joins come out no darker than the rest.
  const coverage = new Map<number, number>();
  const reach = width / 2 + 0.5;
  for (let i = Math.min(1, points.length - 1); i < points.length && canvas.budget > 0; i++) {
    const [a, b] = [points[Math.max(0, i - 1)], points[i]];
    const [dx, dy] = [b.x - a.x, b.y - a.y];
    const lengthSquared = dx * dx + dy * dy || 1;
    const xAt = (y: number, level: number): number => a.x + dx * (dy === 0 ? level : unit((y - a.y) / dy));
    const lastRow = Math.min(canvas.height - 1, Math.max(a.y, b.y) + reach);
    for (let row = Math.max(0, Math.floor(Math.min(a.y, b.y) - reach)); row <= lastRow; row++) {
      const [from, to] = [xAt(row + 0.5 - reach, 0), xAt(row + 0.5 + reach, 1)];
      const first = Math.max(0, Math.floor(Math.min(from, to) - reach));
      const last = Math.min(canvas.width - 1, Math.max(from, to) + reach);
      canvas.budget -= 1 + Math.max(0, last - first);
      for (let column = first; column <= last; column++) {
        const [px, py] = [column + 0.5 - a.x, row + 0.5 - a.y];
        const t = unit((px * dx + py * dy) / lengthSquared);
        const share = unit(reach - Math.sqrt((px - t * dx) ** 2 + (py - t * dy) ** 2));
        const index = row * canvas.width + column;
        if (share > (coverage.get(index) ?? 0)) coverage.set(index, share);
      }
    }
  }
  for (const [index, share] of coverage) blend(canvas, index, ink, share);
}

/** The inside of an outline, with hard edges: the stroke around it smooths them. */
export function fill(canvas: Canvas, points: Point[], ink: Ink, opacity: number): void {
  const top = Math.max(0, Math.floor(points.reduce((least, { y }) => Math.min(least, y), Infinity)));
  const bottom = Math.min(
    canvas.height,
    points.reduce((most, { y }) => Math.max(most, y), -Infinity),
  );
  const flips = new Uint8Array(canvas.width + 1);
  for (let row = top; row < bottom && canvas.budget > 0; row++) {
    canvas.budget -= points.length + canvas.width / 8;
    flips.fill(0);
    points.forEach((a, i) => {
      const b = points[(i + 1) % points.length];
      if (a.y > row === b.y > row) return;
      flips[Math.round(canvas.width * unit((a.x + ((b.x - a.x) * (row - a.y)) / (b.y - a.y)) / canvas.width))] ^= 1;
    });
    for (let column = 0, inside = 0; column < canvas.width; column++) {
      inside ^= flips[column];
      if (inside) blend(canvas, row * canvas.width + column, ink, opacity);
    }
  }
}

function blend({ rgb }: Canvas, index: number, ink: Ink, opacity: number): void {
  for (let channel = 0; channel < 3; channel++) {
    rgb[index * 3 + channel] += (ink[channel] - rgb[index * 3 + channel]) * opacity;
  }
}

function unit(value: number): number {
  return Math.min(1, Math.max(0, value));
}
