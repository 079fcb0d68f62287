// Marks by hand, late penalties and overrides. They are applied to a raw result on every run, and never stored in
// place of it.
import { DateTime } from 'luxon';
import { roundPoints, sumPoints } from '../engine/score/points.ts';
import type { Adjustment, Result } from '../engine/score/result.ts';
import { count } from '../kit/text.ts';
import type { ManualPart, Override, Policy } from './types.ts';

/** A student's row of the marks sheet. `points` is by the id of a part, and lacks those that have no mark yet. */
export type Marks = { points: Record<string, number>; adjust?: number; comment?: string };

export type Circumstances = {
  /** Every id, e-mail address and name that the student goes by. */
  ids: string[];
  /** ISO 8601, with its offset. */
  submittedAt?: string;
  /** The LMS's own flag, where it gives no time. */
  late?: boolean;
  /** A deadline that the LMS gives this student. It counts if it is later than the course's. */
  deadline?: string;
  /** Without it, the parts that are marked by hand are left out of the score and of its maximum. */
  marks?: Marks;
};

/** In this order: exercises' overrides, marks by hand, the late penalty, points added or taken off, a final score. */
export function applyPolicy(result: Result, policy: Policy, who: Circumstances): Result {
  const { rawScore = result.score, adjustments: before = [], comment: _, ...raw } = result;
  const overrides = overridesFor(policy, who);
  const adjustments: Adjustment[] = [];
  const total = (): number => sumPoints([rawScore, ...adjustments.map(({ points }) => points)]);
  const change = (points: number, reason: string): void => {
    adjustments.push({ kind: 'override', points: roundPoints(points) + 0, reason });
  };

  for (const exercise of result.exercises) {
    const own = overrides.filter((one) => one.exercise === exercise.id);
    const others = total() - exercise.score;
    const { score, reason } = own.findLast((one) => one.score !== undefined) ?? {};
    if (score !== undefined) change(score - exercise.score, `${exercise.id} set to ${score}: ${reason}`);
    for (const { adjust, reason } of own)
      if (adjust) change(Math.max(adjust, others - total()), `${exercise.id}: ${reason}`);
  }
  const { marks } = who;
  if (marks) adjustments.push(...(policy.manual ?? []).map((part) => markOf(part, marks)));
  const penalty = latePenalty(total(), policy, who, overrides);
  if (penalty) adjustments.push(penalty);
  const whole = overrides.filter(({ exercise }) => !exercise);
  for (const { adjust, reason } of [...whole, { adjust: marks?.adjust, reason: 'Adjusted in marking' }])
    if (adjust) change(Math.max(adjust, 0 - total()), reason);
  const { score, reason } = whole.findLast((one) => one.score !== undefined) ?? {};
  if (score !== undefined) change(score - total(), `Set to ${score}: ${reason}`);

  const worth = (all: Adjustment[]): number => sumPoints(all.map(({ mark }) => mark?.maxScore ?? 0));
  return {
    ...raw,
    score: total(),
    maxScore: sumPoints([raw.maxScore, -worth(before), worth(adjustments)]),
    ...(adjustments.length > 0 && { rawScore, adjustments }),
    ...(marks?.comment && { comment: marks.comment }),
  };
}

export function overridesFor({ overrides }: Policy, { ids }: Circumstances): Override[] {
  return overrides.filter(({ student }) => goesBy(ids, student));
}

/** Sentences on overrides that may not mean what the instructor meant. */
export function warningsOf(overrides: Override[]): string[] {
  return overrides.flatMap(({ warning }) => warning ?? []);
}

function markOf({ id, title, points: maxScore }: ManualPart, { points }: Marks): Adjustment {
  if (Object.hasOwn(points, id))
    return {
      kind: 'mark',
      points: points[id],
      reason: `${title}: ${points[id]} of ${maxScore}`,
      mark: { id, maxScore },
    };
  const reason = `${title}: not marked yet, out of ${maxScore}`;
  return { kind: 'mark', points: 0, reason, mark: { id, maxScore, missing: true } };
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
  const days = stated?.daysLate ?? daysLate(policy, who);
  if (!(days > 0)) return undefined;
  const percent = roundPoints(Math.min(days * late.percentPerDay, late.maxPercent));
  const reason = `${count(days, 'day')} late, ${percent}% off${stated ? `: ${stated.reason}` : ''}`;
  return { kind: 'late', points: 0 - roundPoints((score * percent) / 100), reason };
}

/** The days begun after the grace. They are the calendar's, so one has 23 or 25 hours when the clocks change. */
export function daysLate({ deadline, extensions, late, timeZone = 'utc' }: Policy, who: Circumstances): number {
  if (!deadline || !who.submittedAt) return 0;
  // In a group, the longest extension counts.
  const granted = [who, ...extensions.filter(({ student }) => goesBy(who.ids, student))];
  const due = Math.max(...[deadline, ...granted.flatMap((one) => one.deadline ?? [])].map(Date.parse));
  const handedIn = Date.parse(who.submittedAt) - (late?.graceMinutes ?? 0) * 60_000;
  if (!(handedIn > due)) return 0;
  const [from, to] = [due, handedIn].map((time) => DateTime.fromMillis(time, { zone: timeZone }));
  return Math.ceil(to.diff(from, 'days').days);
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

/** The same for `Code style`, `code_style` and `CODE-STYLE`. */
export function foldHeading(heading: string): string {
  return heading
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_\p{Pd}\p{Cf}]/gu, '');
}
