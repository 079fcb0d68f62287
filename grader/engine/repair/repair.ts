// Repairs an answer by small edits, one function at a time, and says where they were.
import type { Graded } from '../../kit/exercise.ts';
import type { Examination } from '../judge/examine.ts';
import { type CheckRun, isPassed } from '../judge/trial.ts';
import { cluesOf } from '../locate/clues.ts';
import type { Located } from '../locate/located.ts';
import { suspectsOf } from '../locate/suspects.ts';
import type { Context } from '../run/checks.ts';
import type { Program } from '../sandbox/program.ts';
import { findEntry } from '../submission/find.ts';
import type { Repair } from './best.ts';
import { coverageOf } from './coverage.ts';
import { editedProgram, lineOf } from './edit.ts';
import { readCodes } from './edits/index.ts';
import { fieldsOf } from './fields.ts';
import { nearnessIn } from './near.ts';
import { type Candidate, createRanker } from './rank.ts';
import { createScreen } from './screen.ts';
import { repairFunction } from './search.ts';
import { createTester, type Test, testsOf } from './tester.ts';

export type Repaired = {
  /** Absent if no edit helps. */
  program?: Program;
  /** By check, how many edits it took to make it pass. */
  edits: Map<string, number>;
  located?: Located;
  /** A clock ended the search, so another run may find more. */
  cutShort: boolean;
};

/** The share of the budget that a function leaves to those that wait. Its callers may well fail through it alone. */
const [FOR_OTHERS, FOR_CALLERS] = [0.5, 0.15];

export async function repairAnswer(
  context: Context,
  program: Program,
  examination: Examination,
  effort: number,
): Promise<Repaired> {
  const runs = examination.runs.filter(
    (run) => !run.refusal && !run.trials.some(({ fault }) => fault?.kind === 'stalled'),
  );
  const tests = new Map(runs.map((run) => [run, testsOf(run)]));
  const tester = createTester(context, effort);
  const coverage = await coverageOf(program, tester, [...tests.values()]);
  const codes = readCodes(program, (path) => isOwnFile(context, path), fieldsOf(context.visible));

  const made: Candidate[] = [];
  const repairs: (Repair & { mended: number })[] = [];
  const edits = new Map<string, number>();
  const editsIn = new Map<string, number>();
  let passing = runs.filter(isPassed);
  const isOpen = (of: Graded): boolean => runs.some((run) => run.check.of === of && !passing.includes(run));
  const isOpenAnyWay = ({ name }: Graded): boolean => runs.some(({ check: { of } }) => of.name === name && isOpen(of));
  const rank = createRanker(codes, program.entry, coverage, isOpenAnyWay);
  const search = {
    program,
    tester,
    tests,
    rank,
    screen: createScreen(program, codes, tester),
    isNear: nearnessIn(codes),
    slips: context.known().mistakes.filter(({ withoutMethod }) => !withoutMethod),
  };
  const waiting = inOrder(runs, examination).filter(isOpen);
  for (let of = waiting.shift(); of; of = waiting.shift()) {
    // Where a function's plain calls still fail, its larger or longer ones would only cost more to no end.
    if (of.via && runs.some(({ check }) => !check.of.via && check.of.name === of.name && isOpen(check.of))) continue;
    const shares = waiting
      .filter(isOpen)
      .map((other) => (examination.calleesOf(other).includes(of) ? FOR_CALLERS : FOR_OTHERS));
    const reserve = Math.max(0, ...shares) * tester.left();
    const repair = isOpen(of) && (await repairFunction(search, { of, made, passing, reserve }));
    // An edit that patches an answer without the method has to undo all that this does, in its callers too.
    const { signatures = {} } = examination.shortcutIn(of) ?? {};
    const spoilt = runs.filter(({ id }) => Object.values(signatures[id] ?? {}).some(Boolean));
    if (!repair || !spoilt.every((run) => repair.passing.includes(run))) continue;
    made.push(...repair.edits);
    const slips = slipsIn(program, repair.edits);
    // A caller also needs the edits to the functions that it calls.
    const before = [of, ...examination.calleesOf(of)].reduce((sum, { name }) => sum + (editsIn.get(name) ?? 0), 0);
    editsIn.set(of.name, (editsIn.get(of.name) ?? 0) + slips);
    for (const run of runs.filter((run) => run.check.of === of || repair.passing.includes(run)))
      if (!passing.includes(run)) edits.set(run.id, before + slips);
    repairs.push({ ...repair, mended: repair.passing.length - passing.length });
    passing = repair.passing;
  }
  const suspects = suspectsOf(program, repairs);
  // Where the fault is in an earlier exercise's file, no line of this one is a clue to it.
  const own = runs.filter((run) => !examination.meritOf(run).earlier).map((run) => tests.get(run) as Test[]);
  return {
    program: made.length > 0 ? editedProgram(program, made) : undefined,
    edits,
    located: {
      suspects,
      clues: suspects.length > 0 ? {} : cluesOf(context, { program, codes, coverage }, own),
    },
    cutShort: tester.isCutShort(),
  };
}

/** The same change in two places is one slip, and so are two changes to one line. */
function slipsIn(program: Program, edits: Candidate[]): number {
  const changes = edits.map(({ path, splices }) =>
    splices.map(({ start, end, to }) => `${program.code(path).slice(start, end)} ${to}`).join(),
  );
  return Math.min(new Set(changes).size, new Set(edits.map((edit) => lineOf(program, edit))).size);
}

/** The functions, each after those that it calls. One whose fault is in an earlier exercise's file is left out. */
function inOrder(runs: CheckRun[], { calleesOf, meritOf }: Examination): Graded[] {
  const excused = runs.filter((run) => meritOf(run).earlier).map(({ check }) => check.of);
  const functions = [...new Set(runs.map(({ check }) => check.of))].filter((of) => !excused.includes(of));
  return functions.sort((a, b) => calleesOf(a).length - calleesOf(b).length || Number(!!a.via) - Number(!!b.via));
}

/** Another exercise's file has checks of its own, which an edit made for this one may break. */
function isOwnFile({ job: { submission, exercise, courseIds = [] } }: Context, path: string): boolean {
  const answers = [...courseIds, ...exercise.needs]
    .filter((id) => id !== exercise.id)
    .map((id) => findEntry(submission, id, courseIds));
  return !submission.provided?.includes(path) && !answers.some((found) => 'path' in found && found.path === path);
}
