import { expect, it } from 'vitest';
import { range, sample } from '../../grader/kit/cases.ts';
import { createRandom } from '../../grader/kit/random.ts';
import { depthPasses, polygonOffset, resolvePixel, windowDepth } from '../../reference/depth-test.ts';
import { describeWithWebGl } from '../browser/browser.ts';
import { type Draw, type Frame, renderWithWebGl } from './webgl.ts';

const FUNCS = ['never', 'less', 'equal', 'lequal', 'greater', 'notequal', 'gequal', 'always'] as const;
const MOST = 2 ** 16 - 1;
const TESTING: Draw['state'] = [['enable', 'DEPTH_TEST']];

/** Vertices are x and y in pixels, and the window depth for the range 0 to 1. Red is the label, and green the depth. */
function drawing(width, vertices, label, state, mode?): Draw {
  return {
    vertex: 'in vec3 at; void main() { gl_Position = vec4(at * 2.0 - 1.0, 1); gl_PointSize = 1.0; }',
    fragment: 'uniform float label; out vec4 color; void main() { color = vec4(label, gl_FragCoord.z, 0, 1); }',
    attributes: { at: vertices.map(({ x, y, z }) => [x / width, y, z]) },
    uniforms: { label },
    state: [...TESTING, ...state],
    mode,
  };
}

/** A point on each pixel of a row. */
const row = (depths, label, state) =>
  drawing(
    depths.length,
    depths.map((z, x) => ({ x: x + 0.5, y: 0.5, z })),
    label,
    state,
    'POINTS',
  );

const frameOf = (width, draws, clearDepth = 1): Frame => ({
  width,
  height: 1,
  draws,
  clearDepth,
  depthFormat: 'DEPTH_COMPONENT16',
});

describeWithWebGl('the depth test against WebGL', (browser) => {
  it('passes the same fragments under each function', async () => {
    const levels = [0, 999, 1000, 1001, MOST];
    const depths = levels.map((level) => level / MOST);
    const frames = FUNCS.map((func) => frameOf(5, [row(depths, 1, [['depthFunc', func.toUpperCase()]])], 1000 / MOST));
    const drawn = await renderWithWebGl(browser(), frames);
    expect(drawn.map((pixels) => pixels.map(([label]) => label === 1))).toEqual(
      FUNCS.map((func) => levels.map((level) => depthPasses(func, level, 1000))),
    );
  });

  // WebGL refuses a range that runs backwards, so that is compared with the forward one of -z.
  it('gives the same window depth', async () => {
    const zs = [-0.99, -0.4, 0, 0.7, 0.99];
    const depths = zs.map((z) => (z + 1) / 2);
    const ranges = [
      [0, 1],
      [0.2, 0.7],
      [0.4, 0.4],
      [-1, 0.5],
      [0.3, 2],
    ];
    const frames = ranges.map((ends) => frameOf(5, [row(depths, 1, [['depthRange', ...ends]])]));
    const drawn = await renderWithWebGl(browser(), frames);
    for (const [i, [near, far]] of ranges.entries()) {
      for (const [x, z] of zs.entries()) {
        expect(windowDepth(z, near, far)).toBeCloseTo(drawn[i][x][1], 5);
        expect(windowDepth(-z, far, near)).toBeCloseTo(drawn[i][x][1], 5);
      }
    }
  });

  it('moves a triangle as far as WebGL does, or further by at most what the choice of slope allows', async () => {
    const random = createRandom('offset');
    const cases = range(9).map((i) => {
      const [alongX, alongY] = [i % 3 === 0 ? 0 : random.real(-0.03, 0.03), i % 3 === 1 ? 0 : random.real(-0.03, 0.03)];
      const corners = random.shuffle([
        [-1, -1],
        [4, 0],
        [0, 3],
      ]);
      const vertices = corners.map(([x, y]) => ({ x, y, z: 0.5 + alongX * x + alongY * y }));
      const leeway = Math.hypot(alongX, alongY) - Math.max(Math.abs(alongX), Math.abs(alongY));
      return { vertices, leeway, factor: random.real(-3, 3), units: random.int(-200, 200) };
    });
    const offsetBy = (vertices, factor, units) =>
      frameOf(1, [
        drawing(1, vertices, 1, [
          ['enable', 'POLYGON_OFFSET_FILL'],
          ['polygonOffset', factor, units],
        ]),
      ]);
    const frames = cases.flatMap(({ vertices, factor, units }) => [
      offsetBy(vertices, 0, 0),
      offsetBy(vertices, factor, units),
    ]);
    const depths = (await renderWithWebGl(browser(), [...frames, offsetBy(cases[0].vertices, 0, 1000)])).map(
      ([[, depth]]) => depth,
    );
    // Each implementation chooses its resolution, up to two steps of the buffer.
    const resolution = (depths.at(-1) - depths[0]) / 1000;
    expect(resolution * MOST).toBeGreaterThan(0.99);
    expect(resolution * MOST).toBeLessThan(2.01);
    for (const [i, { vertices, leeway, factor, units }] of cases.entries()) {
      const moved = depths[2 * i + 1] - depths[2 * i];
      const excess = (polygonOffset(vertices, factor, units, resolution) - moved) * Math.sign(factor);
      expect(excess).toBeGreaterThan(-1e-5);
      expect(excess).toBeLessThan(Math.abs(factor) * leeway + 1e-5);
    }
  });

  it('shows and stores the same, for 200 pixels of fragments that lie within a few steps', async () => {
    const random = createRandom('pixels');
    const anyDepth = () => (random.int(2000, 2003) + random.real(-0.3, 0.3)) / MOST;
    const scenes = sample(8, () => {
      const states = sample(5, () => ({ func: random.pick(FUNCS), write: random.chance(0.7), offset: 0 }));
      const pixels = sample(25, () => states.map((state) => ({ ...state, depth: anyDepth() })));
      const clearDepth = random.int(2000, 2003) / MOST;
      return { states, pixels, clearDepth, resolved: pixels.map((all) => resolvePixel(all, clearDepth, 16)) };
    });
    const frames = scenes.map(({ states, pixels, clearDepth, resolved }) => {
      const draws = states.map(({ func, write }, i) =>
        row(
          pixels.map((all) => all[i].depth),
          i + 1,
          [
            ['depthFunc', func.toUpperCase()],
            ['depthMask', write],
          ],
        ),
      );
      // The buffer cannot be read, so a last draw spoils each pixel that holds another number than the reference says.
      const stored = resolved.map((pixel) => pixel.stored / MOST);
      return frameOf(25, [...draws, row(stored, -1, [['depthFunc', 'NOTEQUAL']])], clearDepth);
    });
    const drawn = await renderWithWebGl(browser(), frames);
    expect(drawn.map((pixels) => pixels.map(([label]) => label))).toEqual(
      scenes.map(({ resolved }) => resolved.map(({ shown }) => (shown ?? -1) + 1)),
    );
  });
});
