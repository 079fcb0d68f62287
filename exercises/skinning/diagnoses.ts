import {
  behavesAs,
  type Diagnosis,
  diagnosis,
  isPositiveMultiple,
  linearPart,
  type Matrix4,
  near,
  onlyWhen,
  symptom,
} from 'rastergrade/kit';
import { skinNormal, skinningMatrices, worldMatrices } from './functions.ts';
import type { Joint } from './stub.ts';

const isOutOfOrder = (joints: Joint[]): boolean => joints.some(({ parent }, i) => parent !== null && parent > i);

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

export const diagnoses: Diagnosis[] = [
  onlyWhen(worldMatrices, {
    id: 'list-order',
    text: 'Lists with a child before its parent go wrong. The parent’s matrix must be found first, and the result must keep the order of the list.',
    input: ([joints]) => isOutOfOrder(joints),
  }),
  onlyWhen(worldMatrices, {
    id: 'one-root',
    text: 'Skeletons with several roots go wrong. Every joint without a parent starts a tree of its own.',
    input: ([joints]) => joints.filter(({ parent }) => parent === null).length > 1,
  }),
  onlyWhen(worldMatrices, {
    id: 'chain-only',
    text: 'The result goes wrong where a joint’s parent is not the one before it in the list. Follow `parent`.',
    input: ([joints]) => joints.some(({ parent }, i) => (parent ?? -1) !== i - 1),
    share: 0.9,
  }),
  binding(
    'bind-turn-kept',
    'The joint’s turn in the bind pose is not undone. The inverse must take back its rotation as well as its position.',
    ({ yours, pose }) => near(linearPart(pose), linearPart(yours), 1e-4),
  ),
  binding(
    'inverse-shift',
    'The last column is wrong. An inverse first takes back the move and then the turn, so its own move is turned too.',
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
  symptom(skinNormal, {
    id: 'normal-short',
    text: 'The normal does not have length 1. Is it divided by its own length after blending?',
    shows: ({ expected, actual }) => isPositiveMultiple(expected.value, actual.value),
  }),
];
