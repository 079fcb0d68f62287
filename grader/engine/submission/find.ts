// Which file of a submission answers an exercise or an import. Pure, since it runs in a worker.
import { distance } from 'fastest-levenshtein';
import { firstOf } from '../../kit/text.ts';
import { baseName, earlierStems, folderOf, splitName, squash } from './names.ts';
import { PROVIDED_DIR, providedFileOf, providedFor, withoutProvided } from './provided.ts';
import type { Found, Submission } from './types.ts';
import { isUnwritten } from './unwritten.ts';

/** Ranks are compared place by place, and the lower wins. */
type Candidate = { path: string; rank: number[] };

const CODE = ['ts', 'mts', 'js', 'mjs', 'cts', 'cjs'];
const NOT_AN_ANSWER = /\.(d|test|spec)\.[cm]?[jt]s$/i;
const OWN_FILES_ONLY = 'Only your own files can be imported, by a relative path such as "./helpers.ts".';
const LISTED = 8;
/** The folder of a handout that students work in. */
const IN_SRC = /(^|\/)src\/[^/]*$/;
const IMPORT = /\b(?:from|import|require\()\s*['"](\.[^'"\n]*)['"]/g;
const TYPE_IMPORT = /\bimport\s+type\b[^'";]{0,500}['"][^'"\n]*['"]/g;

/** `courseIds` keeps another exercise's file, `bezier-2.ts`, from being taken for a copy of `bezier.ts`. */
export function findEntry(whole: Submission, exerciseId: string, courseIds: string[] = []): Found {
  if (whole.provided?.includes(providedFileOf(exerciseId))) return { path: providedFileOf(exerciseId) };
  const submission = withoutProvided(whole);
  if (submission.problem) return { problem: submission.problem, status: 'error' };
  const taken = takenBy(courseIds, exerciseId);
  const candidates = entryCandidates(submission, exerciseId, taken);
  const wanted = `${exerciseId}.ts`;
  if (candidates.length > 0) return workingCopy(whole, best(submission, candidates, wanted), candidates);

  const near = nearMiss(submission, exerciseId, (path) => !taken.has(squash(splitName(baseName(path)).stem)));
  const hint = near ? [`If ${near} is your answer, save it as ${wanted}.`] : [];
  const sentences = [`Expected a file named ${wanted}, ${whatWasFound(submission)}.`, ...hint];
  return { problem: [...sentences, ...unopened(submission)].join(' '), status: 'missing' };
}

/** A backup of the answer may lie where the files that it imports do not. Its twin beside them is then the one that is meant. */
function workingCopy(submission: Submission, found: Found, candidates: Candidate[]): Found {
  if (!('path' in found)) return found;
  const text = textAt(submission, found.path);
  const twins = candidates
    .map(({ path }) => path)
    .filter((path) => path !== found.path && textAt(submission, path) === text);
  const isWhole = (path: string): boolean =>
    importsIn(text ?? '').every((specifier) => 'path' in findImport(submission, path, specifier));
  return twins.length === 0 ? found : { path: [found.path, ...twins.slice(0, LISTED)].find(isWhole) ?? found.path };
}

/** The relative paths that a file imports from, but for those that it takes only types from. */
export function importsIn(text: string): string[] {
  return [...text.replace(TYPE_IMPORT, '').matchAll(IMPORT)].map(([, specifier]) => specifier);
}

function textAt({ files }: Submission, path: string): string | undefined {
  const file = files.get(path);
  return file && 'text' in file ? file.text : undefined;
}

/** Every begun file that could be the answer to an exercise. */
export function possibleEntries(submission: Submission, exerciseId: string, courseIds: string[]): string[] {
  const paths = entryCandidates(submission, exerciseId, takenBy(courseIds, exerciseId)).map(({ path }) => path);
  return paths.filter((path) => !isUnwritten(submission.files.get(path)));
}

function takenBy(courseIds: string[], exerciseId: string): Set<string> {
  return new Set(courseIds.filter((id) => id !== exerciseId).map(squash));
}

function entryCandidates(submission: Submission, exerciseId: string, taken: Set<string>): Candidate[] {
  return [...submission.files.keys()].flatMap((path) => {
    const { stem, extension } = splitName(baseName(path));
    // What another assignment provided is nobody's answer.
    if (`/${path}`.includes(`/${PROVIDED_DIR}`)) return [];
    const likeness = likenessOf(path, exerciseId);
    if (likeness === undefined || !CODE.includes(extension) || (likeness > 1 && taken.has(squash(stem)))) return [];
    return { path, rank: [path.split('/').length, likeness, CODE.indexOf(extension), Number(!IN_SRC.test(path))] };
  });
}

export function findImport(whole: Submission, fromPath: string, specifier: string): Found {
  const submission = withoutProvided(whole);
  const written = specifier.normalize('NFC').replaceAll('\\', '/');
  const refuse = (what: string): Found => ({ problem: `${fromPath} imports ${what}`, status: 'error' });
  if (/^(\/|[a-z]:\/|file:)/i.test(written)) {
    return refuse(`"${baseName(written)}" by an absolute path, which leads out of the submission. ${OWN_FILES_ONLY}`);
  }
  if (!/^\.\.?(\/|$)/.test(written)) {
    const own = importCandidates(submission, fromPath, folderOf(fromPath) + written).length > 0;
    const advice = own ? `For your own file, write "./${written}".` : OWN_FILES_ONLY;
    return refuse(`"${specifier}", but packages and Node's modules are not available while grading. ${advice}`);
  }
  const target = resolve(folderOf(fromPath) + written);
  if (target === undefined) return refuse(`"${specifier}", which leads out of the submission. ${OWN_FILES_ONLY}`);
  const provided = providedFor(whole, target);
  if (provided) return { path: provided };
  if (submission.files.has(target) && !isUnwritten(submission.files.get(target))) return { path: target };

  let candidates = importCandidates(submission, fromPath, target);
  // Uploading files one by one loses their folders.
  if (candidates.length === 0 && ![...submission.files.keys()].some((path) => path.includes('/'))) {
    candidates = importCandidates(submission, fromPath, baseName(target));
  }
  if (candidates.length > 0) return best(submission, candidates, `"${specifier}"`);
  if (submission.files.has(target)) return { path: target };
  if (submission.others.includes(target)) {
    return refuse(`"${specifier}", but only TypeScript, JavaScript and JSON files can be imported.`);
  }
  const near = nearMiss(submission, splitName(baseName(target)).stem, (path) => path !== fromPath);
  const advice = near ? `Did you mean ${near}?` : 'Hand it in together with your answers.';
  return refuse([`"${specifier}", but the submission has no such file. ${advice}`, ...unopened(submission)].join(' '));
}

/** 0 for the very name, 1 for another letter case, 2 for any other variant. */
function likenessOf(path: string, wanted: string): number | undefined {
  const { stem } = splitName(baseName(path));
  if (!/\.txt$/i.test(path)) {
    if (stem === wanted) return 0;
    if (stem.toLowerCase() === wanted.toLowerCase()) return 1;
  }
  return earlierStems(stem).some((earlier) => squash(earlier) === squash(wanted)) ? 2 : undefined;
}

function importCandidates(submission: Submission, fromPath: string, target: string): Candidate[] {
  const { stem, extension } = splitName(baseName(target));
  const extensions = extension === 'json' ? ['json'] : extension ? [extension, ...CODE] : [...CODE, 'json'];
  const places = [
    [folderOf(target), stem],
    [target && `${target}/`, 'index'],
    // A file of types alone: importing it does nothing.
    [folderOf(target), `${stem}.d`],
  ];
  const candidates: Candidate[] = [];
  for (const path of submission.files.keys()) {
    const order = extensions.indexOf(splitName(path).extension);
    if (order < 0 || path === fromPath) continue;
    for (const [place, [folder, wanted]] of places.entries()) {
      if (folderOf(path).toLowerCase() !== folder.toLowerCase()) continue;
      const likeness = likenessOf(path, wanted);
      if (likeness === undefined) continue;
      candidates.push({ path, rank: [Number(place === 2), likeness, Number(folderOf(path) !== folder), place, order] });
    }
  }
  return candidates;
}

function resolve(path: string): string | undefined {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

function best(submission: Submission, candidates: Candidate[], wanted: string): Found {
  const compare = (a: Candidate, b: Candidate): number => a.rank.map((n, i) => n - b.rank[i]).find(Boolean) ?? 0;
  const textOf = ({ path }: Candidate): string | undefined => textAt(submission, path);
  // An untouched stub loses to anything begun, wherever that lies.
  const begun = candidates.filter(({ path }) => !isUnwritten(submission.files.get(path)));
  if (begun.length === 0) return { path: candidates.toSorted(compare)[0].path };
  const [first, ...rest] = begun.toSorted(compare);
  const rival = rest.find((other) => compare(first, other) === 0 && textOf(other) !== textOf(first));
  if (!rival) return { path: first.path };
  const problem = `Both ${first.path} and ${rival.path} could be ${wanted}, and they differ. Remove one of them.`;
  return { problem, status: 'error' };
}

function whatWasFound({ files, others }: Submission): string {
  const paths = [...files.keys(), ...others];
  if (paths.length === 0) return 'but the submission is empty';
  return `but found only ${firstOf(paths, LISTED)}`;
}

function unopened(submission: Submission): string[] {
  return submission.unopened?.slice(0, 3) ?? [];
}

/** The file whose name is a slip of the finger away from `stem`, or holds it. */
function nearMiss({ files, others }: Submission, stem: string, allowed: (path: string) => boolean): string | undefined {
  const wanted = squash(stem);
  const reach = Math.floor(wanted.length / 3);
  let nearest: { path: string; away: number } | undefined;
  for (const path of [...files.keys(), ...others]) {
    // A task's text and picture are named after its exercise, and are nobody's answer.
    if (NOT_AN_ANSWER.test(path) || /\.(md|html|png|svg|json|map)$/i.test(path) || !allowed(path)) continue;
    const name = squash(baseName(path).replace(/\.[^.]*$/, ''));
    const away = Math.min(distance(name, wanted), wanted.length > 3 && name.includes(wanted) ? reach : Infinity);
    if (away <= reach && away < (nearest?.away ?? Infinity)) nearest = { path, away };
  }
  return nearest?.path;
}
