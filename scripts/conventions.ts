// Proves the exercises under each convention by itself, and under all three together: `npm run verify:conventions`.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DIST_DIR } from '../grader/host/paths.ts';

const FILLS = ['scanline-fill', 'barycentrics', 'edge-walking'];
const SAMPLED = [...FILLS, 'z-buffer', 'antialiasing'];

/** With the exercises whose cases or arguments the setting changes. The direction of y changes neither. */
const COURSES = [
  { conventions: { pixelCentres: 'whole' }, exercises: SAMPLED },
  { conventions: { vertices: 'whole' }, exercises: FILLS },
  { conventions: { y: 'down' }, exercises: ['midpoint-line', 'outcodes', 'scanline-fill'] },
  { conventions: 'textbook', exercises: FILLS },
];

const folder = mkdtempSync(join(tmpdir(), 'rastergrade-'));
const file = join(folder, 'course.json');
for (const course of COURSES) {
  console.log(`\nconventions: ${JSON.stringify(course.conventions)}`);
  writeFileSync(file, JSON.stringify(course));
  const { status } = spawnSync(process.execPath, [join(DIST_DIR, 'cli.js'), 'verify', '--course', file], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
rmSync(folder, { recursive: true });
