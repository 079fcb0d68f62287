// Small automatic changes to a reference: comparisons, signs, constants and dropped statements.
import { transformSync } from '@swc/wasm-typescript';
import { type AnyNode, parse } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { UsageError } from '../../engine/errors.ts';
import { shorten } from '../../kit/text.ts';

/** `name` says what changed, in a way that survives edits elsewhere in the file. */
export type Mutant = { name: string; line: number; text: string };

/** Replaces the text from `start` to `end`; `shown` is the piece of code that names the change. */
type Change = { start: number; end: number; to: string; shown: AnyNode };

const OPERATORS: Record<string, string[]> = {
  '<': ['<=', '>'],
  '<=': ['<', '>='],
  '>': ['>=', '<'],
  '>=': ['>', '<='],
  '===': ['!=='],
  '!==': ['==='],
  '+': ['-'],
  '-': ['+'],
  '*': ['/'],
  '/': ['*'],
  '&&': ['||'],
  '||': ['&&'],
  '&': ['|'],
  '|': ['&'],
  '+=': ['-='],
  '-=': ['+='],
  '*=': ['/='],
  '/=': ['*='],
};
const MATH: Record<string, string> = {
  min: 'max',
  max: 'min',
  floor: 'ceil',
  ceil: 'floor',
  round: 'floor',
  sin: 'cos',
  cos: 'sin',
};

export function mutantsOf(source: string): Mutant[] {
  const code = withoutTypes(source);
  const mutants: Mutant[] = [];
  fullAncestor(parse(code, { ecmaVersion: 'latest', sourceType: 'module' }), (node, _, ancestors) => {
    for (const { start, end, to, shown } of changesTo(node, ancestors.at(-2), code)) {
      const before = tidy(code.slice(shown.start, shown.end));
      const after = tidy(code.slice(shown.start, start) + to + code.slice(end, shown.end));
      const owner = ancestors.find((one) => one.type === 'FunctionDeclaration')?.id?.name;
      const change = to === ';' ? `drop ${shorten(before, 70)}` : contrast(before, after);
      const line = code.slice(0, start).split('\n').length;
      mutants.push({
        name: owner ? `${owner}: ${change}` : change,
        line,
        text: code.slice(0, start) + to + code.slice(end),
      });
    }
  });
  return mutants.sort((a, b) => a.line - b.line);
}

/** Types become blanks, so every line keeps its number. */
function withoutTypes(source: string): string {
  try {
    return transformSync(source, { mode: 'strip-only' }).code;
  } catch (error) {
    throw new UsageError(`The reference cannot be mutated: ${(error as Error).message}`);
  }
}

function changesTo(node: AnyNode, parent: AnyNode | undefined, code: string): Change[] {
  const replace = (part: { start: number; end: number }, to: string, shown = node): Change => {
    return { start: part.start, end: part.end, to, shown };
  };
  switch (node.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression': {
      const start = code.indexOf(node.operator, node.left.end);
      return (OPERATORS[node.operator] ?? []).map((to) => replace({ start, end: start + node.operator.length }, to));
    }
    case 'UnaryExpression':
      return ['-', '!'].includes(node.operator)
        ? [replace({ start: node.start, end: node.start + 1 }, '', parent)]
        : [];
    case 'Literal':
      if (typeof node.value === 'boolean') return [replace(node, String(!node.value), parent)];
      if (typeof node.value !== 'number') return [];
      return [
        replace(
          node,
          String(Number.isInteger(node.value) ? node.value + 1 : Math.round(node.value) === 0 ? 1 : 0),
          parent,
        ),
      ];
    case 'MemberExpression': {
      const name = code.slice(node.start, node.end).replace(/^Math\./, '');
      return node.object.type === 'Identifier' && Object.hasOwn(MATH, name)
        ? [replace(node.property, MATH[name], parent)]
        : [];
    }
    case 'IfStatement':
      return node.alternate ? [] : [replace(node, ';')];
    case 'ExpressionStatement':
    case 'BreakStatement':
    case 'ContinueStatement':
      return parent?.type === 'IfStatement' && !parent.alternate ? [] : [replace(node, ';')];
    default:
      return [];
  }
}

function tidy(code: string): string {
  return code
    .replace(/\/\/.*$/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/** "before → after", each cut to the neighbourhood of where they differ. */
function contrast(before: string, after: string): string {
  const differs = [...before].findIndex((character, i) => character !== after[i]);
  const from = Math.max(0, differs - 30);
  const cut = (text: string): string => (from > 0 ? '…' : '') + shorten(text.slice(from), 60);
  return `${cut(before)} → ${cut(after)}`;
}
