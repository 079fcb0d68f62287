// What kind of value an expression seems to have, going by the text alone.
import type { AnyNode } from 'acorn';
import type { Source } from '../source.ts';
import { inner, isNothing, nameOf } from '../tree.ts';

export function isLiteralObject(node: AnyNode): boolean {
  return ['ArrayExpression', 'ObjectExpression'].includes(inner(node).type);
}

/** Whether a variable, or an item of one, is a point or an array: by its written type, its value or its use. */
export function isStructured(source: Source, node: AnyNode): boolean {
  if (isLiteralObject(node) || node.type === 'NewExpression') return true;
  if (node.type === 'CallExpression')
    return resultsOfCall(source, node).some((one) => isLiteralObject(one) || one.type === 'NewExpression');
  const isItem = node.type === 'MemberExpression' && node.computed;
  const variable = source.variableOf(isItem ? node.object : node);
  if (!variable?.id) return false;
  const type = /^\s*:\s*([\w[\]]+)/.exec(source.bare.slice(variable.id.end, variable.id.end + 80))?.[1] ?? '';
  if (/^(Point|Vec|Rgb|Colou?r|Vertex)/.test(type)) return !isItem || type.endsWith('[]');
  if (type.endsWith(isItem ? '[][]' : '[]')) return true;
  if (isItem) return false;
  const isMade = (value: AnyNode): boolean =>
    value.type !== 'Identifier' && value.type !== 'MemberExpression' && isStructured(source, value);
  const readsCoordinate = (id: AnyNode): boolean => /^[xy]$/.test(nameOf(source.parent(id) ?? id)) && id !== node;
  return variable.values.slice(0, 20).some(isMade) || variable.uses.slice(0, 20).some(readsCoordinate);
}

/** Whether it is written as an array, or is made by a method of arrays or by a function that returns one. */
export function isList(source: Source, node: AnyNode): boolean {
  const isMade = (one: AnyNode): boolean =>
    one.type === 'ArrayExpression' ||
    (one.type === 'CallExpression' && /^(slice|concat|map|filter)$/.test(nameOf(one.callee)));
  const value = source.valueBehind(node);
  const results = resultsOfCall(source, value).map(source.valueBehind);
  return isMade(value) || (results.some(isMade) && !results.some(isNothing));
}

export function resultsOfCall({ resultsOf, valueBehind }: Source, node: AnyNode): AnyNode[] {
  return node.type === 'CallExpression' ? resultsOf(valueBehind(node.callee)).map(inner) : [];
}
