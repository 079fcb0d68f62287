// Looks for edits that make failing checks pass and break none, and then for the next on top of the best.
import type { Program } from '../sandbox/program.ts';
import type { Bench, Test } from './bench.ts';
import { editedProgram, overlap } from './edit.ts';
import type { Candidate } from './rank.ts';
import type { Screen } from './screen.ts';
import type { SurveyedCheck } from './survey.ts';

/** Edits that each mend as many checks, the likeliest first. `whole` is set if their function then fails no check. */
export type Repair = { edits: Candidate[]; mended: number; whole: boolean };

type Search = {
  program: Program;
  bench: Bench;
  checks: SurveyedCheck[];
  rank: (target: Test) => Candidate[];
  screen: Screen;
};

const MOST_REPAIRS = 3;
/** Once an edit mends all, those with less than this share of its promise are not tried. */
const RIVALRY = 0.45;
/** An edit with lower odds counts only if it leaves its function right, since among so many some mend a check by chance. */
export const PLAUSIBLE = 0.2;
/** The cases that refuted other edits are tried first, up to this many. */
const MOST_REFUTERS = 4;
/** Edits that are screened together. */
const GROUP = 32;
/** Few edits get past the screen, so those can be given more steps. */
const LEEWAY = 8;

export async function search({ program, bench, checks, rank, screen }: Search): Promise<Repair[]> {
  const repairs: Repair[] = [];
  const made: Candidate[] = [];
  let failing = checks.filter(({ failures }) => failures.length > 0);

  const repair = async (
    check: SurveyedCheck,
    target: Test,
  ): Promise<{ edits: Candidate[]; mended: SurveyedCheck[] }> => {
    const { of } = check.batch;
    const others = failing.filter((one) => one !== check);
    const passing = checks.filter((one) => !failing.includes(one));
    const refuters: Test[] = [];
    /** The checks that the edit mends, if it mends the target's and breaks none. */
    const confirm = async (edited: Program): Promise<SurveyedCheck[]> => {
      if (refuters.length > 0 && (await bench.firstFailure(edited, refuters, LEEWAY))) return [];
      for (const { batch, tests } of [check, ...passing]) {
        const refuter = await bench.firstFailure(edited, tests, LEEWAY);
        if (!refuter) continue;
        if (batch.of === of) refuters.splice(0, refuters.length, refuter, ...refuters.slice(0, MOST_REFUTERS - 1));
        return [];
      }
      const mended = [check];
      for (const other of others) if (!(await bench.firstFailure(edited, other.tests, LEEWAY))) mended.push(other);
      return mended;
    };

    let [edits, best]: [Candidate[], SurveyedCheck[]] = [[], []];
    const isWhole = (mended: SurveyedCheck[]): boolean =>
      failing.every((one) => one.batch.of !== of || mended.includes(one));
    const isWorthTrying = ({ promise }: Candidate): boolean =>
      bench.left() > 0 && !(isWhole(best) && promise < RIVALRY * edits[0].promise);
    const waiting = rank(target).filter(
      (edit) => !made.some(({ path, splices }) => path === edit.path && overlap(splices, edit.splices)),
    );
    while (waiting.length > 0 && isWorthTrying(waiting[0])) {
      for (const edit of await screen(waiting.splice(0, GROUP).filter(isWorthTrying), made, [target, ...refuters])) {
        const mended = isWorthTrying(edit) ? await confirm(editedProgram(program, [...made, edit])) : [];
        if (edit.odds < PLAUSIBLE && !isWhole(mended)) continue;
        if (mended.length > best.length) [edits, best] = [[edit], mended];
        else if (mended.length > 0 && mended.length === best.length) edits.push(edit);
      }
    }
    return { edits, mended: best };
  };

  // Each function gets a turn before any gets a second, since a check may fail for two reasons at once.
  const tried = new Set<SurveyedCheck>();
  const turnsOf = ({ batch }: SurveyedCheck): number => [...tried].filter((one) => one.batch.of === batch.of).length;
  while (bench.left() > 0 && repairs.length < MOST_REPAIRS) {
    const [check] = failing
      .filter((one) => !tried.has(one) && turnsOf(one) < 2)
      .sort((a, b) => turnsOf(a) - turnsOf(b));
    if (!check) break;
    tried.add(check);
    const target =
      made.length > 0 ? await bench.firstFailure(editedProgram(program, made), check.tests, LEEWAY) : check.failures[0];
    if (!target) continue;
    const { edits, mended } = await repair(check, target);
    if (edits.length === 0) continue;
    made.push(edits[0]);
    failing = failing.filter((one) => !mended.includes(one));
    repairs.push({ edits, mended: mended.length, whole: failing.every(({ batch }) => batch.of !== check.batch.of) });
    tried.clear();
  }
  return repairs;
}
