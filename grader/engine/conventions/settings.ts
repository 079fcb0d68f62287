// A course's conventions, and which of them change an exercise.

import type { Conventions } from '../../kit/conventions.ts';
import type { Exercise } from '../../kit/exercise.ts';
import { UsageError } from '../errors.ts';

export const DEFAULT_CONVENTIONS: Conventions = { pixelCentres: 'half', y: 'up', vertices: 'fractional' };

export const NAMED_CONVENTIONS = {
  default: DEFAULT_CONVENTIONS,
  textbook: { pixelCentres: 'whole', y: 'down', vertices: 'whole' },
} satisfies Record<string, Conventions>;

export function conventionsNamed(name: string): Conventions {
  if (Object.hasOwn(NAMED_CONVENTIONS, name)) return NAMED_CONVENTIONS[name as keyof typeof NAMED_CONVENTIONS];
  throw new UsageError(
    `--conventions takes "textbook" or "default", not "${name}". A course file can set each by itself.`,
  );
}

/** Those of a course's conventions that make a difference to an exercise; `undefined` if none does. */
export function conventionsFor(exercise: Exercise, course: Conventions = DEFAULT_CONVENTIONS): Conventions | undefined {
  if (typeof exercise.conventions !== 'object' || isDefault(course)) return undefined;
  const fills = Object.values(exercise.checks).some(({ of }) => of.fills);
  return { ...course, vertices: fills ? course.vertices : 'fractional' };
}

export function isDefault({ pixelCentres, y, vertices }: Conventions = DEFAULT_CONVENTIONS): boolean {
  return pixelCentres === 'half' && y === 'up' && vertices === 'fractional';
}

/** Whether the student's functions get other numbers than they do by default. */
export function changesArguments(exercise: Exercise, course?: Conventions): boolean {
  const { pixelCentres, vertices } = conventionsFor(exercise, course) ?? DEFAULT_CONVENTIONS;
  return (
    vertices === 'whole' || (pixelCentres === 'whole' && Object.values(exercise.checks).some(({ of }) => of.points))
  );
}

/** What to add to a coordinate of the cases, the reference and the judges, to get the student's. */
export function offsetOf({ pixelCentres }: Conventions): number {
  return pixelCentres === 'whole' ? -0.5 : 0;
}

export function describeConventions({ pixelCentres, y, vertices }: Conventions): string {
  const centre = pixelCentres === 'whole' ? '(x, y)' : '(x + 0.5, y + 0.5)';
  const shapes = vertices === 'whole' ? ', and shapes to fill have whole coordinates from 0 to 511' : '';
  return `y runs ${y}, pixel (x, y) has its centre at ${centre}${shapes}`;
}
