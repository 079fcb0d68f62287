// Symptoms of functions that fill a shape, and whose facts are a `Coverage`. Pixels on the boundary are a matter of
// their own, so that a second, finer mistake does not hide a coarse one.

import {
  type AnsweredTrial,
  type Cause,
  type Diagnosis,
  diagnosis,
  type Findings,
  type Trial,
} from '../../diagnosis.ts';
import { centre, point } from '../../drawing.ts';
import type { Any, Graded } from '../../exercise.ts';
import { pixelKey, pixelMap, without } from '../../pixels.ts';
import type { Point } from '../../types.ts';
import { pixelsAround, polygonEdges } from '../polygons/edges.ts';
import { gapToBoundary, signedArea } from '../polygons/regions.ts';
import type { Coverage } from './coverage.ts';

type Filler<Facts = Any> = Graded<Any, Any, Facts>;

/** A call's wrong pixels, leaving out those on the boundary. `wrong` is `missing` and `extra` together. */
export type Miscoverage<Facts = Coverage> = Record<'missing' | 'extra' | 'wrong' | 'plotted', Point[]> & {
  facts: Facts;
};

const known = new WeakMap<Trial, Miscoverage<Any>>();

function errorsOf(trial: Trial): Miscoverage<Any> {
  let errors = known.get(trial);
  if (!errors) {
    const { facts, expected, actual = expected } = trial;
    const missing = without(expected.pixels, [...actual.pixels, ...facts.boundary]);
    const extra = without(actual.pixels, [...expected.pixels, ...facts.boundary]);
    errors = { missing, extra, wrong: [...missing, ...extra], plotted: actual.pixels, facts };
    known.set(trial, errors);
  }
  return errors;
}

const isMiscovered = (trial: Trial): boolean => errorsOf(trial).wrong.length > 0;
const isAboutCoverage = ({ marks }: Trial): boolean => marks.wrong.length + marks.repeated.length === 0;

type CoverageSymptom<Facts> = Cause & {
  shows: (errors: Miscoverage<Facts>) => boolean;
  /** The least share of all wrongly covered shapes that must show it; by default 0.9. */
  share?: number;
  /** How many of them it takes; by default 3. */
  minimum?: number;
};

/** Every shape that a check finds wrongly covered shows a symptom, and so do most of all such shapes. */
export function coverageSymptom<Facts extends Coverage>(
  of: Filler<Facts>,
  { id, text, shows, share = 0.9, minimum = 3 }: CoverageSymptom<Facts>,
): Diagnosis {
  const fits = (trial: Trial): boolean => shows(errorsOf(trial));
  return diagnosis(of, {
    id,
    text,
    explains({ failures, trials }) {
      const own = failures.filter(isMiscovered);
      if (own.length === 0 || !failures.every(isAboutCoverage) || !own.every(fits)) return false;
      const all = trials.filter(isMiscovered);
      return all.filter(fits).length >= Math.max(minimum, share * all.length);
    },
  });
}

type ShapeClass<Facts> = Cause & {
  shape: (facts: Facts) => boolean;
  /** The least share of such shapes that must be wrong; by default a half. */
  share?: number;
  /** Other shapes that may be wrong too, for a reason of their own. */
  except?: (facts: Facts) => boolean;
};

/** One class of shapes is often wrongly covered or ends in a fault, and every other shape is right. */
export function onlyShapes<Facts extends Coverage>(
  of: Filler<Facts>,
  { id, text, shape, share = 0.5, except = () => false }: ShapeClass<Facts>,
): Diagnosis {
  const isWrong = (trial: Trial): boolean => trial.fault !== undefined || isMiscovered(trial);
  return diagnosis(of, {
    id,
    text,
    explains({ failures, trials }) {
      const own = failures.filter(isWrong);
      if (own.length === 0 || !failures.every(isAboutCoverage) || !own.every(({ facts }) => shape(facts))) return false;
      const counted = trials.filter(({ facts, expected }) => !except(facts) && expected.pixels.length > 0);
      const members = counted.filter(({ facts }) => shape(facts));
      const others = counted.filter(({ facts }) => !shape(facts));
      const often = members.filter(isWrong).length >= Math.max(2, share * members.length);
      return often && others.length >= 4 && !others.some(isWrong);
    },
  });
}

/** How many of a polygon's edges lie between p and q. */
function edgesBetween(p: Point, q: Point, polygon: Point[]): number {
  const parts = (a: Point, b: Point, one: Point, other: Point): boolean =>
    signedArea([a, b, one]) > 0 !== signedArea([a, b, other]) > 0;
  return polygonEdges(polygon).filter(([a, b]) => parts(a, b, p, q) && parts(p, q, a, b)).length;
}

