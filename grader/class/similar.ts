// The list of similar answers, and a page for each of the pairs at its top.
import { renderPair, type Side } from '../dashboard/pair.ts';
import { hashOf } from '../hash.ts';
import { writeTable } from '../lms/gradebook/write.ts';
import { findPairs, type Pair } from '../similarity/pairs.ts';
import { allPrintsOf, printsOf } from '../similarity/prints.ts';
import type { Output } from './output.ts';
import { isPairPath, pairPath, SIMILARITY_LIST } from './paths.ts';
import { readWork } from './store.ts';
import type { Plan, Student, StudentRecord } from './types.ts';

export type ShownPair = {
  left: Student;
  /** Absent for the reference. */
  right?: Student;
  exercises: { id: string; percent: number }[];
  page: string;
};

export type Similar = Record<'students' | 'reference', { total: number; shown: ShownPair[] }>;

/** Of each list, so many pairs get a page: more than anyone reviews. */
const PAGES = { least: 20, share: 0.1 };

export function writeSimilarity(plan: Plan, records: StudentRecord[], output: Output): Similar {
  const found = findPairs(
    plan.exercises.map(({ stub, reference }, at) => ({
      stub: allPrintsOf(stub),
      reference: printsOf([reference]),
      students: records.map(({ prints }) => prints[at] ?? []),
    })),
  );
  const pages = Math.max(PAGES.least, Math.ceil(PAGES.share * records.length));
  const [students, reference] = [found.students, found.reference].map((pairs) => pairs.slice(0, pages));

  // A page is named after all that it shows, so one that exists is up to date.
  const course = hashOf(plan.exercises);
  const keyOf = (student?: number): string => (student === undefined ? course : records[student].key);
  const pageOf = ({ left, right, exercises }: Pair): string => {
    const shown = exercises.map(({ exercise, percent, shared }) => [exercise, percent, shared]);
    return pairPath(hashOf([keyOf(left), keyOf(right), shown]).slice(0, 16));
  };
  const sideOf = (student?: number): Side => {
    if (student === undefined) {
      return { code: plan.exercises.map(({ id, reference }) => [{ path: `${id}.ts`, text: reference }]) };
    }
    const who = plan.students[student];
    return { student: who, code: readWork(output.read, who.id, records[student])?.code ?? [] };
  };
  const show = (pair: Pair): ShownPair => {
    const page = pageOf(pair);
    if (!output.read(page)?.includes('</html>')) {
      output.write(page, renderPair(plan.exercises, sideOf(pair.left), sideOf(pair.right), pair.exercises));
    }
    return { ...describe(plan, pair), page };
  };

  output.claim([...students, ...reference].map(pageOf), (path) => !isPairPath(path));
  output.write(SIMILARITY_LIST, listOf(plan, found));
  return {
    students: { total: found.students.length, shown: students.map(show) },
    reference: { total: found.reference.length, shown: reference.map(show) },
  };
}

function describe({ students, exercises }: Plan, pair: Pair): Omit<ShownPair, 'page'> {
  return {
    left: students[pair.left],
    right: pair.right === undefined ? undefined : students[pair.right],
    exercises: pair.exercises.map((one) => ({ id: exercises[one.exercise].id, percent: one.percent })),
  };
}

function listOf(plan: Plan, found: ReturnType<typeof findPairs>): string {
  const ids = plan.exercises.map(({ id }) => id);
  const lines = [...found.students, ...found.reference].map((pair) => {
    const { left, right, exercises } = describe(plan, pair);
    const percents = ids.map((id) => exercises.find((one) => one.id === id)?.percent);
    return [left.id, left.name, right?.id, right?.name ?? 'the reference', ...percents];
  });
  return writeTable(['id', 'name', 'other_id', 'other_name', ...ids], lines);
}
