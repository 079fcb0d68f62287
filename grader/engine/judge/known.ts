// Finds the known mistakes in a function's results: the few that together give just the wrong results that were seen.
// Where only one of them has an effect, the results must be that one's; where two have, those of the pair.
import { type KnownMistake, type KnownMistakes, PASSES, rarityOf, sameSignature, signatureOf } from './signature.ts';
import type { JudgedCase } from './trial.ts';

type Match = {
  mistake: KnownMistake;
  /** The failures on which it has an effect. */
  touched: JudgedCase[];
  /** So many of its unlike results agree that they prove the algorithm, whatever else is wrong. */
  isBeyondChance: boolean;
  /** The share of the cases that it spoils on which the results are just its own. */
  agreement: number;
};

/** `explained` are the failures that need no further cause. */
export type Matching = { matches: Match[]; explained: Set<JudgedCase> };

/** A case that `isUntried` was too heavy to run the known mistakes on. */
type Seen = { trial: JudgedCase; signature: number; isUntried: boolean; leeway?: number };
/** A known mistake, with its signature for each of the cases seen. */
type Candidate = { index: number; gives: (number | undefined)[]; proven: boolean; doubt: number };
/** How a candidate fares, on the cases where its effect can be told. */
type Tally = { agreeing: Seen[]; differing: number; passing: number };
type Fit = { candidates: Candidate[]; explained: Seen[]; tallies: Tally[]; merit: number };

const MOST_AT_ONCE = 4;
/** Two accounts are as good as each other if they differ on less than this share of the failures. */
const MARGIN = 0.01;
/** Two mistakes spoil some cases together that neither does alone, so a third must be needed for more than this share. */
const LEFTOVER = 0.2;
/** Of the cases that a mistake spoils, fewer than the first share may pass if it is to be tried, and the second if named. */
const [PLAUSIBLE_PASSING, MOST_PASSING] = [0.6, 0.1];
/** The share of those cases that must have just its results: if a callee has it, if it is alone, and if it is not. */
const AGREEING = { proven: 0.5, alone: 0.75, amongOthers: 0.15 };
/** So many unlike results that agree are no coincidence. */
const BEYOND_CHANCE = 4;
/** An account that rests on common results, such as true and false, must predict all but this share of the cases. */
const MOST_UNCHECKED = 0.5;
/** What a case adds to an account's merit, where a failure that it predicts adds 1. */
const WORTH = { uncheckedFailure: 0.9, uncheckedPass: -0.3, otherFailure: -1, unexpectedPass: -3 };

/**
 * What the other functions say of a mistake. One that is `proven` in a callee needs less evidence here, one that is
 * `absent` from some other function loses a tie, and one that is `excluded` is not tried.
 */
export type Prior = 'proven' | 'open' | 'absent' | 'excluded';

/** What naming a mistake takes off an account's merit. */
const DOUBTS = { proven: 0.1, open: 0.5, absent: 0.6 };

