// Chromium for the tests that need a real browser.
import axe from 'axe-core';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, it } from 'vitest';
import { findChromium, MISSING } from '../../scripts/chromium.ts';

type Tests = (browser: () => Browser) => void;

const chromiumPath = findChromium();

const WEBGL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

function launchBrowser(args: string[]): Promise<Browser> {
  if (!chromiumPath) throw new Error(MISSING);
  return chromium.launch({ executablePath: chromiumPath, args: [...args, '--disable-quic'] });
}

/**
 * A `describe` whose tests share one browser. Without Chromium they are skipped with a notice, or fail if
 * REQUIRE_BROWSER is 1.
 */
export function describeInBrowser(title: string, tests: Tests, args = ['--disable-gpu']): void {
  if (!chromiumPath && process.env.REQUIRE_BROWSER === '1') {
    it(`${title}: a browser is required`, () => launchBrowser(args));
    return;
  }
  // Written past vitest, which drops the console output of a file whose tests are all skipped.
  if (!chromiumPath) process.stderr.write(`Skipped the browser tests of "${title}". ${MISSING}\n`);
  describe.skipIf(!chromiumPath)(title, () => {
    let browser: Browser;
    beforeAll(async () => {
      browser = await launchBrowser(args);
    });
    afterAll(() => browser?.close());
    tests(() => browser);
  });
}

/** With WebGL 2 in software, which slows the painting of every page. */
export function describeWithWebGl(title: string, tests: Tests): void {
  describeInBrowser(title, tests, WEBGL);
}

/**
 * Opens a file or a page on loopback. `problems` collects console errors, uncaught errors, dialogs and requests to any
 * other origin, which are stopped.
 */
export async function openPage(
  browser: Browser,
  url: string,
  options: BrowserContextOptions = {},
): Promise<{ page: Page; problems: string[] }> {
  const page = await (await browser.newContext(options)).newPage();
  const problems: string[] = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(`console: ${message.text()}`));
  page.on('pageerror', (error) => problems.push(`error: ${error.message}`));
  page.on('dialog', (dialog) => {
    problems.push(`dialog: ${dialog.message()}`);
    return dialog.dismiss();
  });
  await page.route(
    (target) => target.protocol !== 'blob:' && target.origin !== new URL(url).origin,
    (route) => {
      problems.push(`request: ${route.request().url()}`);
      return route.abort();
    },
  );
  await page.goto(url);
  return { page, problems };
}

/** What axe-core rates serious or critical, one line for each rule. */
export async function accessibilityFindings(page: Page): Promise<string[]> {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>("axe.run({ resultTypes: ['violations'] })");
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}
