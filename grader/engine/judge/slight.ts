// A wrong sign or operator can spoil every result, and is still one slip. The results of such changes to the reference
// are kept as fingerprints, which earn the credit of a recognised slip although they name no cause.
import { signatureOf, weight } from './signature.ts';
import type { JudgedCase } from './trial.ts';

/** By function: a few of its cases, and the fingerprint of each small change that spoils many of them. */
export type SlightSlips = Record<string, { cases: [check: string, index: number][]; prints: number[] }>;

/** With fewer failures than this, an unrelated mistake might fail alike. */
export const TELLING_FAILURES = 4;

export function printOf(trials: JudgedCase[]): number {
  return Number(trials.reduce((sum, trial, i) => sum + weight(i) * signatureOf(trial), 0).toFixed(5));
}

export function isSlightSlip(slight: SlightSlips[string] | undefined, trials: JudgedCase[]): boolean {
  const sample = slight?.cases.flatMap(
    ([check, index]) => trials.find((one) => one.check === check && one.index === index) ?? [],
  );
  if (!slight || sample?.length !== slight.cases.length) return false;
  const print = printOf(sample);
  return slight.prints.some((one) => Math.abs(one - print) < 2e-4);
}
