// The small edits that may undo a slip. None knows an exercise.
import type { AnyNode } from 'acorn';
import { quietly } from '../../judge/trial.ts';
import { createScopes } from '../../language/scopes.ts';
import { parsed } from '../../language/source.ts';
import { createTree, isFunction, nameOf } from '../../language/tree.ts';
import { remembered } from '../../remembered.ts';
import type { Program } from '../../sandbox/program.ts';
import { type Code, type Edit, spliced } from '../edit.ts';
import { copiedStatements } from './copies.ts';
import { missingStatements } from './missing.ts';
import { nameEdits } from './names.ts';
import { mutationEdits, operatorEdits } from './operators.ts';
import { orderEdits, statementEdits } from './order.ts';
import { startsRecursion } from './recursion.ts';
import { borrowedEdits } from './renaming.ts';
import { missingTerms } from './terms.ts';
import { twinEdits } from './twins.ts';
import { constantEdits, valueEdits } from './values.ts';

/** Characters of compiled code. */
const MOST_TEXT = 20_000;
const MOST_FIELDS = 4;

/** The files to edit: the exercise's own first, and then as many of those that it has loaded as there is room for. */
export function readCodes(program: Program, isOwn: (path: string) => boolean, fields: string[]): Map<string, Code> {
  const codes = new Map<string, Code>();
  let room = MOST_TEXT;
  for (const path of new Set([program.entry, ...program.sources()])) {
    const text = quietly(path, () => program.code(path), '');
    if (/\.json$/i.test(path) || !isOwn(path) || !text || text.length > room) continue;
    room -= text.length;
    codes.set(path, codeOf(text, fields));
  }
  return codes;
}

function codeOf(text: string, fields: string[]): Code {
  const tree = createTree(parsed(text));
  const read = new Set(
    [
      ...tree.all('MemberExpression'),
      ...tree
        .all('ObjectPattern')
        .flatMap(({ properties }) => properties.map((one) => (one.type === 'Property' ? one.key : one))),
    ].map(nameOf),
  );
  const isUnit = (node: AnyNode): boolean =>
    node.type === 'VariableDeclaration'
      ? !tree.parent(node)?.type.startsWith('For')
      : isFunction(node) ||
        (node.type.endsWith('Statement') && !(node.type === 'BlockStatement' && node.body.length === 0));
  return {
    ...tree,
    ...createScopes(tree),
    text,
    unreadFields: fields.filter((field) => !read.has(field)).slice(0, MOST_FIELDS),
    textOf: ({ start, end }) => text.slice(start, end),
    unitOf: remembered((node: AnyNode) => [node, ...tree.ancestors(node)].find(isUnit) ?? node),
  };
}

/** No two give the same code. */
export function editsOf(code: Code): Edit[] {
  const isAside = (node: AnyNode): boolean =>
    /^(Throw|Import)/.test(node.type) || (node.type === 'CallExpression' && code.textOf(node).startsWith('console.'));
  const isRecursive = startsRecursion(code);
  const single = [
    mutationEdits,
    operatorEdits,
    constantEdits,
    nameEdits,
    valueEdits,
    orderEdits,
    statementEdits,
    borrowedEdits,
    missingStatements,
    copiedStatements,
    missingTerms,
  ]
    .flatMap((kind) => kind(code))
    .filter((edit) => !code.ancestors(edit.node).some(isAside) && !isRecursive(edit));
  const seen = new Set<string>();
  return [...single, ...twinEdits(single, code)]
    .sort((a, b) => b.odds - a.odds)
    .filter(({ splices }) => {
      const start = Math.min(...splices.map((one) => one.start));
      const end = Math.max(...splices.map((one) => one.end));
      const [before, after] = [code.text.slice(start, end), spliced(code.text, splices, { start, end })];
      const key = `${start} ${end} ${after}`;
      return before !== after && !seen.has(key) && seen.add(key);
    });
}
