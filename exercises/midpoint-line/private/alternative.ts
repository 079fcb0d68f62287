// A second right answer: every pixel straight from the line's equation, from the first end to the second.
import type { Plot } from 'rastergrade/types';

export function drawLine(x0: number, y0: number, x1: number, y1: number, plot: Plot): void {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
  const forwards = steep ? y0 <= y1 : x0 <= x1;
  for (let i = 0; i <= steps; i++) {
    const along = (from: number, to: number): number => {
      const exact = steps === 0 ? from : from + ((to - from) * i) / steps;
      const tiesGoDown = forwards === from < to;
      return tiesGoDown ? Math.ceil(exact - 0.5) : Math.floor(exact + 0.5);
    };
    plot(along(x0, x1), along(y0, y1));
  }
}
