// The places where a statement can be put in.
import type { AnyNode } from 'acorn';
import { type Code, type Edit, surround } from '../edit.ts';

export function after(node: AnyNode, statement: string, odds: number): Edit {
  return { node, splices: [{ start: node.end, end: node.end, to: `\n;${statement};` }], odds, gap: 'after' };
}

export function before(node: AnyNode, statement: string, odds: number): Edit {
  return { node, splices: [{ start: node.start, end: node.start, to: `\n;${statement};` }], odds, gap: 'before' };
}

/** At the end of a block, or before the statement that leaves it. A body without braces gets them. */
export function closing(body: AnyNode, statement: string, odds: number): Edit {
  if (body.type !== 'BlockStatement') return { ...surround(body, '{', `;${statement};}`, odds), gap: 'after' };
  const last = body.body.at(-1);
  if (!last)
    return {
      node: body,
      splices: [{ start: body.end - 1, end: body.end - 1, to: `\n;${statement};` }],
      odds,
      gap: 'after',
    };
  return (/^(Return|Break|Continue)/.test(last.type) ? before : after)(last, statement, odds);
}

/** The bodies of loops, and the branches of conditions. */
export function bodiesIn({ all }: Code): AnyNode[] {
  return [
    ...all('ForStatement', 'ForOfStatement', 'WhileStatement', 'DoWhileStatement').map(({ body }) => body),
    ...all('IfStatement').flatMap(({ consequent, alternate }) =>
      alternate && alternate.type !== 'IfStatement' ? [consequent, alternate] : [consequent],
    ),
  ];
}
