// Asks the language service. It answers in order, and only once it has been started.
import { loadPart, scriptUrl } from '../parts.ts';
import type { Question, Questions } from './worker.ts';

export type Language = {
  start: () => Promise<void>;
  ask: <Name extends keyof Questions>(
    name: Name,
    path: string,
    at?: number,
  ) => Promise<ReturnType<Questions[Name]> | undefined>;
};

export function createLanguage(files: () => Record<string, string>): Language {
  const waiting: ((answer: never) => void)[] = [];
  let worker: Worker | undefined;
  let libraries: Record<string, string> = {};
  let sent: Record<string, string> = {};
  return {
    async start() {
      const part = await loadPart('language');
      libraries = part.libraries;
      worker = new Worker(scriptUrl(part.script));
      worker.onmessage = ({ data }): void => waiting.shift()?.(data as never);
    },
    ask(name, path, at = 0) {
      if (!worker) return Promise.resolve(undefined);
      const now = { ...libraries, ...files() };
      const changed = Object.keys({ ...sent, ...now }).filter((one) => sent[one] !== now[one]);
      const question: Question = { files: Object.fromEntries(changed.map((one) => [one, now[one]])), name, path, at };
      sent = now;
      worker.postMessage(question);
      return new Promise((resolve) => waiting.push(resolve));
    },
  };
}