/** Whether the wrong pixels are those at which a sample this far from the centre gives another answer. */
function sampledAt({ wrong, facts }: Miscoverage, dx: number, dy: number): boolean {
  const [isWrong, skipped] = [pixelMap(wrong), pixelMap(facts.boundary)];
  const fits = (pixel: Point): boolean => {
    const at = point(pixel.x + 0.5 + dx, pixel.y + 0.5 + dy);
    const predicted = edgesBetween(centre(pixel), at, facts.outline) % 2 === 1;
    if (predicted === isWrong.has(pixelKey(pixel))) return true;
    return skipped.has(pixelKey(pixel)) || gapToBoundary(at, facts.outline) < 0.01;
  };
  return wrong.every(fits) && pixelsAround(facts.outline, 0.5).every(fits);
}

/** Shapes are sampled half a pixel away from the centres. */
export function halfPixelShift(of: Filler, advice = ''): Diagnosis {
  const id = 'half-pixel';
  const text = `Your shapes are moved by half a pixel: sample at pixel centres, (x + 0.5, y + 0.5). ${advice}`.trim();
  const shifts = [-0.5, 0, 0.5].flatMap((dx) => [-0.5, 0, 0.5].map((dy) => point(dx, dy)));
  const explainsBy = ({ x: dx, y: dy }: Point, { failures, trials }: Findings): boolean => {
    const fits = (trial: Trial): boolean => sampledAt(errorsOf(trial), dx, dy);
    // A tiny shape that vanishes fits any shift, and a sample on the boundary any answer. Neither is evidence.
    const isTelling = (trial: Trial): boolean =>
      errorsOf(trial).extra.some(
        ({ x, y }) => gapToBoundary(point(x + 0.5 + dx, y + 0.5 + dy), trial.facts.outline) > 0.01,
      );
    if (!failures.filter(isMiscovered).every(fits)) return false;
    const fitting = trials.filter(fits);
    return fitting.length >= 0.7 * trials.length && fitting.filter(isTelling).length >= 5;
  };
  return diagnosis(of, {
    id,
    text,
    explains: (findings) =>
      findings.failures.some(isMiscovered) &&
      findings.failures.every(isAboutCoverage) &&
      shifts.some((shift) => explainsBy(shift, findings)),
  });
}

/** Shapes of one winding get no pixel inside, and those of the other do. */
export function oneWindingOnly(of: Filler, advice = ''): Diagnosis {
  const inside = ({ facts }: Trial, pixels: Point[] = []): number => without(pixels, facts.boundary).length;
  const isBlank = (trial: Trial): boolean => errorsOf(trial).missing.length === inside(trial, trial.expected.pixels);
  const windingOf = ({ facts }: Trial): number => Math.sign(signedArea(facts.outline));
  return diagnosis(of, {
    id: 'one-winding',
    text: `Shapes whose vertices run one way round are left empty. ${advice}`.trim(),
    explains({ failures, trials }) {
      const sizeable = trials.filter((trial) => trial.actual && inside(trial, trial.expected.pixels) >= 4);
      return [1, -1].some((winding) => {
        const lost = sizeable.filter((trial) => windingOf(trial) === winding);
        const kept = sizeable.filter((trial) => windingOf(trial) === -winding);
        if (lost.length < 3 || kept.length < 3 || !lost.every(isBlank) || kept.some(isBlank)) return false;
        return failures.some((trial) => windingOf(trial) === winding && trial.marks.missing.length > 0);
      });
    },
  });
}

export type ShapeSide = 'left' | 'right' | 'bottom' | 'top';

/** Nothing is wrong but that the outermost row or column on some of these sides is left empty. */
export function isCropped({ missing, extra, plotted, facts }: Miscoverage, sides: ShapeSide[]): boolean {
  const isLost = (pixel: Point, side: ShapeSide): boolean => {
    const axis = side === 'left' || side === 'right' ? 'x' : 'y';
    const outwards = side === 'left' || side === 'bottom' ? -1 : 1;
    const isOutermost = facts.outline.every((corner) => outwards * (corner[axis] - centre(pixel)[axis]) <= 1);
    return isOutermost && !plotted.some((other) => other[axis] === pixel[axis]);
  };
  return extra.length === 0 && missing.every((pixel) => sides.some((side) => isLost(pixel, side)));
}

