// What the judged cases of one program prove: the causes of each function's failures, and the merit of each check.
import { exportsFor, type Graded } from '../../kit/exercise.ts';
import type { Adapted } from '../conventions/adapt.ts';
import { remembered } from '../remembered.ts';
import { type Merit, SEVERAL_SLIPS } from '../score/credit.ts';
import type { Outline } from './calls.ts';
import { type Explanation, explainer, type Found, type Inquiry } from './causes.ts';
import { likenessOf, mean } from './nearness.ts';
import { progressOf, type Shortcuts, scaleFor, workOf } from './progress.ts';
import type { KnownMistake, KnownMistakes } from './signature.ts';
import { type Attempt, type CheckRun, failuresIn, isPassed, type JudgedCase, judgeCase, quietly } from './trial.ts';

export type Observed = {
  exercise: Adapted;
  outline: Outline;
  attempt: Attempt;
  runs: CheckRun[];
  probes: CheckRun[];
  /** Asked only after a failure. */
  known: () => KnownMistakes;
};

export type Examination = Observed & {
  trialsOf: (of: Graded) => JudgedCase[];
  calleesOf: (of: Graded) => Graded[];
  explain: (of: Graded) => Explanation;
  /** The checks of a function that could be run, in all the ways in which it is graded. */
  runsOf: (name: string) => CheckRun[];
  shortcuts: () => Shortcuts;
  /** How many known mistakes explain a function's failures, if all of them are slips. */
  slipsIn: (of: Graded) => number;
  /** The known mistake without the method whose results a function gives. */
  shortcutIn: (of: Graded) => KnownMistake | undefined;
  /** How far a function is shown to have its method, from 0 to 1. */
  workIn: (name: string) => number;
  meritOf: (run: CheckRun) => Merit;
};

/** A slip in another style may differ from a known one on this share of its failures, as on ties. */
export const MOST_UNMATCHED = 0.1;
const SOME_WORK = 0.5;
/** Arguments after these may well be optional. */
const USUAL_ARGUMENTS = 3;

