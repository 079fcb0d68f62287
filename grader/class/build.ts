import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST_DIR, RUNTIME_DIR } from '../host/paths.ts';

/** Of the program's own code: a version number misses a rebuilt checkout. */
export function buildFingerprint(): string {
  const hash = createHash('sha256');
  for (const folder of [DIST_DIR, RUNTIME_DIR]) {
    const names = readdirSync(folder).filter((name) => /\.(js|wasm)$/.test(name));
    for (const name of names.sort()) hash.update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex').slice(0, 32);
}
