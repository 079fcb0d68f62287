import { check, defineExercise, showcase } from 'rastergrade/kit';
import { sameGrid } from '../shared/grids.ts';
import { JUST_SEEN, looksLike } from '../shared/shots.ts';
import { COLOR_TOLERANCE, spareOf } from '../texture-sampling/judges.ts';
import {
  carve,
  displace,
  lightSurface,
  normalFromColor,
  normalFromHeights,
  tangentFrame,
  triangleTangents,
} from './functions.ts';

const tolerance = 1e-4;

export default defineExercise({
  id: 'normal-mapping',
  title: 'Normal mapping',
  course: 'rendering',
  order: 650,
  checks: {
    tangents: check(triangleTangents, {
      title: 'The tangent and the bitangent are the moves for a unit of u and of v',
      weight: 1.35,
      tolerance,
      hint: 'Test your result: Δu₁ T + Δv₁ B must give the edge from a to b again. Do not normalise.',
    }),
    'tangents-mirrored': check(triangleTangents, {
      title: 'The texture may be mirrored',
      weight: 0.35,
      tolerance,
      hint: 'Then d is negative. Divide by it with its sign.',
    }),
    degenerate: check(triangleTangents, {
      title: 'Texture coordinates on one line give null',
      weight: 0.2,
      tolerance,
      hint: 'Test d before you divide by it.',
    }),
    frame: check(tangentFrame, {
      title: 'The frame has three axes of length 1, at right angles, and keeps the direction of the normal',
      weight: 1.35,
      tolerance,
      hint: 'Normalise the normal first. Take its part out of the tangent, and normalise what is left.',
    }),
    'frame-mirrored': check(tangentFrame, {
      title: 'Under a mirrored texture, the bitangent points the other way',
      weight: 0.4,
      tolerance,
      hint: 'Compare n × t with the given bitangent by a dot product. Only the bitangent is turned round.',
    }),
    color: check(normalFromColor, {
      title: "A colour is a normal in the frame's axes",
      weight: 1.25,
      tolerance,
      hint: 'Each channel c stands for 2c - 1. The result is x tangent + y bitangent + z normal.',
    }),
    unit: check(normalFromColor, {
      title: 'The normal has length 1, whatever the length of the stored one',
      weight: 0.3,
      tolerance,
      hint: 'A blend of two texels is shorter than either. Normalise the result.',
    }),
    heights: check(normalFromHeights, {
      title: 'The normal of a height map leans away from the rise',
      weight: 1.35,
      tolerance,
      hint: 'The two neighbours are 2 apart. The strength scales the slopes, and z stays 1 until you normalise.',
    }),
    edges: check(normalFromHeights, {
      title: 'The height map repeats at its edges',
      weight: 0.35,
      tolerance,
      hint: 'Left of column 0 is the last column. In JavaScript, -1 % width is -1.',
    }),
    lighting: check(lightSurface, {
      title: 'Each texel is lit with its own normal',
      weight: 0.8,
      tolerance: COLOR_TOLERANCE,
      hint: 'The normal and the light must both be in the world, and both have length 1.',
      judge: sameGrid,
    }),
    picture: check(lightSurface, {
      title: 'A carved tile looks right',
      weight: 0.8,
      tolerance: JUST_SEEN,
      hint: 'Look at the smaller cases first. The slopes that face the light should be the brightest.',
      judge: ({ expected: { value }, actual, tolerance }) =>
        looksLike({ ...value, channels: 1 }, { ...actual.value, channels: 1 }, tolerance, spareOf(value.data.length)),
    }),
    dark: check(lightSurface, {
      title: 'A texel that faces away from the light is black',
      weight: 0.3,
      tolerance: COLOR_TOLERANCE,
      hint: 'There n · l is negative, and counts as 0.',
      judge: sameGrid,
    }),
    displacement: check(displace, {
      title: "A vertex moves along its normal by the amount times its texel's value",
      weight: 0.8,
      tolerance,
      hint: 'The column is u times the width, rounded down, and the row is v times the height. Add the move to the position.',
    }),
    'displacement-normal': check(displace, {
      title: 'The length of the normal does not change how far a vertex moves',
      weight: 0.2,
      tolerance,
      hint: 'Normalise the normal before you scale it.',
    }),
    'displacement-repeats': check(displace, {
      title: 'The displacement map repeats beyond 0 and 1',
      weight: 0.2,
      tolerance,
      hint: 'u = -0.3 stands for 0.7, and so does u = 1.7. In JavaScript, -0.3 % 1 is -0.3.',
    }),
  },
  showcase: showcase(carve, { caption: 'A height map, its normal map, and a flat square lit with those normals' }),
});
