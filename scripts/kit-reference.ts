// The text of docs/kit.md, from the declarations that the compiler writes for the kit, which keep its comments.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, posix } from 'node:path';
import { PACKAGE_DIR } from '../grader/host/paths.ts';

const INDEX = 'grader/kit/index.ts';

const INTRO = `# The kit

<!-- Written by "npm run docs". -->

All that \`rastergrade/kit\` exports. [Writing an exercise](authors.md) shows the few names that a first one needs. A type
without \`export\` is listed only because a signature uses it.`;

/** `namespace` is set for a file that is exported as one object. */
type Module = { path: string; isSubject: boolean; namespace?: string };

export function kitReference(): string {
  const modules = modulesOf(INDEX);
  const declarations = declarationsOf(modules);
  const parts = Object.entries({ 'The core': false, 'Ready-made subjects': true }).map(([title, isSubject]) => {
    const members = modules.filter((one) => one.isSubject === isSubject);
    const groups = [...new Set(members.map(groupOf))];
    const sections = groups.flatMap((group) => [
      `### ${group}`,
      ...members.filter((one) => groupOf(one) === group).flatMap((one) => describe(one, declarations[one.path])),
    ]);
    return { contents: `${title}: ${groups.map((group) => `[${group}](#${group})`).join(', ')}.`, title, sections };
  });
  const body = parts.flatMap(({ title, sections }) => [`## ${title}`, ...sections]);
  return `${[INTRO, ...parts.map(({ contents }) => contents), ...body].join('\n\n')}\n`;
}

/** The files that an index exports, through any indexes below it. */
function modulesOf(index: string): Module[] {
  const text = sourceOf(index);
  return [...text.matchAll(/^export (?:type )?(?:\*(?: as (\w+))?|\{[^}]*\}) from '(.*)';/gm)].flatMap((match) => {
    const path = posix.join(posix.dirname(index), match[2]);
    const isSubject = path.includes('/subjects/');
    return path.endsWith('/index.ts') ? modulesOf(path) : { path, isSubject, namespace: match[1] };
  });
}

function groupOf({ path }: Module): string {
  return /\/subjects\/([^/]+)\//.exec(path)?.[1] ?? posix.basename(path, '.ts');
}

function describe({ path, namespace }: Module, declarations: string): string[] {
  const header = /^(\/\/.*\n)+/
    .exec(sourceOf(path))?.[0]
    .replace(/^\/\/ ?/gm, '')
    .trim();
  const code = declarations
    .replace(/^(import .*|export \{\};)\n/gm, '')
    .replace(/^(export )?declare /gm, '$1')
    .replace(/import\(["'][^"']*["']\)\./g, '')
    .replace(/^( {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/(^\S.*;)\n(?=\S)/gm, '$1\n\n');
  const prefix = namespace && `Write \`${namespace}.\` before each of these names.`;
  return [header, prefix, `\`\`\`ts\n${code.trim()}\n\`\`\``].filter((part) => part !== undefined);
}

function declarationsOf(modules: Module[]): Record<string, string> {
  const dir = mkdtempSync(join(tmpdir(), 'rastergrade-kit-'));
  const compilerOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    types: [],
    rootDir: PACKAGE_DIR,
    outDir: dir,
  };
  const config = { extends: join(PACKAGE_DIR, 'tsconfig.json'), compilerOptions, include: [join(PACKAGE_DIR, INDEX)] };
  try {
    writeFileSync(join(dir, 'tsconfig.json'), JSON.stringify(config));
    execFileSync(process.execPath, [join(PACKAGE_DIR, 'node_modules/typescript/bin/tsc'), '-p', dir], {
      stdio: 'inherit',
    });
    return Object.fromEntries(modules.map(({ path }) => [path, sourceOf(path.replace(/\.ts$/, '.d.ts'), dir)]));
  } finally {
    rmSync(dir, { recursive: true });
  }
}

function sourceOf(path: string, root = PACKAGE_DIR): string {
  return readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
}
