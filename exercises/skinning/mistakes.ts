import { defineMistakes } from 'rastergrade/kit';

const CHILD = 'multiply(worldFrom(parent), parentFromJoint)';
const SKIN = 'multiply(worldFromJoint, rigidInverse(bindPose[index]))';
const POSITION = 'blend(influences, (joint) => transform(matrices[joint], position))';
const using = (list: string): [string, string] => [POSITION, POSITION.replace('influences', list)];

export default defineMistakes({
  mistakes: [
    { does: 'returns each joint’s own matrix', edits: [[CHILD, 'parentFromJoint']], diagnosis: 'parents-ignored' },
    {
      does: 'multiplies the child by the parent',
      edits: [[CHILD, 'multiply(parentFromJoint, worldFrom(parent))']],
      diagnosis: 'child-first',
    },
    {
      does: 'multiplies on the right as it climbs',
      from: 'alternative',
      edits: [['joints[up].parentFromJoint, result', 'result, joints[up].parentFromJoint']],
      diagnosis: 'child-first',
    },
    {
      does: 'uses the parent’s own matrix',
      edits: [['worldFrom(parent)', 'joints[parent].parentFromJoint']],
      diagnosis: 'one-level',
    },
    { does: 'takes parent 0 for none', from: 'alternative', edits: [['up !== null', 'up']], diagnosis: 'parent-zero' },
    {
      does: 'expects parents first',
      edits: [['worldFrom(parent)', 'known[parent]']],
      diagnosis: 'list-order',
      fine: true,
    },
    {
      does: 'hangs later roots from the first',
      edits: [
        [
          'const { parent, parentFromJoint } = joints[index];',
          'const root = joints.findIndex((joint) => joint.parent === null); const { parentFromJoint } = joints[index]; const parent = joints[index].parent ?? (index === root ? null : root);',
        ],
      ],
      diagnosis: 'one-root',
      fine: true,
    },
    {
      does: 'takes the joint before for the parent',
      edits: [
        ['parent === null', 'index === 0'],
        ['worldFrom(parent)', 'worldFrom(index - 1)'],
      ],
      diagnosis: 'chain-only',
    },

    { does: 'ignores the bind pose', edits: [[SKIN, 'worldFromJoint']], diagnosis: 'bind-ignored' },
    {
      does: 'does not invert the bind pose',
      edits: [['rigidInverse(bindPose[index])', 'bindPose[index]']],
      diagnosis: 'bind-not-inverted',
    },
    {
      does: 'puts the inverse on the left',
      edits: [[SKIN, 'multiply(rigidInverse(bindPose[index]), worldFromJoint)']],
      diagnosis: 'bind-undone-last',
    },
    {
      does: 'inverts the new pose',
      from: 'alternative',
      edits: [['times(pose[i], inverse(bind))', 'times(bind, inverse(pose[i]))']],
      diagnosis: 'poses-exchanged',
    },
    {
      does: 'undoes the bind position only',
      from: 'alternative',
      edits: [['inverse(bind)', 'matrix((r, c) => (r === c ? 1 : c === 3 ? -bind[r][3] : 0))']],
      diagnosis: 'bind-turn-kept',
    },
    {
      does: 'negates the translation without turning it',
      from: 'alternative',
      edits: [['inverse(bind)', 'matrix((r, c) => (r === 3 ? bind[r][c] : c === 3 ? -bind[r][3] : bind[c][r]))']],
      diagnosis: 'inverse-shift',
    },
    {
      does: 'transposes the whole bind matrix',
      from: 'alternative',
      edits: [['inverse(bind)', 'matrix((r, c) => bind[c][r])']],
      diagnosis: 'inverse-transposed',
    },

    {
      does: 'indexes the matrices by the loop counter',
      edits: [['({ joint, weight }) => scale', '({ weight }, joint) => scale']],
      diagnosis: 'joint-index',
    },
    {
      does: 'gives a position w = 0',
      edits: [['transform(matrices', 'transformVector(matrices']],
      diagnosis: 'position-not-moved',
    },
    {
      does: 'averages the joints',
      edits: [['movedBy(joint), weight)', 'movedBy(joint), 1 / influences.length)']],
      diagnosis: 'weights-ignored',
    },
    {
      does: 'adds up the joints without their weights',
      edits: [['movedBy(joint), weight)', 'movedBy(joint), 1)']],
      diagnosis: 'weights-ignored',
    },
    { does: 'follows the first joint', edits: [using('[{ ...influences[0], weight: 1 }]')], diagnosis: 'first-only' },
    {
      does: 'follows the heaviest joint',
      edits: [using('[{ ...influences.sort((a, b) => b.weight - a.weight)[0], weight: 1 }]')],
      diagnosis: 'heaviest-only',
    },
    { does: 'stops at four influences', edits: [using('influences.slice(0, 4)')], diagnosis: 'four-only', fine: true },
    {
      does: 'divides by the number of influences',
      edits: [[POSITION, `scale(${POSITION}, 1 / influences.length)`]],
      diagnosis: 'divided-again',
    },
    {
      does: 'starts the sum at the position',
      edits: [[POSITION, `add(position, ${POSITION})`]],
      diagnosis: 'starts-at-position',
    },

    {
      does: 'gives a normal w = 1',
      from: 'alternative',
      edits: [['apply(normal, 0', 'apply(normal, 1']],
      diagnosis: 'normal-moved',
    },
    {
      does: 'does not normalize the blend',
      from: 'alternative',
      edits: [['Math.hypot(x, y, z)', '1']],
      diagnosis: 'normal-short',
      fine: true,
    },
  ],
});
