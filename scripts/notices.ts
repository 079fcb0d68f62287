// Bundling copies libraries, so their licences must travel with the bundle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_DIR } from '../grader/host/paths.ts';

/** The licence of every package that one of the bundle's input files belongs to. */
export function noticesFor(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  // It is inside the sandbox's script, which is bundled apart.
  folders.add('node_modules/@ungap/structured-clone');
  const notices = [...folders].map((folder) => {
    const dir = join(PACKAGE_DIR, folder);
    const { name, version, license } = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
    const file = readdirSync(dir).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(dir, file), 'utf8').trim() : ''}\n`;
  });
  return notices.sort().join(`\n${'-'.repeat(80)}\n\n`);
}
