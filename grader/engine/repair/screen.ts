// Runs many edits on a few cases. Compiling costs far more than a small case does, so edits share one program where
// they can, in which a number chooses among them.
import type { AnyNode } from 'acorn';
import { parsed } from '../language/source.ts';
import { isFunction } from '../language/tree.ts';
import type { Call } from '../sandbox/inside/recorder.ts';
import type { Program } from '../sandbox/program.ts';
import type { Outcome } from '../sandbox/session.ts';
import { calleeOf } from '../trace/traced.ts';
import { type Code, editedProgram, type FileEdit, overlap, type Splice, spliced } from './edit.ts';
import type { Test, Tester } from './tester.ts';

const CHOICE = 'globalThis.__edit';

/** Choosing takes steps too. */
const SHARED_LEEWAY = 2;

/** An edit as the new texts of whole expressions, and as statements that are put in or left out. */
type Variant = { expressions: { unit: AnyNode; text: string }[]; statements: Splice[] };

/** Hears how an edit did on a test, and says whether it goes on to the next. */
type Listener<E> = (edit: E, test: Test, outcome: Outcome) => boolean;

export type Screen = <E extends FileEdit>(
  edits: E[],
  made: FileEdit[],
  tests: Test[],
  hear: Listener<E>,
) => Promise<void>;

/** Each edit is tried on top of those that are `made`. */
export function createScreen(program: Program, codes: Map<string, Code>, tester: Tester): Screen {
  // What a file keeps from call to call would pass from one edit to the next, so each then gets a session of its own.
  const isStateful = [...codes.values()].some(keepsState);
  const layouts = new Map([...codes].map(([path, code]) => [path, layoutOf(code)]));

  const variantOf = ({ path, splices }: FileEdit, made: FileEdit[]): Variant | undefined => {
    const { units, gaps, statements: spans } = layouts.get(path) as Layout;
    const within = (unit: AnyNode): Splice[] =>
      splices.filter(
        ({ start, end, to }) => start >= unit.start && end <= unit.end && !(start === unit.start && isStatement(to)),
      );
    const touched = units.filter((unit) => within(unit).length > 0);
    const statements = splices.filter((one) => !touched.some((unit) => within(unit).includes(one)));
    const isWhole = ({ start, end, to }: Splice): boolean =>
      start === end ? gaps.has(start) && isStatement(to) : spans.get(start) === end && /^;?$/.test(to);
    const around = [...touched, ...statements].map(({ start, end }) => ({ start: start - 1, end: end + 1, to: '' }));
    if (!statements.every(isWhole) || made.some((one) => one.path === path && overlap(one.splices, around))) return;
    const expressions = touched.map((unit) => ({ unit, text: spliced(program.code(path), within(unit), unit) }));
    return expressions.every(({ text }) => parsed(`'use strict';(${text})`)) ? { expressions, statements } : undefined;
  };

  return async (edits, made, tests, hear) => {
    const variants = edits.map((edit) => variantOf(edit, made));
    const shared = editedProgram(program, [...made, ...sharedEdits(edits, variants)]);
    let sharing = variants.flatMap((variant, i) => (variant ? [i] : []));
    for (const test of tests) {
      const waiting = sharing;
      sharing = [];
      // A limit ends a session, and the next takes up the rest.
      for (let before = 0; waiting.length > 0 && waiting.length !== before && tester.left() > 0; ) {
        before = waiting.length;
        const next = waiting.slice(0, isStateful ? 1 : undefined);
        const through = (call: Call): Call => choosing(call, next);
        await tester.run(
          { program: shared, tests: next.map(() => test), leeway: SHARED_LEEWAY, through },
          (outcome) => {
            const i = waiting.shift() as number;
            if (hear(edits[i], test, outcome)) sharing.push(i);
            return true;
          },
        );
      }
    }
    for (const edit of edits.filter((_, i) => !variants[i])) {
      const alone = { program: editedProgram(program, [...made, edit]), tests, leeway: 1 };
      if (tester.left() > 0) await tester.run(alone, (outcome, test) => hear(edit, test, outcome));
    }
  };
}

