import { describe, expect, it } from 'vitest';
import { ambiguousStudents, applyPolicy, unknownStudents } from '../../grader/course/policy.ts';

const result = {
  score: 15,
  maxScore: 20,
  exercises: [
    { id: 'a', score: 10 },
    { id: 'b', score: 5 },
  ],
};
const policy = {
  deadline: '2027-03-05T12:00:00+01:00',
  late: { percentPerDay: 10, graceMinutes: 5, maxPercent: 30 },
  extensions: [{ student: 'EXT', deadline: '2027-03-07T12:00:00+01:00' }],
  overrides: [
    { student: 'one', exercise: 'b', score: 10, reason: 'Seen in person' },
    { student: 'final', score: 18, reason: 'Agreed' },
    { student: 'stated', daysLate: 2, reason: 'From the LMS' },
  ],
};
const scoreOf = (id, submittedAt) => applyPolicy(result, policy, { ids: [id], submittedAt }).score;

describe('a policy', () => {
  it.each([
    ['x', '2027-03-05T11:05:00Z', 15],
    ['x', '2027-03-05T11:05:01Z', 13.5],
    ['x', '2027-03-06T11:05:01Z', 12],
    ['x', '2027-04-01T00:00:00Z', 10.5],
    ['x', undefined, 15],
    ['ext', '2027-03-07T11:00:00Z', 15],
    ['ext', '2027-03-07T12:00:00Z', 13.5],
    ['one', '2027-03-05T12:00:00Z', 18],
    ['final', '2027-04-01T00:00:00Z', 18],
    ['stated', undefined, 12],
  ])('gives %s, handed in at %s, %d points', (id, at, score) => {
    expect(scoreOf(id, at)).toBe(score);
  });

  it('shows the raw score, and forgets a penalty when the deadline moves', () => {
    const who = { ids: ['x'], submittedAt: '2027-03-06T00:00:00Z' };
    const late = applyPolicy(result, policy, who);
    expect(late).toMatchObject({
      rawScore: 15,
      adjustments: [{ kind: 'late', points: -1.5, reason: '1 day late, 10% off' }],
    });
    expect(applyPolicy(late, { ...policy, deadline: '2027-03-09T00:00:00Z' }, who)).toEqual(result);
  });

  it('takes no points for a late flag without a time, but says so', () => {
    const flagged = applyPolicy(result, policy, { ids: ['x'], late: true });
    expect(flagged).toMatchObject({ score: 15, adjustments: [{ kind: 'late', points: 0 }] });
  });

  it('names the students that fit nobody, or several', () => {
    expect(unknownStudents(policy, ['ext', 'One', 'final'])).toEqual(['stated']);
    expect(ambiguousStudents(policy, [['one', 'One'], ['final'], ['Final']])).toEqual(['final']);
  });
});
