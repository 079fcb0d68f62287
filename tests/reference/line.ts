// What the tests of both line references share.
import fc from 'fast-check';

const coordinate = fc.integer({ min: -40, max: 40 });
export const anyEnds = fc.tuple(coordinate, coordinate, coordinate, coordinate);

/** The plotted pixels, as sorted "x,y". */
export function pixelsOf(draw, ...args) {
  const pixels = [];
  draw(...args, (x, y) => pixels.push(`${x},${y}`));
  return pixels.sort();
}

/** For each step along the major axis, the one or two pixels nearest the line, found by trying them all. */
export function nearestPixels([x0, y0, x1, y1]) {
  const [dx, dy] = [x1 - x0, y1 - y0];
  const steps = new Map();
  for (let x = Math.min(x0, x1); x <= Math.max(x0, x1); x++) {
    for (let y = Math.min(y0, y1); y <= Math.max(y0, y1); y++) {
      const step = Math.abs(dy) > Math.abs(dx) ? y : x;
      const away = Math.abs((x - x0) * dy - (y - y0) * dx);
      const best = steps.get(step);
      if (!best || away < best.away) steps.set(step, { away, pixels: [`${x},${y}`] });
      else if (away === best.away) best.pixels.push(`${x},${y}`);
    }
  }
  return [...steps.values()].map(({ pixels }) => pixels);
}
