import { loadCourse } from '../course/load.ts';
import { selectOnly } from '../course/select.ts';
import { UsageError } from '../errors.ts';
import { count } from '../kit/text.ts';
import { plainLines } from '../output/plain.ts';
import { withPool } from '../run/pool.ts';
import { builtInSources } from '../suite/sources.ts';
import { DEFAULT_SEEDS, type Verification, verifyExercise } from '../verify/verify.ts';

type Arguments = { course?: string; only?: string[]; mutate?: boolean; seeds?: number };

export async function verify({ course: name, only, mutate, seeds = DEFAULT_SEEDS }: Arguments): Promise<void> {
  if (!Number.isInteger(seeds) || seeds < 1) throw new UsageError('--seeds must be a whole number, 1 or more.');
  const course = name === undefined ? undefined : await loadCourse(name);
  const all = course ? course.exercises.map(({ source }) => source) : builtInSources();
  const sources = only ? selectOnly(all, only, ({ id }) => id) : all;
  let unsound = 0;
  await withPool({}, async (pool) => {
    for (const source of sources) {
      const verification = await verifyExercise(pool, source, { seeds, mutate, limits: course?.limits });
      if (verification.problems.length > 0) unsound++;
      console.log(describe(verification, seeds).flatMap(plainLines).join('\n'));
    }
  });
  console.log(`\n${sources.length - unsound} of ${count(sources.length, 'exercise')} sound.`);
  process.exitCode = unsound > 0 ? 1 : 0;
}

function describe({ id, problems, mistakes, mutation }: Verification, seeds: number): string[] {
  const facts = [`2 right answers on ${count(seeds, 'seed')}`, `${count(mistakes, 'mistake')} caught and diagnosed`];
  if (mutation)
    facts.push(`${mutation.tried - mutation.survivors.length} of ${count(mutation.tried, 'mutant')} caught`);
  const equivalent = mutation?.survivors.filter(({ because }) => because) ?? [];
  const reasons = [...new Set(equivalent.map(({ because }) => because))].flatMap((reason) => [
    `    equivalent: ${reason}`,
    ...equivalent.filter(({ because }) => because === reason).map(({ line, name }) => `      line ${line}, ${name}`),
  ]);
  const heading = problems.length > 0 ? `✗ ${id}` : `✓ ${id}: ${facts.join(', ')}`;
  return [heading, ...problems.map((problem) => `    ${problem}`), ...reasons];
}
