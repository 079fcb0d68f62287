import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { fileWith, folderWith, inFolder, zipOf } from '../host/submission/files.ts';
import { CLI, rastergrade, scratch } from '../scratch.ts';
import { classOf, courseWith, FILE, NEVER_FALLS, RIGHT, run, STUB, snapshot } from './helpers.ts';
import { downloadOf, gradebookOf, madeUpClass } from './lms/downloads.ts';

describe.each(['canvas', 'moodle', 'blackboard', 'brightspace'])('e-mailed work joins a download from %s', (layout) => {
  const [zoe, pat, , , , , , , absent] = madeUpClass(() => ({ [FILE]: STUB }));
  const people = [zoe, pat, absent];
  const zip = join(scratch({ 'download.zip': zipOf(downloadOf(layout, people)) }), 'download.zip');
  const mail = scratch(classOf({ 'Zoe Example': RIGHT, 'Abby Absent': RIGHT }));

  test('as a folder of students, with a gradebook', async () => {
    const gradebook = fileWith('export.csv', gradebookOf(layout, people, { max: '10' }));
    const graded = await run(zip, { submissions: [zip, mail], gradebook });
    expect(graded.students.map(({ score }) => score).sort()).toEqual([0, 10, 10]);
    expect(graded.notes).toContainEqual(expect.stringMatching(/has 3 scores/));
  });

  test("as one student's folder, without", async () => {
    const { students } = await run(zip, { submissions: [zip, join(mail, 'Zoe Example')] });
    expect(students).toHaveLength(2);
    expect(students.find(({ score }) => score === 10).concerns).toEqual([
      expect.stringMatching(/one student's attempts/),
    ]);
  });
});

test('a folder that fits two namesakes joins neither', async () => {
  const zip = folderWith(downloadOf('moodle', madeUpClass(() => ({ [FILE]: STUB })).slice(2, 4)));
  const { students } = await run(zip, { submissions: [zip, folderWith(classOf({ 'Sam Sample': RIGHT }))] });
  expect(students.map(({ id, score }) => `${id} ${score}`)).toEqual(['103 0', '104 0', 'Sam Sample 10']);
});

test('the command names its course, whose score changed and who was removed', async () => {
  const { out } = await run(classOf({ ada: STUB, bo: RIGHT, cy: STUB }));
  const now = folderWith(classOf({ ada: RIGHT, cy: STUB }));
  const { stdout } = await rastergrade(['class', now, '--course', courseWith(), '--out', out]);
  expect(stdout).toMatch(/^Course: Raster Lab \(course.json\)/);
  expect(stdout).toMatch(/changed .*\(1\):\n {2}ada: from 0 to 10\nRemoved.*\n {2}bo, who had 10\n/);
});

describe('an edited file stops the next run', () => {
  const CLASS = classOf({ ada: STUB, bo: STUB, cy: STUB, di: STUB, ed: STUB });
  const cutOff = (done) => {
    if (done === 1) throw new Error('Cut off');
  };

  test.each(['gradebook.csv', 'similarity.csv', 'index.html', 'feedback.zip', 'students/bo/report.html'])(
    'also after a run that was cut off: %s',
    async (path) => {
      const { out } = await run(CLASS);
      await expect(run(CLASS, { out, onProgress: cutOff })).rejects.toThrow('Cut off');
      appendFileSync(join(out, path), 'mine');
      const before = snapshot(out);
      await expect(run(classOf({ ada: STUB }), { out })).rejects.toThrow(`${join(out, path)} was edited`);
      expect(snapshot(out)).toEqual(before);
    },
  );

  test('also if only the run that was cut off wrote it', async () => {
    const out = folderWith({});
    await expect(run(CLASS, { out, onProgress: cutOff })).rejects.toThrow('Cut off');
    appendFileSync(join(out, 'students/ada/report.html'), 'mine');
    await expect(run(CLASS, { out })).rejects.toThrow(/report.html was edited/);
  });
});

test('a second run is refused while the first lives, and not after it is killed', async () => {
  const out = folderWith({});
  const endless = folderWith(classOf({ ada: 'export function drawLine() { for (;;) new Array(1e6).fill(0); }' }));
  const first = spawn(process.execPath, [
    CLI,
    'class',
    endless,
    '--course',
    courseWith({ limits: { seconds: 600 } }),
    '--out',
    out,
  ]);
  try {
    await expect.poll(() => readdirSync(out), { timeout: 120_000 }).toContain('manifest.json');
    await expect(run(classOf({ ada: RIGHT }), { out })).rejects.toThrow(`Another run (process ${first.pid}`);
  } finally {
    first.kill('SIGKILL');
    await once(first, 'exit');
  }
  await run(classOf({ ada: RIGHT }), { out });
  expect(snapshot(out)).toEqual(snapshot((await run(classOf({ ada: RIGHT }))).out));
});

describe('the output of version 0.1.0', () => {
  async function released() {
    const { out, read } = await run(classOf({ ada: STUB, bo: RIGHT }));
    const { format, formatVersion, complete, checksums, files } = JSON.parse(read('manifest.json'));
    const manifest = {
      format,
      formatVersion,
      complete,
      checksums: { 'gradebook.csv': checksums['gradebook.csv'] },
      files,
    };
    writeFileSync(join(out, 'manifest.json'), JSON.stringify(manifest));
    return out;
  }

  test('knows its course and its scores, and keeps a table that may have been edited', async () => {
    const out = await released();
    await expect(run(classOf({ ada: RIGHT }), { out, course: undefined })).rejects.toThrow('"Raster Lab"');
    appendFileSync(join(out, 'similarity.csv'), 'mine');
    const { changed, removed } = await run(classOf({ ada: RIGHT }), { out });
    expect([changed, removed]).toMatchObject([[{ id: 'ada', before: 0, after: 10 }], [{ id: 'bo', before: 10 }]]);
    const copy = readdirSync(out).find((name) => name.startsWith('similarity.earlier'));
    expect(readFileSync(join(out, copy), 'utf8')).toMatch(/mine$/);
  });

  test('guards an edited report', async () => {
    const out = await released();
    appendFileSync(join(out, 'students/bo/report.html'), 'mine');
    await expect(run(classOf({ ada: RIGHT }), { out })).rejects.toThrow(/report.html was edited/);
  });
});

test.each([
  ['a folder of students', classOf({ old: NEVER_FALLS, older: NEVER_FALLS }), /\/old$/],
  [
    'a folder for each year',
    { ...inFolder('2024', classOf({ old: NEVER_FALLS, x: 'let a' })), ...inFolder('2025', classOf({ y: STUB })) },
    /\/2024\/old$/,
  ],
  [
    "an LMS's zips",
    { '2024.zip': zipOf({ [`mockal_7_8_${FILE}`]: NEVER_FALLS }), '2025.zip': zipOf({}) },
    /\/2024\/7$/,
  ],
])('an archive that is %s is compared, and not graded', async (_, files, name) => {
  const graded = await run(classOf({ ada: NEVER_FALLS }), { archive: folderWith(files) });
  expect(graded.table().map(({ id }) => id)).toEqual(['ada']);
  expect(graded.table('similarity.csv')[0].other_name).toMatch(name);
  expect(new Set(graded.table('similarity.csv').map(({ id }) => id))).toEqual(new Set(['ada']));
  expect(graded.read('index.html')).toContain('To the archive');
});

test('an answer that fills the archive still makes a pair, within the class too', async () => {
  const archive = folderWith(classOf(Object.fromEntries([...'uvwxyz'].map((id) => [id, NEVER_FALLS]))));
  const { table } = await run(classOf({ ada: NEVER_FALLS, bo: NEVER_FALLS }), { archive });
  const others = table('similarity.csv').map(({ other_id }) => other_id);
  expect(others).toEqual(expect.arrayContaining(['bo', expect.stringMatching(/\/u$/)]));
});