export function matchKnown(
  { mistakes, pairs }: KnownMistakes,
  trials: JudgedCase[],
  priorOf: (mistake: KnownMistake) => Prior,
  leeway?: number,
): Matching {
  const seen = trials.map((trial) => ({
    trial,
    signature: signatureOf(trial),
    leeway,
    isUntried: mistakes.every(({ signatures }) => signatures[trial.check]?.[trial.index] === undefined),
  }));
  const candidates = mistakes.flatMap((mistake, index): Candidate[] => {
    const gives = trials.map(({ check, index }) => mistake.signatures[check]?.[index]);
    const touched = trials.filter((_, i) => gives[i]);
    const isPlausible = touched.filter(({ passed }) => passed).length < PLAUSIBLE_PASSING * touched.length;
    const prior = isPlausible ? priorOf(mistake) : 'excluded';
    return prior === 'excluded' ? [] : [{ index, gives, proven: prior === 'proven', doubt: DOUBTS[prior] }];
  });

  let best: Fit = { candidates: [], explained: [], tallies: [], merit: 0 };
  const failures = trials.filter(({ passed }) => !passed).length;
  const fits: Fit[] = [];
  // Two forms of one mistake, such as to miss the front and to miss the back, can add up to doing nothing.
  const isTwofold = ({ candidates, tallies }: Fit): boolean =>
    new Set(candidates.map(({ index }) => mistakes[index].id)).size < candidates.length &&
    tallies.some((tally) => distinctIn(tally, 1) === 0);
  const consider = (group: Candidate[]): void => {
    const fit = fitOf(group, seen, pairs);
    if (!fit || isTwofold(fit)) return;
    fits.push(fit);
    if (fit.merit > best.merit) best = fit;
  };
  // Each mistake needs some wrong result to speak for it, and most have none, alone or with another.
  const wrong = [...seen.entries()].filter(([, { trial }]) => !trial.passed);
  const givesAny = (give: (trial: JudgedCase, i: number) => number | undefined): boolean =>
    wrong.some(([i, { trial, signature }]) => sameSignature(give(trial, i) ?? Number.NaN, signature, leeway));
  const backed = candidates.filter(({ gives }) => givesAny((_, i) => gives[i]));
  const isBacked = (a: Candidate, b: Candidate): boolean => {
    const together = pairs[`${a.index}+${b.index}`]?.signatures;
    return (
      (backed.includes(a) && backed.includes(b)) ||
      (together !== undefined && givesAny(({ check, index }) => together[check]?.[index]))
    );
  };
  for (const one of backed) consider([one]);
  if (best.explained.length < failures) {
    for (const [i, one] of candidates.entries())
      for (const other of candidates.slice(i + 1)) if (isBacked(one, other)) consider([one, other]);
  }
  for (
    let size = 2;
    size < MOST_AT_ONCE && best.candidates.length === size && best.explained.length < (1 - LEFTOVER) * failures;
    size++
  ) {
    const group = best.candidates;
    for (const one of candidates) if (!group.includes(one)) consider([...group, one].sort((a, b) => a.index - b.index));
  }
  // Where other mistakes would do as well, only those that every such account needs are named.
  const rivals = fits.filter(
    ({ candidates: { length }, merit }) =>
      length > 1 && length === best.candidates.length && merit > best.merit - MARGIN * failures,
  );
  const idsOf = ({ candidates }: Fit): string[] => candidates.map(({ index }) => mistakes[index].id);
  const isSure = ({ index, proven }: Candidate): boolean =>
    proven || rivals.every((fit) => idsOf(fit).includes(mistakes[index].id));
  const explained = new Set(best.explained.map(({ trial }) => trial));
  const isJoint = (i: number): boolean => best.candidates.every(({ gives }) => !gives[i]);
  const matches = best.candidates.flatMap((candidate, k): Match[] => {
    if (!isSure(candidate)) return [];
    const { index, gives } = candidate;
    const untried = untriedLike(best.tallies[k], seen, explained);
    const isTouched = (trial: JudgedCase, i: number): boolean =>
      Boolean(gives[i]) || (explained.has(trial) && isJoint(i)) || untried.includes(trial);
    return [
      {
        mistake: mistakes[index],
        isBeyondChance: distinctIn(best.tallies[k], 2) >= BEYOND_CHANCE,
        agreement: agreementIn(best.tallies[k]),
        touched: trials.filter((trial, i) => !trial.passed && isTouched(trial, i)),
      },
    ];
  });
  const untried = best.tallies.flatMap((tally) => untriedLike(tally, seen, explained));
  return { matches, explained: new Set([...explained, ...untried]) };
}

/** The untried failures that are put down to a mistake: it gives a rare result in their check, and no other is left there. */
function untriedLike({ agreeing }: Tally, seen: Seen[], explained: Set<JudgedCase>): JudgedCase[] {
  const left = seen.filter(({ trial }) => !trial.passed && !explained.has(trial));
  const checks = new Set(agreeing.filter(({ trial }) => rarity(trial) === 2).map(({ trial }) => trial.check));
  for (const { trial, isUntried } of left) if (!isUntried) checks.delete(trial.check);
  return left.map(({ trial }) => trial).filter(({ check }) => checks.has(check));
}

