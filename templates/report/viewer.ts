// One comparison under the pointer and the keyboard.
import type { Point } from '../../grader/kit/types.ts';
import { labelled, toFrame } from '../../grader/report/html/frame.ts';
import type { Probe } from '../../grader/report/html/probe.ts';
import { showsPixel, showsPoint, widthOf } from '../../grader/report/picture/bounds.ts';
import { type Camera, clamp, panBy, pointUnder, reveal, zoomBy, zoomOf } from './camera.ts';
import { describePixel, pointText, valuesText } from './readout.ts';
import { replay } from './replay.ts';

/** `cursor` is a pixel on a raster, and any point otherwise. `corner` counts the figures' corners. */
type Viewer = Camera & { probe: Probe; cursor?: Point; corner: number; prompt: string };

type Corner = Point & { name: string };

const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowDown: { x: 0, y: -1 },
  ArrowUp: { x: 0, y: 1 },
};
const ZOOM_KEYS: Record<string, number> = { '+': 2, '=': 2, '-': 0.5, '0': 0 };

export function attachViewer(root: HTMLElement): void {
  const probe: Probe = JSON.parse(root.dataset.probe ?? '');
  const prompt = root.querySelector('.readout')?.textContent ?? '';
  const viewer: Viewer = { root, probe, frame: probe.frame, shown: probe.frame.view, corner: 0, prompt };
  const panels = root.querySelector('.panels') as HTMLElement;
  panels.tabIndex = 0;
  // As an application, it gets the arrow keys from a screen reader too.
  panels.setAttribute('role', 'application');
  panels.setAttribute('aria-label', 'Pictures of this call. Arrow keys read values; plus and minus zoom.');

  listenToPointer(viewer, panels);
  panels.addEventListener('focus', () => panels.matches(':focus-visible') && step(viewer, { x: 0, y: 0 }));
  panels.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) step(viewer, ARROWS[event.key], event.shiftKey ? 10 : 1);
    else if (event.key in ZOOM_KEYS) zoom(viewer, ZOOM_KEYS[event.key]);
    else return;
    event.preventDefault();
  });
  for (const button of root.querySelectorAll<HTMLElement>('[data-zoom]')) {
    button.addEventListener('click', () => zoom(viewer, Number(button.dataset.zoom)));
  }
  const slider = root.querySelector('input');
  slider?.addEventListener('input', () => slide(viewer, slider));
}

function listenToPointer(viewer: Viewer, panels: HTMLElement): void {
  let grabbed: Point | undefined;
  panels.addEventListener('pointerdown', (event) => {
    grabbed = pointUnder(viewer, event);
    if (grabbed) inspect(viewer, grabbed);
  });
  panels.addEventListener('pointermove', (event) => {
    const at = pointUnder(viewer, event);
    if (event.buttons === 0) grabbed = undefined;
    if (!at) return;
    if (grabbed && zoomOf(viewer) > 1) panBy(viewer, grabbed.x - at.x, grabbed.y - at.y);
    else inspect(viewer, at);
  });
  panels.addEventListener('dblclick', (event) => zoomBy(viewer, 2, pointUnder(viewer, event) ?? middle(viewer)));
  // A plain wheel scrolls the page. A pinch on a touchpad arrives with ctrlKey.
  const onWheel = (event: WheelEvent): void => {
    const at = event.ctrlKey && pointUnder(viewer, event);
    if (!at) return;
    event.preventDefault();
    zoomBy(viewer, 2 ** clamp(-event.deltaY / 100, -0.5, 0.5), at);
  };
  panels.addEventListener('wheel', onWheel, { passive: false });
}

function inspect(viewer: Viewer, at: Point): void {
  if (viewer.frame.raster) {
    const pixel = { x: Math.floor(at.x), y: Math.floor(at.y) };
    select(viewer, pixel, describePixel(viewer.root, viewer.probe, pixel));
    return;
  }
  const reach = widthOf(viewer.shown) / 30;
  const distance = ({ x, y }: Point): number => Math.hypot(x - at.x, y - at.y);
  const near = cornersOf(viewer).filter((corner) => distance(corner) < reach);
  const digits = clamp(Math.ceil(-Math.log10(reach / 10)), 0, 12);
  const here = pointText(labelled(viewer.frame, { x: Number(at.x.toFixed(digits)), y: Number(at.y.toFixed(digits)) }));
  const [first, second] = near.sort((a, b) => distance(a) - distance(b));
  if (!first) select(viewer, undefined, viewer.frame.sketch ? viewer.prompt : here);
  else select(viewer, first, second ? `${first.name} · ${second.name}` : first.name);
}

