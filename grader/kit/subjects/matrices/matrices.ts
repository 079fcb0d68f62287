// Judging a matrix by where it puts points, and reading what went wrong from its entries.
import { behavesAs, type Cause, type Diagnosis, type Findings, symptom } from '../../diagnosis.ts';
import type { Graded } from '../../exercise.ts';
import type { Point, Point3 } from '../../types.ts';
import { compareValues, mapNumbers, near, numbersIn } from '../../values.ts';
import { placed, placed2 } from '../space/space.ts';

type Matrix = number[][];

/**
 * Objects to the first entry that differs, among `rows` if they are given. It also names the first of the `probes` that
 * lands in the wrong place: points of the plane for a 3 x 3 matrix, and of space for a 4 x 4 one.
 */
export function compareMatrices(
  expected: Matrix,
  actual: Matrix,
  { tolerance, probes, rows }: { tolerance: number; probes: (Point | Point3)[]; rows?: number[] },
): string | undefined {
  const judged = actual.map((entries, row) => (!rows || rows.includes(row) ? entries : expected[row]));
  const entry = compareValues(expected, judged, tolerance);
  if (!entry) return undefined;
  const image = (m: Matrix, probe: Point | Point3): Point => ('z' in probe ? placed(m, probe) : placed2(m, probe));
  const stray = probes.find((probe) => !near(image(expected, probe), image(judged, probe), tolerance));
  if (!stray) return entry;
  const print = (at: Point): string => `(${numbersIn(at).map(tidy).join(', ')})`;
  const [from, yours, right] = [stray, image(actual, stray), image(expected, stray)].map(print);
  return `The matrix takes ${from} to ${yours}, but should take it to ${right}. ${entry}`;
}

/** Without the rounding noise, such as 6e-17, that would hide the numbers that matter. */
function tidy(value: number): number {
  return Number(value.toFixed(6));
}

/** The multiple of `actual` whose w is nearest to that of `expected`. After the divide by w, it is the same map. */
export function withScaleOf(expected: Matrix, actual: Matrix): Matrix {
  const last = expected.length - 1;
  const column = expected[last].findIndex((entry) => entry !== 0);
  const factor = expected[last][column] / actual[last][column];
  const scaled = mapEntries(actual, (entry) => entry * factor);
  // A matrix that is wrong at any scale is reported with the student's own numbers.
  return Number.isFinite(factor) && near(expected, scaled, 1e-3) ? scaled : actual;
}

export function mapEntries(m: Matrix, change: (entry: number, row: number, column: number) => number): Matrix {
  return m.map((entries, row) => entries.map((entry, column) => change(entry, row, column)));
}

export function transposeOf(m: Matrix): Matrix {
  return mapEntries(m, (_, row, column) => m[column][row]);
}

/** An affine matrix without its last row and column: what it does to directions. */
export function linearPart(m: Matrix): Matrix {
  return m.slice(0, -1).map((entries) => entries.slice(0, -1));
}

/** An affine matrix with other numbers in its translation. */
export function withTranslation(m: Matrix, change: (entry: number, row: number) => number): Matrix {
  const last = m.length - 1;
  return mapEntries(m, (entry, row, column) => (row < last && column === last ? change(entry, row) : entry));
}

/** Whether each of two matrices is the other's inverse. */
export function undoes(a: Matrix, b: Matrix, tolerance = 1e-3): boolean {
  const entry = (row: number, column: number): number => a[row].reduce((sum, one, k) => sum + one * b[k][column], 0);
  return a.every((_, row) => a.every((_, column) => near(+(row === column), entry(row, column), tolerance)));
}

/** Whether the numbers in one value are a positive multiple of those in another: vectors that point the same way. */
export function isPositiveMultiple(a: unknown, b: unknown, tolerance = 1e-4): boolean {
  const unit = (numbers: number[]): number[] => numbers.map((number) => number / Math.hypot(...numbers));
  return near(unit(numbersIn(a)), unit(numbersIn(b)), tolerance);
}

/** The same, where the multiple may be negative too. */
export function isMultiple(a: unknown, b: unknown, tolerance = 1e-4): boolean {
  return [b, mapNumbers(b, (number) => -number)].some((signed) => isPositiveMultiple(a, signed, tolerance));
}

/** The function always returns what `instead` makes of the right answer; or always what one of several rules does. */
export function givesInstead<Args extends unknown[], Value, Facts>(
  of: Graded<Args, Value, Facts>,
  cause: Cause,
  ...instead: ((right: Value, args: Args, facts: Facts) => unknown)[]
): Diagnosis {
  // Where the wrong rule divides by 0, it is chance whether that gives NaN or an infinity.
  const settled = (value: unknown): unknown => mapNumbers(value, (one) => (Number.isFinite(one) ? one : Infinity));
  const rules = instead.map((rule) =>
    behavesAs(of, {
      ...cause,
      fits: ({ args, facts, expected, actual, tolerance }) =>
        near(settled(rule(expected.value, args, facts)), settled(actual.value), tolerance),
    }),
  );
  const explains = (findings: Findings): boolean => {
    // So many exact matches are no chance, even if a second mistake spoils the function's other checks.
    const { failures } = findings;
    const trials = findings.trials.filter(({ check }) => failures.length < 4 || check === failures[0].check);
    return rules.some((rule) => rule.explains({ ...findings, trials }));
  };
  return { of, ...cause, explains };
}

/** Only some entries of the matrix are ever wrong, and they are numbers. `last` is the index of the last row. */
export function wrongOnlyIn<Args extends unknown[], Facts>(
  of: Graded<Args, Matrix, Facts>,
  cause: Cause,
  where: (row: number, column: number, last: number) => boolean,
): Diagnosis {
  return symptom(of, {
    ...cause,
    alone: true,
    shows: ({ expected, actual, tolerance }) =>
      actual.value.flat().every(Number.isFinite) &&
      near(
        mapEntries(expected.value, (entry, row, column) =>
          where(row, column, actual.value.length - 1) ? actual.value[row][column] : entry,
        ),
        actual.value,
        tolerance,
      ),
  });
}

/** For an affine matrix that must leave a pivot in place: the ways of getting only its translation wrong. */
export function pivotDiagnoses<Args extends unknown[], Facts>(
  of: Graded<Args, Matrix, Facts>,
  pivotOf: (args: Args) => Point | Point3,
): Diagnosis[] {
  return [
    givesInstead(
      of,
      { id: 'pivot-ignored', text: 'Your matrix works about the origin. It is the pivot that must stay in place.' },
      (right) => withTranslation(right, () => 0),
    ),
    givesInstead(
      of,
      {
        id: 'pivot-order',
        text: 'Your matrix holds -pivot in place: the two translations are exchanged. The matrix on the right of a product acts first.',
      },
      (right) => withTranslation(right, (entry) => -entry),
    ),
    givesInstead(
      of,
      {
        id: 'pivot-one-way',
        text: 'One of the two translations is missing. The pivot goes to the origin before, and comes back afterwards.',
      },
      (right, args) => withTranslation(right, (_, row) => numbersIn(pivotOf(args))[row]),
      (right, args) => withTranslation(right, (entry, row) => entry - numbersIn(pivotOf(args))[row]),
    ),
    wrongOnlyIn(
      of,
      { id: 'pivot-moves', text: 'The last column is wrong. It must bring the pivot back to where it was.' },
      (row, column, last) => row < last && column === last,
    ),
  ];
}
