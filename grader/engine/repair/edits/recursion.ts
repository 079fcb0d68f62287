// An edit that makes a function call itself, or one of its callers, all but never ends, and is dear to try.
import type { AnyNode } from 'acorn';
import { isFunction } from '../../language/tree.ts';
import { remembered } from '../../remembered.ts';
import type { Code, Edit } from '../edit.ts';

/** Whether an edit would do so in a function that does not already. */
export function startsRecursion({ topLevel, ancestors }: Code): (edit: Edit) => boolean {
  const functions = [...topLevel.values()].filter(({ values }) => values.some(isFunction));
  const around = remembered((node: AnyNode) => {
    const outermost = ancestors(node).findLast(isFunction);
    return functions.find(({ values }) => outermost && values.includes(outermost));
  });
  const barredIn = remembered((own: (typeof functions)[number]): Set<string> => {
    const callers = new Set([own]);
    for (const { uses } of callers) for (const use of uses) callers.add(around(use) ?? own);
    const unnamed = [...callers].filter(({ uses }) => !uses.some((use) => around(use) === own));
    return new Set(unnamed.map(({ name }) => name));
  });
  return ({ node, splices }) => {
    const own = around(node);
    return (
      own !== undefined &&
      splices.some(({ to }) => to.match(/(?<![\w$.])[\w$]+/g)?.some((name) => barredIn(own).has(name)))
    );
  };
}
