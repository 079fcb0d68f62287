// Slips that can stop a file from compiling, and so are found in its text.
import { insert, matches, type Occurrence, place, type Rule, replace, respell, type Span } from '../rule.ts';
import type { Source } from '../source.ts';

const PASTED: [RegExp, string][] = [
  [/[\u2018-\u201b\u2032\u00b4]/g, "'"],
  [/[\u201c-\u201f\u2033]/g, '"'],
  [/[\u2010-\u2015\u2212]/g, '-'],
  [/[\u00d7\u2217\u22c5]/g, '*'],
  [/\u00f7/g, '/'],
  [/\u2264/g, '<='],
  [/\u2265/g, '>='],
  [/\u2260/g, '!=='],
  [/\u2026/g, '...'],
  [/\u21d2/g, '=>'],
  [/\u00b2/g, '**2'],
  [/\u00b3/g, '**3'],
  [/\u037e/g, ';'],
  // The language reads a non-breaking space as a space, but not these.
  [/\u00ad|\u200b|\u200c|\u200d|\u200e|\u200f|\u2060/g, ''],
];

const FULL_WIDTH = /[\uff01-\uff5e]/g;
const LEADING_ZERO = /(?<![\w$.]|\d[eE][+-])0\d+(?![\w$])/g;
const FOREIGN_WORDS: Record<string, string> = { and: '&&', or: '||', not: '!', elif: 'else if' };

export const SPELLING_RULES: Rule[] = [
  {
    id: 'pasted-character',
    text: 'The code holds {subject}, which comes from pasting out of a document and is not part of the language. {cure}.',
    find: (source) =>
      [
        ...PASTED.flatMap(([pattern, cure]) => matches(source, pattern).map((span) => respell(source, span, cure))),
        ...matches(source, FULL_WIDTH).map((span) => respell(source, span, span.text.normalize('NFKC'))),
      ].map((one) => ({
        ...one,
        subject: one.cure ? `the character ${one.subject}` : 'an invisible character',
        cure: one.cure ? `Type a plain ${one.cure} in its place` : 'Type the line afresh',
      })),
  },
  {
    id: 'octal-for-binary',
    text: '{subject} starts with a zero, which marks an old octal number, not a binary one. Write bits with 0b, as in {cure}.',
    find(source) {
      const octals = matches(source, LEADING_ZERO);
      if (!octals.every(({ text }) => /^[01]+$/.test(text))) return [];
      // The 1000 beside 0100 is a row of bits too, but has no zero to show it.
      const widths = new Set(octals.map(({ text }) => text.length));
      const others = matches(source, /(?<![\w$.]|\d[eE][+-])1[01]+(?![\w$.])/g);
      const changes = others.filter(({ text }) => widths.has(text.length)).map((one) => replace(one, `0b${one.text}`));
      const places = octals.map((span) => respell(source, span, `0b${span.text}`));
      places[0]?.changes.push(...changes);
      return places;
    },
  },
  {
    id: 'leading-zero',
    text: '{subject} starts with a zero, which marks an old octal number, not a decimal one. Write {cure}.',
    find: (source) => matches(source, LEADING_ZERO).map((one) => respell(source, one, one.text.replace(/^0+\B/, ''))),
  },
  {
    id: 'typed-declaration',
    text: 'A variable is declared with "{subject}", as in C or Java, which is a syntax error here. Declare it with let or const.',
    find: (source) =>
      matches(source, /(?<=(?:^|[;{(])[ \t]{0,80})(?:int|long|float|double|bool|boolean)(?= +[\w$]+ *[=;,])/gm).map(
        (span) => respell(source, span, 'let'),
      ),
  },
  {
    id: 'foreign-number',
    text: '{subject} is how C or Java marks the type of a number, and a syntax error here. There is one type of number, and Math.trunc drops its fraction.',
    find: (source) =>
      matches(source, /\((?:int|float|double)\)(?= ?[\w(])|(?<![\w$.])\d+\.\d*f\b/g).map((span) =>
        respell(source, span, span.text === '(int)' ? '~~' : span.text.replace(/^\(.*|f$/, '')),
      ),
  },
  {
    id: 'foreign-keyword',
    text: '"{subject}" is a word of Python, and a syntax error here. Write {cure}.',
    find: (source) =>
      matches(source, /(?<=[\w)\]] )(?:and|or)(?= [\w(!-])|(?<![\w$.])(?:not(?= [\w(])|elif(?= ?\())/g)
        .filter(() => source.all('Program').length === 0)
        .map((span) => respell(source, span, FOREIGN_WORDS[span.text])),
  },
  {
    id: 'semicolon-before-bracket',
    text: 'A line starts with [ and the line before it has no semicolon, so the two are read as one statement, with the brackets as an index. End the line before with a semicolon.',
    find: (source) =>
      matches(source, /\[(?<=^[ \t]*\[)[^\n=]{1,200}\] *=(?![=>])/gm)
        .filter((span) => continuesStatement(source, span))
        .map((span) => place(span, insert(span.start, ';'))),
  },
  {
    id: 'async',
    text: 'The code uses "{subject}". An async function returns a promise, and what follows an await runs only after the call is over: remove async and await.',
    spansFiles: true,
    find: asyncWords,
  },
];

function continuesStatement({ bare }: Source, { start }: Span): boolean {
  const before = bare.slice(Math.max(0, start - 1000), start).trimEnd();
  if (!before.endsWith(')')) return /[\w$\]'"`]$/.test(before) && !/\b(else|do|const|let|var)$/.test(before);
  let [at, depth] = [before.length, 0];
  do {
    at--;
    depth += Number(before[at] === ')') - Number(before[at] === '(');
  } while (depth > 0 && at > 0);
  return !/\b(if|for|while)$/.test(before.slice(0, at).trimEnd());
}

/** An `await` at the top level is no slip: it is over before any function is called. */
function asyncWords(source: Source): Occurrence[] {
  const atTop = source.all('AwaitExpression').filter((node) => !source.ownerOf(node));
  const allowed = new Set(atTop.map(({ start }) => start));
  return matches(source, /(?<![\w$.])(?:async(?= *[(<]| +[\w$*])|await\b)/g)
    .filter(({ start }) => !allowed.has(start))
    .map((span) => respell(source, span, ''));
}
