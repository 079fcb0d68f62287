// The commands that write files for others to use.
import { relative, sep } from 'node:path';
import { loadCourse } from '../course/load.ts';
import { exportPackage } from '../deliver/export.ts';
import { writeHandout } from '../deliver/handout.ts';
import { deliveryLines } from '../deliver/owned.ts';
import { count } from '../kit/text.ts';
import { plainLine } from '../output/plain.ts';

type Arguments = { course?: string; only?: string[]; out: string };

export async function handout({ course: name, only, out }: Arguments): Promise<void> {
  const course = await loadCourse(name, only);
  const delivery = await writeHandout(course, out);
  say(
    `Wrote a handout with ${count(course.exercises.length, 'exercise')} to ${out}.`,
    ...deliveryLines(delivery),
    'To try it, run "npm start" there.',
  );
}

export async function exportTo({ platform, course, only, out }: Arguments & { platform: string }): Promise<void> {
  const exported = await exportPackage(platform, await loadCourse(course, only), out);
  say(
    `Wrote ${exported.path}.`,
    ...deliveryLines(exported),
    ...exported.steps,
    ...exported.notes.map((note) => `Note: ${note}`),
  );
}

export async function scaffoldCourse(path?: string): Promise<void> {
  const file = (await import('../deliver/scaffold.ts')).newCourse(path);
  say(
    `Wrote ${file}. It holds a secret seed: keep it from students. Next:`,
    `  rastergrade handout --course ${file} --out handout`,
    `  rastergrade class <download> --course ${file}`,
  );
}

export async function scaffoldExercise(id: string, parent?: string): Promise<void> {
  const folder = (await import('../deliver/scaffold.ts')).newExercise(id, parent);
  say(
    `Wrote a working exercise to ${folder}. List it in your course file, by its path from there:`,
    `  - ./${relative('.', folder).replaceAll(sep, '/')}`,
    `Then change it, and prove it with "rastergrade verify --course course.yaml --only ${id} --mutate".`,
  );
}

function say(...lines: string[]): void {
  console.log(lines.map(plainLine).join('\n'));
}
