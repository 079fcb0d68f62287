// Checks on the syntax tree, for exercises whose point is the method.
import { type AnyNode, type Program as Module, parse } from 'acorn';
import { full, fullAncestor } from 'acorn-walk';
import type { MethodCheck } from '../kit/exercise.ts';
import type { Program } from '../sandbox/program.ts';
import type { Verdict } from './types.ts';

type Piece = { path: string; node: AnyNode };

export function judgeMethod(id: string, check: MethodCheck, program: Program, exports: string[]): Verdict {
  let verdict: Verdict | undefined;
  for (const { path, node: root } of reachable(program, exports)) {
    fullAncestor(root, (node, _, ancestors) => {
      const deed = verdict ? undefined : check.objects(node, ancestors.slice(0, -1));
      if (!deed || !node.loc) return;
      const location = program.locate(path, { line: node.loc.start.line, column: node.loc.start.column + 1 });
      const place = location ? `Line ${location.line} of ${path}` : path;
      verdict = { id, status: 'failed', message: `${place} ${deed}.`, hint: check.hint, location };
    });
  }
  return verdict ?? { id, status: 'passed', message: '' };
}

/**
 * The top-level statements that the exports refer to by name, directly or not, in any of the program's files. A
 * helper that the answer never uses is thus not held against it.
 */
function reachable(program: Program, exports: string[]): Piece[] {
  const paths = [program.entry, ...program.sources().filter((path) => path !== program.entry)];
  const pieces = paths.flatMap((path) => {
    const module: Module = parse(program.load(path), { ecmaVersion: 'latest', sourceType: 'module', locations: true });
    return module.body.flatMap((node) => namedParts(node).map((part) => ({ path, ...part })));
  });
  const names = new Set(exports);
  const reached: Piece[] = [];
  for (const name of names) {
    for (const piece of pieces.filter((one) => one.name === name)) {
      reached.push(piece);
      full(piece.node, (node) => {
        if (node.type === 'Identifier') names.add(node.name);
        if (node.type === 'MemberExpression' && node.property.type === 'Identifier') names.add(node.property.name);
      });
    }
  }
  return reached;
}

function namedParts(node: AnyNode): { name: string; node: AnyNode }[] {
  const named = (id: AnyNode | null | undefined, part: AnyNode): { name: string; node: AnyNode }[] =>
    id?.type === 'Identifier' ? [{ name: id.name, node: part }] : [];
  switch (node.type) {
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return named(node.id, node);
    case 'VariableDeclaration':
      return node.declarations.flatMap((one) => named(one.id, one));
    case 'ExportDefaultDeclaration':
      return [{ name: 'default', node: node.declaration }];
    case 'ExportNamedDeclaration':
      return node.declaration
        ? namedParts(node.declaration)
        : node.specifiers.flatMap((one) => named(one.exported, one.local));
    case 'ImportDeclaration':
      return node.specifiers.flatMap((one) =>
        named(one.local, one.type === 'ImportSpecifier' ? one.imported : { ...one.local, name: 'default' }),
      );
    default:
      return [];
  }
}
