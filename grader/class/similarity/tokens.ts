// Code as tokens, without what a copier changes first: names, comments, layout, braces and simple types.
import { type Token as AcornToken, tokenizer, tokTypes } from 'acorn';

/** `start` is an offset into the file's text. */
export type Token = { word: string; start: number };

/** Far more than any answer has. A pasted table of values is cut off here. */
const MAX_TOKENS = 10_000;
const MAX_RESTARTS = 200;
const NAME = 'name';
const DROPPED = new Set([';', '{', '}', 'export']);
const SAME = new Map(Object.entries({ const: NAME, var: NAME, '===': '==', '!==': '!=' }));
const IMPORT = /^import\b[^'"();]{0,1000}['"][^'"\n]{0,200}['"]/gm;

/** Never throws: after text that cannot be read, it goes on with the next line. */
export function tokensOf(source: string): Token[] {
  const text = source.replace(IMPORT, (statement) => ' '.repeat(statement.length));
  const tokens: Token[] = [];
  for (let from = 0, restarts = 0; restarts < MAX_RESTARTS; restarts++) {
    let reached = from;
    try {
      for (const token of tokenizer(text.slice(from), { ecmaVersion: 'latest' })) {
        const word = wordOf(token, tokens.at(-1)?.word);
        if (!DROPPED.has(word)) tokens.push({ word, start: from + token.start });
        if (tokens.length >= MAX_TOKENS) break;
        reached = from + token.end;
      }
      break;
    } catch {
      from = text.indexOf('\n', reached) + 1;
      if (from === 0) break;
    }
  }
  return withoutTypes(tokens);
}

function wordOf(token: AcornToken, previous: string | undefined): string {
  const { type, value } = token as AcornToken & { value: unknown };
  // A property's name is seldom the student's to choose.
  if (type === tokTypes.name) return previous === '.' ? `.${value}` : NAME;
  const isText = type === tokTypes.string || type === tokTypes.template || type === tokTypes.regexp;
  const word = isText || value === undefined ? type.label : String(value);
  return SAME.get(word) ?? word;
}

/** Drops `: Type` and `: Type[]`. The same rule drops some values too, which does no harm, since it does so for all. */
function withoutTypes(tokens: Token[]): Token[] {
  const kept: Token[] = [];
  const wordAt = (i: number): string | undefined => tokens[i]?.word;
  for (let i = 0; i < tokens.length; i++) {
    if (wordAt(i) === ':' && (wordAt(i + 1) === NAME || wordAt(i + 1) === 'void')) {
      i++;
      while (wordAt(i + 1) === '[' && wordAt(i + 2) === ']') i += 2;
    } else kept.push(tokens[i]);
  }
  return kept;
}
