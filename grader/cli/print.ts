// What the commands for a whole class print alike.
import { type Options, SingleBar } from 'cli-progress';
import { plainLine } from '../report/plain.ts';

/** Its lines. What is not text is left out. */
export type Paragraph = (string | false | undefined)[];

export function print(paragraphs: Paragraph[]): void {
  const texts = paragraphs.map((lines) => lines.flatMap((line) => (line ? plainLine(line) : [])).join('\n'));
  console.log(texts.filter(Boolean).join('\n\n'));
}

export function who({ id, name }: { id: string; name: string }): string {
  return name === id ? id : `${name} (${id})`;
}

/** By default it draws only on a terminal. */
export function progressBar(label: string, options: Options = {}): SingleBar {
  return new SingleBar({
    format: `${label} {bar} {value}/{total}`,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
    ...options,
  });
}
