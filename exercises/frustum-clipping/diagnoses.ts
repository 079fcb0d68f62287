import {
  type AnsweredTrial,
  behavesAs,
  type Diagnosis,
  diagnosis,
  faults,
  type Graded,
  near,
  type Point4,
  range,
  reversed,
  symptom,
  type Trial,
} from 'rastergrade/kit';
import { AXES, clipSegment, clipTriangle, excess, outcode, positionsOf } from './functions.ts';
import { leavesBare, notACover, overlap, piecesOf, turnedOver, wrongArea } from './judges.ts';
import type { ClipVertex } from './stub.ts';

/** A call of either clipping function, with each answer as a bare list of vertices. */
type Clipped = { check: string; given: ClipVertex[]; right: ClipVertex[]; yours: ClipVertex[] };

const NEAR_AT_ZERO = 'Your near plane is z = 0, as in Direct3D. Here, as in OpenGL, it is z = -w.';
const UNIT_CUBE = 'You compare x, y and z with 1 and -1. Before the divide, the limits are w and -w.';

const isOut = ({ position }: ClipVertex): boolean => excess(position) > 1e-4;
const isOnAPlane = ({ position: p }: ClipVertex): boolean => AXES.some((axis) => Math.abs(p[axis]) === p.w);
const divided = ({ x, y, z, w }: Point4): Point4 => ({ x: x / w, y: y / w, z: z / w, w: 1 });
const among = <T>(items: T[], item: T): boolean => items.some((other) => near(other, item, 1e-4));
const added = ({ given, yours }: Clipped): ClipVertex[] =>
  yours.filter(({ position }) => !among(positionsOf(given), position));

function clippedOf({ check, args, expected, actual }: Trial): Clipped {
  return { check, given: args, right: (expected.value ?? []).flat(), yours: (actual?.value ?? []).flat() };
}

/** A symptom that reads the same for segments and triangles. `shows` gives `undefined` for a call that cannot tell. */
function either(id: string, text: string, shows: (call: Clipped) => boolean | undefined, alone = false): Diagnosis[] {
  const tells = (trial: Trial): boolean => !trial.actual || shows(clippedOf(trial)) !== undefined;
  return [clipSegment, clipTriangle].map((of: Graded) => {
    const { explains } = symptom(of, { id, text, alone, shows: (trial) => shows(clippedOf(trial)) === true });
    return diagnosis(of, {
      id,
      text,
      explains: ({ failures, trials, trialsOf }) =>
        failures.some(tells) && explains({ failures: failures.filter(tells), trials: trials.filter(tells), trialsOf }),
    });
  });
}

/** Whatever has such vertices is dropped whole, and something else is kept. */
function drops(id: string, text: string, when: (given: ClipVertex[]) => boolean): Diagnosis[] {
  const fits = (trial: AnsweredTrial): boolean | undefined =>
    when(trial.args) ? clippedOf(trial).yours.length === 0 : trial.passed || undefined;
  const keeps = (trial: Trial): boolean => trial.passed && clippedOf(trial).yours.length > 0;
  return [clipSegment, clipTriangle].map((of: Graded) => {
    const { explains } = behavesAs(of, { id, text, fits });
    return diagnosis(of, { id, text, explains: (findings) => explains(findings) && findings.trials.some(keeps) });
  });
}

const bitOrder = diagnosis(outcode, {
  id: 'bit-order',
  text: 'You give the planes other bits. From 1 to 32 they are x < -w, x > w, y < -w, y > w, z < -w and z > w.',
  explains({ failures, trials }) {
    const plain = trials.filter(({ check }) => check === 'outcode');
    const theirs = range(6).map((i) => plain.find(({ expected }) => expected.value === 1 << i)?.actual?.value ?? 0);
    const renamed = (code: number): number => theirs.reduce((sum, bit, i) => sum + (code & (1 << i) ? bit : 0), 0);
    const areBits = new Set(theirs).size === 6 && theirs.every((bit) => Number.isInteger(Math.log2(bit)));
    return (
      areBits && [...plain, ...failures].every(({ expected, actual }) => renamed(expected.value) === actual?.value)
    );
  },
});

