// Edits that put in a copy of code which stands elsewhere in the function: as it is, for another axis, or with another sign.
import type { AnyNode } from 'acorn';
import { FUNCTIONS, isFunction, nameOf } from '../../language/tree.ts';
import type { Code, Edit } from '../edit.ts';
import { after, before, bodiesIn, closing } from './gaps.ts';
import { MOST_COPIED, type Renaming, renamingsIn } from './renaming.ts';

/** A swap takes this many statements. */
const LONGEST_RUN = 3;

export function copiedStatements(code: Code): Edit[] {
  const { all, ancestors, parent, text, textOf } = code;
  const outermost = (node: AnyNode): AnyNode | undefined => ancestors(node).findLast(isFunction);
  const [renamings, siblings, bodies] = [renamingsIn(code), siblingsIn(code), bodiesIn(code)];
  const hasLoop = (node: AnyNode): boolean => /\b(for|while) ?\(/.test(textOf(node));
  const loops = all('ForStatement', 'ForOfStatement', 'WhileStatement', 'IfStatement').filter(
    (loop) => parent(loop)?.type === 'BlockStatement' && hasLoop(loop),
  );
  const statements = all('ExpressionStatement', 'IfStatement').filter(
    (node) => node.end - node.start <= MOST_COPIED && !textOf(node).startsWith('console.'),
  );
  return statements.flatMap((node) => {
    const [own, block] = [textOf(node), parent(node)];
    // The twin may well stand in another branch, but not in this block.
    const twinsOf = (copied: string, ways: Renaming[]): string[] =>
      [...new Set(ways.map((rename) => rename(copied)))].filter((twin) => !textOf(block ?? node).includes(twin));
    const twins = twinsOf(own, renamings);
    const signed = [...own.matchAll(/ [-+] /g)]
      .map(
        ({ 0: sign, index }) => own.slice(0, index) + (sign === ' + ' ? ' - ' : ' + ') + own.slice(index + sign.length),
      )
      .filter((twin) => !text.includes(twin));
    const list: AnyNode[] = block?.type === 'BlockStatement' ? block.body : [];
    const following = list.slice(list.indexOf(node) + 1, list.indexOf(node) + LONGEST_RUN);
    const beside =
      list.length === 0 ? [] : [...twins, ...signed, ...twinsOf(own, siblings)].map((twin) => after(node, twin, 0.4));
    const later = following.flatMap((last) => {
      const run = text.slice(node.start, last.end);
      const isRun = last.type === node.type && run.length <= MOST_COPIED;
      return isRun ? [after(last, own, 0.3), ...twinsOf(run, renamings).map((twin) => after(last, twin, 0.3))] : [];
    });
    if (node.type === 'IfStatement') return [...beside, ...later];
    const isNear = (other: AnyNode): boolean => outermost(other) === outermost(node);
    return [
      ...beside,
      ...later,
      ...bodies
        .filter((body) => isNear(body) && !ancestors(node).includes(body))
        .flatMap((body) => [closing(body, own, 0.25), ...twins.map((twin) => closing(body, twin, 0.15))]),
      ...loops.filter(isNear).flatMap((loop) => [before(loop, own, 0.25), after(loop, own, 0.25)]),
    ];
  });
}

/** Neighbouring parameters, and variables that are declared alike one after the other, may each need the same done. */
function siblingsIn({ all, textOf }: Code): Renaming[] {
  const shapeOf = (node: AnyNode): string => textOf(node).replace(/[\w$]+/g, '_');
  const neighbours = (nodes: AnyNode[]): AnyNode[][] => nodes.slice(1).map((node, i) => [nodes[i], node]);
  const pairs = [
    ...all(...FUNCTIONS).flatMap(({ params }) => neighbours(params)),
    ...neighbours(all('VariableDeclarator')).filter(([a, b]) => shapeOf(a) === shapeOf(b)),
  ].map((pair) => pair.map((node) => nameOf(node.type === 'VariableDeclarator' ? node.id : node)));
  return pairs
    .filter((names) => names.every(Boolean))
    .map(
      ([a, b]) =>
        (text) =>
          text.replace(/(?<!\.)[\w$]+/g, (name) => (name === a ? b : name === b ? a : name)),
    );
}
