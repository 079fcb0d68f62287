// The `?raw` and `?script` imports of grader/inlined.d.ts, for the bundler and for vitest.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync, type Plugin } from 'esbuild';

export const INLINED = /\?(raw|script)$/;

/** The string that an import such as `/a/page.css?raw` stands for. */
export function inlinedText(id: string): string {
  const path = id.replace(INLINED, '');
  if (id.endsWith('?raw')) return readFileSync(path, 'utf8');
  const options = { bundle: true, write: false, minify: true, format: 'iife', globalName: 'script' } as const;
  return buildSync({ ...options, entryPoints: [path], target: 'es2022' }).outputFiles[0].text;
}

export const inlinePlugin: Plugin = {
  name: 'inline',
  setup(build): void {
    build.onResolve({ filter: INLINED }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(INLINED, '')),
      suffix: path.slice(path.lastIndexOf('?')),
    }));
    build.onLoad({ filter: /./ }, ({ path, suffix }) =>
      INLINED.test(suffix) ? { contents: inlinedText(path + suffix), loader: 'text' } : undefined,
    );
  },
};
