// Geometry as SVG, in a frame's units.
import Handlebars from 'handlebars/runtime';
import type { Figure } from '../../kit/drawing.ts';
import { shorten } from '../../kit/text.ts';
import type { Point } from '../../kit/types.ts';
import { onScreen, pointsOf } from '../picture/bounds.ts';
import { arrowHead, inkOf } from '../picture/shapes.ts';
import { type Frame, rounded } from './frame.ts';

/** A layer draws no more points than this. */
export const MAX_POINTS = 6000;
const MAX_PINS = 200;

/**
 * The figures as a group of a CSS class. `plain` leaves out their own colours and labels. Neighbours of one style share
 * a path.
 */
export function figureLayer(figures: Figure[], frame: Frame, className: string, plain = false): string {
  const paths: { attributes: string; data: string }[] = [];
  const pins: string[] = [];
  const add = (attributes: string, data: string, alone = false): void => {
    const last = paths.at(-1);
    if (!alone && last?.attributes === attributes) last.data += data;
    else paths.push({ attributes, data });
  };

  let room = MAX_POINTS;
  for (const figure of figures) {
    if (room <= 0) break;
    const points = pointsOf(figure);
    const stretches = onScreen(points.slice(0, room), frame.view, frame.scale);
    const whole = stretches[0]?.length === points.length;
    room -= points.length;
    const color = figure.color && !plain ? ` color="rgb(${inkOf(figure.color).join(' ')})"` : '';
    for (const stretch of stretches) {
      const steps = stretch.map(pair).filter((step, i, all) => step !== all[i - 1]);
      if (figure.kind === 'dot' || steps.length === 1) {
        add(` class="dot"${color}`, `M${steps[0]}h0`);
        continue;
      }
      add(
        `${figure.filled ? ' class="filled"' : ''}${color}`,
        `M${steps.join(' ')}${figure.closed && whole ? 'z' : ''}`,
        figure.filled,
      );
      if (figure.arrow && stretch === stretches.at(-1)) pins.push(head(stretch, color));
    }
    if (figure.label && !plain && stretches.length > 0) pins.push(label(figure, stretches[0], frame));
  }
  if (paths.length === 0) return '';
  const lines = paths.map(({ attributes, data }) => `<path${attributes} d="${data}"/>`);
  return `<g class="${className}">${lines.join('')}${pins.slice(0, MAX_PINS).join('')}</g>`;
}

function pair({ x, y }: Point): string {
  return `${rounded(x)} ${rounded(y)}`;
}

/** What is pinned to a point keeps its size when the plot is zoomed. */
function pinned(at: Point, markup: string): string {
  return `<g transform="translate(${pair(at)})">${markup}</g>`;
}

function head(points: Point[], color: string): string {
  const tip = points[points.length - 1];
  const barbs = arrowHead(points, 8).map(({ x, y }) => pair({ x: x - tip.x, y: y - tip.y }));
  return barbs.length > 0 ? pinned(tip, `<path class="pin"${color} d="M${barbs.join(' ')}"/>`) : '';
}

/** At an arrow's tip or else the first point, on the side away from the middle as far as there is room. */
function label(figure: Figure, points: Point[], { width, height }: Frame): string {
  const at = figure.kind === 'path' && figure.arrow ? points[points.length - 1] : points[0];
  const text = shorten(figure.label ?? '', 40);
  const needed = 8 + 7 * text.length;
  const left = at.x < width / 2 ? at.x > needed : at.x > width - needed;
  const below = at.y < height / 2 ? at.y < 18 : at.y < height - 18;
  const place = `x="${left ? -6 : 6}" y="${below ? 10 : -10}"${left ? ' text-anchor="end"' : ''}`;
  return pinned(at, `<text class="pin" ${place}>${Handlebars.escapeExpression(text)}</text>`);
}
