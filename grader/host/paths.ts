// Where this program's own files are, whether it runs from source, from dist/, or from a copy of dist/runtime/.
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = dirname(fileURLToPath(import.meta.url));
const bundled = !import.meta.url.endsWith('.ts');
const standalone = bundled && basename(here) === 'runtime';

export const PACKAGE_DIR = dirname(standalone || !bundled ? dirname(here) : here);
export const DIST_DIR = join(PACKAGE_DIR, 'dist');

/** The grader without exercises or reference: JavaScript and WebAssembly only. Handouts and packages copy it whole. */
export const RUNTIME_DIR = standalone ? here : join(DIST_DIR, 'runtime');

/** What is the same in every site. */
export const WORKBENCH_DIR = join(DIST_DIR, 'workbench');
