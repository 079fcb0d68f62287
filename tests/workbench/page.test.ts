// The workbench, as a student uses it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Page } from 'playwright-core';
import { afterEach, beforeAll, expect, it } from 'vitest';
import { accessibilityFindings, describeInBrowser, openPage } from '../browser/browser.ts';
import { gradeFiles, HOSTILE, lineAfter, lineThat, suiteOf, WRONG_LINE } from '../grading.ts';
import { CLI, execute, put, rastergrade, readJson, referenceOf, scratch } from '../scratch.ts';
import { scoreIn, shownCode, siteOf, upload, visit, write } from './site.ts';

const ONLY = ['--course', 'all', '--only', 'midpoint-line,flood-fill,z-buffer'];
const RIGHT_LINE = referenceOf('midpoint-line');

describeInBrowser('the workbench', (browser) => {
  let site: { out: string; url: string };
  let page: Page;
  let problems: string[];
  beforeAll(async () => {
    site = await siteOf(ONLY);
  });
  const open = async (url = site.url, options = {}) => {
    ({ page, problems } = await openPage(browser(), url, options));
    page.setDefaultTimeout(60_000);
  };
  afterEach(async () => {
    expect(problems).toEqual([]);
    await page.context().close();
  });
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click();
  const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
  const variable = (name) => page.textContent(`.variables div:has(dt:text-is("${name}")) dd`);

  it('leads from an empty page through typing, stepping and Download to grade', async () => {
    await open();
    expect(await scoreIn(page)).toBe(0);
    await page.locator('.cm-line', { hasText: 'Not started' }).click();
    await page.keyboard.press('End');
    await page.keyboard.press('Shift+Home');
    await page.keyboard.type('for (let x = x0; x <= x1; x++) plot(x, y0);');
    const score = await scoreIn(page);
    expect(score).toBeGreaterThan(0);
    expect(await accessibilityFindings(page)).toEqual([]);

    await press('Step through this call');
    await see('#state', /^Step 1 of/);
    expect(await page.locator('#scene .answer .ink').count()).toBe(1);
    await press('First wrong pixel');
    await see(
      '#state',
      `This line plots (${await variable('x')}, ${await variable('y0')}), which should not be plotted.`,
    );
    expect(await page.textContent('.step-line')).toContain('plot(x, y0)');
    expect(await page.locator('#scene .mark-extra').count()).toBe(0);
    await press('Step forward');
    expect(await page.locator('#scene .mark-extra').count()).toBe(1);
    await press('Step back');
    expect(await page.locator('#scene .mark-extra').count()).toBe(0);
    expect(await accessibilityFindings(page)).toEqual([]);

    const [download] = await Promise.all([page.waitForEvent('download'), press('Download')]);
    const dir = scratch();
    await download.saveAs(join(dir, download.suggestedFilename()));
    await rastergrade(['grade', 'submission.zip', ...ONLY], { cwd: dir });
    expect(readJson(dir, 'reports/results.json').score).toBe(score);

    await rastergrade(['handout', ...ONLY, '--out', 'handout'], { cwd: dir });
    const cwd = put(join(dir, 'handout'), { 'src/midpoint-line.ts': await shownCode(page) });
    await execute('npm', ['run', 'submit'], { cwd });
    expect(readFileSync(join(dir, 'submission.zip'))).toEqual(readFileSync(join(cwd, 'submission.zip')));
  });

  it('redraws as a point is dragged, and goes from a pixel to its step, with y down too', async () => {
    await open((await siteOf([...ONLY, '--conventions', 'textbook'])).url);
    await write(page, lineThat('plot(x0, y0);\nplot(x1, y1);'));
    await press('Try and step');
    await see('#outcome', 'drawLine(');
    const ends = async () => (await page.textContent('#outcome')).match(/-?\d+/g).map(Number);
    const [x0, y0, x1, y1] = await ends();
    const end = page.locator('.handle').last();
    await end.press('ArrowDown');
    await see('#outcome', `drawLine(${x0}, ${y0}, ${x1}, ${y1 + 1},`);
    const cell = (await page.locator('#scene .centres').evaluate((one) => one.getScreenCTM().a)) as number;
    const from = await end.boundingBox();
    const [x, y] = [from.x + from.width / 2 - 2 * cell, from.y + from.height / 2 - 3 * cell];
    await end.hover();
    await page.mouse.down();
    await page.mouse.move(x, y);
    await page.mouse.up();
    await see('#outcome', `drawLine(${x0}, ${y0}, ${x1 - 2}, ${y1 - 2},`);
    expect(await page.locator('#scene [class^=mark-]').count()).toBe(0);
    // The handle lies over the pixel, and passes the click on.
    await page.mouse.click(x, y);
    await see('#state', `This line plots (${x1 - 2}, ${y1 - 2}).`);
    expect(await page.textContent('.step-line')).toBe('plot(x1, y1);');

    await write(page, lineThat('for (let i = 0; i < 9000; i++) x0 += 0;'));
    await press('Step through');
    await see('#state', 'The trace is capped');
  });

  it('points at the faulty line in the result and the margin, until the next change', async () => {
    await open();
    await write(page, lineAfter('if (x0 === x1 && y0 === y1) return plot(x0, y0 + 1);'));
    await see('#result .pointer', 'y0 + 1');
    await see('.cm-line:has(.cm-lintRange-error)', 'y0 + 1');
    await write(page, lineThat(''));
    expect(await page.locator('.pointer, .cm-lintRange-error').count()).toBe(0);
  });

  it('charges an endless loop, or one that stalls, only its check', async () => {
    await open();
    const suite = await suiteOf(['midpoint-line']);
    for (const body of ['for (;;);', 'for (;;) new Array(2e6).fill(1).join();']) {
      const text = lineAfter(`if (x0 === 0 && y0 === 0 && x1 === 0 && y1 === 0) ${body}`);
      const [score, result] = await Promise.all([write(page, text), gradeFiles(suite, { 'midpoint-line.ts': text })]);
      expect(result.exercises[0].checks.map(({ status }) => status)).toContain('timeout');
      expect(score).toBeGreaterThan(7);
      expect(score).toBe(result.score);
    }
  });

  it('does not call a recursion wrong that only the grader can follow', async () => {
    await open();
    await write(
      page,
      lineAfter('const dive = (n) => (n > 0 ? 1 + dive(n - 1) : 0);\nif (x0 === x1 && y0 === y1) dive(5000);'),
    );
    expect(await page.locator('#result .badge:visible').allTextContents()).toEqual(['Undecided', 'Undecided']);

    await visit(page, 'flood-fill');
    const recursive = `const spread = (data, { width, height }, x, y, color, n, takes, seen = new Set()) => {
      const at = y * width + x;
      if (x < 0 || y < 0 || x >= width || y >= height || seen.has(at) || !takes(data[at])) return;
      seen.add(at);
      data[at] = color;
      [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, 1], [1, -1], [-1, -1]].slice(0, n).forEach(([dx, dy]) =>
        spread(data, { width, height }, x + dx, y + dy, color, n, takes, seen));
    };
    const fill = (grid, { x, y }, color, n, takes) => (spread(grid.data, grid, x, y, color, n, takes), grid);
    export const floodFill = (grid, seed, color, n) => {
      const old = grid.data[seed.y * grid.width + seed.x];
      return fill(grid, seed, color, n, (one) => one === old);
    };
    export const boundaryFill = (grid, seed, color, boundary, n) => fill(grid, seed, color, n, (one) => one !== boundary);`;
    await write(page, recursive);
    const { score } = await gradeFiles(await suiteOf(['flood-fill']), { 'flood-fill.ts': recursive });
    expect(score).toBeGreaterThan(7);
    expect(await page.textContent('#status')).toBe(`${score} of 10 points`);
  });

  it('completes names, shows type errors, and takes helper files', async () => {
    await open();
    await press('New file');
    await page.keyboard.type('lines\n');
    await see('#files [aria-pressed=true]', 'lines.ts');
    await write(page, RIGHT_LINE);
    await press('midpoint-line.ts');
    const text = "import * as lines from './lines.ts';\nconst unused: number = 'text';\nexport const drawLine = lines";
    expect(await write(page, text)).toBe(0);
    await see('.cm-lintRange-warning', 'unused');
    await page.keyboard.type('.dr');
    await see('.cm-completionLabel', 'drawLine');
    await page.click('.cm-completionLabel');
    expect(await scoreIn(page)).toBe(10);
    expect(await page.locator('.cm-lintRange-warning').allTextContents()).not.toContain("'./lines.ts'");
  });

  it('keeps work through a reload, a second tab, a reset and Open', async () => {
    await open();
    const other = await page.context().newPage();
    await other.goto(site.url);
    await write(page, RIGHT_LINE);
    await other.waitForSelector('[data-score="10"]', { timeout: 120_000 });
    await visit(other, 'z-buffer');
    await write(other, referenceOf('z-buffer'));
    await other.close();
    await page.goto(`${site.url}#midpoint-line`);
    await page.reload();
    expect(await scoreIn(page)).toBe(20);

    await press('Reset to the stub');
    await page.reload();
    expect(await scoreIn(page)).toBe(10);
    await press('Undo reset');
    expect(await scoreIn(page)).toBe(20);

    await upload(page, { 'midpoint-line (1).ts': WRONG_LINE });
    await press('Cancel');
    expect(await scoreIn(page)).toBe(20);
    await upload(page, { 'midpoint-line (1).ts': WRONG_LINE });
    await press('Replace');
    await see('.notice', 'Opened 1 file: midpoint-line.ts.');
    expect(await scoreIn(page)).toBeLessThan(20);
    await press('Undo');
    expect(await scoreIn(page)).toBe(20);
  });

  it('says when storage is full or off, and grades all the same', async () => {
    await open();
    await page.evaluate(() => {
      for (let size = 2 ** 23, i = 0; size >= 1; i++) {
        try {
          localStorage.setItem(`${i}`, 'x'.repeat(size));
        } catch {
          size /= 2;
        }
      }
    });
    expect(await write(page, RIGHT_LINE)).toBe(10);
    await see('[role=alert]', 'storage is full');
    await page.evaluate(() => localStorage.clear());
    await page.keyboard.type(' ');
    await see('#saved', 'Saved');
    await page.addInitScript("Object.defineProperty(window, 'localStorage', { get() { throw new Error('Denied'); } })");
    await page.reload();
    await see('[role=alert]', 'storage is off');
    expect(await write(page, RIGHT_LINE)).toBe(10);
  });

  it('keeps the student’s text text, and suits a tablet in the dark', async () => {
    await open(site.url, { colorScheme: 'dark', viewport: { width: 768, height: 1024 } });
    const text = lineThat(`const said = ${JSON.stringify(HOSTILE)};\nconsole.log(said);\nthrow new Error(said);`);
    await upload(page, { '<img src=x>.ts': '// A helper.', 'midpoint-line.ts': text });
    await see('#result .badge', 'Crashed');
    expect(await accessibilityFindings(page)).toEqual([]);
    await press('Step through this call');
    await press('Step forward');
    expect(await variable('said')).toContain('<img src=x');
    expect(await page.locator('img[src=x]').count()).toBe(0);
    expect(await accessibilityFindings(page)).toEqual([]);
    expect(
      await page.evaluate('[document.documentElement.scrollWidth, document.documentElement.scrollHeight]'),
    ).toEqual([768, 1024]);
  });

  it('works from a sub-path of a host, and once the host is gone', async () => {
    const server = createServer(({ url }, response) => {
      const name = /^\/cg\/work\/([^?]*)/.exec(url)?.[1];
      if (name === undefined) return void response.writeHead(404).end();
      const type = { js: 'text/javascript', png: 'image/png' }[name.split('.').pop()] ?? 'text/html';
      response.writeHead(200, { 'content-type': type, 'cache-control': 'no-store' });
      response.end(readFileSync(join(site.out, name || 'index.html')));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    await open(`http://127.0.0.1:${server.address().port}/cg/work/`);
    expect(await write(page, RIGHT_LINE)).toBe(10);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    server.close().closeAllConnections();
    await page.reload();
    expect(await scoreIn(page)).toBe(10);
    expect(await page.locator('#task img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  });

  it('is served on loopback by --serve', async () => {
    const child = spawn(process.execPath, [CLI, 'site', ...ONLY, '--out', site.out, '--serve', '--port', '0']);
    try {
      for await (const line of createInterface(child.stdout)) {
        const url = /http:\S+/.exec(line)?.[0];
        if (!url) continue;
        await open(url);
        expect(await scoreIn(page)).toBe(0);
        expect((await fetch(`${url}.rastergrade/site.json`)).status).toBe(404);
        break;
      }
    } finally {
      child.kill();
    }
    expect(page.isClosed()).toBe(false);
  });
});
