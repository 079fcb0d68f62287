// Paints each exercise's goal.png from its showcase, and writes the gallery: `npm run goals`, or `npm run goals -- <id> …`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareExercise } from '../grader/course/suite/prepare.ts';
import { builtInSources } from '../grader/course/suite/sources.ts';
import { PACKAGE_DIR } from '../grader/host/paths.ts';
import { drawingPng } from '../grader/report/picture/png.ts';
import { galleryText } from './gallery.ts';

const only = process.argv.slice(2);
for (const source of builtInSources().filter(({ id }) => only.length === 0 || only.includes(id))) {
  const { suite, authored } = await prepareExercise(source);
  const picture = authored.cases.poster?.();
  const png = picture
    ? drawingPng({ picture }, { size: picture.width })
    : suite.showcase && drawingPng(suite.showcase.goal);
  if (png) writeFileSync(join(source.dir, 'goal.png'), png);
}
if (only.length === 0) writeFileSync(join(PACKAGE_DIR, 'docs', 'gallery.md'), galleryText());
