// The authoring kit, imported as `rastergrade/kit`. It is pure, and uses no Node API.
export * from './cases.ts';
export * from './conventions.ts';

// Ready-made subjects

export * from './diagnosis.ts';
export * from './drawing.ts';
export * from './exercise.ts';
export * from './methods.ts';
export * from './mistakes.ts';
export * from './pictures.ts';
export * from './pixels.ts';
export * from './predictions.ts';
export * from './random.ts';
export * from './recognisers.ts';
export * from './shape.ts';
export * from './student-code.ts';
export * from './subjects/fills/cases.ts';
export * from './subjects/fills/coverage.ts';
export * from './subjects/fills/diagnoses.ts';
export * from './subjects/fills/shading.ts';
export * from './subjects/grids/grids.ts';
export * from './subjects/lines/cases.ts';
export * from './subjects/lines/checks.ts';
export * from './subjects/lines/diagnoses.ts';
export * as line from './subjects/lines/line.ts';
export * from './subjects/matrices/matrices.ts';
export * from './subjects/polygons/edges.ts';
export * from './subjects/polygons/outlines.ts';
export * from './subjects/polygons/regions.ts';
export * from './subjects/segments/diagnoses.ts';
export * from './subjects/segments/methods.ts';
export * from './subjects/segments/segments.ts';
export * from './subjects/space/mesh.ts';
export * from './subjects/space/space.ts';
export * from './text.ts';
export type * from './types.ts';
export * from './values.ts';
