// Diagnoses for a function that is one formula. A wrong formula is so nearly the right one that checks.ts may not hold
// it, so cases.ts runs the wrong formulas, and only their results ship.
import { type FactSource, facts } from './cases.ts';
import { behavesAs, type Diagnosis } from './diagnosis.ts';
import type { Graded } from './exercise.ts';
import { mapNumbers, near, tidy } from './values.ts';

/** The facts of a case: what each wrong rule returns for it, where that is not the right answer. */
export type Predictions = Record<string, unknown>;

/**
 * For cases.ts. A rule is named by its diagnosis's id; where several share one, as `id/this` and `id/that`. `more` gives
 * any other facts that the function needs.
 */
export function predictions<Args extends unknown[], Value, Facts extends Predictions>(
  of: Graded<Args, Value, Facts>,
  right: NoInfer<(...args: Args) => Value>,
  rules: NoInfer<Record<string, (...args: Args) => Value>>,
  more?: NoInfer<(...args: Args) => Facts>,
): FactSource {
  return facts(of, (...args) => {
    const expected = right(...args);
    const wrong = Object.entries(rules)
      .map(([id, rule]) => [id, tidy(rule(...args), 8)])
      .filter(([, value]) => !near(expected, value, 1e-8));
    return { ...Object.fromEntries(wrong), ...more?.(...args) };
  });
}

/**
 * The function returns just what a rule of `predictions` does. So that a second mistake does not hide the first, the
 * cases of one check are enough, if three different wrong results among them rule out chance.
 */
export function predicted<Args extends unknown[], Value, Facts extends Predictions>(
  of: Graded<Args, Value, Facts>,
  id: string,
  text: string,
  same: (prediction: Value, actual: Value, tolerance: number) => boolean = near,
): Diagnosis {
  // Facts travel as JSON, in which NaN is null.
  const likeJson = (value: Value): Value => mapNumbers(value, (n) => (Number.isNaN(n) ? (null as never) : n));
  const follows = (rule: string): Diagnosis =>
    behavesAs(of, {
      id,
      text,
      fits: ({ facts, passed, expected, actual, tolerance }) =>
        rule in facts
          ? same(facts[rule] as Value, likeJson(actual.value), tolerance)
          : passed || same(expected.value, actual.value, tolerance),
    });
  const explains: Diagnosis['explains'] = (findings) => {
    const { failures } = findings;
    const results = new Set(failures.map(({ actual }) => JSON.stringify(actual?.value)));
    const trials = findings.trials.filter(({ check }) => results.size < 3 || check === failures[0].check);
    const rules = [...new Set(failures.flatMap(({ facts }) => Object.keys(facts)))];
    return rules.some((rule) => rule.split('/')[0] === id && follows(rule).explains({ ...findings, trials }));
  };
  return { of, id, text, explains };
}
