// What the diagnoses look at: for each pixel, which triangles cover it, which one shows, and what depth is stored.
import {
  type AnsweredTrial,
  type Any,
  type Diagnosis,
  diagnosis,
  near,
  type Point,
  pixelKey,
  pixelMap,
  type Rgb,
  type Trial,
} from 'rastergrade/kit';
import { buffer, type Corners, colors, depthAt, type Layers, type Scene, type Slope } from '../functions.ts';

export type Rendered = AnsweredTrial<Scene, Any, Layers>;

/** What one triangle offers at one pixel. */
type Fragment = { depth: number; color: Rgb; slope: Slope; vertices: Corners };

/** A covered pixel: its fragments in drawing order, the right one, and the one shown, with the depth stored. */
export type Stack = { at: Point; all: Fragment[]; right?: Fragment; shown?: Fragment; stored?: number };

const known = new WeakMap<Trial, Stack[]>();

function stacksOf(trial: Rendered): Stack[] {
  const { args, facts, expected, actual } = trial;
  if (known.has(trial)) return known.get(trial) ?? [];
  const plotted = pixelMap(actual.pixels);
  const stacks = [...pixelMap(expected.pixels)].map(([key, at]): Stack => {
    const all = args[0].flatMap(({ vertices, color, pixels }, i) => {
      const depth = facts[i].depths[pixels.findIndex((pixel) => pixelKey(pixel) === key)];
      return depth === undefined ? [] : [{ depth, color, vertices, slope: facts[i].slope }];
    });
    const colored = (color?: Rgb): Fragment | undefined => all.find((one) => near(one.color, color, 1 / 255));
    const stored = actual.value?.[at.y * args[1] + at.x];
    return { at, all, right: colored(at.color), shown: colored(plotted.get(key)?.color), stored };
  });
  known.set(trial, stacks);
  return stacks;
}

const answered = (trials: Trial[]): Rendered[] => trials.filter((trial) => trial.actual) as Rendered[];
export const isWrong = ({ right, shown }: Stack): boolean => right !== shown;
export const isTied = ({ all, right }: Stack): boolean =>
  all.some((one) => one !== right && one.depth === right?.depth);
export const everyStack = (trials: Rendered[], test: (stack: Stack) => boolean): boolean =>
  trials.every((trial) => stacksOf(trial).every(test));
const meanZ = (vertices: Corners): number => (vertices[0].z + vertices[1].z + vertices[2].z) / 3;
export const HALVES = [-0.5, 0, 0.5].flatMap((x) => [-0.5, 0, 0.5].map((y) => ({ x, y }))).filter(({ x, y }) => x || y);

/** The depths that might stand in for a whole triangle. */
export const WHOLE: ((vertices: Corners) => number)[] = [
  meanZ,
  (vertices) => vertices[0].z,
  (vertices) => Math.min(...vertices.map(({ z }) => z)),
  (vertices) => Math.max(...vertices.map(({ z }) => z)),
];

type Evidence = { pictures: Rendered[]; buffers: Rendered[]; depthAtWorks: boolean };

/** A cause that shows in all calls of `renderScene` together. It explains the failures of these checks. */
export function cause(id: string, text: string, checks: string[], holds: (evidence: Evidence) => boolean): Diagnosis[] {
  return [colors, buffer].map((of: Any) =>
    diagnosis(of, {
      id,
      text,
      explains: ({ failures, trialsOf }) =>
        failures.every(({ check, actual }) => actual && checks.includes(check)) &&
        holds({
          pictures: answered(trialsOf(colors)),
          buffers: answered(trialsOf(buffer)),
          depthAtWorks: trialsOf(depthAt).every(({ passed, check }) => passed || check === 'plane'),
        }),
    }),
  );
}

/** Which triangle shows follows another rule than the right one, at every pixel of every scene but for ties. */
export const picks = (pictures: Rendered[], rule: (stack: Stack) => boolean): boolean =>
  !everyStack(pictures, (stack) => isTied(stack) || !isWrong(stack)) &&
  everyStack(pictures, (stack) => isTied(stack) || rule(stack));

/** The buffers are wrong, and for every covered pixel hold what `rule` says of one of its fragments, in any layout. */
export const stores = (buffers: Rendered[], rule: (fragment: Fragment) => number): boolean =>
  buffers.some(({ check, passed }) => check === 'buffer' && !passed) &&
  buffers.every((trial) => {
    const isHeld = (one: Fragment): boolean => trial.actual.value.some((held: number) => near(rule(one), held, 1e-5));
    return stacksOf(trial).every(({ all }) => all.some(isHeld));
  });

export const leads = ({ all, shown }: Stack, rank: (fragment: Fragment) => number): boolean =>
  shown !== undefined && all.every((other) => rank(shown) <= rank(other) + 1e-9);