/** Moves to a neighbouring pixel, or to the next corner of the figures. */
function step(viewer: Viewer, { x, y }: Point, stride = 1): void {
  const { view, raster } = viewer.frame;
  if (raster) {
    const from = viewer.cursor ?? viewer.probe.start ?? middle(viewer);
    const within = (value: number, least: number, most: number): number => clamp(value, least, Math.ceil(most) - 1);
    inspect(viewer, {
      x: within(from.x + x * stride, view.xMin, view.xMax),
      y: within(from.y + y * stride, view.yMin, view.yMax),
    });
  } else {
    const corners = cornersOf(viewer);
    if (corners.length === 0) return;
    viewer.corner = clamp(viewer.corner + (x - y) * stride, 0, corners.length - 1);
    const corner = corners[viewer.corner];
    select(viewer, showsPoint(view, corner) ? corner : undefined, corner.name);
  }
  if (viewer.cursor) reveal(viewer, centreOf(viewer, viewer.cursor));
}

function zoom(viewer: Viewer, factor: number): void {
  const target = viewer.cursor ?? viewer.probe.start;
  zoomBy(viewer, factor, target ? centreOf(viewer, target) : middle(viewer));
  if (target) reveal(viewer, centreOf(viewer, target));
}

function slide(viewer: Viewer, slider: HTMLInputElement): void {
  const [calls, total] = [slider.valueAsNumber, viewer.probe.actual?.plotted];
  const atEnd = slider.value === slider.max;
  const last = replay(viewer.root, viewer.probe, atEnd ? Infinity : calls);
  if (!last) select(viewer, undefined, 'Before the first plot');
  else if (atEnd && calls !== total) select(viewer, undefined, `All ${total} plots`);
  else {
    const shown = showsPixel(viewer.frame.view, last);
    const call = `Plot ${calls} of ${total}: ${pointText(last)}${last.color ? ` in ${valuesText(last.color)}` : ''}`;
    select(viewer, shown ? last : undefined, shown ? call : `${call}, outside the picture`);
    if (shown) reveal(viewer, centreOf(viewer, last));
  }
}

/** Puts the cursor in every plot, and the text under them. */
function select(viewer: Viewer, at: Point | undefined, text: string): void {
  const { root, frame } = viewer;
  const readout = root.querySelector('.readout') as Element;
  if (readout.textContent !== text) readout.textContent = text;
  readout.classList.add('reading');
  viewer.cursor = at;
  for (const cursor of root.querySelectorAll('.cursor')) cursor.remove();
  if (!at) return;
  const { x, y } = toFrame(frame, at);
  const shape = frame.raster
    ? `<rect class="cursor" x="${x}" y="${y - frame.scale}" width="${frame.scale}" height="${frame.scale}"/>`
    : `<g class="cursor" transform="translate(${x} ${y})"><circle class="pin" r="7"/></g>`;
  for (const scene of root.querySelectorAll('.scene')) scene.insertAdjacentHTML('beforeend', shape);
}

function cornersOf({ probe }: Viewer): Corner[] {
  const place = (at: Point): string => (probe.frame.sketch ? '' : `: ${pointText(labelled(probe.frame, at))}`);
  const named = (whose: string, points: [number, number][] = []): Corner[] =>
    points.map(([x, y], i) => ({ x, y, name: `${whose} point ${i + 1}${place({ x, y })}` }));
  return [...named('Your', probe.actual?.points), ...named('Expected', probe.expected.points)];
}

function centreOf({ frame }: Viewer, { x, y }: Point): Point {
  return frame.raster ? { x: x + 0.5, y: y + 0.5 } : { x, y };
}

function middle({ shown }: Viewer): Point {
  return { x: (shown.xMin + shown.xMax) / 2, y: (shown.yMin + shown.yMax) / 2 };
}
