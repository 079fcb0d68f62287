// The picture that a student's own code draws, beside the goal.

import type { ExerciseResult } from '../../engine/score/result.ts';
import type { Drawing } from '../../kit/drawing.ts';
import { isRaster, viewOf } from '../picture/bounds.ts';
import { viewsOf } from '../picture/difference.ts';
import { mirrorOf, upright } from '../picture/upright.ts';
import { remarksOn } from './comparison.ts';
import { type Frame, frameOf } from './frame.ts';
import { layersOf, sceneMarkup } from './plot.ts';

export type ShowcaseView = {
  caption: string;
  /** The goal has a row for each of its views. With `same`, the student's picture is the goal's. */
  rows: { id: string; box: string; goal: string; yours?: string; same: boolean }[];
  remarks: string[];
};

// A class shares one goal for each exercise. Its view is the goal's alone, so that it is drawn once for everyone.
const goals = new WeakMap<Drawing, { frame: Frame; scenes: string[] }>();

export function showcaseView(id: string, showcase: NonNullable<ExerciseResult['showcase']>): ShowcaseView {
  const { caption, goal, yours } = showcase;
  const { frame, scenes } = goals.get(goal) ?? drawGoal(goal);
  const own = yours && yours !== goal ? upright(yours, mirrorOf(goal)) : undefined;
  const ownScenes = own ? viewsOf(own, goal).map((drawing) => sceneOf(drawing, frame)) : [];
  const rows = scenes.map((scene, i) => ({
    id: `${id}--goal-${i}`,
    box: `0 0 ${frame.width} ${frame.height}`,
    goal: scene,
    yours: ownScenes[i],
    same: yours === goal,
  }));
  return { caption, rows, remarks: own ? remarksOn(own, frame.view, upright(goal, mirrorOf(goal))) : [] };
}

function drawGoal(goal: Drawing): { frame: Frame; scenes: string[] } {
  const shown = upright(goal, mirrorOf(goal));
  const frame = frameOf(viewOf([shown]), isRaster(shown));
  const drawn = { frame, scenes: viewsOf(shown).map((drawing) => sceneOf(drawing, frame)) };
  goals.set(goal, drawn);
  return drawn;
}

function sceneOf(drawing: Drawing, frame: Frame): string {
  return sceneMarkup(layersOf(drawing, frame), frame, false);
}
