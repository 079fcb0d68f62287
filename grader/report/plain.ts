// Students' text, made harmless for a terminal or a CI log.

/** Control characters, and the invisible ones that reorder text or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu;

/** One line of text, with whatever is not printable written as an escape. */
export function plainLine(text: string): string {
  return (
    text
      .replaceAll('\t', '  ')
      .replace(UNPRINTABLE, (c) => (c === '\n' ? '\\n' : `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`))
      // CI runners obey `::` at the start of a line, and `##[` or `##vso[` anywhere in it.
      .replace(/^(\s*):(?=:)/, '$1\\u003a')
      .replace(/##(\w*\[)/g, '#\\u0023$1')
  );
}

export function plainLines(text: string): string[] {
  return text.replace(/\n$/, '').split('\n').map(plainLine);
}
