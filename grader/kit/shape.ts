// What a graded function must return. The sandbox reads a value by its shape, so a judge gets plain, well-typed data
// whether the student returned literals, typed arrays or class instances, with or without further properties.
import type { Matrix3, Matrix4, Point, Point3, Point4, Rgb } from './types.ts';

/** A shape, as the sandbox reads it. */
export type Layout =
  | { kind: 'nothing' | 'number' | 'boolean' }
  | { kind: 'choice'; options: string[] }
  | { kind: 'nullable' | 'list'; of: Layout }
  | { kind: 'tuple'; items: Layout[] }
  | { kind: 'record'; keys: string[]; items: Layout[] };

/** A layout, tagged for the type checker with the value that it describes. */
export type Shape<T> = Layout & { readonly describes?: T };

type ShapesOf<T> = { [K in keyof T]: Shape<T[K]> };

const number: Shape<number> = { kind: 'number' };

function tuple<T extends unknown[]>(...items: ShapesOf<T>): Shape<T> {
  return { kind: 'tuple', items };
}

function record<T extends object>(fields: ShapesOf<T>): Shape<T> {
  return { kind: 'record', keys: Object.keys(fields), items: Object.values(fields) };
}

/** A list of exactly `length` items. */
function exactly<T>(length: number, item: Shape<T>): Shape<T[]> {
  return { kind: 'tuple', items: Array(length).fill(item) };
}

/** The shapes for a graded function's `returns`. */
export const shape = {
  /** Whatever is returned is ignored. */
  nothing: { kind: 'nothing' } as Shape<undefined>,
  number,
  boolean: { kind: 'boolean' } as Shape<boolean>,
  choice: <T extends string>(...options: T[]): Shape<T> => ({ kind: 'choice', options }),
  nullable: <T>(of: Shape<T>): Shape<T | null> => ({ kind: 'nullable', of }),
  /** An array or a typed array, of any length. */
  list: <T>(of: Shape<T>): Shape<T[]> => ({ kind: 'list', of }),
  tuple,
  exactly,
  record,
  point: record<Point>({ x: number, y: number }),
  point3: record<Point3>({ x: number, y: number, z: number }),
  point4: record<Point4>({ x: number, y: number, z: number, w: number }),
  rgb: tuple<Rgb>(number, number, number),
  matrix3: exactly(3, exactly(3, number)) as Shape<Matrix3>,
  matrix4: exactly(4, exactly(4, number)) as Shape<Matrix4>,
};

/** A layout as a student would write its type. */
export function typeText(layout: Layout): string {
  switch (layout.kind) {
    case 'choice':
      return layout.options.map((option) => `'${option}'`).join(' | ');
    case 'nullable':
      return `${typeText(layout.of)} | null`;
    case 'list':
      return ['nullable', 'choice'].includes(layout.of.kind)
        ? `(${typeText(layout.of)})[]`
        : `${typeText(layout.of)}[]`;
    case 'tuple':
      return `[${layout.items.map(typeText).join(', ')}]`;
    case 'record': {
      const field = (key: string, i: number): string =>
        layout.items[i].kind === 'number' ? key : `${key}: ${typeText(layout.items[i])}`;
      return `{ ${layout.keys.map(field).join(', ')} }`;
    }
    default:
      return layout.kind;
  }
}
