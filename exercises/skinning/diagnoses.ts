import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  givesInstead,
  isPositiveMultiple,
  linearPart,
  type Matrix4,
  mapNumbers,
  near,
  onlyWhen,
  type Point3,
  placed,
  point3,
  symptom,
  undoes,
} from 'rastergrade/kit';
import {
  type NormalSlips,
  ORIGIN,
  type Slips,
  skinNormal,
  skinningMatrices,
  skinPosition,
  worldMatrices,
} from './functions.ts';
import type { Joint } from './stub.ts';

const PROBES = [ORIGIN, point3(1, 0, 0), point3(0, 1, 0), point3(0, 0, 1)];

/** Whether two lists of steps, each done from first to last, come to the same. */
function sameEffect(these: Matrix4[], those: Matrix4[]): boolean {
  const images = (steps: Matrix4[]): Point3[] => PROBES.map((probe) => steps.reduce((at, m) => placed(m, at), probe));
  return near(images(these), images(those), 1e-3);
}

const isOutOfOrder = (joints: Joint[]): boolean => joints.some(({ parent }, i) => parent !== null && parent > i);

/** Each joint below a root gets the steps of a wrong rule. Lists out of order may go wrong in a second way. */
function hierarchy(
  id: string,
  text: string,
  steps: (i: number, parent: number, own: Matrix4[], yours: Matrix4[]) => Matrix4[],
) {
  return behavesAs(worldMatrices, {
    id,
    text,
    fits: ({ args: [joints], actual: { value: yours } }) => {
      const own = joints.map(({ parentFromJoint }) => parentFromJoint);
      const fits =
        yours.length === joints.length &&
        joints.every(({ parent }, i) =>
          sameEffect([yours[i]], parent === null ? [own[i]] : steps(i, parent, own, yours)),
        );
      return fits || (isOutOfOrder(joints) ? undefined : false);
    },
  });
}

type Binding = { yours: Matrix4; right: Matrix4; bind: Matrix4; pose: Matrix4 };

function binding(id: string, text: string, fits: (joint: Binding) => boolean): Diagnosis {
  return behavesAs(skinningMatrices, {
    id,
    text,
    fits: ({ args: [bindPose, pose], expected, actual }) =>
      expected.value.length === actual.value.length &&
      actual.value.every((yours, i) => fits({ yours, right: expected.value[i], bind: bindPose[i], pose: pose[i] })),
  });
}

const slip = (name: keyof Slips, id: string, text: string): Diagnosis =>
  givesInstead(skinPosition, { id, text }, (_, __, slips) => slips[name]);

const normalSlip = (name: keyof NormalSlips, id: string, text: string): Diagnosis =>
  behavesAs(skinNormal, { id, text, fits: ({ facts, actual }) => isPositiveMultiple(facts[name], actual.value) });

const BY_PLACE = 'You pick each matrix by the influence’s place in its list. Its `joint` says which to use.';

