import { existsSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { loadCourse } from '../grader/course/load.ts';
import { PACKAGE_DIR } from '../grader/host/paths.ts';
import * as kit from '../grader/kit/index.ts';
import { galleryText } from '../scripts/gallery.ts';
import { kitReference } from '../scripts/kit-reference.ts';
import { read, scratch } from './scratch.ts';

const DOCS = readdirSync(join(PACKAGE_DIR, 'docs')).filter((name) => name.endsWith('.md'));

it('has an up-to-date gallery; "npm run goals" writes it', () => {
  expect(read(PACKAGE_DIR, 'docs/gallery.md')).toBe(galleryText());
});

it('has an up-to-date page for the kit, with every name; "npm run docs" writes it', () => {
  const page = read(PACKAGE_DIR, 'docs/kit.md');
  expect(page).toBe(kitReference());
  expect(Object.keys(kit).filter((name) => !new RegExp(`export \\w+ ${name}\\b|\`${name}\\.\``).test(page))).toEqual(
    [],
  );
});

it('links only to files that exist', () => {
  const targets = ['README.md', ...DOCS.map((name) => `docs/${name}`)].flatMap((page) =>
    [...read(PACKAGE_DIR, page).matchAll(/(?:\]\(|src=")([^:#")]+)[#")]/g)].map(([, to]) => join(dirname(page), to)),
  );
  expect(targets).toEqual(expect.arrayContaining(DOCS.map((name) => join('docs', name))));
  expect(targets.filter((path) => !existsSync(join(PACKAGE_DIR, path)))).toEqual([]);
});

it("shows a course file that loads, in the instructors' guide", async () => {
  const [, text] = /```yaml\n(.*?)```/s.exec(read(PACKAGE_DIR, 'docs/instructors.md'));
  const course = await loadCourse(join(scratch({ 'course.yaml': text }), 'course.yaml'));
  expect(course.exercises.map(({ points }) => points)).toEqual([10, 15]);
});