/** A statement that is put in stands on a line of its own. One that declares a name cannot go into a block. */
function isStatement(text: string): boolean {
  return text.startsWith('\n') && !/^\s*(const|let|function|class)\b/.test(text);
}

/** At one offset, what is put in comes first, then the guard of what may be left out, then the choice of an expression. */
function sharedEdits(edits: FileEdit[], variants: (Variant | undefined)[]): Pick<FileEdit, 'path' | 'splices'>[] {
  const at = (offset: number, to: string): Splice => ({ start: offset, end: offset, to });
  const [insertions, guards]: Pick<FileEdit, 'path' | 'splices'>[][] = [[], []];
  const choices = new Map<AnyNode, { path: string; text: string }>();
  for (const [i, variant] of variants.entries()) {
    const { path } = edits[i];
    for (const { start, end, to } of variant?.statements ?? []) {
      if (start === end) insertions.push({ path, splices: [at(start, `;if(${CHOICE}===${i}){${to}}`)] });
      else guards.push({ path, splices: [at(start, `if(${CHOICE}!==${i})`)] });
    }
    for (const { unit, text } of variant?.expressions ?? [])
      choices.set(unit, { path, text: `${choices.get(unit)?.text ?? ''}${CHOICE}===${i}?(${text}):` });
  }
  const chosen = [...choices].map(([{ start, end }, { path, text }]) => ({
    path,
    splices: [at(start, `(${text}(`), at(end, '))')],
  }));
  return [...insertions, ...guards, ...chosen];
}

/** Each call is made with the next of the edits. */
function choosing(call: Call, edits: number[]): Call {
  const run = `function (student, ...args) { ${CHOICE} = edits[next++]; return ${calleeOf(call)}(...args); }`;
  return { ...call, via: `((edits, next) => ${run})([${edits}], 0)` };
}

/** `units` are the outermost expressions within functions. The others are offsets between and of a block's statements. */
type Layout = { units: AnyNode[]; gaps: Set<number>; statements: Map<number, number> };

function layoutOf({ all, ownerOf }: Code): Layout {
  const parts = [
    ...all('ExpressionStatement').map(({ expression }) => expression),
    ...all('VariableDeclarator').map(({ init }) => init),
    ...all('ReturnStatement').map(({ argument }) => argument),
    ...all('IfStatement', 'WhileStatement', 'DoWhileStatement').map(({ test }) => test),
    ...all('ForStatement').flatMap(({ test, update }) => [test, update]),
    ...all('ForOfStatement').map(({ right }) => right),
    ...all('ArrowFunctionExpression').map(({ body, expression }) => (expression ? body : null)),
  ].filter(
    (node): node is NonNullable<typeof node> => node != null && !isFunction(node) && ownerOf(node) !== undefined,
  );
  const units: AnyNode[] = [];
  for (const node of parts.sort((a, b) => a.start - b.start || b.end - a.end))
    if (node.start >= (units.at(-1)?.end ?? 0)) units.push(node);
  const blocks = all('BlockStatement');
  const listed = blocks.flatMap(({ body }) => body);
  return {
    units,
    gaps: new Set([
      ...blocks.flatMap(({ start, end }) => [start + 1, end - 1]),
      ...listed.flatMap(({ start, end }) => [start, end]),
    ]),
    statements: new Map(
      listed.filter(({ type }) => !type.endsWith('Declaration')).map(({ start, end }) => [start, end]),
    ),
  };
}

/** Whether it has a variable that changes, a store to fill, or a value that its functions work out as it loads. */
function keepsState({ topLevel, all, ancestors, textOf }: Code): boolean {
  const isDeferred = (node: AnyNode): boolean =>
    isFunction(node) || (node.type === 'PropertyDefinition' && !node.static);
  const stores = all('ArrayExpression', 'ObjectExpression', 'CallExpression', 'NewExpression').filter((node) =>
    'callee' in node ? !textOf(node).startsWith('Math.') : /^.\s*.$/.test(textOf(node)),
  );
  return (
    [...topLevel.values()].some(({ writes }) => writes.length > 0) ||
    stores.some((node) => !ancestors(node).some(isDeferred))
  );
}
