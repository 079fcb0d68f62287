import { behavesAs, type Diagnosis, diagnosis, near, negated, onlyWhen, rounded, signedArea } from 'rastergrade/kit';
import { depthAt, type Query, type Slope } from '../functions.ts';
import { HALVES, WHOLE } from './evidence.ts';

/** `depthAt` always gives what one of these wrong rules does. */
function plane(
  id: string,
  text: string,
  ...rules: ((args: Query, right: number, slope: Slope) => number)[]
): Diagnosis {
  const each = rules.map((rule) =>
    behavesAs(depthAt, {
      id,
      text,
      fits: ({ args, expected, actual, facts }) => near(rule(args, expected.value, facts), actual.value, 1e-5),
    }),
  );
  return { of: depthAt, id, text, explains: (findings) => each.some(({ explains }) => explains(findings)) };
}

export const ofDepthAt: Diagnosis[] = [
  plane(
    'one-depth',
    'depthAt gives one depth for the whole triangle. A tilted triangle has another at every point.',
    ...WHOLE.map((whole) => (args: Query) => whole(args[0])),
  ),
  plane(
    'depth-shifted',
    'depthAt gives the depth half a pixel away. It gets a point, not a pixel: the caller adds the 0.5.',
    ...HALVES.map((by) => (_: Query, right: number, slope: Slope) => right + by.x * slope.x + by.y * slope.y),
  ),
  negated(depthAt, 'Check the signs when you solve the equation of the plane for z.'),
  plane(
    'slope-sign',
    'Your plane goes through a vertex, but tilts the wrong way in x, in y or in both. Check the signs in the normal, and in solving for z.',
    ...[0, 1, 2].flatMap((i) =>
      [1, 2, 3].map((axes) => ([vertices, x, y]: Query, right: number, slope: Slope) => {
        const [alongX, alongY] = [slope.x * (x - vertices[i].x), slope.y * (y - vertices[i].y)];
        return right - 2 * ((axes & 1 ? alongX : 0) + (axes & 2 ? alongY : 0));
      }),
    ),
  ),
  diagnosis(depthAt, {
    id: 'weights-permuted',
    text: "At a vertex, depthAt gives another vertex's z. Each z goes with the weight from the edge opposite its vertex.",
    explains({ trials }) {
      const atVertices = trials.filter(({ args: [all, x, y] }) => all.some((one) => one.x === x && one.y === y));
      const depths = (side: 'expected' | 'actual'): number[] =>
        atVertices.map((trial) => trial[side]?.value ?? NaN).sort((a, b) => a - b);
      return atVertices.some(({ passed }) => !passed) && near(depths('expected'), depths('actual'), 1e-5);
    },
  }),
  rounded(depthAt),
  onlyWhen(depthAt, {
    id: 'inside-only',
    text: 'depthAt goes wrong outside the triangle. The plane goes on: keep the signs of areas, and clamp nothing.',
    input: (_, { check }) => check === 'plane',
  }),
  ...[1, -1].map((winding) =>
    onlyWhen(depthAt, {
      id: 'one-winding',
      text: 'depthAt goes wrong for one winding. The area, or the z of the normal, changes sign with the winding: keep that sign.',
      input: ([vertices]) => winding * signedArea(vertices) > 0,
      share: 0.8,
    }),
  ),
];
