import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { INLINED, inlinedModule } from './scripts/inline.ts';

const source = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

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
      { extends: true, test: { name: 'tests', include: ['tests/**/*.test.ts'] } },
      { extends: true, test: { name: 'sweeps', include: ['tests/**/*.sweep.ts'] } },
    ],
    css: true,
    maxWorkers: '100%',
    // Generous, because these only stop a hung test: speed is the benchmark's business.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
