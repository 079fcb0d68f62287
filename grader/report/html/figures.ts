// Geometry as SVG, in a frame's units.
import type { Point } from '../../kit/types.ts';
import type { Shape } from '../picture/coverage.ts';
import { arrowHead, inkOf } from '../picture/shapes.ts';
import { rounded } from './frame.ts';

const MAX_PINS = 200;

/** The shapes as a group of a CSS class. `plain` leaves out their own colours. Neighbours of one style share a path. */
export function figureLayer(shapes: Shape[], className: string, plain = false): string {
  const paths: { attributes: string; data: string }[] = [];
  const pins: string[] = [];
  const add = (attributes: string, data: string, alone = false): void => {
    const last = paths.at(-1);
    if (!alone && last?.attributes === attributes) last.data += data;
    else paths.push({ attributes, data });
  };

  for (const { figure, stretches, closed } of shapes) {
    const color = figure.color && !plain ? ` color="rgb(${inkOf(figure.color).join(' ')})"` : '';
    for (const stretch of stretches) {
      const steps = stretch.map(pair).filter((step, i, all) => step !== all[i - 1]);
      if (figure.kind === 'dot' || steps.length === 1) {
        add(` class="dot"${color}`, `M${steps[0]}h0`);
        continue;
      }
      add(
        `${figure.filled ? ' class="filled"' : ''}${color}`,
        `M${steps.join(' ')}${closed ? 'z' : ''}`,
        figure.filled,
      );
      if (figure.arrow && stretch === stretches.at(-1)) pins.push(head(stretch, color));
    }
  }
  if (paths.length === 0) return '';
  const lines = paths.map(({ attributes, data }) => `<path${attributes} d="${data}"/>`);
  return `<g class="${className}">${lines.join('')}${pins.slice(0, MAX_PINS).join('')}</g>`;
}

function pair({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

/** What is pinned to a point keeps its size when the plot is zoomed. */
export function pinned(at: Point, markup: string): string {
  return `<g transform="translate(${pair(at)})">${markup}</g>`;
}

function head(points: Point[], color: string): string {
  const tip = points[points.length - 1];
  const barbs = arrowHead(points, 8).map(({ x, y }) => pair({ x: x - tip.x, y: y - tip.y }));
  return barbs.length > 0 ? pinned(tip, `<path class="pin"${color} d="M${barbs.join(' ')}"/>`) : '';
}
