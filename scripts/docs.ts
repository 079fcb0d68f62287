// Writes the kit's reference page: `npm run docs`.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_DIR } from '../grader/host/paths.ts';
import { kitReference } from './kit-reference.ts';

writeFileSync(join(PACKAGE_DIR, 'docs', 'kit.md'), kitReference());
