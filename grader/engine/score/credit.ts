// Partial credit: what a check that did not pass still earns. docs/credit.md gives the rule to students.

/** The share of its points that a check earns without passing, and why. */
export type Credit = { share: number; reason: string };

export const CREDIT_RULE =
  'A check that fails earns up to 75% of its points, by how much nearer your results are to the right ones than those of an answer that does no work. It earns at least 50% if one recognised slip or a wrong function that it calls explains it, and 30% if several slips do.';

/** What the judge found in favour of a failed check. */
export type Merit = {
  /** From 0 for the best idle answer, to 1 for results that are all but right. */
  progress: number;
  /** How many slips were recognised in its function, if they explain its failures. */
  slips: number;
  /** It calls a function that is wrong by itself: of its own exercise, or of an earlier one. */
  helper?: { name: string; earlier: boolean };
};

const NEAR = 0.75;
const ONE_SLIP = 0.5;
const SEVERAL_SLIPS = 0.3;

export function creditFor({ progress, slips, helper }: Merit): Credit | undefined {
  const candidates: Credit[] = [
    // An earlier exercise has already charged for its mistake, so here only the harm that it does counts.
    helper?.earlier
      ? { share: Math.min(progress, 0.99), reason: `for a picture that is nearly right although ${helper.name} is not` }
      : { share: NEAR * progress, reason: 'for results that are near the right ones' },
    { share: slips === 1 ? ONE_SLIP : 0, reason: 'because one recognised slip explains it' },
    { share: helper ? ONE_SLIP : 0, reason: `because it calls ${helper?.name}, which is wrong by itself` },
    { share: slips > 1 ? SEVERAL_SLIPS : 0, reason: 'because recognised slips explain it' },
  ];
  const rounded = candidates.map(({ share, reason }) => ({ share: Math.floor(share * 100 + 1e-6) / 100, reason }));
  const best = rounded.reduce((best, one) => (one.share > best.share ? one : best));
  return best.share > 0 ? best : undefined;
}

/** Rounded up to a hundredth, but never to all of them. */
export function pointsFor(credit: Credit | undefined, maxScore: number): number {
  const hundredths = Math.round(maxScore * 100);
  return Math.max(0, Math.min(Math.ceil(hundredths * (credit?.share ?? 0) - 1e-6), hundredths - 1)) / 100;
}

/** For code that is tried again with its slips of the language mended. `share` is what it earns then. */
export function creditAfterMending(share: number): Credit | undefined {
  if (share === 0) return undefined;
  const reason = `for ${share === 1 ? 'passing' : 'coming near'} once a slip of the language is mended`;
  return { share: Math.floor(100 * Math.max(NEAR * share, Math.min(share, SEVERAL_SLIPS))) / 100, reason };
}