/** Only shapes that reach negative coordinates fail. */
export function negativeCoordinates(of: Filler): Diagnosis {
  const isNegative = ({ outline }: Coverage): boolean => outline.some(({ x, y }) => x < 0 || y < 0);
  const cause = onlyShapes<Coverage>(of, {
    id: 'negative-coordinates',
    text: 'Shapes go wrong where they reach negative coordinates. There is no canvas to clip to, and | 0 and Math.trunc round towards zero, not down.',
    shape: isNegative,
    share: 0.25,
  });
  // A lost row or column may consist of ties alone. That is no fault in the fill rule, if other shapes keep the rule.
  const explains: Diagnosis['explains'] = (findings) =>
    findings.failures.every(({ facts }) => isNegative(facts)) &&
    cause.explains({
      ...findings,
      failures: findings.trials.filter(({ passed, facts }) => !passed && isNegative(facts)),
    });
  return { ...cause, explains: (findings) => cause.explains(findings) || explains(findings) };
}

/** Only shapes with a fractional vertex fail. */
export function fractionalVertices(of: Filler, advice = ''): Diagnosis {
  return onlyShapes<Coverage>(of, {
    id: 'fractional-vertices',
    text: `Shapes go wrong when a vertex has a fraction. Use the vertices as they are, without rounding them. ${advice}`.trim(),
    shape: ({ outline }) => outline.some(({ x, y }) => x % 1 !== 0 || y % 1 !== 0),
  });
}

/** How the fill rule is broken, where nothing else is wrong. Each diagnosis ends with the advice. */
export function fillRuleDiagnoses(of: Filler, advice: string): Diagnosis[] {
  type Marked = AnsweredTrial<Any, Any, Coverage>;
  const atTies = (trial: Trial): boolean =>
    trial.marks.missing.length + trial.marks.extra.length > 0 && !isMiscovered(trial);
  const rule = (id: string, text: string, shows: (all: Marked[]) => boolean): Diagnosis =>
    diagnosis(of, {
      id,
      text: `${text} ${advice}`,
      explains: ({ failures, trials }) =>
        failures.every(atTies) &&
        trials.filter(isMiscovered).length < trials.length / 2 &&
        shows(trials.filter(atTies) as Marked[]),
    });
  const none = (kind: 'missing' | 'extra', all: Marked[]): boolean =>
    all.every(({ marks }) => marks[kind].length === 0);
  const onLevel = ({ marks, facts }: Marked): boolean =>
    [...marks.missing, ...marks.extra].every(({ y }) => facts.outline.some((corner) => corner.y === y + 0.5));
  return [
    rule(
      'edges-included',
      'Pixels whose centre lies exactly on a right or top edge are plotted. Only left and bottom edges count.',
      (all) => none('missing', all),
    ),
    rule(
      'edges-excluded',
      'Pixels whose centre lies exactly on a left or bottom edge are left out. Those edges count.',
      (all) => none('extra', all),
    ),
    rule(
      'top-for-bottom',
      'Centres exactly on a top edge are plotted, and those on a bottom edge are not. y runs up here, and the bottom edge, at the smaller y, is the one that counts.',
      (all) => all.every(onLevel),
    ),
    rule(
      'wrong-edges',
      'Pixels whose centre lies exactly on an edge go wrong: they count on left and bottom edges, and not on right and top ones.',
      () => true,
    ),
  ];
}

/** For functions that fill row by row: the rows are right, but a span starts or stops a pixel off. */
export function spanEnds(of: Filler): Diagnosis[] {
  const isBesideEdge = ({ x, y }: Point, outline: Point[]): boolean =>
    edgesBetween(point(x - 0.501, y + 0.5), point(x + 1.501, y + 0.5), outline) > 0;
  const atEnds = ({ wrong, facts }: Miscoverage): boolean => wrong.every((pixel) => isBesideEdge(pixel, facts.outline));
  const advice =
    'A span holds the pixels whose centre, x + 0.5, is at or after its left crossing and before its right one.';
  return [
    coverageSymptom(of, {
      id: 'span-too-long',
      text: `Your spans run a pixel too far at an end. ${advice}`,
      shows: (errors) => errors.missing.length === 0 && atEnds(errors),
      minimum: 8,
    }),
    coverageSymptom(of, {
      id: 'span-too-short',
      text: `Your spans stop a pixel short at an end. ${advice}`,
      shows: (errors) => errors.extra.length === 0 && atEnds(errors),
      minimum: 8,
    }),
  ];
}
