import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { INLINED, inlinedModule } from './scripts/inline.ts';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** The test files that try only a sample of their cases, unless they are run as a sweep. */
const sampled = readdirSync(source('tests'), { recursive: true, encoding: 'utf8' })
  .map((name) => `tests/${name.replaceAll('\\', '/')}`)
  .filter((path) => path.endsWith('.test.ts') && readFileSync(source(path), 'utf8').includes("/sample.ts'"));

/** These crash the compiler on purpose, which spoils their process for other files. */
const alone = ['tests/engine/language/slips.test.ts'];

export default defineConfig({
  plugins: [
    {
      name: 'inline',
      enforce: 'pre',
      load: (id: string) => (INLINED.test(id) ? inlinedModule(id) : undefined),
    },
  ],
  resolve: { alias: { 'rastergrade/kit': source('grader/kit/index.ts') } },
  test: {
    projects: [
      { extends: true, test: { name: 'tests', include: ['tests/**/*.test.ts'], exclude: alone } },
      { extends: true, test: { name: 'alone', include: alone, isolate: true, env: { ALONE: '1' } } },
      { extends: true, test: { name: 'sweeps', include: ['tests/**/*.sweep.ts', ...sampled], env: { SWEEP: '1' } } },
    ],
    // Files share a process, its modules and its warm graders. So replace a function with vi.spyOn, never vi.mock.
    isolate: false,
    setupFiles: ['tests/setup.ts'],
    css: true,
    maxWorkers: '100%',
    // Generous, because these only stop a hung test: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
