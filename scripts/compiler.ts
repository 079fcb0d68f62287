// swc keeps its WebAssembly as base64 in a script, which every worker would have to parse. The build makes it a file.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import type { Plugin } from 'esbuild';
import { RUNTIME_DIR } from '../grader/host/paths.ts';

const FILE = join(RUNTIME_DIR, 'swc.wasm');
const EMBEDDED = /Buffer\.from\('([\w+/=]+)', 'base64'\)/;

const script = readFileSync(createRequire(import.meta.url).resolve('@swc/wasm-typescript'), 'utf8');
const embedded = EMBEDDED.exec(script)?.[1];

export function writeCompiler(): void {
  if (!embedded) throw new Error('This version of @swc/wasm-typescript embeds its WebAssembly in another way.');
  writeFileSync(FILE, Buffer.from(embedded, 'base64'));
}

/** The bundle must define `__besideBundle`, which gives the URL of a path from its own folder. */
export function compilerPlugin(outdir: string): Plugin {
  const path = JSON.stringify(relative(outdir, FILE).replaceAll('\\', '/'));
  const contents = script.replace(EMBEDDED, `require('node:fs').readFileSync(__besideBundle(${path}))`);
  return {
    name: 'compiler',
    setup: (build) => build.onLoad({ filter: /wasm-typescript[\\/]wasm\.js$/ }, () => ({ contents })),
  };
}
