// The built-in exercises, as the build prepared them. One that a course does not use is never read.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ExerciseSuite } from '../../engine/suite/types.ts';
import { DIST_DIR } from '../../host/paths.ts';

export const PREPARED_DIR = join(DIST_DIR, 'exercises');
export const CATALOG_FILE = join(DIST_DIR, 'catalog.json');

export type CatalogEntry = { id: string; title: string; course: string; needs: string[]; functions: string[] };

/** In teaching order. */
export function readCatalog(): CatalogEntry[] {
  return JSON.parse(readFileSync(CATALOG_FILE, 'utf8'));
}

export function readPrepared(id: string): ExerciseSuite {
  return JSON.parse(readFileSync(join(PREPARED_DIR, `${id}.json`), 'utf8'));
}
