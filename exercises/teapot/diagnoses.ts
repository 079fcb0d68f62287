// Stage by stage, so that the report leads with the first that goes wrong. Within a stage, a borrowed function that
// fails by itself comes first, then the known symptoms, and last a pointer to the stage's own code.
import {
  type AnsweredTrial,
  blames,
  type Check,
  compareMeshes,
  type Diagnosis,
  diagnosis,
  type Graded,
  isFaulty,
  type Mesh,
  mapNumbers,
  near,
  type Pixel,
  type Point4,
  symptom,
  type Trial,
  without,
} from 'rastergrade/kit';
import {
  type Clipped,
  divided,
  placeModel,
  rasterize,
  render,
  type Shot,
  STAGES,
  toClipSpace,
  toScreen,
} from './functions.ts';
import { compareShots, coverOf, flawOf, spareFor } from './judges.ts';
import { probes } from './probes.ts';

type ShotTrial = AnsweredTrial<Shot, undefined>;
type Sign = [id: string, text: string, shows: (trial: AnsweredTrial) => boolean];

/** `advice` is for when nothing more is known. */
function stage(of: Graded, borrowed: Check[], signs: (Sign | Diagnosis)[], advice: string): Diagnosis[] {
  const name = `Stage ${STAGES.indexOf(of) + 1}`;
  const files = [...new Set(borrowed.map((one) => `${one.of.from}.ts`))].join(', ');
  return [
    ...borrowed.map(({ of: used }) =>
      blames(of, used, {
        id: `in-${used.name}`,
        text: `${name}: ${used.name} in your ${used.from}.ts goes wrong when it is called by itself, and ${of.name} builds on it. Mend that file first.`,
      }),
    ),
    ...signs.map((sign) =>
      Array.isArray(sign) ? symptom(of, { id: sign[0], text: `${name}: ${sign[1]}`, shows: sign[2] }) : sign,
    ),
    diagnosis(of, {
      id: `in-${of.name}`,
      text: `${name}: ${of.name} goes wrong, and no fault shows in what it takes from ${files}. Look in teapot.ts first. ${advice}`,
      explains: () => true,
    }),
  ];
}

const sameMesh = (right: Mesh, given: Mesh): boolean => !compareMeshes(right, given, { tolerance: 1e-4, angle: 0.03 });

function withUnitNormals(mesh: Mesh): Mesh {
  return mesh.map((corners) =>
    corners.map(({ position, normal }) => ({
      position,
      normal: mapNumbers(normal, (value) => value / Math.hypot(normal.x, normal.y, normal.z)),
    })),
  );
}

const flawIn = ({ expected, actual, tolerance }: AnsweredTrial): string | undefined =>
  flawOf(expected.value, actual.value, tolerance);

const overhangs = ({ args: [, width, height], actual }: Trial<Clipped, Point4[][]>): boolean =>
  (actual?.value ?? []).flat().some(({ x, y, z }) => [x / width, y / height, z].some((t) => Math.abs(t - 0.5) > 0.501));

// Not every failure overhangs: unclipped, a triangle with a corner behind the eye may turn over and be culled.
const notClipped = diagnosis(toScreen, {
  id: 'not-clipped',
  text: 'Stage 3: some triangles reach beyond the canvas, the near plane or the far one. Clip before the divide.',
  explains: ({ failures, trials }) =>
    trials.every(({ check, passed }) => passed || check !== 'window') && failures.some(overhangs),
});

function sameOutline({ expected, actual }: ShotTrial): boolean {
  const astray = without(expected.pixels, actual.pixels).length + without(actual.pixels, expected.pixels).length;
  return astray <= spareFor(expected.pixels.length);
}

const looksLike = (trial: ShotTrial, pixels: Pixel[]): boolean =>
  !compareShots({ ...trial, expected: { value: undefined, pixels } });

const otherShading = diagnosis(render, {
  id: 'other-shading',
  text: 'Stage 5: your picture is that of another shading. Flat shading lights once a triangle, Gouraud shading once a vertex, and Phong shading once a pixel.',
  explains: ({ failures, trials }) => {
    const isAnother = (wrong: ShotTrial): boolean =>
      trials.some(
        ({ args, expected }) =>
          args[1] !== wrong.args[1] && near(args[0], wrong.args[0]) && looksLike(wrong, expected.pixels),
      );
    // Only one world is drawn in all three shadings, so it speaks for the others.
    return failures.every(({ args: [, shading] }) =>
      trials.some(
        (trial) => trial.args[1] === shading && !trial.passed && trial.actual && isAnother(trial as ShotTrial),
      ),
    );
  },
});

