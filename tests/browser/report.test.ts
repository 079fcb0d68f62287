import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, expect, it, onTestFinished, vi } from 'vitest';
import { dot, path, point, sketch } from '../../grader/kit/drawing.ts';
import { createRandom } from '../../grader/kit/random.ts';
import { renderReport } from '../../grader/report/html/report.ts';
import { accessibilityFindings, describeInBrowser, openPage } from './browser.ts';
import { everyKind, exerciseOf, failure, MARKUP, resultOf, scattered, withText } from './results.ts';

describeInBrowser('the report', (browser) => {
  let typical: string | undefined;
  const opened = [];

  async function visit(url, options = {}) {
    opened.push(await openPage(browser(), url, options));
    return opened.at(-1).page;
  }

  function open(options = {}, html = undefined) {
    const folder = mkdtempSync(join(tmpdir(), 'rastergrade-report-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    typical ??= renderReport(everyKind());
    writeFileSync(join(folder, 'report.html'), html ?? typical);
    return visit(pathToFileURL(join(folder, 'report.html')).href, options);
  }

  // So every test also finds no console error, no dialog and no request to the outside.
  afterEach(async () => {
    const pages = opened.splice(0);
    for (const { page } of pages) await page.close();
    expect(pages.flatMap(({ problems }) => problems)).toEqual([]);
  });

  const unfold = (page) => page.$$eval('details', (all) => all.map((fold) => fold.toggleAttribute('open', true)));
  const comparisonOf = (page, id, nth = 0) => page.locator(`#${id} > .finding > .comparison`).nth(nth);
  const readout = (comparison) => comparison.locator('.readout').textContent();

  /** Points at a place in the exercise's coordinates, while the whole view is shown. */
  async function hover(comparison, x, y) {
    const { view } = JSON.parse(await comparison.getAttribute('data-probe')).frame;
    await comparison.scrollIntoViewIfNeeded();
    const box = await comparison.locator('.yours .paper').boundingBox();
    const scale = box.width / (view.xMax - view.xMin);
    await comparison.page().mouse.move(box.x + (x - view.xMin) * scale, box.y + (view.yMax - y) * scale);
    return readout(comparison);
  }

  it('keeps labels apart and within their plot, however they crowd', async () => {
    const random = createRandom('labels');
    const view = { xMin: 0, yMin: 0, xMax: 4, yMax: 4 };
    const names = ['a', 'W', 'x = w', '[12] out', 'D = 1.584963'];
    const crowd = (size) => ({
      view,
      guides: ['p', 'q', 'r'].map((name) => dot(point(2, 2), name)),
      figures: Array.from({ length: size }, () => dot(point(random.int(0, 4), random.int(0, 4)), random.pick(names))),
    });
    const checks = [6, 50].map((size) => failure(`c${size}`, crowd(size), crowd(size)));
    const page = await open({}, renderReport(resultOf([exerciseOf('e', checks)])));
    await unfold(page);
    const plots = await page.$$eval('.plot', (all) =>
      all.map((plot) =>
        [...plot.querySelectorAll('.border, text.pin')].map((part) => part.getBoundingClientRect().toJSON()).reverse(),
      ),
    );
    // A line of text has some air above and below its letters.
    const meet = (a, b) => a.left < b.right && b.left < a.right && Math.abs(a.top - b.top) < 0.8 * a.height;
    expect(plots[0]).toHaveLength(1 + 3 + 6);
    expect(plots[3].length).toBeGreaterThan(30);
    for (const [border, ...labels] of plots) {
      expect(labels.filter((a, i) => labels.slice(0, i).some((b) => meet(a, b)))).toEqual([]);
      expect(labels.filter(({ left, right }) => left < border.left - 2 || right > border.right + 2)).toEqual([]);
    }
  });

  it.each(['light', 'dark'])('has no serious accessibility finding in %s', async (colorScheme) => {
    const page = await open({ colorScheme });
    await unfold(page);
    expect(await accessibilityFindings(page)).toEqual([]);
  });

  it("keeps markup in a student's error, output and file name as text", async () => {
    const page = await open({}, renderReport(withText(MARKUP)));
    expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 1]);
    for (const place of ['.check .message', '.fact:has-text("Console") pre', '.standing code', '.stopped .message']) {
      expect(await page.locator(place).first().textContent()).toBe(MARKUP);
    }
    expect(await page.title()).toContain(MARKUP);
  });

  it('reads out pixels, colours, depths and points on hover', async () => {
    const page = await open();
    const line = comparisonOf(page, 'line--check-shallow');
    expect(await hover(line, 2.5, 1.5)).toBe('Pixel (2, 1) · expected: plotted · yours: empty · missing');
    expect(await hover(line, 5.5, 2.5)).toContain('yours: plotted (plot 6, 7 of 7) · plotted more than once');
    const [colors, depths] = [0, 1].map((nth) => comparisonOf(page, 'depth--check-nearest', nth));
    expect(await hover(colors, 7.5, 1.5)).toContain('expected: [1, 0.4, 0.2] · yours: [0.2, 0.5, 1]');
    expect(await hover(depths, 7.5, 1.5)).toBe('Pixel (7, 1) · expected: 0.6 · yours: 0.7 · wrong value');
    expect(await hover(depths, 0.5, 5.5)).toContain('yours: Infinity');
    expect(await hover(comparisonOf(page, 'clip--check-crossing'), 0.1, 1)).toBe('Your point 1: (0, 1)');
  });

  it('gives no coordinates in a sketch, on hover or after zooming', async () => {
    const [right, wrong] = [2, 3].map((y) => sketch({ figures: [path([point(0, 0), point(4, y)])] }));
    const page = await open({}, renderReport(resultOf([exerciseOf('space', [failure('turn', right, wrong)])])));
    const turn = comparisonOf(page, 'space--check-turn');
    expect([await hover(turn, 4, 3), await hover(turn, 1, 2)]).toEqual(['Your point 2', 'A sketch, without a scale.']);
    const scales = () => turn.locator('.axes text, .grid:not([d=""])').count();
    expect(await scales()).toBe(0);
    await turn.getByRole('button', { name: 'Zoom in' }).click();
    expect(await scales()).toBe(0);
  });

  it('draws the expected figure in another colour than yours', async () => {
    const clip = comparisonOf(await open(), 'clip--check-crossing');
    const colorOf = (selector) => clip.locator(selector).evaluate((layer) => getComputedStyle(layer).color);
    expect(await colorOf('.yours .figure')).toBe(await colorOf('.difference .figure'));
    expect(await colorOf('.expected .figure')).not.toBe(await colorOf('.yours .figure'));
  });

  it('reads large answers off their pictures', async () => {
    const page = await open();
    expect(await hover(comparisonOf(page, 'image--check-disc'), 97, 64)).toContain('yours: about [1, 0.8, 0] · wrong');

    const dust = comparisonOf(page, 'noise--check-dust');
    const [wanted, got] = [1, 2].map((seed) => new Set(scattered(seed).pixels.map(({ x, y }) => `(${x}, ${y})`)));
    await dust.locator('.panels').focus();
    for (let i = 0; i < 8; i++) {
      await page.keyboard.press('ArrowUp');
      const text = await readout(dust);
      const [at] = /\(.*?\)/.exec(text);
      const word = (pixels) => (pixels.has(at) ? 'plotted' : 'empty');
      expect(text).toContain(`expected: ${word(wanted)} · yours: ${word(got)}`);
      expect(text.includes('missing')).toBe(wanted.has(at) && !got.has(at));
    }
  });

  it('zooms and pans all three plots, with their axes', async () => {
    const page = await open();
    const line = comparisonOf(page, 'line--check-shallow');
    const views = () =>
      line.locator('.scene').evaluateAll((all) => all.map(({ viewBox }) => [viewBox.baseVal.x, viewBox.baseVal.width]));
    const columns = () => line.locator('.yours .axes g:first-child text').allTextContents();
    await line.getByRole('button', { name: 'Zoom in' }).click();
    const [[left]] = await views();
    expect(await views()).toEqual(Array(3).fill([left, 150]));
    expect(await columns()).toEqual(['1', '2', '3', '4']);

    await line.locator('.yours .plot').hover();
    await page.mouse.down();
    await line.locator('.yours .plot').hover({ position: { x: 200, y: 90 } });
    await page.mouse.up();
    expect((await views())[0][0]).toBeLessThan(left);

    await line.getByRole('button', { name: 'Fit' }).click();
    expect(await views()).toEqual(Array(3).fill([0, 300]));
  });

  it('works from the keyboard, starting at the first wrong pixel', async () => {
    const page = await open();
    const line = comparisonOf(page, 'line--check-shallow');
    await page.locator('#line--check-shallow > summary').focus();
    await page.keyboard.press('Tab');
    expect(await readout(line)).toMatch(/^Pixel \(2, 1\).*missing$/);
    await page.keyboard.press('ArrowDown');
    expect(await readout(line)).toMatch(/^Pixel \(2, 0\).*extra$/);
    await page.keyboard.press('+');
    expect(await line.getAttribute('class')).toContain('zoomed');

    const wild = comparisonOf(page, 'clip--check-wild');
    await page.locator('#clip--check-wild > summary').press('Enter');
    await page.keyboard.press('Tab');
    await page.keyboard.press('ArrowRight');
    expect(await readout(wild)).toBe('Your point 2: (1000000000, 5)');
  });

  it('replays the pixels in the order plotted', async () => {
    const line = comparisonOf(await open(), 'line--check-shallow');
    const [slider, all] = [line.getByRole('slider'), line.locator('.yours .answer')];
    await slider.fill('4');
    expect(await readout(line)).toBe('Plot 4 of 7: (3, 1)');
    expect(await all.isVisible()).toBe(false);
    expect(
      await line.locator('.replayed').evaluate((group) => [group.getBBox().width, group.getBBox().height]),
    ).toEqual([4, 2]);
    await slider.press('End');
    expect([await all.isVisible(), await line.locator('.replayed').count()]).toEqual([true, 0]);
  });

  it('copies the call', async () => {
    const page = await open({ permissions: ['clipboard-read', 'clipboard-write'] });
    await page.getByRole('button', { name: 'Copy' }).first().click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('shallow(0, 0, 5, 2, plot)');
  });

  it('is readable with scripts off, and then shows no dead control', async () => {
    const page = await open({ javaScriptEnabled: false });
    expect(await page.locator('#line--check-shallow .difference .mark-missing').first().isVisible()).toBe(true);
    await page.locator('#line--check-steep > summary').click();
    expect(await page.getByText('dy 4').isVisible()).toBe(true);
    expect(await page.locator('button:visible, input:visible').count()).toBe(0);
  });

  it('prints what is folded, on white', async () => {
    const page = await open({ colorScheme: 'dark' });
    await page.emulateMedia({ media: 'print' });
    expect(await page.getByText('dy 4').evaluate((text) => text.checkVisibility())).toBe(true);
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe('rgb(255, 255, 255)');
  });

  it('fits a phone, even with very long words', async () => {
    for (const html of [undefined, renderReport(withText('w'.repeat(300)))]) {
      const page = await open({ viewport: { width: 320, height: 640 } }, html);
      await unfold(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
      // A card clips what sticks out of it, which the page's width would not show.
      expect(
        await page.$$eval('.card', (cards) => cards.filter((card) => card.scrollWidth > card.clientWidth).length),
      ).toBe(0);
    }
  });

  it('reloads when live and the version changes, keeping its place', async () => {
    const result = everyKind();
    const listeners = [];
    let [version, loads] = ['1', 0];
    const server = createServer((request, response) => {
      if (request.url === '/events') {
        listeners.push(response);
        return;
      }
      loads++;
      const html = renderReport({ ...result, title: `Version ${version}` }, { live: { events: '/events', version } });
      response.writeHead(200, { 'content-type': 'text/html' }).end(html);
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => server.close().closeAllConnections());

    const page = await visit(`http://127.0.0.1:${server.address().port}/`);
    const place = () =>
      page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(scrollY)))));
    /** Answers the page's request for events, and gives how far it was scrolled before and after. */
    async function connect(nth) {
      await vi.waitUntil(() => listeners[nth], 10_000);
      const before = await place();
      listeners[nth].writeHead(200, { 'content-type': 'text/event-stream' }).write(`data: ${version}\n\n`);
      await page.getByText('Live', { exact: true }).waitFor();
      return [before, await place()];
    }

    await connect(0);
    await page.locator('#line--check-shallow > summary').click();
    await page.locator('#line--check-steep > summary').click();
    await page.evaluate(() => scrollTo(0, 900));
    version = '2';
    listeners[0].write('data: 2\n\n');

    await page.getByRole('heading', { name: 'Version 2' }).waitFor();
    expect(await connect(1)).toEqual([900, 900]);
    expect(await page.$$eval('#exercise-line details[open]', (all) => all.map(({ id }) => id))).toEqual([
      'line--check-steep',
    ]);
    expect(loads).toBe(2);
  });
});
