import { expect, it } from 'vitest';
import { createPatience } from '../../../grader/engine/run/patience.ts';
import { LIMIT_FAULTS } from '../../../grader/engine/sandbox/faults.ts';

it('waits less for code that loops, but not for its other functions or for slow answers', () => {
  const patience = createPatience();
  const after = (name, outcome) => {
    patience.note(name, outcome);
    return ['f', 'g'].map((next) => patience.stepsFor(next, 1000));
  };
  const loop = { fault: LIMIT_FAULTS.steps, steps: 1000 };
  expect(after('f', { fault: LIMIT_FAULTS.memory, steps: 900 })).toEqual([1000, 1000]);
  expect(after('f', loop)).toEqual([100, 100]);
  expect(after('f', loop)).toEqual([20, 100]);
  expect(after('f', { steps: 1 })).toEqual([100, 100]);
  expect(after('g', { steps: 60 })).toEqual([600, 600]);
});

it('waits less for a function that has overflowed the stack, and for no other', () => {
  const patience = createPatience();
  patience.note('f', { fault: LIMIT_FAULTS.stack, steps: 900 });
  expect(['f', 'g'].map((name) => patience.stepsFor(name, 1000))).toEqual([100, 1000]);
});
