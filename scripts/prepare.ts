// A worker of the build: it writes the suite of each built-in exercise that it is asked for.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parentPort } from 'node:worker_threads';
import { exportsOf } from '../grader/kit/exercise.ts';
import { PREPARED_DIR } from '../grader/suite/catalog.ts';
import { toJson } from '../grader/suite/json.ts';
import { prepareExercise } from '../grader/suite/prepare.ts';
import { builtInSource } from '../grader/suite/sources.ts';

parentPort?.on('message', async (id: string) => {
  const { suite, authored } = await prepareExercise(builtInSource(id));
  const { title, needs } = suite;
  const { course = 'all', order = 0 } = authored.exercise;
  writeFileSync(join(PREPARED_DIR, `${id}.json`), toJson(suite));
  parentPort?.postMessage({ id, title, course, order, needs, functions: exportsOf(authored.exercise) });
});
