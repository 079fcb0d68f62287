// A test file that imports this is run twice: on a sample by `npm test`, and whole by `npm run test:sweeps`.

/** All the cases in a sweep, and otherwise those that `keep` picks. */
export function sample<T>(cases: T[], keep: (one: T, index: number) => boolean): T[] {
  const kept = cases.filter(keep);
  if (kept.length === 0) throw new Error('The sample is empty.');
  return process.env.SWEEP ? cases : kept;
}
