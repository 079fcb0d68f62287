// Times a site that is opened from disk in Chromium, by the page's own clock.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { chromium, type Page } from 'playwright-core';
import { builtInIds } from '../grader/course/built-in.ts';
import { PACKAGE_DIR } from '../grader/host/paths.ts';
import { findChromium, MISSING } from '../scripts/chromium.ts';
import { median } from './measure.ts';

/** In seconds. `results` has one for each core exercise. */
type Timed = { editor: number; first: number; results: number[]; size: string };

const OPENINGS = 5;
const GRADED = '#result[aria-busy=false]';

/** Gives the page `shown`, which tells when something has been painted, and `typed`, the time of the last key. */
const CLOCK = `
  addEventListener('keydown', () => { window.typed = performance.now(); }, true);
  window.shown = (selector) => new Promise((resolve) => {
    const look = () => document.querySelector(selector) ? setTimeout(() => resolve(performance.now())) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
  window.opening = Promise.all([shown('.cm-line'), shown('${GRADED}')]);`;

export async function timeWorkbench(site: string): Promise<Timed> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error(MISSING);
  const browser = await chromium.launch({ executablePath });
  try {
    const openings: number[][] = [];
    let results: number[] = [];
    for (let i = 1; i <= OPENINGS; i++) {
      const page = await browser.newPage();
      await page.addInitScript(CLOCK);
      await page.goto(pathToFileURL(join(site, 'index.html')).href);
      openings.push(await page.evaluate<number[]>('opening'));
      if (i === OPENINGS) results = await timeTyping(page);
      await page.close();
    }
    const [editor, first] = [0, 1].map((i) => median(openings.map((times) => times[i])) / 1000);
    return { editor, first, results, size: sizeOf(site) };
  } finally {
    await browser.close();
  }
}

/** Pastes each reference, and then times one more key. */
async function timeTyping(page: Page): Promise<number[]> {
  const seconds: number[] = [];
  for (const id of builtInIds('core')) {
    await page.evaluate(`location.hash = '${id}'`);
    await page.waitForSelector(`#exercise-${id}`);
    await page.focus('.cm-content');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.insertText(readFileSync(join(PACKAGE_DIR, 'reference', `${id}.ts`), 'utf8'));
    await page.waitForSelector(GRADED);
    await page.waitForTimeout(2000);
    await page.keyboard.press(';');
    seconds.push((await page.evaluate<number>(`shown('${GRADED}').then((time) => time - typed)`)) / 1000);
  }
  return seconds;
}

function sizeOf(site: string): string {
  const files = readdirSync(site, { recursive: true, withFileTypes: true }).filter((one) => one.isFile());
  const contents = files.map(({ parentPath, name }) => readFileSync(join(parentPath, name)));
  const megabytes = (all: Buffer[]): string => (all.reduce((sum, { length }) => sum + length, 0) / 2 ** 20).toFixed(1);
  return `${megabytes(contents)} MB, or ${megabytes(contents.map((one) => gzipSync(one)))} MB compressed`;
}
