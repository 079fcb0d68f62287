// Checks on the syntax tree, for exercises whose point is the method.
import { fullAncestor } from 'acorn-walk';
import type { MethodCheck } from '../kit/exercise.ts';
import type { Program } from '../sandbox/program.ts';
import { piecesOf, reachable } from './calls.ts';
import type { Verdict } from './types.ts';

/** A helper that the exports never use is not held against the answer. */
export function judgeMethod(id: string, check: MethodCheck, program: Program, exports: string[]): Verdict {
  let verdict: Verdict | undefined;
  for (const { path, node: root } of reachable(piecesOf(program), exports)) {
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
