import { type Adapted, adapt } from '../conventions/adapt.ts';
import type { Conventions } from '../kit/conventions.ts';
import type { Exercise } from '../kit/exercise.ts';
import * as kit from '../kit/index.ts';

/** Runs a bundle from bundle.ts with this program's own kit. It is the instructor's code, never a student's. */
export function runBundle<Exports>(code: string): Exports {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', code)(module, module.exports, () => kit);
  return module.exports as Exports;
}

export function loadJudge(code: string, conventions?: Conventions): Adapted {
  return adapt(runBundle<{ default: Exercise }>(code).default, conventions);
}
