// Late penalties and overrides. They are applied to a raw result on every run, and never stored in place of it.
import { count } from '../kit/text.ts';
import { roundPoints, sumPoints } from '../score/points.ts';
import type { Adjustment, Result } from '../score/result.ts';
import type { Override, Policy } from './types.ts';

export type Circumstances = {
  /** Every id, e-mail address and name that the student goes by. */
  ids: string[];
  /** ISO 8601, with its offset. */
  submittedAt?: string;
  /** The LMS's own flag, where it gives no time. */
  late?: boolean;
};

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** Exercise overrides come first, then the late penalty, then an override of the final score. */
export function applyPolicy(result: Result, policy: Policy, who: Circumstances): Result {
  const { rawScore = result.score, adjustments: _, ...raw } = result;
  const overrides = policy.overrides.filter(({ student }) => goesBy(who.ids, student));
  const adjustments: Adjustment[] = [];
  const total = (): number => sumPoints([rawScore, ...adjustments.map(({ points }) => points)]);

  for (const exercise of result.exercises) {
    const { score, reason } = overrides.findLast((one) => one.exercise === exercise.id) ?? {};
    if (score === undefined) continue;
    const points = roundPoints(score - exercise.score);
    adjustments.push({ kind: 'override', points, reason: `${exercise.id} set to ${score}: ${reason}` });
  }
  const penalty = latePenalty(total(), policy, who, overrides);
  if (penalty) adjustments.push(penalty);
  const { score, reason } = overrides.findLast((one) => one.score !== undefined && !one.exercise) ?? {};
  if (score !== undefined) {
    adjustments.push({ kind: 'override', points: roundPoints(score - total()), reason: `Set to ${score}: ${reason}` });
  }
  return adjustments.length > 0 ? { ...raw, score: total(), rawScore, adjustments } : { ...raw, score: rawScore };
}

function latePenalty(score: number, policy: Policy, who: Circumstances, overrides: Override[]): Adjustment | undefined {
  const { late, deadline } = policy;
  if (!late || !deadline) return undefined;
  const stated = overrides.findLast(({ daysLate }) => daysLate !== undefined);
  if (!stated && !who.submittedAt) {
    // The flag follows the LMS's deadline, not the course's, and says nothing of how late.
    const reason = 'Marked late by the LMS, which gives no time, so no penalty is applied';
    return who.late ? { kind: 'late', points: 0, reason } : undefined;
  }
  // In a group, the longest extension counts.
  const extensions = policy.extensions.filter(({ student }) => goesBy(who.ids, student));
  const due = Math.max(...[policy, ...extensions].map((one) => Date.parse(one.deadline ?? deadline)));
  const days =
    stated?.daysLate ?? Math.ceil((Date.parse(`${who.submittedAt}`) - due - late.graceMinutes * MINUTE) / DAY);
  if (!(days > 0)) return undefined;
  const percent = roundPoints(Math.min(days * late.percentPerDay, late.maxPercent));
  const reason = `${count(days, 'day')} late, ${percent}% off${stated ? `: ${stated.reason}` : ''}`;
  return { kind: 'late', points: 0 - roundPoints((score * percent) / 100), reason };
}

/** The students that extensions and overrides name, but whom nobody goes by. */
export function unknownStudents(policy: Policy, allIds: string[]): string[] {
  return namedStudents(policy).filter((student) => !goesBy(allIds, student));
}

/** Those that fit several people, such as a name that two share. `people` holds each one's `ids`. */
export function ambiguousStudents(policy: Policy, people: string[][]): string[] {
  return namedStudents(policy).filter((student) => people.filter((ids) => goesBy(ids, student)).length > 1);
}

function namedStudents({ extensions, overrides }: Policy): string[] {
  return [...new Set([...extensions, ...overrides].map(({ student }) => student))];
}

function goesBy(ids: string[], student: string): boolean {
  const wanted = foldStudent(student);
  return ids.some((id) => foldStudent(id) === wanted);
}

export function foldStudent(id: string): string {
  return id.normalize('NFC').trim().toLowerCase();
}
