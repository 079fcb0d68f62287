// Makes an exercise's cases, and runs the reference on them.
import { withEitherPixels, withWholeVertices } from '../../engine/conventions/snap.ts';
import { messageOf, UsageError } from '../../engine/errors.ts';
import { bind, createRecorder, reviveCode } from '../../engine/sandbox/inside/recorder.ts';
import { callOf, TAPE_LENGTH, TAPE_ROOM } from '../../engine/sandbox/tape.ts';
import { toJson } from '../../engine/suite/json.ts';
import { making } from '../../engine/suite/making.ts';
import { type CaseSet, SHOWCASE, type StoredCases } from '../../engine/suite/types.ts';
import { hashOf } from '../../host/hash.ts';
import type { Graded } from '../../kit/exercise.ts';
import { createRandom } from '../../kit/random.ts';
import { asCode, shorten } from '../../kit/text.ts';
import type { Authored } from './bundle.ts';

/** The visible cases are the same in every course, so that they say nothing about a secret seed. */
const PUBLIC_SEED = 'public';

const tape = new Float64Array(TAPE_LENGTH);

export function visibleCases(authored: Authored, seed = PUBLIC_SEED): CaseSet {
  const set = mapChecks(authored, (id) => visibleArgs(authored, id, seed));
  const of = authored.exercise.showcase?.of;
  if (of) set[SHOWCASE] = store(authored, of, fitted(authored, of, authored.cases.showcase ?? []));
  return seal(set);
}

/** Seeded cases, none of which is among the visible ones of any check. */
export function hiddenCases(authored: Authored, seed: string): CaseSet {
  const ids = Object.keys(authored.exercise.checks);
  const seen = new Set(ids.flatMap((id) => visibleArgs(authored, id, PUBLIC_SEED).map(toJson)));
  const fresh = (id: string): unknown[][] => {
    const args = seededArgs(authored, id, `hidden/${seed}`).filter((one) => !seen.has(toJson(one)));
    if (args.length > 0) return args;
    throw new UsageError(`${authored.exercise.id}: the check "${id}" has no seeded case that is not also visible.`);
  };
  return seal(mapChecks(authored, fresh));
}

function visibleArgs(authored: Authored, id: string, seed: string): unknown[][] {
  const { exercise, cases } = authored;
  const args = [
    ...fitted(authored, exercise.checks[id].of, cases.checks[id].fixed ?? []),
    ...seededArgs(authored, id, seed),
  ];
  if (args.length === 0) throw new UsageError(`${exercise.id}: the check "${id}" has no cases.`);
  return args;
}

function fitted({ conventions }: Authored, of: Graded, cases: unknown[][]): unknown[][] {
  if (conventions?.vertices !== 'whole') return cases;
  return cases.map((args) => withWholeVertices(of, args, conventions)).filter((args) => args !== undefined);
}

function seededArgs(authored: Authored, id: string, seed: string): unknown[][] {
  const { exercise, cases } = authored;
  return making(`${exercise.id}: the cases of the check "${id}"`, () => {
    const calls = cases.checks[id].seeded(createRandom(`${seed}/${exercise.id}/${id}`));
    if (!Array.isArray(calls) || !calls.every(Array.isArray))
      throw new Error('`seeded` must return a list of calls, each a list of arguments.');
    return fitted(authored, exercise.checks[id].of, calls);
  });
}

function mapChecks(authored: Authored, argsOf: (id: string) => unknown[][]): Record<string, StoredCases> {
  const checks = Object.entries(authored.exercise.checks);
  return Object.fromEntries(checks.map(([id, { of }]) => [id, store(authored, of, argsOf(id))]));
}

function store({ exercise, cases, reference, conventions }: Authored, of: Graded, args: unknown[][]): StoredCases {
  const call = callOf(of);
  const record = createRecorder(tape, call);
  const run = bind(call, of.from ? (cases.needed?.[of.from] ?? {}) : reference);
  const copies = (): unknown[][] => JSON.parse(toJson(args));
  const tapes = copies().map((copy, i) => {
    const stop = record(run, reviveCode(copy), TAPE_ROOM);
    const written = Array.from(tape.subarray(0, tape[1]));
    if (!stop && !written.some(Number.isNaN)) return written;
    const cause = stop ? (stop.error ? messageOf(stop.error) : `result${stop.message}`) : 'it gives NaN';
    throw new UsageError(
      `${exercise.id}: the reference fails on ${of.name} of ${shorten(asCode(args[i]), 300)}: ${cause}`,
    );
  });
  const find = cases.facts?.find((source) => source.of === of)?.find;
  const facts = find
    ? making(`${exercise.id}: the facts of ${of.name}`, () => copies().map((copy) => find(...copy)))
    : [];
  return { args, tapes, facts: conventions?.vertices === 'whole' && of.fills ? facts.map(withEitherPixels) : facts };
}

function seal(set: Record<string, StoredCases>): CaseSet {
  const json = toJson(set);
  return { key: hashOf(json), json };
}
