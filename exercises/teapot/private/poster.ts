// goal.png: the showcase's world through the reference, with a finer mesh and nine samples for each pixel.
import type { Picture } from 'rastergrade/kit';
import { render, type World } from '../../../reference/teapot.ts';

const [WIDTH, HEIGHT, SAMPLES] = [960, 600, 3];
const GLOW = [0.15, 0.18, 0.29];
const NIGHT = [0.035, 0.04, 0.075];

export function posterOf(world: World): Picture {
  const data = Array.from({ length: 3 * WIDTH * HEIGHT }, (_, i) => {
    const pixel = Math.floor(i / 3);
    return backdrop((pixel % WIDTH) / WIDTH, pixel / WIDTH / HEIGHT, i % 3);
  });
  const behind = [...data];
  render(world, 'phong', SAMPLES * WIDTH, SAMPLES * HEIGHT, (x, y, color) => {
    const at = 3 * (Math.floor(y / SAMPLES) * WIDTH + Math.floor(x / SAMPLES));
    for (const [channel, value] of color.entries()) data[at + channel] += (value - behind[at + channel]) / SAMPLES ** 2;
  });
  return { width: WIDTH, height: HEIGHT, channels: 3, data };
}

/** A glow behind the teapot and a dark patch beneath it, for x and y from 0 to 1. */
function backdrop(x: number, y: number, channel: number): number {
  const blob = (cx: number, cy: number, rx: number, ry: number): number =>
    Math.exp(-(((x - cx) / rx) ** 2) - ((y - cy) / ry) ** 2);
  const lit = NIGHT[channel] + (GLOW[channel] - NIGHT[channel]) * blob(0.5, 0.42, 0.55, 0.65);
  return lit * (1 - Math.min(0.85, 1.6 * blob(0.5, 0.16, 0.24, 0.1)));
}
