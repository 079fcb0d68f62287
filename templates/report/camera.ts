// Zooming and panning. The plots of a comparison all show the same part of its view.

import type { Point, Rect } from '../../grader/kit/types.ts';
import { axesMarkup, detailOf, type Frame, gridPath, toFrame } from '../../grader/report/html/frame.ts';
import { heightOf, widthOf } from '../../grader/report/picture/bounds.ts';

export type Camera = { root: HTMLElement; frame: Frame; shown: Rect };

export function zoomOf({ frame, shown }: Camera): number {
  return widthOf(frame.view) / widthOf(shown);
}

/** `fixed` stays where it is on the screen. A factor of 0 shows everything. */
export function zoomBy(camera: Camera, factor: number, fixed: Point): void {
  const { frame, shown } = camera;
  const { view } = frame;
  const most = frame.raster ? Math.max(2, Math.max(widthOf(view), heightOf(view)) / 4) : 32;
  const zoom = clamp(zoomOf(camera) * factor, 1, most);
  const ratio = zoomOf(camera) / zoom;
  show(camera, fixed.x - (fixed.x - shown.xMin) * ratio, fixed.y - (fixed.y - shown.yMin) * ratio, zoom);
}

export function panBy(camera: Camera, right: number, up: number): void {
  show(camera, camera.shown.xMin + right, camera.shown.yMin + up, zoomOf(camera));
}

/** Pans just far enough to show the point with a margin around it. */
export function reveal(camera: Camera, { x, y }: Point): void {
  const { xMin, yMin, xMax, yMax } = camera.shown;
  const margin = camera.frame.raster ? 0.5 : widthOf(camera.shown) / 20;
  panBy(camera, x - clamp(x, xMin + margin, xMax - margin), y - clamp(y, yMin + margin, yMax - margin));
}

/** Where a pointer is in the exercise's coordinates, if it is over a plot. */
export function pointUnder({ frame, shown }: Camera, { target, clientX, clientY }: MouseEvent): Point | undefined {
  const matrix = (target as Element).closest<SVGSVGElement>('.plot')?.getScreenCTM();
  if (!matrix) return undefined;
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(matrix.inverse());
  if (x < 0 || y <= 0 || x >= frame.width || y > frame.height) return undefined;
  const unit = widthOf(shown) / frame.width;
  return { x: shown.xMin + x * unit, y: shown.yMax - y * unit };
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

function show(camera: Camera, left: number, bottom: number, zoom: number): void {
  const { root, frame } = camera;
  const { view } = frame;
  const [width, height] = [widthOf(view) / zoom, heightOf(view) / zoom];
  const [xMin, yMin] = [clamp(left, view.xMin, view.xMax - width), clamp(bottom, view.yMin, view.yMax - height)];
  const shown = { xMin, yMin, xMax: xMin + width, yMax: yMin + height };
  const corner = toFrame(frame, { x: xMin, y: shown.yMax });
  camera.shown = shown;
  root.classList.toggle('zoomed', zoom > 1.001);
  for (const scene of root.querySelectorAll<SVGSVGElement>('.scene')) {
    scene.setAttribute('viewBox', `${corner.x} ${corner.y} ${frame.width / zoom} ${frame.height / zoom}`);
    scene.setAttribute('class', `scene ${detailOf(frame, shown)}`);
    scene.style.setProperty('--zoom', String(zoom));
    scene.querySelector('.grid')?.setAttribute('d', gridPath(frame, shown));
  }
  for (const axes of root.querySelectorAll('.axes')) axes.innerHTML = axesMarkup(frame, shown);
}
