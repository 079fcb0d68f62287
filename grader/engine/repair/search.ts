// Looks for the fewest small edits that make a function's failing checks pass, and break none. It goes in rounds that
// widen, so that two likely edits are tried together before the thousands of unlikely ones are tried alone.
import type { AnyNode } from 'acorn';
import { spread } from '../judge/nearness.ts';
import { createKeeper, type Repair, type Start } from './best.ts';
import { editedProgram, lineOf, overlap } from './edit.ts';
import { firstFailure, measure, type Search, type Standing, standingOf, type Tried } from './measure.ts';
import type { Candidate } from './rank.ts';
import type { Test } from './tester.ts';

/**
 * `breadth` is how many edits are tried as the first, the second and the third of a repair, and `beam` how many of the
 * best first and second ones are built on. Those must bring each failing case nearer by `leastGain`, on average.
 */
type Round = { breadth: number[]; beam: number[]; leastGain: number };

const ROUNDS: Round[] = [
  { breadth: [800, 500, 300], beam: [1, 1], leastGain: 0.15 },
  { breadth: [3000, 1200, 600], beam: [2, 1], leastGain: 0.1 },
  { breadth: [8000, 500, 300], beam: [6, 0], leastGain: 0 },
  { breadth: [8000, 4000, 1000], beam: [2, 1], leastGain: 0 },
  { breadth: [Infinity, 1000, 400], beam: [12, 1], leastGain: 0 },
  { breadth: [Infinity, 6000, 2500], beam: [3, 2], leastGain: 0 },
];

/** If no edit helps on one failing case, a share of the edits are tried on others, up to this many cases in all. */
const [MOST_TARGETS, ON_OTHER_TARGETS] = [4, 0.2];
/** A gain below this is no gain. */
const LEAST_GAIN = 0.01;
/** If no edit mends all, this many of those that gain are measured on the whole sample. Their odds count by this power. */
const [MOST_MEASURED, WEIGHT_OF_ODDS] = [48, 0.25];
/** The edits to the statement where one has gained most count as this many times as promising, from this gain on. */
const [WARMEST, WARMING_GAIN] = [5, 3];
/** Once edits mend all, so many others are tried in their place: those near them, and those with this share of their promise. */
const [MOST_RIVALS, RIVALRY] = [1000, 0.3];
/** Edits that are screened together. */
const GROUP = 48;

/** A failing case, followed by those that an edit is tried on if it passes that one. */
type Target = { sample: Test[]; tried: Set<Candidate> };

/** Some edits, and what has been tried on top of them. */
type Branch = Standing & {
  edits: Candidate[];
  targets: Target[];
  hopeful: Tried[];
  branches: Map<Candidate, Branch>;
};