export const diagnoses: Diagnosis[] = [
  hierarchy('parents-ignored', 'Each joint keeps its own matrix. It must follow its parent as well.', (i, _, own) => [
    own[i],
  ]),
  hierarchy(
    'child-first',
    'Your product has the child on the left of the parent. The matrix on the right acts first, and that must be the joint’s own.',
    (i, parent, own, yours) => [yours[parent], own[i]],
  ),
  hierarchy(
    'one-level',
    'A joint follows its parent’s own matrix, but not the joints above that. Use the parent’s matrix to the world.',
    (i, parent, own) => [own[i], own[parent]],
  ),
  hierarchy(
    'parent-zero',
    'The children of joint 0 are treated as roots. 0 is an index like any other, though it is falsy: only null means no parent.',
    (i, parent, own, yours) => (parent === 0 ? [own[i]] : [own[i], yours[parent]]),
  ),
  onlyWhen(worldMatrices, {
    id: 'list-order',
    text: 'Only lists with a child before its parent go wrong. The parent’s matrix must be found first, and the result must keep the order of the list.',
    input: ([joints]) => isOutOfOrder(joints),
  }),
  onlyWhen(worldMatrices, {
    id: 'one-root',
    text: 'Only skeletons with several roots go wrong. Every joint without a parent starts a tree of its own.',
    input: ([joints]) => joints.filter(({ parent }) => parent === null).length > 1,
  }),
  onlyWhen(worldMatrices, {
    id: 'chain-only',
    text: 'The result is right only where each joint’s parent is the one before it in the list. Follow `parent`.',
    input: ([joints]) => joints.some(({ parent }, i) => (parent ?? -1) !== i - 1),
    share: 0.9,
  }),

  binding(
    'bind-ignored',
    'You return the pose itself, which expects points in the joint’s space. The skin is in the world, so undo the bind pose first.',
    ({ yours, pose }) => near(pose, yours, 1e-4),
  ),
  binding(
    'bind-not-inverted',
    'You apply the bind pose, where it has to be undone. Its inverse leads from the world into the joint’s space.',
    ({ yours, bind, pose }) => sameEffect([yours], [bind, pose]) || sameEffect([yours], [pose, bind]),
  ),
  binding(
    'bind-undone-last',
    'You undo the bind pose after applying the new one. It comes first, so it stands on the right.',
    ({ yours, bind, pose }) => sameEffect([yours, bind], [pose]),
  ),
  binding('poses-exchanged', 'Your matrices lead from the new pose back to the bind pose.', ({ yours, right }) =>
    undoes(yours, right),
  ),
  binding(
    'bind-turn-kept',
    'The joint’s turn in the bind pose is not undone. The inverse must take back its rotation as well as its position.',
    ({ yours, pose }) => near(linearPart(pose), linearPart(yours), 1e-4),
  ),
  binding(
    'inverse-shift',
    'The turn is right, but the last column is not. An inverse first takes back the move and then the turn, so its own move is turned too.',
    ({ yours, right }) => near([linearPart(right), right[3]], [linearPart(yours), yours[3]], 1e-4),
  ),
  diagnosis(skinningMatrices, {
    id: 'inverse-transposed',
    text: 'The bind pose’s move has ended up in the last row. The transpose undoes the 3 x 3 rotation only, not a whole 4 x 4 matrix.',
    explains: ({ failures }) =>
      failures.length >= 3 &&
      failures.every(({ args: [bindPose], actual }) =>
        near(
          bindPose.map((bind) => bind.map((row) => row[3])),
          actual?.value.map((yours) => yours[3]),
          1e-4,
        ),
      ),
  }),

  slip('byPlace', 'joint-index', BY_PLACE),
  slip(
    'unmoved',
    'position-not-moved',
    'The position is turned, but not moved. A point has w = 1, so the last column is added.',
  ),
  givesInstead(
    skinPosition,
    { id: 'weights-ignored', text: 'Every joint counts the same. Each must count by its weight.' },
    (_, __, { unweighted }) => unweighted,
    (_, [, influences], { unweighted }) => mapNumbers(unweighted, (coordinate) => coordinate * influences.length),
  ),
  slip('first', 'first-only', 'Only the first influence is used. Add up all of them, each times its weight.'),
  slip(
    'heaviest',
    'heaviest-only',
    'The vertex follows its heaviest joint alone. Add up all of them, each times its weight.',
  ),
  slip('firstFour', 'four-only', 'Only the first four influences are used. There may be more.'),
  givesInstead(
    skinPosition,
    { id: 'divided-again', text: 'You divide by the number of influences. The weights already sum to 1.' },
    (right, [, influences]) => mapNumbers(right, (coordinate) => coordinate / influences.length),
  ),
  givesInstead(
    skinPosition,
    { id: 'starts-at-position', text: 'The original position is added to the right answer. Start the sum at 0.' },
    (right, [{ x, y, z }]) => point3(right.x + x, right.y + y, right.z + z),
  ),

  normalSlip(
    'asPoint',
    'normal-moved',
    'The normal is moved as if it were a point. It is a direction: leave out the last column.',
  ),
  normalSlip('byPlace', 'joint-index', BY_PLACE),
  symptom(skinNormal, {
    id: 'normal-short',
    text: 'The normal points the right way, but is not brought back to length 1 after blending.',
    shows: ({ expected, actual }) => isPositiveMultiple(expected.value, actual.value),
  }),
];
