// The references of texture-sampling, mipmaps and shaders against WebGL 2, each with a control that must disagree.
import { readFileSync } from 'node:fs';
import { mat4 } from 'gl-matrix';
import { expect, it } from 'vitest';
import { teapotMesh } from '../../exercises/shaders/private/teapot.ts';
import { parsePatches } from '../../exercises/teapot/private/scenes.ts';
import { gridWith, patchwork, textureOf, tile } from '../../exercises/texture-sampling/private/textures.ts';
import { createRandom, range } from '../../grader/kit/index.ts';
import { buildMipmaps, derivativesAt, drawPlane, sampleTrilinear } from '../../reference/mipmaps.ts';
import { drawElements, drawPoints } from '../../reference/shaders.ts';
import { drawTexturedTriangle, sampleBilinear, sampleNearest } from '../../reference/texture-sampling.ts';
import { describeWithWebGl } from '../browser/browser.ts';
import { renderWithWebGl } from './webgl.ts';

const WRAPS = { repeat: 'REPEAT', clamp: 'CLAMP_TO_EDGE', mirror: 'MIRRORED_REPEAT' };
const SIZE = 64;
const COUNT = 500;

const random = createRandom('textures');
const sampler = (filter, wrap = 'repeat') => ({
  TEXTURE_MIN_FILTER: filter,
  TEXTURE_MAG_FILTER: filter === 'NEAREST' ? filter : 'LINEAR',
  TEXTURE_WRAP_S: WRAPS[wrap],
  TEXTURE_WRAP_T: WRAPS[wrap],
});

/** A frame with a pixel for each place, which has three numbers. `color` is GLSL in terms of `place` and `map`. */
const lookups = (places, map, color) => ({
  width: places.length,
  height: 1,
  draws: [
    {
      vertex: `in vec3 given; flat out vec3 place; void main() {
        place = given; gl_PointSize = 1.0; gl_Position = vec4((float(gl_VertexID) + 0.5) * 2.0 / ${places.length}.0 - 1.0, 0, 0, 1); }`,
      fragment: `flat in vec3 place; uniform highp sampler2D map; out vec4 color; void main() { color = vec4(${color}.rgb, 1); }`,
      attributes: { given: places },
      textures: { map },
      mode: 'POINTS',
    },
  ],
});

/** A frame with one triangle. `color` is GLSL in terms of `uv` and `map`. */
const framed = (triangle, map, color) => ({
  width: SIZE,
  height: SIZE,
  draws: [
    {
      vertex: 'in vec4 position; in vec2 given; out vec2 uv; void main() { gl_Position = position; uv = given; }',
      fragment: `in vec2 uv; uniform highp sampler2D map; out vec4 color; void main() { color = ${color}; }`,
      attributes: {
        position: triangle.map(({ x, y, w }) => [((2 * x) / SIZE - 1) * w, ((2 * y) / SIZE - 1) * w, 0, w]),
        given: triangle.map(({ u, v }) => [u, v]),
      },
      textures: { map },
    },
  ],
});

function plotted(draw, width = SIZE) {
  const colors = [];
  draw((x, y, color) => {
    colors[y * width + x] = color;
  });
  return colors;
}

/** The share of the pixels that either has drawn on which the two agree. It is noted in the test's report. */
async function agreement(test, what, ours, theirs, tolerance) {
  const drawn = [...theirs.keys()].filter((i) => ours[i] || theirs[i][3] === 1);
  const same = drawn.filter(
    (i) => theirs[i][3] === 1 && ours[i]?.every((value, k) => Math.abs(value - theirs[i][k]) <= tolerance),
  );
  await test.annotate(`${what}: ${same.length} of ${drawn.length}`);
  return same.length / drawn.length;
}

/** A floor that covers the canvas, with its horizon at y = 72. */
const FLOOR = [
  [-400, 0, 1],
  [464, 0, 1],
  [32, 71.5, 144],
].map(([x, y, w]) => {
  const [across, along] = [((x - 32) * w) / 48, 1.5 * w];
  return { x, y, w, u: 0.8 * across - 0.6 * along, v: 0.6 * across + 0.8 * along };
});