/** How well the candidates together account for what was seen, if there is evidence enough for each of them. */
function fitOf(candidates: Candidate[], seen: Seen[], pairs: KnownMistakes['pairs']): Fit | undefined {
  const tallies = candidates.map((): Tally => ({ agreeing: [], differing: 0, passing: 0 }));
  const explained: Seen[] = [];
  const unexplained: Seen[] = [];
  const couples = candidates.flatMap((second, k) =>
    candidates.slice(0, k).flatMap((first, i) => {
      const pair = pairs[`${first.index}+${second.index}`];
      return pair ? [{ both: [i, k], gives: pair.signatures, entangled: pair.entangled }] : [];
    }),
  );
  const isEntangled = couples.some(({ entangled }) => entangled);
  const places = [...candidates.keys()];
  let [merit, unchecked] = [0, 0];
  for (const [i, one] of seen.entries()) {
    const { check, index, passed } = one.trial;
    const active = places.filter((k) => candidates[k].gives[i]);
    const pair = couples.find(
      ({ both, gives }) => gives[check]?.[index] !== undefined && active.every((k) => both.includes(k)),
    );
    const alone = active.length > 1 ? undefined : (candidates[active[0]]?.gives[i] ?? PASSES);
    const holds = !isEntangled || (alone !== undefined && sameSignature(alone, one.signature, one.leeway));
    const predicted = pair?.gives[check][index] ?? (holds ? alone : undefined);
    if (predicted === undefined || (isEntangled && !pair)) unchecked++;
    const concerned = pair && predicted !== alone ? pair.both : active;
    if (predicted === undefined) {
      if (!passed) explained.push(one);
      merit += passed ? WORTH.uncheckedPass : WORTH.uncheckedFailure;
    } else if (sameSignature(predicted, one.signature, one.leeway)) {
      if (passed) continue;
      explained.push(one);
      merit++;
      // A result is no evidence for one of a pair if the other alone would give it.
      const suffices = (k: number): boolean => sameSignature(candidates[k].gives[i] ?? PASSES, predicted);
      for (const k of concerned)
        if (!concerned.some((other) => other !== k && suffices(other))) tallies[k].agreeing.push(one);
    } else {
      if (!passed) unexplained.push(one);
      merit += passed ? WORTH.unexpectedPass : concerned.length > 0 && candidates.length > 1 ? WORTH.otherFailure : 0;
      for (const k of concerned) tallies[k][passed ? 'passing' : 'differing']++;
    }
  }
  if (!tallies.every((tally, k) => isConvincing(tally, candidates[k].proven, unexplained, unchecked / seen.length)))
    return undefined;
  return { candidates, explained, tallies, merit: candidates.reduce((sum, { doubt }) => sum - doubt, merit) };
}

/** `unchecked` is the share of the cases for which the account predicts nothing. */
function isConvincing(tally: Tally, proven: boolean, unexplained: Seen[], unchecked: number): boolean {
  const { agreeing, differing, passing } = tally;
  const tried = agreeing.length + differing + passing;
  if (agreeing.length === 0 || passing > MOST_PASSING * tried) return false;
  const share = agreementIn(tally);
  if (proven && share >= AGREEING.proven) return true;
  const distinct = (least: number): number => distinctIn(tally, least);
  // A further mistake may spoil most of the cases, but then the rest must be beyond chance.
  if (share < AGREEING.alone) return distinct(2) >= BEYOND_CHANCE && share >= AGREEING.amongOthers;
  if (distinct(2) >= BEYOND_CHANCE / 2 || distinct(1) >= BEYOND_CHANCE) return true;
  // Results that many mistakes give are evidence only by the cases on which they occur, so those must be just the same.
  // Only a rare result can do without the cases on which the mistake was not tried.
  const telling = distinct(2) > 0 ? unexplained.filter(({ isUntried }) => !isUntried) : unexplained;
  const alike = telling.filter(
    ({ trial, signature }) => rarity(trial) > 0 === distinct(1) > 0 || agreeing[0].signature === signature,
  );
  return share === 1 && alike.length === 0 && unchecked <= MOST_UNCHECKED;
}

function agreementIn({ agreeing, differing, passing }: Tally): number {
  return agreeing.length / (agreeing.length + differing + passing);
}

/** How many unlike results agree, of at least this rarity. */
function distinctIn({ agreeing }: Tally, least: number): number {
  return new Set(agreeing.filter(({ trial }) => rarity(trial) >= least).map(({ signature }) => signature)).size;
}

const rarities = new WeakMap<JudgedCase, number>();

function rarity(trial: JudgedCase): number {
  if (!rarities.has(trial)) rarities.set(trial, rarityOf(trial));
  return rarities.get(trial) ?? 0;
}
