// The authoring kit, imported as `rastergrade/kit`. It is pure, and uses no Node API.
export * from './cases.ts';
export * from './diagnosis.ts';
export * from './drawing.ts';
export * from './edges.ts';
export * from './exercise.ts';
export * from './matrices.ts';
export * from './mistakes.ts';
export * from './pictures.ts';
export * from './pixels.ts';
export * from './random.ts';
export * from './recognisers.ts';
export * from './shape.ts';
export * from './space.ts';
export * from './text.ts';
export type * from './types.ts';
export * from './values.ts';
