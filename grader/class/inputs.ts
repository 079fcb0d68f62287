// Reads the downloads, the gradebook, the marks and the archive. Whatever is wrong with one is said before any grading.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Course } from '../course/types.ts';
import { UsageError } from '../engine/errors.ts';
import { count } from '../kit/text.ts';
import { readArchive } from './archive.ts';
import type { ClassOptions } from './grade.ts';
import { joinDownloads, readDownload } from './lms/index.ts';
import { readMarks } from './marks/read.ts';
import { openGradebook } from './people.ts';
import { givenFiles, type Inputs, maxScoreOf } from './plan.ts';

export function readInputs(options: ClassOptions, course: Course): Inputs {
  const { title, policy } = course;
  const { timeZone } = policy;
  const gradebook =
    options.gradebook === undefined
      ? undefined
      : {
          base64: contentsOf(options.gradebook, 'Give the gradebook that your LMS exports.').toString('base64'),
          fileName: basename(options.gradebook),
          options: { column: options.column, title, timeZone },
        };
  const roster = gradebook && openGradebook(gradebook);
  const sheet =
    options.marks === undefined
      ? undefined
      : readMarks(
          contentsOf(options.marks, 'A run without --marks writes a sheet to fill in.'),
          basename(options.marks),
          policy.manual ?? [],
          maxScoreOf(course),
        );

  const [paths, archives] = [[options.submissions].flat(), [options.archive ?? []].flat()];
  const exerciseIds = course.exercises.map(({ source }) => source.id);
  // One of these folders may lie within another.
  const reading = { timeZone, exerciseIds, ignore: [options.out, ...paths, ...archives].map((path) => resolve(path)) };
  const userIds = new Set(roster?.format === 'canvas' ? roster.roster.flatMap(({ lmsId }) => lmsId ?? []) : []);
  const downloads = paths.map((path) => {
    return { ...readDownload(path, { ...reading, userIds, orOne: paths.length > 1 }), name: basename(resolve(path)) };
  });
  const archived = archives.map((path) => readArchive(path, { ...reading, given: givenFiles() }));
  const notes = archived.map(({ length }, i) => {
    const name = basename(resolve(archives[i]));
    if (length === 0) return `Warning: the archive ${name} holds no answer to this course's exercises.`;
    return `Compared with ${count(length, 'earlier submission')} in the archive ${name}.`;
  });
  return { download: joinDownloads(downloads, roster), gradebook, roster, sheet, archive: archived.flat(), notes };
}

function contentsOf(path: string, advice: string): Buffer {
  if (!existsSync(path) || statSync(path).isDirectory()) throw new UsageError(`There is no file at ${path}. ${advice}`);
  return readFileSync(path);
}
