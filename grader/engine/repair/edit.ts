// A small edit to compiled code, and a program with some of them made.
import type { AnyNode } from 'acorn';
import type { Scopes } from '../language/scopes.ts';
import type { Tree } from '../language/tree.ts';
import { isCommonJs } from '../sandbox/compile.ts';
import type { Program } from '../sandbox/program.ts';

/** Replaces the text from `start` to `end`. */
export type Splice = { start: number; end: number; to: string };

export type Edit = {
  /** What is pointed at. */
  node: AnyNode;
  splices: Splice[];
  /** How common the slip is that it would undo, from 0 to 1. Edits that can also make up for other slips rank low. */
  odds: number;
  /** The other places that change with it. */
  twins?: AnyNode[];
  /** It has an effect wherever this is run, even if `node` is not. */
  from?: AnyNode;
  /** It puts in a statement, on this side of the node. */
  gap?: 'before' | 'after';
};

export type FileEdit = Edit & { path: string };

/** A compiled file as the edits read it. */
export type Code = Tree &
  Scopes & {
    text: string;
    textOf: (node: AnyNode) => string;
    /** The fields of the exercise's arguments and results that the file never reads. */
    unreadFields: string[];
    /** The statement that a node is part of, or the function whose result it is. */
    unitOf: (node: AnyNode) => AnyNode;
  };

export function replace(node: AnyNode, to: string, odds: number): Edit {
  return { node, splices: [{ start: node.start, end: node.end, to }], odds };
}

export function surround(node: AnyNode, before: string, after: string, odds: number): Edit {
  const at = (offset: number, to: string): Splice => ({ start: offset, end: offset, to });
  return { node, splices: [at(node.start, before), at(node.end, after)], odds };
}

export function exchange(a: AnyNode, b: AnyNode, { textOf }: Code, odds: number): Edit {
  return { node: a, splices: [...replace(a, textOf(b), 0).splices, ...replace(b, textOf(a), 0).splices], odds };
}

/** A key for the line of compiled code on which an edit starts. */
export function lineOf(program: Program, { path, node }: FileEdit): string {
  return `${path} ${program.code(path).lastIndexOf('\n', node.start)}`;
}

export function overlap(a: Splice[], b: Splice[]): boolean {
  return a.some((one) => b.some((other) => one.start < other.end && other.start < one.end));
}

/** The text, or a `part` of it, with the splices made. */
export function spliced(
  text: string,
  splices: Splice[],
  part: Omit<Splice, 'to'> = { start: 0, end: text.length },
): string {
  let [result, at] = ['', part.start];
  for (const { start, end, to } of splices.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, start) + to;
    at = end;
  }
  return result + text.slice(at, part.end);
}

/** Its positions are off, so no place that it reports can be shown. */
export function editedProgram(program: Program, edits: Pick<FileEdit, 'path' | 'splices'>[]): Program {
  const splicesIn = (path: string): Splice[] => edits.flatMap((edit) => (edit.path === path ? edit.splices : []));
  const code = (path: string): string => spliced(program.code(path), splicesIn(path));
  return {
    ...program,
    code,
    load: (path) => (splicesIn(path).length === 0 || isCommonJs(program.code(path)) ? program.load(path) : code(path)),
    locateInStack: () => undefined,
  };
}
