import {
  type AnsweredTrial,
  type Diagnosis,
  diagnosis,
  type Fault,
  faults,
  type Graded,
  near,
  onlyWhen,
  symptom,
  type Trial,
} from 'rastergrade/kit';
import { type Bounded, boundaryFill, type Flood, floodFill, floodRoom, type Image } from './functions.ts';

type FillTrial = AnsweredTrial<Flood | Bounded, Image>;

const endless = ({ kind }: Fault): boolean => ['steps', 'stalled', 'memory', 'stack'].includes(kind);
const atEdges = ({ check }: { check: string }): boolean => check.endsWith('edges');

/** The places in the data that a fill changed. */
function painted({ args: [image], actual }: FillTrial): number[] {
  return actual.value.data.flatMap((color, i) => (color === image.data[i] ? [] : [i]));
}

/** Every wrong pixel is one that was left as it was. */
function fallsShort(trial: FillTrial): boolean {
  const [{ data }, expected] = [trial.actual.value, trial.expected.value];
  return (
    data.length === expected.data.length &&
    !near(data, expected.data) &&
    painted(trial).every((i) => data[i] === expected.data[i])
  );
}

/**
 * A fill that tests only some of the limits spills beyond its region, but never further than one that tests none. How
 * far depends on the order of its steps.
 */
function wrapsInPart(failures: Trial[]): boolean {
  const keepsTo = (trial: Trial, { data }: Image): boolean =>
    trial.actual?.value.data.length === data.length &&
    painted(trial as FillTrial).every((i) => trial.actual?.value.data[i] === data[i]);
  return (
    failures.every((trial) => keepsTo(trial, trial.facts.wrapped)) &&
    failures.filter((trial) => !keepsTo(trial, trial.expected.value)).length >= 2
  );
}

/** Fills that keep away from the edges are right, so what fails at the edges fails because of them. */
function edgesOnly(of: Graded, cause: Diagnosis): Diagnosis {
  return diagnosis(of, {
    ...cause,
    explains: (findings) =>
      findings.failures.every(atEdges) &&
      findings.trials.every(({ check, passed }) => passed || !check.endsWith('four')) &&
      cause.explains(findings),
  });
}

function ofBoth(of: Graded): Diagnosis[] {
  return [
    symptom(of, {
      id: 'unchanged',
      text: 'Your picture comes back unchanged. Do you return the picture that you painted, and does the seed pass your test?',
      shows: (trial) => fallsShort(trial) && painted(trial).length === 0,
      minimum: 6,
      alone: true,
    }),
    symptom(of, {
      id: 'seed-only',
      text: 'Only the seed is painted. Is its old colour read after it is painted, or is a pixel marked as seen before it is tested?',
      shows: (trial) => fallsShort(trial) && painted(trial).length === 1,
      minimum: 6,
      alone: true,
    }),
    edgesOnly(
      of,
      diagnosis(of, {
        id: 'wraps',
        text: 'Your fill steps out of the picture. At a side it then comes back at the other, since the index after the end of a row starts the next. Test x itself against 0 and the width, and y against 0 and the height.',
        explains: ({ failures }) => wrapsInPart(failures),
      }),
    ),
    onlyWhen(of, {
      id: 'not-square',
      text: 'Your fill goes wrong on pictures that are not square. Look for a height where the width belongs, or the other way round.',
      input: ([{ width, height }]) => width !== height,
      share: 0.6,
    }),
    edgesOnly(
      of,
      faults(of, {
        id: 'runs-off',
        text: 'Your fill fails where it reaches an edge of the picture. Do you test that a pixel is in the picture before you look at it?',
        when: (fault) => endless(fault) || fault.kind === 'threw',
      }),
    ),
    edgesOnly(
      of,
      symptom(of, {
        id: 'edge-missed',
        text: 'Your fill stops short at an edge of the picture. x runs from 0 to width - 1 and y from 0 to height - 1, all included.',
        shows: fallsShort,
      }),
    ),
    faults(of, {
      id: 'never-ends',
      text: 'Your fill never ends, even in a small closed region. A pixel must be painted or marked before its neighbours are tried, and then never be taken again.',
      when: (fault, { check }) => endless(fault) && /four|eight/.test(check),
    }),
  ];
}

/** Tried last, since several of the causes above leave pixels out too. */
function incomplete(of: Graded): Diagnosis {
  return symptom(of, {
    id: 'incomplete',
    text: 'Parts of the region are not reached. Is one of the directions missing, or written twice?',
    shows: (trial) => fallsShort(trial) && trial.check !== 'painted',
    minimum: 4,
    alone: true,
  });
}

function onlyLarge(id: string, text: string, kinds: Fault['kind'][]): Diagnosis {
  return diagnosis(floodRoom, {
    id,
    text,
    explains: ({ failures, trialsOf }) =>
      failures.every(({ fault }) => fault && kinds.includes(fault.kind)) &&
      trialsOf(floodFill).every(({ check, passed }) => passed || check !== 'four'),
  });
}

export const diagnoses: Diagnosis[] = [
  ...ofBoth(floodFill),
  incomplete(floodFill),
  ...ofBoth(boundaryFill),
  incomplete(boundaryFill),
  symptom(boundaryFill, {
    id: 'seed-untested',
    text: 'A seed on the boundary gets painted. Test the seed like any other pixel.',
    shows: ({ check, args: [image, { x, y }, color, boundary], actual }) =>
      check === 'on-boundary' &&
      image.data[y * image.width + x] === boundary &&
      actual.value.data[y * image.width + x] === color,
  }),
  diagnosis(floodFill, {
    id: 'same-color',
    text: 'Your fill never ends when the new colour is the old one: a painted pixel still looks as if it needed painting. There is nothing to do in that case.',
    explains: ({ failures, trials }) =>
      failures.every(({ check, fault }) => check === 'same' && fault && endless(fault)) &&
      trials.every(({ check, fault }) => !fault || check !== 'four'),
  }),
  onlyLarge(
    'too-deep',
    'A large picture overflows the stack: a recursive fill can be as many calls deep as the region has pixels. Keep the waiting pixels in an array, and loop.',
    ['stack'],
  ),
  onlyLarge(
    'too-slow',
    'A large picture takes too long. Do you search a list to see whether a pixel was visited, or go over the whole picture again and again?',
    ['steps', 'stalled'],
  ),
];
