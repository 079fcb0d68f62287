// What handouts and platform packages are made of.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { PACKAGE_DIR, RUNTIME_DIR } from '../host/paths.ts';
import type { Files } from './owned.ts';

/** The grader, which holds no exercise. */
export function runtimeFiles(): Files {
  return inFolder(
    'runtime',
    Object.fromEntries(
      readdirSync(RUNTIME_DIR)
        .sort()
        .map((name) => [name, readFileSync(join(RUNTIME_DIR, name))]),
    ),
  );
}

export function inFolder<Data>(folder: string, files: Record<string, Data>): Record<string, Data> {
  return Object.fromEntries(Object.entries(files).map(([path, data]) => [`${folder}/${path}`, data]));
}

/** A file under templates/, filled in. `{{name}}` is escaped as HTML, and `{{{name}}}` is not. */
export function fillTemplate(path: string, data: object = {}): string {
  return Handlebars.compile(packageText(`templates/${path}.hbs`), { strict: true, preventIndent: true })(data);
}

/** With LF line ends, however the package was checked out. */
export function packageText(path: string): string {
  return readFileSync(join(PACKAGE_DIR, path), 'utf8').replaceAll('\r\n', '\n');
}