describeWithWebGl('textures against WebGL', (browser) => {
  it('samples the nearest texel and bilinearly, with each wrap', async (test) => {
    const texture = patchwork(5, 3);
    // The last digits keep each place off the edges of the texels.
    const places = range(COUNT).map(() => [random.real(-3, 3) + 0.0005, random.real(-3, 3) + 0.0005, 0]);
    const kinds = Object.entries({ NEAREST: sampleNearest, LINEAR: sampleBilinear }).flatMap(([filter, sample]) =>
      Object.keys(WRAPS).map((wrap) => ({ filter, sample, wrap })),
    );
    const frames = kinds.map(({ filter, wrap }) =>
      lookups(places, { levels: [texture], parameters: sampler(filter, wrap) }, 'texture(map, place.xy)'),
    );
    const theirs = (await renderWithWebGl(browser(), frames)).flat();
    const ours = (shift) =>
      kinds.flatMap(({ sample, wrap }) => places.map(([u, v]) => sample(texture, u + shift / 5, v + shift / 3, wrap)));
    expect(await agreement(test, 'samples', ours(0), theirs, 0.001)).toBe(1);
    expect(await agreement(test, 'half a texel off', ours(0.5), theirs, 0.001)).toBeLessThan(0.5);
  });

  it('textures a triangle in perspective', async (test) => {
    const texture = textureOf(tile, 16);
    const triangle = [
      { x: 1.25, y: 2.0625, w: 1, u: -0.5, v: -0.25 },
      { x: 62.5, y: 9.375, w: 2, u: 2, v: 0 },
      { x: 20.125, y: 63.25, w: 4, u: 0.25, v: 3 },
    ];
    const map = { levels: [texture], parameters: sampler('LINEAR', 'mirror') };
    const [theirs] = await renderWithWebGl(browser(), [framed(triangle, map, 'vec4(texture(map, uv).rgb, 1)')]);
    const ours = (one) => plotted((plot) => drawTexturedTriangle(one, texture, 'mirror', plot));
    expect(await agreement(test, 'pixels', ours(triangle), theirs, 0.001)).toBe(1);
    const affine = triangle.map((vertex) => ({ ...vertex, w: 1 }));
    expect(await agreement(test, 'without perspective', ours(affine), theirs, 0.001)).toBeLessThan(0.5);
  });

  it('builds the levels that generateMipmap does', async (test) => {
    const texture = gridWith(32, 8, () => range(3).map(() => random.real(0, 1)));
    const levels = buildMipmaps(texture).slice(1);
    const places = levels.flatMap(({ width, height }, n) => gridWith(width, height, (i, j) => [i, j, n + 1]).data);
    const map = { levels: [texture], generateMipmap: true, parameters: sampler('LINEAR_MIPMAP_LINEAR') };
    const [theirs] = await renderWithWebGl(browser(), [
      lookups(places, map, 'texelFetch(map, ivec2(place.xy), int(place.z))'),
    ]);
    expect(
      await agreement(
        test,
        'texels',
        levels.flatMap(({ data }) => data),
        theirs,
        0.001,
      ),
    ).toBe(1);
    const picked = places.map(([i, j, n]) => texture.data[(j << n) * 32 + (i << n)]);
    expect(await agreement(test, 'one texel in four', picked, theirs, 0.001)).toBeLessThan(0.1);
  });

  it('samples trilinearly as textureLod does', async (test) => {
    const levels = [patchwork(8, 4), patchwork(4, 2), patchwork(2, 1), patchwork(1, 1)];
    const places = range(COUNT).map(() => [random.real(-2, 2), random.real(-2, 2), random.real(-0.5, 3.5)]);
    const map = { levels, parameters: sampler('LINEAR_MIPMAP_LINEAR') };
    const [theirs] = await renderWithWebGl(browser(), [lookups(places, map, 'textureLod(map, place.xy, place.z)')]);
    const ours = (change) => places.map(([u, v, lod]) => sampleTrilinear(levels, u, v, change(lod)));
    expect(await agreement(test, 'samples', ours(Number), theirs, 0.001)).toBe(1);
    expect(await agreement(test, 'the nearest level', ours(Math.round), theirs, 0.001)).toBeLessThan(0.5);
  });

  // A GPU shares its differences within each block of 2 x 2 pixels. They are ours at the block's first pixel.
  it('finds the derivatives and the level of detail of a floor', async (test) => {
    const levels = buildMipmaps(textureOf(tile, 32));
    const map = { levels, parameters: sampler('LINEAR_MIPMAP_LINEAR') };
    const colors = ['dFdx(uv), 0', 'dFdy(uv), 0', 'texture(map, uv).rgb'];
    const [right, up, picture] = await renderWithWebGl(
      browser(),
      colors.map((color) => framed(FLOOR, map, `vec4(${color}, 1)`)),
    );
    const firsts = range(SIZE * SIZE).filter((i) => i % 2 === 0 && Math.floor(i / SIZE) % 2 === 0);
    const atFirsts = (all) => firsts.map((i) => all[i]);

    const steps = (shift) => {
      const all = firsts.map((i) => derivativesAt(FLOOR, (i % SIZE) + shift, Math.floor(i / SIZE) + shift));
      return [...all.map(({ dudx, dvdx }) => [dudx, dvdx]), ...all.map(({ dudy, dvdy }) => [dudy, dvdy])];
    };
    const theirSteps = [...atFirsts(right), ...atFirsts(up)];
    expect(await agreement(test, 'steps', steps(0), theirSteps, 0.001)).toBe(1);
    expect(await agreement(test, "from the pixel's corner", steps(-0.5), theirSteps, 0.001)).toBeLessThan(0.6);

    const ours = (used) => plotted((plot) => drawPlane(FLOOR, used, SIZE, SIZE, plot));
    expect(await agreement(test, 'first pixels', atFirsts(ours(levels)), atFirsts(picture), 0.01)).toBeGreaterThan(
      0.99,
    );
    expect(await agreement(test, 'all pixels', ours(levels), picture, 0.03)).toBeGreaterThan(0.95);
    expect(await agreement(test, 'without mipmaps', ours([levels[0]]), picture, 0.03)).toBeLessThan(0.6);
  });

  it('draws an indexed teapot through shaders that discard', async (test) => {
    const [width, height] = [240, 150];
    const text = readFileSync(new URL('../../exercises/teapot/private/teapot.bpt', import.meta.url), 'utf8');
    const mesh = teapotMesh(parsePatches(text), 4);
    const texture = textureOf(tile, 8);
    // The near plane cuts the front of the teapot away.
    const columns = mat4.multiply(
      [],
      mat4.perspective([], 0.45, 1.6, 8.6, 30),
      mat4.lookAt([], [2, 5, 9], [0, 1.5, 0], [0, 1, 0]),
    );
    const camera = range(4).map((row) => range(4).map((column) => columns[4 * column + row]));
    const draw = {
      vertex: `uniform mat4 camera; in vec3 position, normal; in vec2 given; out vec2 uv; out float light;
        void main() { gl_Position = camera * vec4(position, 1); uv = given; light = 0.6 + 0.4 * normal.y; }`,
      fragment: `uniform highp sampler2D map; in vec2 uv; in float light; out vec4 color;
        void main() { if (distance(uv, vec2(0.5)) < 0.3) discard; color = vec4(light * texture(map, uv).rgb, 1); }`,
      attributes: {
        position: mesh.vertices.map(({ position }) => position),
        normal: mesh.vertices.map(({ normal }) => normal),
        given: mesh.vertices.map(({ uv }) => uv),
      },
      indices: mesh.indices,
      uniforms: { camera },
      textures: { map: { levels: [texture], parameters: sampler('LINEAR') } },
      state: [['enable', 'DEPTH_TEST']],
    };
    const [theirs] = await renderWithWebGl(browser(), [{ width, height, draws: [draw] }]);

    const vertexShader = ({ position: p, normal, uv }) => {
      const [x, y, z, w] = camera.map((row) => row[0] * p[0] + row[1] * p[1] + row[2] * p[2] + row[3]);
      return { position: { x, y, z, w }, varyings: [...uv, 0.6 + 0.4 * normal[1]] };
    };
    const fragmentShader = ({ varyings: [u, v, light] }, { hole }) =>
      Math.hypot(u - 0.5, v - 0.5) < hole ? null : sampleBilinear(texture, u, v, 'repeat').map((one) => light * one);
    const ours = (hole) =>
      plotted((plot) => drawElements(mesh, vertexShader, fragmentShader, { hole }, width, height, plot), width);
    expect(await agreement(test, 'pixels', ours(0.3), theirs, 0.02)).toBeGreaterThan(0.97);
    expect(await agreement(test, 'without discard', ours(0), theirs, 0.02)).toBeLessThan(0.85);
  });

  it('draws overlapping point sprites through shaders that discard', async (test) => {
    // Each side lies an odd number of sixteenths from the pixels' centres, so WebGL's snapping moves none across one.
    const points = range(60).map(() => {
      const w = random.pick([0.5, 1, 2, 4]);
      const [x, y] = range(2).map(() => ((2 * (random.grid(0, SIZE - 1, 1 / 8) + 1 / 16)) / SIZE - 1) * w);
      return {
        position: { x, y, z: random.real(-1.2, 1.2) * w, w },
        size: random.grid(1, 16, 0.25),
        blue: random.real(0, 1),
      };
    });
    const draw = {
      vertex: `in vec4 position; in float size, given; out float blue;
        void main() { gl_Position = position; gl_PointSize = size; blue = given; }`,
      fragment: `in float blue; out vec4 color;
        void main() { if (distance(gl_PointCoord, vec2(0.5)) < 0.2) discard; color = vec4(gl_PointCoord, blue, 1); }`,
      attributes: {
        position: points.map(({ position: { x, y, z, w } }) => [x, y, z, w]),
        size: points.map(({ size }) => [size]),
        given: points.map(({ blue }) => [blue]),
      },
      mode: 'POINTS',
      state: [['enable', 'DEPTH_TEST']],
    };
    const [theirs] = await renderWithWebGl(browser(), [{ width: SIZE, height: SIZE, draws: [draw] }]);

    const vertexShader = ({ position, size, blue }) => ({ position, size, varyings: [blue] });
    const fragmentShader = ({ s, t, varyings: [blue] }, { isUp }) =>
      Math.hypot(s - 0.5, t - 0.5) < 0.2 ? null : [s, isUp ? 1 - t : t, blue];
    const ours = (isUp) =>
      plotted((plot) => drawPoints(points, vertexShader, fragmentShader, { isUp }, SIZE, SIZE, plot));
    expect(await agreement(test, 'pixels', ours(false), theirs, 0.001)).toBeGreaterThan(0.99);
    expect(await agreement(test, 'with t upwards', ours(true), theirs, 0.001)).toBeLessThan(0.1);
  });
});
