// The authoring kit, imported as `rastergrade/kit`. It is pure, and uses no Node API.
export * from './cases.ts';
export * from './conventions.ts';
// Ready-made subjects

export * from './coverage.ts';
export * from './coverage-cases.ts';
export * from './coverage-recognisers.ts';
export * from './diagnosis.ts';
export * from './drawing.ts';
export * from './edges.ts';
export * from './exercise.ts';
export * from './grids.ts';
export * as line from './line.ts';
export * from './line-cases.ts';
export * from './line-checks.ts';
export * from './line-diagnoses.ts';
export * from './matrices.ts';
export * from './mesh.ts';
export * from './methods.ts';
export * from './mistakes.ts';
export * from './outlines.ts';
export * from './pictures.ts';
export * from './pixels.ts';
export * from './predictions.ts';
export * from './random.ts';
export * from './recognisers.ts';
export * from './regions.ts';
export * from './segment-methods.ts';
export * from './segment-recognisers.ts';
export * from './segments.ts';
export * from './shading-recognisers.ts';
export * from './shape.ts';
export * from './space.ts';
export * from './student-code.ts';
export * from './text.ts';
export type * from './types.ts';
export * from './values.ts';
