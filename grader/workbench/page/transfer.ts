// Download and Open.
import { count } from '../../kit/text.ts';
import { ZIP_NAME, zipFiles } from '../../report/archive.ts';
import { filesIn } from '../opening.ts';
import { course } from '../parts.ts';
import { nameOf } from '../types.ts';
import type { Work } from '../work.ts';
import { byId, make } from './dom.ts';
import { ask, notify } from './notices.ts';

export function offerTransfer(work: Work): void {
  byId('download').onclick = (): void => {
    const zip = new Blob([zipFiles(work.files()) as BlobPart], { type: 'application/zip' });
    make('a', { href: URL.createObjectURL(zip), download: ZIP_NAME }).click();
  };
  const input = byId<HTMLInputElement>('open');
  input.onchange = async (): Promise<void> => {
    const chosen = [...(input.files ?? [])];
    // Otherwise the same file could not be opened twice.
    const reading = chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
    input.value = '';
    try {
      await open(
        work,
        filesIn(
          await Promise.all(reading),
          course.exercises.map(({ id }) => id),
        ),
      );
    } catch (error) {
      notify('open', { tone: 'failed', text: `Nothing was opened. ${(error as Error).message}` });
    }
  };
}

async function open(work: Work, { files, problems }: ReturnType<typeof filesIn>): Promise<void> {
  const now = work.files();
  const changed = Object.keys(files).filter((path) => files[path] !== now[path]);
  const atStake = changed.filter(work.isEdited);
  const question = [
    make('p', {}, 'What you opened differs from your work in:'),
    make('ul', {}, ...atStake.map((path) => make('li', {}, make('code', {}, nameOf(path))))),
  ];
  if (atStake.length > 0 && !(await ask('Replace your work?', 'Replace', ...question))) return;
  work.replace(Object.fromEntries(changed.map((path) => [path, files[path]])), 'Undo open');
  const names = changed.slice(0, 8).map(nameOf).join(', ') + (changed.length > 8 ? ', …' : '');
  const nothing = problems.length > 0 ? 'Nothing was opened.' : 'There was no new work in it.';
  notify('open', {
    tone: problems.length > 0 ? 'failed' : 'note',
    text: [
      changed.length > 0 ? `Opened ${count(changed.length, 'file')}: ${names}.` : nothing,
      ...problems.slice(0, 5),
    ].join(' '),
    action: changed.length > 0 ? ['Undo', () => work.undo(changed)] : undefined,
  });
}