export function examine(observed: Observed): Examination {
  const { exercise, outline, attempt, runs, probes, known } = observed;
  const all = [...runs, ...probes].filter(({ refusal }) => !refusal);
  const functions = [...new Set([...runs, ...probes].map(({ check }) => check.of))];
  const trialsOf = remembered((of: Graded) => all.flatMap(({ check, trials }) => (check.of === of ? trials : [])));
  const runsOf = (name: string): CheckRun[] => all.filter(({ check: { of } }) => of.name === name && !of.from);
  const calleesOf = remembered((of: Graded) => {
    const reached = new Set(exportsFor(of).flatMap((name) => [...outline(name).reaches]));
    return functions.filter((other) => other.name !== of.name && !other.via && reached.has(other.name));
  });
  const passes: Inquiry['passes'] = ({ check: id, index, outcome }, output) => {
    const { check, cases } = all.find((run) => run.id === id) as CheckRun;
    return judgeCase(id, check, cases[index], { ...outcome, output }, quietly).passed;
  };
  const decides = (of: Graded): boolean => outline(of.name).decisions > 0;
  const explain = explainer({ known, functions, trialsOf, calleesOf, decides, passes, attempt });
  const shortcuts = (): Shortcuts => known().shortcuts;

  const matchedIn = (of: Graded): Found[] => [...explain(of).causes, ...(explain(of).unnamed ?? [])];
  /** A function that is graded in several ways may be read as a wrong type in one of them only. */
  const hasResults = (of: Graded): boolean =>
    trialsOf(of).some(
      ({ actual, fault }) => actual || (fault?.kind === 'wrong-type' && runsOf(of.name).some(isPassed)),
    );
  /** An answer that leaves out a callee's arguments can match by doing without it. */
  const usesCallee = (of: Graded): boolean => {
    const { callee } = explain(of);
    const wanted = callee && trialsOf(callee)[0]?.args.length;
    return (
      !callee || !wanted || (outline(of.name).arguments.get(callee.name) ?? wanted) >= Math.min(wanted, USUAL_ARGUMENTS)
    );
  };
  const slipsIn = remembered((of: Graded): number => {
    const causes = matchedIn(of);
    // Many a mistake ends in an error or an endless loop, so those alone prove none.
    if (causes.length === 0 || !causes.every(({ isSlip }) => isSlip) || !hasResults(of) || !usesCallee(of)) return 0;
    const ways = functions.filter(({ name }) => name === of.name);
    const unmatched = ways.reduce((sum, way) => sum + (explain(way).unmatched ?? 0), 0);
    // A rough guess can share many results with a slip, so one that matches only in part must also do some work.
    const isWhole = unmatched <= MOST_UNMATCHED * failuresIn(ways.flatMap(trialsOf)).length;
    // The same holds if a function that the slip would spoil as well goes wrong in another way, though it does not call this one.
    const isAtOdds = (other: Graded): boolean =>
      !calleesOf(other).includes(of) &&
      matchedIn(other).length === 0 &&
      failuresIn(trialsOf(other)).some(({ check, index }) =>
        causes.some(({ known }) => known?.signatures[check]?.[index]),
      );
    const isSure = isWhole && !functions.some((other) => other.name !== of.name && isAtOdds(other));
    return isSure || workOf(runsOf(of.name), shortcuts()) >= SOME_WORK ? causes.length : 0;
  });
  const shortcutIn = (of: Graded): KnownMistake | undefined =>
    explain(of).causes.find(({ known }) => known?.withoutMethod?.includes(of.name))?.known;
  /** Its results are just those of a right function that calls a wrong one. */
  const isRightCaller = (of: Graded): boolean => {
    const { causes, callee, unexplained, idle } = explain(of);
    if (!callee || callee.from || unexplained.length > 0 || idle || shortcutIn(of) || !usesCallee(of)) return false;
    // Round a callee without the method, a caller without it gives much the same results. So all of its own must agree.
    const isAstray = (way: Graded): boolean => Boolean(explain(way).idle) || explain(way).unexplained.length > 0;
    if (shortcutIn(callee) && functions.some((way) => way.name === of.name && isAstray(way))) return false;
    return causes.every(({ id }) => explain(callee).causes.some((one) => one.id === id));
  };
  const workIn = remembered((name: string): number => {
    const own = runsOf(name);
    const ways = own.map(({ check }) => check.of);
    if (own.every(isPassed) || ways.some((of) => slipsIn(of) === 1 || isRightCaller(of))) return 1;
    // Several slips together can add up to an answer without the method, so they prove less.
    const proven = ways.some((of) => slipsIn(of) > 1) ? SEVERAL_SLIPS : 0;
    return ways.some(shortcutIn) ? 0 : Math.max(workOf(own, shortcuts()), proven);
  });
  /** The needed exercise's function that is at fault, however far down the calls. */
  const earlierOf = (of: Graded, depth = 0): Graded | undefined => {
    const { callee } = explain(of);
    return callee?.from ? callee : callee && depth < functions.length ? earlierOf(callee, depth + 1) : undefined;
  };

  const meritOf = remembered((run: CheckRun): Merit => {
    const { of } = run.check;
    const nothing = { of: of.name, passed: false, progress: 0, work: 0, slips: 0 };
    if (run.refusal) return nothing;
    const { unexplained, callee, idle } = explain(of);
    const earlier = !idle && earlierOf(of);
    const work = earlier ? 1 : workIn(of.name);
    if (isPassed(run)) return { ...nothing, passed: true, progress: 1, work };
    const isHere = ({ check }: JudgedCase): boolean => check === run.id;
    const matched = matchedIn(of).flatMap(({ failures }) => failures.filter(isHere));
    const isNamed = matched.length > 0;
    const isRight = isNamed && isRightCaller(of);
    const mayBeRight = callee && !idle && !shortcutIn(of) && slipsIn(callee) > 0;
    const pictures = (): number[] =>
      runsOf(exercise.showcase?.of.name ?? of.name).flatMap(({ trials, cases }) =>
        trials.map((one) => (one.passed ? 1 : one.actual ? likenessOf(one.expected, one.actual, scaleFor(cases)) : 0)),
      );
    return {
      ...nothing,
      progress: idle ? 0 : Math.max(progressOf(run, shortcuts()), 0),
      work,
      slips:
        isNamed && slipsIn(of) > 0
          ? slipsIn(of) + Number(unexplained.some((one) => isHere(one) && !matched.includes(one)))
          : 0,
      callee: callee && (isRight || mayBeRight) ? { name: callee.name, isProven: isRight } : undefined,
      earlier: earlier ? { name: earlier.name, picture: mean(pictures()) } : undefined,
    };
  });
  return { ...observed, trialsOf, calleesOf, explain, runsOf, shortcuts, slipsIn, shortcutIn, workIn, meritOf };
}
