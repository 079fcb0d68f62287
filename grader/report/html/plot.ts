// Drawings as inline SVG, styled by templates/shared/plot.css.

import type { Evidence } from '../../engine/score/result.ts';
import type { Drawing } from '../../kit/drawing.ts';
import { isPaintable, isRaster } from '../picture/bounds.ts';
import { type Comparison, comparisonsOf, MARK_KINDS } from '../picture/difference.ts';
import { answerLayer, cellLayer } from './cells.ts';
import { figureLayer } from './figures.ts';
import { axesMarkup, cellOrigin, detailOf, type Frame, frameOf, gridPath, rounded, SIZE, toFrame } from './frame.ts';

/** The parts of a scene, bottom first: `cells` and `marks` in units of a cell, and `lines` in the frame's. */
export type Layers = { cells: string; marks?: string; lines: string };

export function frameFor({ view, expected, actual = {}, mirror }: Comparison): Frame {
  return { ...frameOf(view, isRaster(expected) || isRaster(actual), expected.sketch), mirror };
}

/** Over a grid of pixels, the guides are the true geometry and stand out. Elsewhere they keep in the background. */
export function hasPixelGrid({ raster, sketch }: Frame): boolean {
  return raster && !sketch;
}

function guideLayer({ guides = [] }: Drawing, frame: Frame): string {
  return figureLayer(guides, frame, hasPixelGrid(frame) ? 'guide' : 'guide quiet');
}

export function layersOf(drawing: Drawing, frame: Frame): Layers {
  const { figures = [], picture } = drawing;
  const { x, y } = cellOrigin(frame);
  // A chequer tells an empty pixel from a white or a black one.
  const backing = isPaintable(picture)
    ? `<rect class="void" x="${-x}" y="${y - picture.height}" width="${picture.width}" height="${picture.height}"/>`
    : '';
  return {
    cells: frame.raster ? `<g class="answer">${backing}${answerLayer(drawing, frame)}</g>` : '',
    lines: guideLayer(drawing, frame) + figureLayer(figures, frame, 'figure'),
  };
}

/** The student's cells, faded, under the marks; and the student's figures over the expected ones. */
export function differenceLayers({ expected, actual = {}, marks }: Comparison, frame: Frame, yours: Layers): Layers {
  const marked = MARK_KINDS.toReversed().map((kind) => cellLayer(marks[kind] ?? [], frame, `mark-${kind}`));
  return {
    cells: `<g class="faded">${yours.cells}</g>`,
    marks: marked.join(''),
    lines:
      guideLayer(expected, frame) +
      figureLayer(expected.figures ?? [], frame, 'wanted', true) +
      figureLayer(actual.figures ?? [], frame, 'figure', true),
  };
}

/** The layers on paper, with a grid between them unless the picture is one to enjoy. */
export function sceneMarkup({ cells, marks = '', lines }: Layers, frame: Frame, grid: boolean): string {
  const { width, height, scale, raster } = frame;
  const { x, y } = toFrame(frame, cellOrigin(frame));
  const matrix = `matrix(${scale} 0 0 ${scale} ${rounded(x)} ${rounded(y)})`;
  const size = `width="${Math.ceil(width / scale) + 1}" height="${Math.ceil(height / scale) + 1}"`;
  const centres = grid && lines && hasPixelGrid(frame) ? `<rect class="centres" ${size}/>` : '';
  return (
    `<svg class="scene ${detailOf(frame)}" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">` +
    `<rect class="paper" width="${width}" height="${height}"/>` +
    (raster ? `<g class="cells" transform="${matrix}">${cells}${centres}${marks}</g>` : '') +
    (grid ? `<path class="grid" d="${gridPath(frame)}"/>` : '') +
    `${lines}</svg>`
  );
}

/** A scene with axes. Plots of any shape are equally wide, so that their text is equally large. */
export function plotMarkup(layers: Layers, frame: Frame, label: string): string {
  const box = `${rounded((frame.width - SIZE) / 2 - 33)} -5 ${SIZE + 43} ${rounded(frame.height + 27)}`;
  return (
    `<svg class="plot" viewBox="${box}" role="img" aria-label="${label}">${sceneMarkup(layers, frame, true)}` +
    `<rect class="border" width="${frame.width}" height="${frame.height}"/>` +
    `<g class="axes">${axesMarkup(frame)}</g></svg>`
  );
}

/** A small static picture of a failure, for a page made by `renderPage`: the difference, or else what was expected. */
export function evidencePicture({ drawings }: Evidence): string | undefined {
  if (!drawings) return undefined;
  const comparisons = comparisonsOf(drawings);
  const isMarked = ({ marks }: Comparison): boolean => MARK_KINDS.some((kind) => marks[kind]?.length);
  const comparison = comparisons.find(isMarked) ?? comparisons[0];
  const frame = frameFor(comparison);
  const own = layersOf(comparison.actual ?? comparison.expected, frame);
  const scene = sceneMarkup(comparison.actual ? differenceLayers(comparison, frame, own) : own, frame, true);
  const label = comparison.actual ? 'The difference from the expected picture' : 'The expected picture';
  const box = `0 0 ${frame.width} ${frame.height}`;
  return `<svg class="thumbnail" viewBox="${box}" role="img" aria-label="${label}">${scene}</svg>`;
}
