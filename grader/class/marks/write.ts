// The sheet that a run leaves ready for marks by hand.
import { parseRows } from '../lms/gradebook/table.ts';
import { writeTable } from '../lms/gradebook/write.ts';
import { checksumOf, type Output } from '../output.ts';
import { sheetPath } from '../paths.ts';
import { isUnmarked } from '../rows.ts';
import type { Plan, Row } from '../types.ts';

/**
 * It holds the marks that the run was given. One that a person has edited stays as it is, and a new one goes beside it
 * only if the marks that were read lack a student or a part.
 */
export function writeSheet(plan: Plan, rows: Row[], output: Output): { files: string[]; notes: string[] } {
  const taken = (path: string): Buffer | undefined =>
    output.theirs(path) ?? (!plan.sheet && holdsMarks(output.read(path)) ? output.read(path) : undefined);
  let number = 1;
  while (taken(sheetPath(number))) number++;
  const [path, newest] = [sheetPath(number), sheetPath(number - 1)];
  if (number > 1 && checksumOf(taken(newest) ?? '') !== plan.sheet?.checksum) {
    const warning = `Warning: ${newest} in the output folder was filled in, but this run did not read it. To count it, give it with --marks.`;
    return { files: [], notes: [warning] };
  }
  if (number > 1 && plan.sheet?.complete) return { files: [], notes: [] };

  const ids = plan.policy.manual?.map(({ id }) => id) ?? [];
  const marksOf = new Map([...plan.students, ...plan.absent].map(({ id, circumstances }) => [id, circumstances.marks]));
  const lines = rows.map(({ id, name }) => {
    const { points = {}, adjust, comment } = marksOf.get(id) ?? {};
    return [id, name, ...ids.map((part) => (Object.hasOwn(points, part) ? points[part] : undefined)), adjust, comment];
  });
  output.claim([path], () => true);
  output.write(path, writeTable(['student', 'name', ...ids, 'adjust', 'comment'], lines));
  const notes = rows.some(isUnmarked)
    ? [`Some marks are missing. Fill them into ${path} in the output folder, and give that with --marks.`]
    : [];
  return { files: [path], notes };
}

/** Of a sheet as a run wrote it, whose marks lie between the name and the format's version. */
function holdsMarks(sheet: Buffer | undefined): boolean {
  const [, ...rows] = parseRows(`${sheet ?? ''}`, ',');
  return rows.some((cells) => cells.slice(2, -1).some(({ value }) => value !== ''));
}
