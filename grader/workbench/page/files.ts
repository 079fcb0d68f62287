// The editor's tabs, and what can be done with a file: making, resetting, deleting and undoing.
import { isWork } from '../../engine/submission/names.ts';
import { passesForAnswer } from '../opening.ts';
import { course } from '../parts.ts';
import { fileOf, nameOf, type SiteExercise, SOURCE_DIR } from '../types.ts';
import type { Work } from '../work.ts';
import { button, byId, fill, make } from './dom.ts';
import { ask, notify } from './notices.ts';

const NAME = /^[\p{L}\d_][\p{L}\d_.-]*$/u;

export function showFiles(work: Work, { id, needs }: SiteExercise, path: string, open: (path: string) => void): void {
  const answers = course.exercises.map((one) => fileOf(one.id));
  const helpers = Object.keys(work.files()).filter((one) => !answers.includes(one));
  const paths = [...new Set([fileOf(id), ...needs.map(fileOf), ...helpers, path])];
  const tabs = byId('files');
  // They are made anew only when they differ, so that the focus stays on one.
  if (tabs.dataset.paths !== JSON.stringify(paths))
    fill(tabs, ...paths.map((one) => button(nameOf(one), () => open(one))));
  tabs.dataset.paths = JSON.stringify(paths);
  for (const [i, tab] of [...tabs.children].entries()) tab.ariaPressed = String(paths[i] === path);

  const isGiven = Object.hasOwn(course.files, path);
  const reset = (): void => {
    work.replace({ [path]: undefined }, 'Undo reset');
    if (isGiven) byId('undo').focus();
    else notify('file', { tone: 'note', text: `Deleted ${nameOf(path)}.`, action: ['Undo', () => work.undo([path])] });
  };
  const resetLabel = isGiven ? 'Reset to the stub' : 'Delete file';
  Object.assign(byId('reset'), { textContent: resetLabel, disabled: !work.isEdited(path), onclick: reset });
  const undoLabel = work.undoLabel(path);
  Object.assign(byId('undo'), { textContent: undoLabel ?? '', hidden: !undoLabel, onclick: () => work.undo([path]) });
  byId('add').onclick = (): Promise<void> => addFile(work, open);
}

async function addFile(work: Work, open: (path: string) => void): Promise<void> {
  const input = make('input', { required: true, placeholder: 'helpers.ts', spellcheck: false, autocapitalize: 'off' });
  const nameIn = (): string => input.value.trim().replace(/(\.[jt]s)?$/, (extension) => extension || '.ts');
  input.oninput = (): void => {
    const taken = Object.keys(work.files()).some((path) => nameOf(path).toLowerCase() === nameIn().toLowerCase());
    const fits =
      NAME.test(nameIn()) &&
      isWork(nameIn()) &&
      !passesForAnswer(
        nameIn(),
        course.exercises.map(({ id }) => id),
      );
    input.setCustomValidity(
      taken
        ? 'There is such a file already.'
        : fits
          ? ''
          : 'Use a plain name that is not an exercise’s, such as helpers.ts.',
    );
  };
  const advice = make(
    'p',
    { className: 'muted' },
    'Any of your files can import it, as in ',
    make('code', {}, "import { lerp } from './helpers.ts'"),
  );
  if (!(await ask('A file of your own', 'Create', make('label', {}, 'Name ', input), advice))) return;
  work.write(SOURCE_DIR + nameIn(), '');
  open(SOURCE_DIR + nameIn());
}
