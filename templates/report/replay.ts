// The student's pixels, up to any call of `plot`.
import type { Pixel } from '../../grader/kit/drawing.ts';
import type { Rgb } from '../../grader/kit/types.ts';
import { cellOrigin, runPath } from '../../grader/report/html/frame.ts';
import type { Probe } from '../../grader/report/html/probe.ts';
import { inkOf } from '../../grader/report/picture/shapes.ts';

/** Shows the first `calls` pixels in place of all, and returns the last of them. Infinity ends the replay. */
export function replay(root: Element, { frame, actual }: Probe, calls: number): Pixel | undefined {
  root.querySelector('.replayed')?.remove();
  root.classList.toggle('replaying', calls < Infinity);
  const origin = cellOrigin(frame);
  let [left, markup] = [calls, ''];
  let last: Pixel | undefined;
  for (const [x, y, length, ...channels] of actual?.runs ?? []) {
    if (left <= 0) break;
    const taken = Math.min(left, length);
    const color = channels.length > 0 ? (channels as Rgb) : undefined;
    const paint = color ? `fill="rgb(${inkOf(color).join(' ')})"` : 'class="ink"';
    markup += `<path ${paint} d="${runPath(x - origin.x, origin.y - 1 - y, taken)}"/>`;
    last = { x: x + taken - 1, y, color };
    left -= taken;
  }
  if (calls < Infinity) {
    root.querySelector('.yours .answer')?.insertAdjacentHTML('afterend', `<g class="replayed">${markup}</g>`);
  }
  return last;
}
