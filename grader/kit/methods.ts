// Checks on the syntax tree that several exercises share.
import type { MethodCheck } from './exercise.ts';

/** Objects to a division, a fraction or a call that rounds. It has no weight unless a course gives it some. */
export function integersOnly(title: string, hint: string): MethodCheck & Required<Pick<MethodCheck, 'objects'>> {
  return {
    title,
    weight: 0,
    hint,
    sparesDebugging: true,
    objects(node) {
      if ('operator' in node && (node.operator === '/' || node.operator === '/=')) return 'divides';
      if (node.type === 'Literal' && typeof node.value === 'number' && !Number.isInteger(node.value))
        return 'uses a fraction';
      const callee = node.type === 'CallExpression' ? node.callee : undefined;
      const name = callee?.type === 'MemberExpression' ? callee.property : callee;
      return name?.type === 'Identifier' && /^(round|floor|ceil|trunc|toFixed)$/.test(name.name) ? 'rounds' : undefined;
    },
  };
}
