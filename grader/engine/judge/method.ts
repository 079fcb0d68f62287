// Checks on the syntax tree, for exercises whose point is the method.
import { fullAncestor } from 'acorn-walk';
import type { MethodCheck } from '../../kit/exercise.ts';
import type { Finding } from '../../kit/student-code.ts';
import type { Program } from '../sandbox/program.ts';
import { filesOf, type Piece, piecesOf, reachable } from './calls.ts';
import { createReader } from './syntax/reader.ts';
import type { Verdict } from './types.ts';

/** A helper that the exports never use is not held against the answer. Throws if the code is too much to read. */
export function judgeMethod(id: string, check: MethodCheck, program: Program, exports: string[]): Verdict {
  const files = filesOf(program);
  const pieces = piecesOf(program, files);
  const read = createReader(files);
  for (const name of check.functions ?? exports) {
    const counts = ({ node }: Finding): boolean => read(name).matters(node);
    const found =
      objectionsIn(reachable(pieces, [name]), check).find((one) => !check.sparesDebugging || counts(one)) ??
      check.finds?.(read(name)).find(counts);
    if (!found?.node.loc) continue;
    const { source, start } = found.node.loc;
    const path = source ?? program.entry;
    const location = program.locate(path, { line: start.line, column: start.column + 1 });
    const place = location ? `Line ${location.line} of ${path}` : path;
    return { id, status: 'failed', message: `${place} ${found.does}.`, hint: check.hint, location };
  }
  return { id, status: 'passed', message: '' };
}

function objectionsIn(pieces: Piece[], { objects }: MethodCheck): Finding[] {
  const found: Finding[] = [];
  if (!objects) return found;
  for (const piece of pieces) {
    fullAncestor(piece.node, (node, _, ancestors) => {
      const does = objects(node, ancestors.slice(0, -1));
      if (does) found.push({ node, does });
    });
  }
  return found;
}
