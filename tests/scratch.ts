// Folders and programs for tests that use the product as its users do.
import { type ChildProcess, execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DIST_DIR, PACKAGE_DIR } from '../grader/host/paths.ts';

export const CLI = join(DIST_DIR, 'cli.js');

const folders: string[] = [];

export function removeScratch(): void {
  for (const folder of folders.splice(0)) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}

/** A new folder away from the checkout, holding these files. It is removed when the test file ends. */
export function scratch(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'rastergrade-')));
  folders.push(folder);
  return put(folder, files);
}

export function put(folder: string, files: Record<string, string | Uint8Array>): string {
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}

export const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
export const readJson = (...path: string[]) => JSON.parse(read(...path));
export const referenceOf = (id: string) => read(PACKAGE_DIR, 'reference', `${id}.ts`);

type Options = { cwd?: string; env?: Record<string, string | undefined> };
type Ended = { code: number | null; stdout: string; stderr: string };

export function execute(program: string, args: string[], { cwd, env }: Options = {}): Promise<Ended> {
  // npm is a batch file on Windows.
  const shell = process.platform === 'win32' && program === 'npm';
  const options = {
    cwd,
    shell,
    maxBuffer: 2 ** 26,
    env: { ...process.env, GITHUB_STEP_SUMMARY: undefined, FORCE_COLOR: undefined, ...env },
  };
  return new Promise((resolve) => {
    const child: ChildProcess = execFile(program, args, options, (_, stdout, stderr) =>
      resolve({ code: child.exitCode, stdout, stderr }),
    );
  });
}

export function rastergrade(args: string[], options: Options = {}): Promise<Ended> {
  return execute(process.execPath, [CLI, ...args], options);
}
