import {
  type Answer,
  check,
  comparePixels,
  compareValues,
  defineExercise,
  type Objection,
  pictureOf,
  showcase,
} from 'rastergrade/kit';
import { JUST_SEEN } from '../shared/shots.ts';
import { COLOR_TOLERANCE, plotsLike } from '../texture-sampling/judges.ts';
import {
  assembleTriangles,
  BACKDROP,
  type Draw,
  drawElements,
  drawPoints,
  fragmentAt,
  type Place,
  shaderCalls,
  toWindow,
} from './functions.ts';
import type { Fragment } from './stub.ts';

const tolerance = 1e-4;

/** Judges whether there is a fragment, and these fields of it. */
function fields(...keys: (keyof Fragment)[]): (answer: Answer<Place, Fragment | null>) => string | undefined {
  return ({ expected: { value }, actual, tolerance }) => {
    const wanted = value && actual.value ? Object.fromEntries(keys.map((key) => [key, value[key]])) : value;
    return compareValues(wanted, actual.value, tolerance);
  };
}

function samePicture({ expected, actual, tolerance }: Answer): Objection | undefined {
  return comparePixels(expected.pixels, actual.pixels, { colors: tolerance });
}

export default defineExercise({
  id: 'shaders',
  title: 'Shaders',
  course: 'rendering',
  order: 640,
  checks: {
    assembly: check(assembleTriangles, {
      title: 'Every three indices name a triangle of shaded vertices',
      weight: 1,
      tolerance,
      hint: 'A corner is what the shader gives for vertices[index] and the uniforms. Step through the indices by three.',
    }),
    leftovers: check(assembleTriangles, {
      title: 'Indices that are left over make no triangle',
      weight: 0.2,
      tolerance,
      hint: 'Go on only while there are three more indices.',
    }),
    once: check(shaderCalls, {
      title: 'The vertex shader runs once for a vertex, however many triangles share it',
      weight: 0.25,
      hint: 'Shade the list of vertices first, and then look the results up by index.',
      judge({ actual: { value: calls } }) {
        const at = calls.findIndex((count) => count !== 1);
        return at < 0 ? undefined : `The vertex shader ran ${calls[at]} times for vertex ${at}, but should run once.`;
      },
    }),
    window: check(toWindow, {
      title: 'A vertex is divided by w, and lands on the canvas with a depth from 0 to 1',
      weight: 1,
      tolerance,
      hint: 'After the divide, -1 becomes 0, and 1 becomes the width, the height or the depth 1. w itself is kept.',
    }),
    coverage: check(fragmentAt, {
      title: 'There is a fragment where the triangle covers the centre of the pixel',
      weight: 0.6,
      hint: "Test (x + 0.5, y + 0.5) against all three edges. The fragment's x and y are the pixel's own.",
      judge: fields('x', 'y'),
    }),
    depth: check(fragmentAt, {
      title: 'Depth is linear on the screen',
      weight: 0.6,
      tolerance,
      hint: 'Use the weights on the screen as they are. The depths have been divided by w already.',
      judge: fields('depth'),
    }),
    varyings: check(fragmentAt, {
      title: 'The varyings are interpolated with perspective',
      weight: 0.9,
      tolerance,
      hint: "Divide each weight by its vertex's w, and then by the sum of the three. There may be any number of varyings.",
      judge: fields('varyings'),
    }),
    clockwise: check(fragmentAt, {
      title: 'A clockwise triangle has fragments too',
      weight: 0.25,
      tolerance,
      hint: 'Divided by the signed area of the whole, the weights inside are positive either way round.',
    }),
    range: check(fragmentAt, {
      title: 'There is no fragment before the near plane or beyond the far one',
      weight: 0.25,
      hint: "Test the fragment's own depth, and not those of the vertices.",
      judge: fields(),
    }),
    'no-area': check(fragmentAt, {
      title: 'A triangle without area has no fragment',
      weight: 0.15,
      hint: 'Test for an area of 0 before you divide by it. NaN is not below 0.',
      judge: fields(),
    }),
    shading: check(drawElements, {
      title: "Each covered pixel has the fragment shader's colour",
      weight: 0.8,
      tolerance: COLOR_TOLERANCE,
      hint: 'Give the fragment shader the whole fragment and the uniforms. A vertex that two triangles share must not be changed.',
      judge: samePicture,
    }),
    nearest: check(drawElements, {
      title: 'The nearest fragment wins, in any order of the triangles',
      weight: 0.6,
      tolerance: COLOR_TOLERANCE,
      hint: 'Keep one depth for each pixel, for the whole draw. The smaller depth is the nearer.',
      judge: samePicture,
    }),
    discard: check(drawElements, {
      title: 'A discarded fragment is not plotted',
      weight: 0.5,
      tolerance: COLOR_TOLERANCE,
      hint: 'Where the shader gives null, go on to the next pixel.',
      judge: samePicture,
    }),
    holes: check(drawElements, {
      title: 'What lies behind a discarded fragment shows through',
      weight: 0.3,
      tolerance: COLOR_TOLERANCE,
      hint: 'Store the depth only after the shader has given a colour.',
      judge: samePicture,
    }),
    canvas: check(drawElements, {
      title: 'A triangle that reaches beyond the canvas is cut off there',
      weight: 0.25,
      hint: 'Keep the bounding box within 0 to width - 1, and 0 to height - 1.',
      judge: ({ expected, actual }) => comparePixels(expected.pixels, actual.pixels),
    }),
    ties: check(drawElements, {
      title: 'At equal depth, the earlier triangle wins',
      weight: 0.15,
      tolerance: COLOR_TOLERANCE,
      hint: 'Let a fragment in only if it is strictly nearer.',
      judge: samePicture,
    }),
    teapot: check(drawElements, {
      title: 'A textured teapot looks right',
      weight: 0.8,
      tolerance: JUST_SEEN,
      hint: 'Look at the smaller cases first. The teapot has five varyings, and its texture is among the uniforms.',
      judge: (answer) => plotsLike(answer, answer.args[4], answer.args[5]),
    }),
    points: check(drawPoints, {
      title: 'A point covers a square of its size, with its own depth and varyings',
      weight: 0.4,
      tolerance: COLOR_TOLERANCE,
      hint: "The square reaches half the size to each side of the point's place in the window. Test the centres of the pixels.",
      judge: samePicture,
    }),
    'point-place': check(drawPoints, {
      title: "A point's fragment has its place in the square as s and t",
      weight: 0.4,
      tolerance: COLOR_TOLERANCE,
      hint: 'Both are 0.5 at the point itself. s grows to the right, and t grows downwards.',
      judge: samePicture,
    }),
    'point-nearest': check(drawPoints, {
      title: 'The nearest point wins, in any order',
      weight: 0.2,
      tolerance: COLOR_TOLERANCE,
      hint: 'Keep one depth for each pixel, for the whole draw.',
      judge: samePicture,
    }),
    'point-holes': check(drawPoints, {
      title: "What lies behind a point's discarded fragment shows through",
      weight: 0.1,
      tolerance: COLOR_TOLERANCE,
      hint: 'Where the shader gives null, plot nothing and store no depth.',
      judge: samePicture,
    }),
    'point-range': check(drawPoints, {
      title: 'A point before the near plane or beyond the far one is left out',
      weight: 0.1,
      tolerance: COLOR_TOLERANCE,
      hint: 'Test the depth that toWindow gives against 0 and 1.',
      judge: samePicture,
    }),
    'point-canvas': check(drawPoints, {
      title: 'A square that reaches beyond the canvas is cut off there',
      weight: 0.1,
      tolerance: COLOR_TOLERANCE,
      hint: 'Keep the pixels within 0 to width - 1, and 0 to height - 1. s and t are still those of the whole square.',
      judge: samePicture,
    }),
    'point-ties': check(drawPoints, {
      title: 'At equal depth, the earlier point wins',
      weight: 0.1,
      tolerance: COLOR_TOLERANCE,
      hint: 'Let a fragment in only if it is strictly nearer.',
      judge: samePicture,
    }),
  },
  showcase: showcase(drawElements, {
    caption: 'The Utah teapot with a painted pattern',
    draw: ([{ args, output }]) => ({ picture: pictureOf(output.pixels, args[4], args[5], BACKDROP) }),
    resize: ([mesh, vertexShader, fragmentShader, uniforms, width, height], times): Draw => [
      mesh,
      vertexShader,
      fragmentShader,
      uniforms,
      times * width,
      times * height,
    ],
  }),
});
