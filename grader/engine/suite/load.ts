import type { Conventions } from '../../kit/conventions.ts';
import type { Exercise } from '../../kit/exercise.ts';
import * as kit from '../../kit/index.ts';
import { type Adapted, adapt } from '../conventions/adapt.ts';

/**
 * Runs a bundle from bundle.ts with this program's own kit, and with `globals` in place of the real ones. It is the
 * instructor's code, never a student's.
 */
export function runBundle<Exports>(code: string, globals: Record<string, unknown> = {}): Exports {
  const module = { exports: {} };
  const scope = { ...globals, module, exports: module.exports, require: () => kit };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  return module.exports as Exports;
}

export function loadJudge(code: string, conventions?: Conventions): Adapted {
  return adapt(runBundle<{ default: Exercise }>(code).default, conventions);
}