export async function repairFunction(search: Search, start: Start): Promise<Repair | undefined> {
  const { program, tester, tests, rank, isNear } = search;
  const own = [...tests.keys()].filter(({ check }) => check.of === start.of);
  const { best, confirm } = createKeeper(search, start);
  const hasBudget = (): boolean => tester.left() > start.reserve;
  const isOver = (): boolean => Boolean(best()?.whole) || !hasBudget();

  const branchOf = async (edits: Candidate[]): Promise<Branch> => {
    const standing = await standingOf(search, [...start.made, ...edits], own);
    const { failing, passing } = standing;
    const targets = spread(failing, MOST_TARGETS).map((target) => ({
      sample: [target, ...passing, ...failing.filter((test) => test !== target)],
      tried: new Set<Candidate>(),
    }));
    return { ...standing, edits, targets, hopeful: [], branches: new Map() };
  };

  const untried = ({ made }: Branch, { sample, tried }: Target): Candidate[] =>
    rank(sample[0]).filter(
      (edit) =>
        !tried.has(edit) && !made.some(({ path, splices }) => path === edit.path && overlap(splices, edit.splices)),
    );

  /** Looks among the edits that are still `wanted` for one that mends the function. Gives those that at least gain. */
  const tryEach = async (
    branch: Branch,
    { sample, tried }: Target,
    waiting: Candidate[],
    isWanted: (edit: Candidate) => boolean,
  ): Promise<Tried[]> => {
    const gaining: Tried[] = [];
    for (let next = 0; next < waiting.length && hasBudget(); next += GROUP) {
      const [group, known] = [waiting.slice(next, next + GROUP).filter(isWanted), sample.length];
      for (const one of await measure(search, branch, group, sample, (_, isPassed) => isPassed)) {
        if (one.passes === known && !isWanted(one.edit)) continue;
        tried.add(one.edit);
        if (one.gain > LEAST_GAIN) gaining.push(one);
        if (one.passes < known || !hasBudget()) continue;
        const refuters = sample.slice(known);
        const edited = editedProgram(program, [...branch.made, one.edit]);
        if (refuters.length > 0 && (await firstFailure(tester, edited, refuters))) continue;
        // A case that refutes one edit is likely to refute others.
        const refuter = await confirm([...branch.edits, one.edit]);
        if (refuter) sample.push(refuter);
      }
    }
    return gaining;
  };

  const explore = async (branch: Branch, round: Round): Promise<void> => {
    const { edits, targets, hopeful, branches, failing, passing } = branch;
    for (const [i, target] of targets.entries()) {
      if (i > 0 && hopeful.some(({ passes }) => passes > passing.length + 1)) break;
      const room = round.breadth[edits.length] * (i === 0 ? 1 : ON_OTHER_TARGETS) - target.tried.size;
      if (room <= 0) continue;
      const waiting = warmestFirst(untried(branch, target), hopeful).slice(0, room);
      const gaining = await tryEach(branch, target, waiting, () => !best()?.whole);
      if (isOver()) return;
      const group = bestFirst(gaining)
        .slice(0, MOST_MEASURED)
        .map(({ edit }) => edit);
      const sample = target.sample.slice(0, failing.length + passing.length);
      const measured = await measure(search, branch, group, sample, ({ gain }) => gain > LEAST_GAIN);
      hopeful.push(...measured.filter(({ gain }) => gain > LEAST_GAIN));
    }
    const isAlike = (a: Tried, b: Tried): boolean => a.edit.node === b.edit.node || a.gain === b.gain;
    const leaders = bestFirst(hopeful)
      .filter((one, i, all) => all.findIndex((other) => isAlike(one, other)) === i)
      .slice(0, round.beam[edits.length] ?? 1);
    for (const { edit, gain, passes } of leaders) {
      if (isOver()) return;
      if (passes > passing.length && !branches.has(edit)) await confirm([...edits, edit]);
      if (edits.length === round.beam.length || gain < round.leastGain * failing.length) continue;
      if (!branches.has(edit)) branches.set(edit, await branchOf([...edits, edit]));
      await explore(branches.get(edit) as Branch, round);
    }
  };

  const root = await branchOf([]);
  for (const round of ROUNDS) if (!isOver()) await explore(root, round);
  if (!best()?.whole) return best();

  const found = (): Repair => best() as Repair;
  /** The branch of the repair's first edits. */
  const stem = (length: number): Branch =>
    found()
      .edits.slice(0, length)
      .reduce((branch, edit) => branch.branches.get(edit) as Branch, root);
  // Two edits may make up for one slip, which a less likely edit near them undoes.
  for (let depth = 0; depth < found().edits.length - 1; depth++) {
    const [branch, { edits }] = [stem(depth), found()];
    const [target] = branch.targets;
    const near = untried(branch, target).filter((other) => edits.slice(depth).some((edit) => isNear(edit, other)));
    await tryEach(branch, target, near.slice(0, MOST_RIVALS), () => found().edits === edits);
  }
  const depth = found().edits.length - 1;
  const [branch, winner] = [stem(depth), found().edits[depth]];
  const [target] = branch.targets;
  const isElsewhere = (edit: Candidate): boolean =>
    [winner, ...found().rivals].every((other) => lineOf(program, edit) !== lineOf(program, other));
  const others = untried(branch, target).filter(isElsewhere);
  const rivals = [
    ...others.filter((edit) => isNear(winner, edit)).slice(0, MOST_RIVALS),
    ...others.filter((edit) => edit.promise >= RIVALRY * winner.promise).slice(0, MOST_RIVALS / 2),
  ];
  await tryEach(branch, target, [...new Set(rivals)], isElsewhere);
  return found();
}

/** A slip is likely to be in a statement where other edits have gained. */
function warmestFirst(edits: Candidate[], hopeful: Tried[]): Candidate[] {
  const gains = new Map<AnyNode, number>();
  for (const { edit, gain } of hopeful) gains.set(edit.unit, Math.max(gain, gains.get(edit.unit) ?? 0));
  const most = Math.max(WARMING_GAIN, ...gains.values());
  const worth = ({ promise, unit }: Candidate): number =>
    promise * (1 + ((WARMEST - 1) * (gains.get(unit) ?? 0)) / most);
  return edits.sort((a, b) => worth(b) - worth(a));
}

/** A likely edit is preferred to an unlikely one that gains a little more. */
function bestFirst(all: Tried[]): Tried[] {
  const worth = ({ edit, gain }: Tried): number => gain * edit.odds ** WEIGHT_OF_ODDS;
  return all.toSorted((a, b) => worth(b) - worth(a));
}
