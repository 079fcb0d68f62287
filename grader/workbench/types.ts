// What `rastergrade site` writes for the page, besides the suite.
import type { Rect } from '../kit/types.ts';

/** The way from a call's arguments to one number in them. */
export type Path = (string | number)[];

/** A number that the student may change, by a `step` if it must be whole. What they see is `offset` more than what the case holds. */
export type Variable = { label: string; path: Path; step?: number; min: number; max: number; offset: number };

/** A point to drag: two of the variables. It is drawn `shift` further right and up than they say. */
export type Handle = { label: string; x: number; y: number; shift: number };

/** Facts that follow the variables: by `slopes[v][i]`, their i-th number grows with variable v. */
export type LinearFacts = { base: unknown; slopes: number[][] };

/** How a case can be changed. `view` leaves room to drag. */
export type FreeInput = { args: unknown[]; variables: Variable[]; handles: Handle[]; view: Rect; facts?: LinearFacts };

/** A visible case to start from. */
export type Example = { function: string; title: string; check: string; index: number; free?: FreeInput };

export type SiteExercise = {
  id: string;
  title: string;
  needs: string[];
  maxScore: number;
  /** Markup. */
  task: string;
  /** The best to play with comes first. */
  examples: Example[];
};

export type SiteCourse = {
  title: string;
  conventions: string;
  /** Changes with every file of the site. */
  version: string;
  exercises: SiteExercise[];
  /** The stubs and what they import, by their paths in a handout. */
  files: Record<string, string>;
};

/** Where a handout keeps the student's files. */
export const SOURCE_DIR = 'src/';

export function fileOf(exerciseId: string): string {
  return `${SOURCE_DIR}${exerciseId}.ts`;
}

export function nameOf(path: string): string {
  return path.startsWith(SOURCE_DIR) ? path.slice(SOURCE_DIR.length) : path;
}
