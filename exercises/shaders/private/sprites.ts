// Points and shaders for the cases of drawPoints. No side of a square comes within 1/16 of a pixel's centre.
import { code, type Random, type Rect, type Rgb, sample } from 'rastergrade/kit';
import { toWindow } from '../../../reference/shaders.ts';
import type { Sprites } from '../functions.ts';
import { HEIGHT, UNIFORMS, type Vertex, vertexAt, WIDTH } from './scenes.ts';

type Sprite = Vertex & { size: number };

const SIZED = code(
  '({ x, y, z, w, size, color }, { scale }) => ({ position: { x: scale * x, y: scale * y, z, w }, size, varyings: color })',
);
export const PLACE_IN_SQUARE = code('({ s, t }) => [s, t, 0.5]');

/** The point that lands at this place in a window of the usual size. */
export const spriteAt = (x: number, y: number, depth: number, size: number, color: Rgb, w = 1): Sprite => ({
  ...vertexAt(x, y, depth, w, color),
  size,
});

export const spritesOf = (points: Sprite[], fragmentShader: Sprites[2], width = WIDTH, height = HEIGHT): Sprites => [
  points,
  SIZED,
  fragmentShader,
  UNIFORMS,
  width,
  height,
];

export function squaresOf(...[points, , , , width, height]: Sprites): Rect[] {
  const { scale } = UNIFORMS;
  return (points as Sprite[]).map(({ x, y, z, w, size }) => {
    const at = toWindow({ position: { x: scale * x, y: scale * y, z, w }, varyings: [] }, width, height);
    return { xMin: at.x - size / 2, yMin: at.y - size / 2, xMax: at.x + size / 2, yMax: at.y + size / 2 };
  });
}

/** Within 0.5 of (x, y). Its centre is on an odd sixteenth of a pixel, and its sides an even number of those away. */
export function spriteNear(random: Random, x: number, y: number, depth: number, color: Rgb): Sprite {
  const [dx, dy] = sample(2, () => random.grid(-0.5, 0.375, 1 / 8) + 1 / 16);
  return spriteAt(x + dx, y + dy, depth, random.grid(2.25, 3, 0.25), color, random.pick([0.5, 2, 4]));
}
