// A second right answer: square roots, and a search of the circle's whole bounding square.
import type { Plot, Point } from 'rastergrade/types';

function heightAt(x: number, radius: number): number {
  return Math.round(Math.sqrt(radius * radius - x * x));
}

export function circleOctant(radius: number): Point[] {
  const columns = Array.from({ length: radius + 1 }, (_, x) => ({ x, y: heightAt(x, radius) }));
  return columns.filter(({ x, y }) => x <= y).reverse();
}

export function drawCircle(cx: number, cy: number, radius: number, plot: Plot): void {
  for (let y = -radius; y <= radius; y++) {
    for (let x = -radius; x <= radius; x++) {
      const [across, up] = [Math.abs(x), Math.abs(y)];
      if (heightAt(Math.min(across, up), radius) === Math.max(across, up)) plot(cx + x, cy + y);
    }
  }
}
