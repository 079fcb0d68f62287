// From the students' records to the rows of the gradebook. Penalties and overrides are applied here, on every run.
import { applyPolicy } from '../course/policy.ts';
import type { GradeRow } from '../lms/types.ts';
import { compareText } from '../submission/names.ts';
import { studentPaths } from './paths.ts';
import type { ClassSummary, Plan, Row, Student, StudentRecord } from './types.ts';

export function rowsOf({ students, absent, policy, blank }: Plan, records: StudentRecord[]): Row[] {
  const present = students.map(({ id, name, notes, circumstances }, i): Row => {
    const { outline, state, concerns } = records[i];
    const result = outline && applyPolicy(outline, policy, circumstances);
    const undecided = circumstances.late && !circumstances.submittedAt && result?.score;
    const late = result?.adjustments?.filter(({ kind, points }) => undecided && kind === 'late' && points === 0) ?? [];
    return {
      id,
      name,
      status: state,
      result,
      concerns: [...concerns, ...notes, ...late.map((one) => `${one.reason}.`)],
    };
  });
  // Whether nothing handed in is a zero is the instructor's call, so there is a score only by an override.
  const missing = absent.map(({ id, name, circumstances }): Row => {
    const result = applyPolicy(blank, policy, circumstances);
    const overridden = result.adjustments?.some(({ kind }) => kind === 'override');
    return { id, name, status: 'not submitted', result: overridden ? result : undefined, concerns: [] };
  });
  return [...present, ...missing].sort((a, b) => compareText(a.id, b.id));
}

export function gradeRowOf({ id, name, status, result }: Row, { blank }: Plan): GradeRow {
  return {
    id,
    name,
    status,
    score: result?.score,
    maxScore: blank.maxScore,
    rawScore: result?.rawScore ?? result?.score,
    adjustments:
      result?.adjustments?.map(({ reason, points }) => `${reason} (${points > 0 ? '+' : ''}${points})`) ?? [],
    exercises: Object.fromEntries(blank.exercises.map(({ id }, i) => [id, result?.exercises[i].score])),
  };
}

export function summaryOf({ layout, blank, notes }: Plan, rows: Row[]): ClassSummary {
  const students = rows.map(({ result, ...row }) => {
    return { ...row, score: result?.score, rawScore: result?.rawScore ?? result?.score };
  });
  return { layout, maxScore: blank.maxScore, students, unchanged: 0, similarPairs: 0, notes, files: [] };
}

/** The files that these students have. */
export function pathsOf(students: Student[], records: StudentRecord[]): string[] {
  return students.flatMap(({ id }, i) => [...Object.keys(records[i].files), studentPaths(id).record]);
}
