// Sorts out the edits that fail a case. Compiling costs far more than a small case does, so edits within expressions
// share one program, in which a number chooses among them.
import type { AnyNode } from 'acorn';
import { parsed } from '../language/source.ts';
import { isFunction } from '../language/tree.ts';
import type { Call } from '../sandbox/inside/recorder.ts';
import type { Program } from '../sandbox/program.ts';
import { calleeOf } from '../trace/traced.ts';
import type { Bench, Test } from './bench.ts';
import { type Code, editedProgram, type FileEdit, overlap, spliced } from './edit.ts';

const CHOICE = 'globalThis.__edit';

/** Choosing takes steps too. */
const SHARED_LEEWAY = 2;

/** An edit as the new texts of whole expressions. */
type Variant = { unit: AnyNode; text: string }[];

export type Screen = <E extends FileEdit>(edits: E[], made: FileEdit[], tests: Test[]) => Promise<E[]>;

/** The screen gives the edits that pass all of the tests, each on top of those that are `made`. */
export function createScreen(program: Program, codes: Map<string, Code>, bench: Bench): Screen {
  // What a file keeps from call to call would pass from one edit to the next.
  const isShareable = ![...codes.values()].some(keepsState);
  const units = new Map([...codes].map(([path, code]) => [path, isShareable ? unitsOf(code) : []]));

  const variantOf = ({ path, splices }: FileEdit, made: FileEdit[]): Variant | undefined => {
    const within = (unit: AnyNode): typeof splices =>
      splices.filter(({ start, end }) => start >= unit.start && end <= unit.end);
    const touched = (units.get(path) ?? []).filter((unit) => within(unit).length > 0);
    const around = touched.map(({ start, end }) => ({ start: start - 1, end: end + 1, to: '' }));
    if (touched.flatMap(within).length !== splices.length) return undefined;
    if (made.some((one) => one.path === path && overlap(one.splices, around))) return undefined;
    const variant = touched.map((unit) => ({ unit, text: spliced(program.code(path), within(unit), unit) }));
    return variant.every(({ text }) => parsed(`'use strict';(${text})`)) ? variant : undefined;
  };

  return async (edits, made, tests) => {
    const variants = edits.map((edit) => variantOf(edit, made));
    const choices = new Map<AnyNode, FileEdit>();
    for (const [i, variant] of variants.entries()) {
      for (const { unit, text } of variant ?? []) {
        const splices = [
          { start: unit.start, end: unit.start, to: '(' },
          { start: unit.end, end: unit.end, to: '))' },
        ];
        const choice = choices.get(unit) ?? { path: edits[i].path, node: unit, odds: 0, splices };
        choice.splices[0].to += `${CHOICE}===${i}?(${text}):`;
        choices.set(unit, choice);
      }
    }
    for (const { splices } of choices.values()) splices[0].to += '(';
    const shared = editedProgram(program, [...made, ...choices.values()]);

    let sharing = variants.flatMap((variant, i) => (variant ? [i] : []));
    for (const test of tests) {
      const [waiting, passed]: number[][] = [sharing, []];
      // A limit ends a session, and the next takes up the rest.
      for (let before = 0; waiting.length > 0 && waiting.length !== before && bench.left() > 0; ) {
        before = waiting.length;
        const through = (call: Call): Call => choosing(call, waiting);
        await bench.run(
          { program: shared, tests: waiting.map(() => test), leeway: SHARED_LEEWAY, through },
          (outcome) => {
            const i = waiting.shift() as number;
            if (bench.passes(test, outcome)) passed.push(i);
            return true;
          },
        );
      }
      sharing = passed;
    }
    const survivors: typeof edits = [];
    for (const [i, edit] of edits.entries()) {
      const alone = async (): Promise<boolean> =>
        bench.left() > 0 && !(await bench.firstFailure(editedProgram(program, [...made, edit]), tests, 1));
      if (variants[i] ? sharing.includes(i) : await alone()) survivors.push(edit);
    }
    return survivors;
  };
}

/** Each call is made with the next of the edits. */
function choosing(call: Call, edits: number[]): Call {
  const run = `function (student, ...args) { ${CHOICE} = edits[next++]; return ${calleeOf(call)}(...args); }`;
  return { ...call, via: `((edits, next) => ${run})([${edits}], 0)` };
}

/** The outermost expressions within functions. */
function unitsOf({ all, ancestors }: Code): AnyNode[] {
  const parts = [
    ...all('ExpressionStatement').map(({ expression }) => expression),
    ...all('VariableDeclarator').map(({ init }) => init),
    ...all('ReturnStatement').map(({ argument }) => argument),
    ...all('IfStatement', 'WhileStatement', 'DoWhileStatement').map(({ test }) => test),
    ...all('ForStatement').flatMap(({ test, update }) => [test, update]),
    ...all('ForOfStatement').map(({ right }) => right),
    ...all('ArrowFunctionExpression').map(({ body, expression }) => (expression ? body : null)),
  ].filter(
    (node): node is NonNullable<typeof node> => node != null && !isFunction(node) && ancestors(node).some(isFunction),
  );
  const outer: AnyNode[] = [];
  for (const node of parts.sort((a, b) => a.start - b.start || b.end - a.end))
    if (node.start >= (outer.at(-1)?.end ?? 0)) outer.push(node);
  return outer;
}

/** Whether it has a variable that changes, a store to fill, or a value that its functions work out as it loads. */
function keepsState({ topLevel, textOf }: Code): boolean {
  return [...topLevel.values()].some(
    ({ writes, values }) =>
      writes.length > 0 ||
      values.some((value) => !isFunction(value) && /\[\]|\{\}|(?<!Math\.\w*)\w\(/.test(textOf(value))),
  );
}
