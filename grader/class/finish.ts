// The files for the whole class. A run and a merge both end here, which is why they give the same bytes.

import { alertsOf } from './alerts.ts';
import { writeOutbox } from './canvas/outbox.ts';
import { changesOf, standingsOf } from './changes.ts';
import { renderDashboard } from './dashboard/dashboard.ts';
import { fillExport } from './export.ts';
import { type Feedback, feedbackZip, writeGradebook } from './lms/index.ts';
import { writeSheet } from './marks/write.ts';
import { commonMistakes } from './mistakes.ts';
import type { Output } from './output.ts';
import { DASHBOARD, FEEDBACK, filledPath, GRADEBOOK, SIMILARITY_LIST, studentPaths } from './paths.ts';
import { gradeRowOf, pathsOf, rowsOf, summaryOf } from './rows.ts';
import { writeSimilarity } from './similar.ts';
import type { ClassSummary, Plan, StudentRecord } from './types.ts';

export function classPaths({ gradebook }: Plan): string[] {
  return [DASHBOARD, GRADEBOOK, ...(gradebook ? [filledPath(gradebook.fileName)] : []), FEEDBACK, SIMILARITY_LIST];
}

/** `records` are in the order of `plan.students`. */
export function finishClass(plan: Plan, records: StudentRecord[], output: Output): ClassSummary {
  const rows = rowsOf(plan, records);
  output.write(GRADEBOOK, writeGradebook(rows.map((row) => gradeRowOf(row, plan))));
  const { notes: onExport, steps } = fillExport(plan, rows, output);
  const sheet = writeSheet(plan, rows, output);
  const notes = [...plan.notes, ...sheet.notes, ...onExport];
  output.write(FEEDBACK, feedbackZip(feedbackOf(plan, records, output)));
  const similar = writeSimilarity(plan, records, output);
  const mistakes = commonMistakes(plan, records, output);
  const alerts = alertsOf(plan, records);
  const downloads = [
    ...classPaths(plan).filter((path) => path !== DASHBOARD && path !== SIMILARITY_LIST),
    ...sheet.files,
  ];
  output.write(DASHBOARD, renderDashboard({ plan, rows, notes, alerts, steps, downloads, mistakes, similar }));

  const files = [...classPaths(plan), ...sheet.files];
  const lists = Object.values(similar);
  const pages = lists.flatMap(({ shown }) => shown.map(({ page }) => page));
  const standings = standingsOf(rows);
  const outbox = writeOutbox(plan, rows, records, output);
  output.close([...files, ...pages, ...outbox, ...pathsOf(plan.students, records)], { standings });
  const { course = plan.course, standings: before } = output.earlier ?? {};
  const replaced =
    course.title === plan.course.title ? [] : [`The folder held the results of "${course.title}" before this run.`];
  return {
    ...summaryOf(plan, rows),
    ...changesOf(before, standings),
    similarPairs: lists.reduce((sum, { total }) => sum + total, 0),
    ...{ notes: [...replaced, ...notes, ...output.notes], alerts, steps, files },
  };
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
