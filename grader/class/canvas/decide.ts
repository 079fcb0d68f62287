// What to write for one row of the gradebook, given how Canvas stands now. It sends nothing.
import { roundPoints } from '../../engine/score/points.ts';
import { hashOf } from '../../host/hash.ts';
import { commentOf, type Sent } from './comment.ts';
import { latenessOf } from './lateness.ts';
import { isSame, type Ledger, type Past } from './ledger.ts';
import type { Entry } from './outbox.ts';
import { type Assignment, gradeOf, isGradedTogether, type LatePolicy, type Submission } from './replies.ts';

export type Situation = {
  assignment: Assignment;
  policy: LatePolicy;
  /** The assignment's maximum, and the course's. */
  points: number;
  maxScore: number;
  /** By user id. */
  records: Map<string, Submission>;
  /** By group id: who is in it now, where Canvas tells. A record names the group that its work was handed in with. */
  groups: Map<string, string[] | undefined>;
  ledger: Ledger;
  /** A fingerprint of each entry's result, by its id. */
  results: Map<string, string>;
  force?: boolean;
};

/** One request. It has no comment if the student has that one already. */
export type Write = { record: Submission; past: Past; comment?: string };

export type Decision =
  | { kind: 'write'; sent: Sent; writes: Write[]; byCanvas: boolean; visible: boolean }
  | { kind: 'same' }
  | { kind: 'absent' }
  | { kind: 'left'; reason: string; forcible?: boolean };

const AGAIN = 'Pull and grade again.';

export function decide(entry: Entry, situation: Situation): Decision {
  const { assignment, policy, points, maxScore, records, ledger, force } = situation;
  const left = (reason: string, forcible?: boolean): Decision => ({ kind: 'left', reason, forcible });
  const { seats, score, unpenalised = 0 } = entry;
  if (seats.length === 0) return entry.handedIn || score !== undefined ? left('Not in the pull.') : { kind: 'absent' };
  const all = seats.flatMap(({ user }) => records.get(user) ?? []);
  const team = all.filter(({ excused }) => !excused);
  const named = ({ user_id }: Submission): string =>
    seats.length > 1 ? `${seats.find(({ user }) => user === user_id)?.name}: ` : '';
  if (all.length === 0) return left('No longer has this assignment in Canvas.');
  if (team.length === 0) return left('Excused.');
  const stale = entry.unfit ?? changeSincePull(entry, team);
  if (stale) return left(stale);
  if (score === undefined) return { kind: 'absent' };

  const pasts = team.map((record) => ledger.pastOf(record, (user) => records.has(user)));
  const ours = pasts.flatMap(({ done, begun }) => [done ?? [], begun ?? []].flat());
  const told = ours.flatMap((one) => one.secondsLate ?? []);
  const { byCanvas, secondsLate } = latenessOf(entry, team, policy, told);
  const grade = roundPoints(((byCanvas ? unpenalised : score) * points) / maxScore);
  const attempts = seats.map(({ attempt, submittedAt }) => [attempt, submittedAt]);
  const stamp = hashOf([grade, points, attempts, situation.results.get(entry.id) ?? null]).slice(0, 12);
  const sent = { grade, stamp, secondsLate };
  const writes = team.flatMap((record, i): Write | [] => {
    const past = pasts[i];
    if (isSame(past.done, sent) && gradeOf(record) === grade) return [];
    const comment = commentOf(entry, sent, { points, maxScore, byCanvas, replaces: past.done !== undefined });
    return { record, past, comment: past.done?.stamp === stamp ? undefined : comment };
  });
  if (writes.length === 0) return { kind: 'same' };

  const strayed = onGroup(entry, all, situation);
  if (strayed) return left(strayed);
  const doubts = [
    entry.doubt,
    ...team.map((record, i) => {
      const [now, { done }] = [gradeOf(record), pasts[i]];
      // A teammate's grade comes with the first member's, so it is ours before their own write is.
      if (now === grade || ours.some((one) => one.grade === now)) return undefined;
      if (done)
        return `${named(record)}The grade was changed in Canvas, from ${done.grade} to ${now ?? 'none'}. Here it is ${grade}.`;
      if (now === undefined || isForMissingWork(record, situation)) return undefined;
      return `${named(record)}Has the grade ${now} in Canvas, which push did not give. Here it is ${grade}.`;
    }),
    ...all.map((one) => one.excused && `${named(one)}Excused, and a grade goes to the whole group.`),
    pasts.some(({ unsure }) => unsure) && 'Canvas does not tell whether the last comment arrived. Look in SpeedGrader.',
  ];
  const doubt = doubts.filter(Boolean).join(' ');
  if (doubt && !force) return left(doubt, true);
  // Canvas passes over an excused teammate with a grade, but not with a late status.
  if (team.length < all.length && secondsLate !== undefined) {
    return left('A member is excused, and a late status goes to the whole group. Grade it in SpeedGrader.');
  }
  const visible = !assignment.post_manually || team.some(({ posted_at }) => posted_at);
  return { kind: 'write', sent, writes, byCanvas, visible };
}

function changeSincePull({ seats, score, unpenalised, attempt }: Entry, team: Submission[]): string | undefined {
  for (const { user_id, submitted_at, cached_due_date, attempt: number } of team) {
    const seat = seats.find(({ user }) => user === user_id);
    if (submitted_at !== seat?.submittedAt || (number ?? 0) !== (seat?.attempt ?? 0))
      return `Handed in new work since the pull that was graded. ${AGAIN}`;
    // The due date decides the penalty, and may decide which attempt counts.
    if (cached_due_date !== seat?.dueAt && (score !== unpenalised || attempt))
      return `The due date has changed since the pull that was graded. ${AGAIN}`;
  }
  return undefined;
}

/** Why a grade for these students might reach others too. */
function onGroup({ seats, handedIn }: Entry, team: Submission[], situation: Situation): string | undefined {
  const { assignment, records, groups } = situation;
  if (!isGradedTogether(assignment)) return undefined;
  const ids = new Set(team.flatMap(({ group }) => group.id ?? []));
  for (const [id, members] of groups) if (seats.some(({ user }) => members?.includes(user))) ids.add(id);
  if (!handedIn && (ids.size > 0 || assignment.group_category_id)) {
    return 'Handed in nothing, and a grade would go to the whole group. Enter it in Canvas.';
  }
  if (ids.size === 0) return undefined;
  const [id] = ids;
  const members = groups.get(id) ?? [...records.values()].flatMap((one) => (one.group.id === id ? one.user_id : []));
  const listed = (users: string[]): string => `${users.filter((user) => records.has(user)).sort()}`;
  if (ids.size === 1 && listed(members) === listed(seats.map(({ user }) => user))) return undefined;
  return 'A grade would go to the whole group, whose members are not those who were graded. Pull and grade again, or enter it in Canvas.';
}

/** The grade that Canvas gives by itself once work is overdue. It stays when the work then comes. */
function isForMissingWork(record: Submission, { policy, points }: Situation): boolean {
  const { missing_submission_deduction_enabled: enabled, missing_submission_deduction: percent = 100 } = policy;
  const isForNothing = !record.submitted_at || record.grade_matches_current_submission === false;
  const automatic = roundPoints(points * (1 - percent / 100));
  return enabled === true && !record.grader_id && isForNothing && gradeOf(record) === automatic;
}
