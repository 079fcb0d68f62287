// The files for the whole class. A run and a merge both end here, which is why they give the same bytes.
import { renderDashboard } from '../dashboard/dashboard.ts';
import { count } from '../kit/text.ts';
import { type Feedback, feedbackZip, fillGradebook, matchRoster, writeGradebook } from '../lms/index.ts';
import { commonMistakes } from './mistakes.ts';
import type { Output } from './output.ts';
import { DASHBOARD, FEEDBACK, filledPath, GRADEBOOK, SIMILARITY_LIST, studentPaths } from './paths.ts';
import { listed, openGradebook } from './people.ts';
import { gradeRowOf, pathsOf, rowsOf, summaryOf } from './rows.ts';
import { writeSimilarity } from './similar.ts';
import type { ClassSummary, Plan, Row, StudentRecord } from './types.ts';

export function classPaths({ gradebook }: Plan): string[] {
  return [DASHBOARD, GRADEBOOK, ...(gradebook ? [filledPath(gradebook.fileName)] : []), FEEDBACK, SIMILARITY_LIST];
}

/** `records` are in the order of `plan.students`. */
export function finishClass(plan: Plan, records: StudentRecord[], output: Output): ClassSummary {
  const rows = rowsOf(plan, records);
  output.write(GRADEBOOK, writeGradebook(rows.map((row) => gradeRowOf(row, plan))));
  const notes = [...plan.notes, ...fillExport(plan, rows, output)];
  output.write(FEEDBACK, feedbackZip(plan.layout, feedbackOf(plan, records, output)));
  const similar = writeSimilarity(plan, records, output);
  const mistakes = commonMistakes(plan, records, output);
  output.write(DASHBOARD, renderDashboard({ plan, rows, notes, mistakes, similar }));

  const files = classPaths(plan);
  const pages = [...similar.students.shown, ...similar.reference.shown].map(({ page }) => page);
  output.close([...files, ...pages, ...pathsOf(plan.students, records)]);
  return { ...summaryOf(plan, rows), similarPairs: similar.students.total + similar.reference.total, notes, files };
}

function* feedbackOf({ students }: Plan, records: StudentRecord[], output: Output): Generator<Feedback> {
  for (const [i, handin] of students.entries()) {
    if (!records[i].outline) continue;
    const paths = studentPaths(handin.id);
    const [report, results] = [output.read(paths.feedbackReport), output.read(paths.feedbackResults)];
    if (!report || !results) throw new Error(`The feedback for ${handin.id} was removed during the run.`);
    yield { handin, gzipped: { 'report.html': report, 'results.json': results } };
  }
}

/** Fills in a copy of the instructor's own gradebook, and returns what they should know before they import it. */
function fillExport(plan: Plan, rows: Row[], output: Output): string[] {
  if (!plan.gradebook) return [];
  const gradebook = openGradebook(plan.gradebook);
  const scores = new Map(rows.flatMap(({ id, result }) => (result ? [[id, result.score]] : [])));
  const filled = fillGradebook(gradebook, matchRoster(gradebook, plan), { scores, maxScore: plan.blank.maxScore });
  const path = filledPath(gradebook.fileName);
  output.write(path, filled.bytes);
  const names = (people: { name: string }[]): string[] => people.map(({ name }) => name);
  return [
    `${path} has ${count(filled.filled, 'score')} in the column "${gradebook.column.title}".`,
    ...filled.notes,
    ...listed('Handed in, but not matched to a row', names([...filled.unmatched, ...filled.ambiguous])),
    ...listed('Not submitted', names(filled.notSubmitted)),
    ...listed('Excused, and left so', names(filled.excused)),
    ...listed(
      'Importing it replaces these scores',
      filled.replaced.map(({ name, before, after }) => `${name} (${before} by ${after})`),
    ),
  ];
}
