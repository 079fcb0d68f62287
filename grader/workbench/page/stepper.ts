// Shows a run, and moves through its steps. It asks for a trace when one is first wanted.
import type { Evidence } from '../../engine/score/result.ts';
import { showPoint } from '../../kit/text.ts';
import type { Rect } from '../../kit/types.ts';
import { pointsOf } from '../../report/picture/bounds.ts';
import type { Run } from '../messages.ts';
import { dotsOf, firstWrongPlotting, type Plotting, plottingOf, stepThatPlots } from '../steps.ts';
import { byId } from './dom.ts';
import { paintStage, pointAt } from './stage.ts';
import { showOutcome, showState } from './state.ts';

/** `evidence` is that of a call which fails. */
type Shown = { run: Run; view?: Rect; evidence?: Evidence };

type Surroundings = {
  /** Runs the call again with a trace, and shows that. */
  trace: () => Promise<void>;
  onStep: (place?: { file: string; line: number }) => void;
};

export type Stepper = { show: (shown: Shown) => void; start: () => Promise<void>; stop: () => void };

export function createStepper({ trace, onStep }: Surroundings): Stepper {
  const timeline = byId<HTMLInputElement>('timeline');
  let shown: Shown | undefined;
  /** The current step, while the student is stepping. */
  let at: number | undefined;
  let lastPlot = -1;

  const paint = (remark?: string): void => {
    if (!shown) return;
    const { run, view, evidence } = shown;
    const { steps = [], capped } = run.trace ?? {};
    const step = at === undefined ? undefined : steps[at];
    const { expected, marks } = evidence?.drawings ?? {};
    const drawing = run.drawing ?? (expected && { guides: expected.guides });
    const isOver = !step || (at === steps.length - 1 && !capped);
    const moment = isOver
      ? undefined
      : {
          pixels: run.pixels.slice(0, step.pixels),
          coming: run.pixels.slice(step.pixels, steps[(at ?? 0) + 1]?.pixels ?? 0),
          dots: dotsOf(step, drawing?.guides?.flatMap(pointsOf) ?? []),
        };
    paintStage(drawing && { drawing, view, expected, marks, moment });
    byId('stage').classList.toggle('plotted', run.pixels.length > 0);
    byId('step').hidden = step !== undefined;
    byId('transport').hidden = !step;
    byId('wrong').hidden = !marks || run.pixels.length === 0;
    Object.assign(timeline, { max: steps.length - 1, value: at ?? 0 });
    showState(step && run.trace, at ?? 0, remark);
    showOutcome(run, evidence?.expected);
    onStep(step);
  };
  const go = (to: number, remark?: string): void => {
    const length = shown?.run.trace?.steps.length ?? 0;
    at = length > 0 ? Math.max(0, Math.min(length - 1, to)) : undefined;
    paint(length > 0 ? remark : 'There are no steps: none of your code ran in this call.');
  };
  const traced = async (): Promise<Run['trace']> => {
    if (!shown?.run.trace) await trace();
    return shown?.run.trace;
  };
  const goToPlotting = async ({ index, text }: Plotting): Promise<void> => {
    const steps = (await traced())?.steps;
    if (!steps) return;
    lastPlot = index;
    const step = stepThatPlots(steps, index);
    if (step === undefined) go(Infinity, 'That pixel is plotted after the trace has ended.');
    else go(step, text);
  };
  const start = async (): Promise<void> => {
    if (!(await traced())) return paint(shown?.run.problem && 'There are no steps: the call could not be made.');
    go(0);
    byId('forward').focus();
  };
  const stop = (): void => {
    at = undefined;
    paint();
  };

  byId('step').onclick = start;
  byId('stop').onclick = (): void => {
    stop();
    byId('step').focus();
  };
  byId('back').onclick = (): void => go((at ?? 0) - 1);
  byId('forward').onclick = (): void => go((at ?? 0) + 1);
  timeline.oninput = (): void => go(timeline.valueAsNumber);
  byId('transport').onkeydown = (event): void => {
    const move = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
    if (!move) return;
    event.preventDefault();
    go((at ?? 0) + move);
  };
  byId('wrong').onclick = (): void => {
    const first = shown && firstWrongPlotting(shown.run.pixels, shown.evidence?.drawings?.marks ?? {});
    if (first) goToPlotting(first);
  };
  byId('stage').onclick = (event): void => {
    const point = pointAt(event);
    if (!point || !shown?.run.pixels.length) return;
    const pixel = { x: Math.floor(point.x), y: Math.floor(point.y) };
    const plotting = plottingOf(shown.run.pixels, pixel, lastPlot);
    if (plotting) goToPlotting(plotting);
    else paint(`This call never plots ${showPoint(pixel)}.`);
  };

  return {
    show(next) {
      [shown, at, lastPlot] = [next, undefined, -1];
      paint();
    },
    start,
    stop,
  };
}