export const diagnoses: Diagnosis[] = [
  bitOrder,
  ...either(
    'divided',
    'Your vertices come back divided by w. Leave them in clip coordinates: later stages need w.',
    ({ right, yours }) => {
      const seen = positionsOf(right).map(divided);
      const isDivided = ({ position }: ClipVertex): boolean =>
        among(seen, { ...position, w: 1 }) &&
        (position.w === 1 || right.some((one) => near(one.position.w, position.w)));
      return yours.every(isDivided) && yours.some(({ position }) => !among(positionsOf(right), position));
    },
  ),
  ...either(
    'unit-cube',
    UNIT_CUBE,
    (call) => {
      const onTheCube = (p: Point4): boolean => near(excess({ ...p, w: 1 }), 0, 1e-4);
      const fresh = positionsOf(added(call));
      return fresh.length > 0 ? fresh.every(onTheCube) && fresh.some(({ w }) => !near(w, 1)) : undefined;
    },
    true,
  ),
  ...either('near-at-zero', NEAR_AT_ZERO, ({ right, yours }) => {
    const nearest = (vertices: ClipVertex[]): number => Math.min(...positionsOf(vertices).map(({ z }) => z));
    const allBefore = right.every(({ position }) => position.z <= 0);
    return nearest(right) < 0 && (yours.length > 0 ? near(nearest(yours), 0) : allBefore);
  }),
  ...either(
    'w-not-interpolated',
    'Your new vertices have the w of an old one, or 1. w changes along an edge just as x, y and z do.',
    (call) => {
      const old = [1, ...positionsOf(call.given).map(({ w }) => w)];
      const fresh = positionsOf(added(call));
      const isNew = ({ w }: Point4): boolean => !among(old, w);
      return fresh.length > 0 && positionsOf(call.right).some(isNew) ? !fresh.some(isNew) : undefined;
    },
  ),
  ...either(
    'behind-kept',
    'You return vertices that are behind the eye. They can pass for visible if you divide by w, or take |w|, before you compare.',
    ({ yours }) => yours.some(({ position }) => position.w < 0),
    true,
  ),
  ...either(
    'depth-not-clipped',
    'What you return reaches past the near or the far one. z has its two planes too.',
    ({ yours }) => yours.some(isOut) && yours.every(({ position }) => excess(position, ['x', 'y']) < 1e-4),
    true,
  ),
  ...drops(
    'drops-partial',
    'Whatever has a vertex outside is dropped whole. Only what is all outside one plane can be dropped: the rest must be cut.',
    (given) => given.some(isOut),
  ),
  ...drops(
    'drops-all-outside',
    'Whatever has no vertex inside is dropped. But vertices that are outside different planes can have something visible between them.',
    (given) => given.every(isOut),
  ),
  ...[0, 1e-9].flatMap((least) =>
    drops(
      'drops-behind',
      'Whatever has a vertex behind the eye is dropped whole. Its part in front of the eye can still be visible.',
      (given) => given.some(({ position }) => position.w < least),
    ),
  ),
  symptom(clipTriangle, {
    id: 'one-piece',
    text: 'You return one triangle where the visible part has more than three corners. A polygon with n corners takes n - 2 triangles.',
    alone: true,
    shows: (trial) =>
      piecesOf(trial).length === 1 && trial.expected.value.length > 1 && notACover(trial) === wrongArea(trial),
  }),
  behavesAs(clipTriangle, {
    id: 'two-pieces',
    text: 'You never return more than two triangles, which leaves some of the visible part bare. Each plane can add a corner, and a polygon with n corners takes n - 2 triangles.',
    fits: (trial) =>
      trial.passed
        ? trial.actual.value.length <= 2
        : trial.actual.value.length === 2 && trial.expected.value.length > 2 && leavesBare(trial),
  }),
  symptom(clipTriangle, {
    id: 'pieces-overlap',
    text: 'Your triangles overlap. Keep the corners in their order around the polygon, and let every triangle share the first.',
    shows(trial) {
      const { right, yours } = clippedOf(trial);
      return !!overlap(trial) && positionsOf(yours).every((p) => among(positionsOf(right), p));
    },
  }),
  ...either(
    'boundary-lost',
    'You lose what lies exactly on a plane of the volume, or only touches it. The boundary is inside.',
    ({ check, right, yours }) =>
      /touching|boundary/.test(check) &&
      yours.every(({ position }) => excess(position) < 1e-4) &&
      right.some((one) => isOnAPlane(one) && !among(positionsOf(yours), one.position)),
    true,
  ),
  symptom(clipTriangle, {
    id: 'corner-lost',
    text: 'Your triangles leave some of the visible part bare. Is the edge from the last corner back to the first clipped too, and does your fan reach the last corner?',
    minimum: 10,
    alone: true,
    shows: leavesBare,
  }),
  ...either(
    'attributes-copied',
    'Your new vertices carry the attributes of an old one, or none. Interpolate them with the same t as the position.',
    (call) => {
      const old = [[], ...call.given.map(({ attributes }) => attributes)];
      const fresh = added(call);
      const placed = fresh.every(({ position }) => among(positionsOf(call.right), position));
      return (
        call.check.endsWith('attributes') &&
        placed &&
        fresh.length > 0 &&
        fresh.every((one) => among(old, one.attributes))
      );
    },
  ),
  ...either(
    'attribute-count',
    'Your vertices have more or fewer attributes than the given ones. There may be any number of them.',
    ({ check, given, yours }) =>
      check.endsWith('attributes') && yours.some(({ attributes }) => attributes.length !== given[0].attributes.length),
  ),
  reversed(clipSegment, 'The end nearer a comes first.'),
  symptom(clipTriangle, {
    id: 'turned-over',
    text: 'Some of your triangles wind the other way, so back-face culling would remove them. Sorting vertices into inside and outside ones loses their order.',
    shows: (trial) => !notACover(trial) && !!turnedOver(trial),
  }),
  ...[clipSegment, clipTriangle].map((of: Graded) =>
    faults(of, {
      id: 'endless',
      text: 'Your clipping never ends on this input. Rounding can leave a new vertex a hair outside the plane that made it, so take each plane only once.',
      when: ({ kind }) => kind === 'steps' || kind === 'stack',
    }),
  ),
];