const flatOnly = diagnosis(render, {
  id: 'flat-colours',
  text: "Stage 5: flat shading has wrong colours. It lights the mean of the three corners, with the normal (b - a) × (c - a) of the triangle's own plane, and not with a vertex's.",
  explains: ({ trials }) =>
    trials.every(
      (trial) => trial.passed || (trial.args[1] === 'flat' && trial.actual && sameOutline(trial as ShotTrial)),
    ),
});

/** A picture tells nothing of render's own code while a stage that it goes through is wrong. */
function afterSoundStages(one: Diagnosis): Diagnosis {
  const explains: Diagnosis['explains'] = (findings) =>
    !STAGES.slice(0, -1).some((earlier: Graded) => findings.trialsOf(earlier).some(isFaulty)) && one.explains(findings);
  return one.cites ? one : { ...one, explains };
}

export const diagnoses: Diagnosis[] = [
  ...stage(
    placeModel,
    [probes.tessellate, probes.normalMatrix],
    [
      [
        'normals-not-unit',
        'your normals do not have length 1. normalMatrix keeps directions only.',
        ({ expected, actual }) => sameMesh(expected.value, withUnitNormals(actual.value)),
      ],
      [
        'normals-stretched',
        'your normals go through worldFromModel itself. Where that stretches the model, they need normalMatrix.',
        ({ facts, actual }) => sameMesh(facts.stretched, withUnitNormals(actual.value)),
      ],
      [
        'normals-unmoved',
        "your normals are still the model's. They must turn with it.",
        ({ facts, actual }) => sameMesh(facts.unmoved, actual.value),
      ],
    ],
    'Positions go through worldFromModel as (x, y, z, 1), and normals through normalMatrix.',
  ),
  ...stage(
    toClipSpace,
    [probes.lookAt, probes.perspective],
    [
      [
        'divided-early',
        'you have already divided by w. That waits until after clipping, which needs the sign of w.',
        ({ expected, actual }) =>
          expected.value.flat().every(({ position }: { position: Point4 }, i: number) => {
            const { w: _, ...ndc } = divided(position);
            return near(ndc, actual.value.flat()[i]?.position, 1e-2);
          }),
      ],
    ],
    "A point goes through lookAt's matrix first, so that one stands on the right of the product.",
  ),
  ...stage(
    toScreen,
    [probes.clipTriangle, probes.viewport, probes.isBackFaceOnScreen],
    [
      [
        'not-culled',
        'the back faces are still there.',
        (trial) => trial.check === 'culling' && flawIn(trial) === 'back',
      ],
      notClipped,
      [
        'window-depth',
        'z is not the window depth. It is divided by w and goes through the viewport, as x and y do.',
        (trial) => flawIn(trial) === 'depth',
      ],
      [
        'w-lost',
        'w is not the one from before the divide. Stage 4 needs it for perspective.',
        (trial) => flawIn(trial) === 'w',
      ],
      [
        'fronts-culled',
        'the triangles that should show are gone. You keep those that are not back faces, and y runs up.',
        ({ actual }) => coverOf(actual.value).front === 0,
      ],
    ],
    'The order is: clip, divide by w, viewport, cull.',
  ),
  ...stage(
    rasterize,
    [probes.fillTriangle, probes.barycentric, probes.depthAt, probes.perspectiveWeights],
    [
      [
        'affine',
        'your attributes are linear on the screen. Put the weights through perspectiveWeights.',
        ({ facts, actual, tolerance }) => near(facts.affine, actual.value, tolerance),
      ],
      [
        'no-depth-test',
        'the last triangle wins each pixel, however far it is. Is each depth compared, and then stored?',
        ({ facts, actual, tolerance }) => near(facts.latest, actual.value, tolerance),
      ],
    ],
    "Weights and depth belong to the pixel's centre, smaller z is nearer, and the index is y * width + x.",
  ),
  ...stage(
    render,
    [probes.shade],
    [
      [
        'upside-down',
        'your teapot is upside down. y runs up, so the first items from rasterize are the bottom row.',
        (trial) =>
          looksLike(
            trial,
            trial.expected.pixels.map((pixel) => ({ ...pixel, y: trial.args[3] - 1 - pixel.y })),
          ),
      ],
      otherShading,
      flatOnly,
      [
        'colours',
        "the teapot has wrong colours. shade needs the position and the normal in world space, and the camera's eye.",
        sameOutline,
      ],
    ],
    'Plot the pixels that rasterize fills, and no others.',
  ).map(afterSoundStages),
];
