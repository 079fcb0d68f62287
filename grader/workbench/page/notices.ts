// What the page tells the student, and asks them.
import { button, byId, fill, make } from './dom.ts';

/** A `lasting` one cannot be dismissed. */
type Notice = { text: string; tone: 'note' | 'failed'; action?: [label: string, act: () => void]; lasting?: boolean };

const shown = new Map<string, HTMLElement>();

/** Takes the place of the last notice on the same topic. */
export function notify(topic: string, notice?: Notice): void {
  if (notice?.lasting && shown.get(topic)?.textContent === notice.text) return;
  shown.get(topic)?.remove();
  shown.delete(topic);
  if (!notice) return;
  const { text, tone, action, lasting } = notice;
  const close = (): void => notify(topic);
  const act = (): void => {
    close();
    action?.[1]();
  };
  const element = make(
    'p',
    { className: `notice ${tone}`, role: lasting ? 'alert' : null },
    make('span', {}, text),
    action && button(action[0], act),
    !lasting && button('Dismiss', close),
  );
  shown.set(topic, element);
  byId('notices').append(element);
}

/** Whether the student agreed. */
export function ask(title: string, yes: string, ...body: Node[]): Promise<boolean> {
  const dialog = byId<HTMLDialogElement>('question');
  fill(byId('question-title'), title);
  fill(byId('question-body'), ...body);
  fill(byId('question-yes'), yes);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onsubmit = ({ submitter }): void => resolve(submitter === byId('question-yes'));
    dialog.oncancel = (): void => resolve(false);
  });
}
