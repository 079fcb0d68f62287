import {
  type Answer,
  check,
  compareValues,
  count,
  defineExercise,
  near,
  type Objection,
  pictureOf,
  point,
  show,
  showcase,
  showPoint,
} from 'rastergrade/kit';
import type { Point } from 'rastergrade/types';
import { JUST_SEEN, looksRight } from '../shared/shots.ts';
import {
  coverage,
  drawDisc,
  drawSamples,
  gridPattern,
  renderScene,
  resolve,
  type Shot,
  type Stamp,
} from './functions.ts';
import type { Framebuffer, Sample } from './stub.ts';

function sameOffsets({ expected, actual, tolerance }: Answer<[number, number], Point[]>): string | undefined {
  if (actual.value.length !== expected.value.length)
    return `The pattern has ${count(actual.value.length, 'sample')}, but should have ${expected.value.length}.`;
  const missing = expected.value.find((offset) => !actual.value.some((yours) => near(offset, yours, tolerance)));
  return missing && `The pattern has no sample at ${showPoint(missing)}.`;
}

/** Compares one field of every sample, and leaves the other to its own checks. */
const same =
  (field: keyof Sample) =>
  ({ args: [, pattern], expected, actual, tolerance }: Answer<Shot | Stamp, Framebuffer>): string | undefined => {
    const { width } = expected.value;
    const sizesOf = (buffer: Framebuffer): unknown => ({
      ...buffer,
      data: buffer.data.map(({ length }) => ({ length })),
    });
    const wrongSize = compareValues(sizesOf(expected.value), sizesOf(actual.value), 0);
    if (wrongSize) return wrongSize;
    for (const [index, samples] of expected.value.data.entries()) {
      const yours = actual.value.data[index];
      const i = samples.findIndex((sample, k) => !near(sample[field], yours[k][field], tolerance));
      if (i < 0) continue;
      const { x, y } = point(index % width, Math.floor(index / width));
      const place = `Sample ${i} of pixel (${x}, ${y}), at ${showPoint(point(x + pattern[i].x, y + pattern[i].y))},`;
      return `${place} has the ${field} ${show(yours[i][field])}, but should have ${show(samples[i][field])}.`;
    }
    return undefined;
  };

const sameShot = (answer: Answer<Shot>): Objection | undefined => looksRight(answer, answer.args[2], answer.args[3]);

export default defineExercise({
  id: 'supersampling',
  title: 'Supersampling',
  course: 'rendering',
  order: 610,
  checks: {
    grid: check(gridPattern, {
      title: 'A grid has a sample at the centre of each cell',
      weight: 0.8,
      tolerance: 1e-4,
      hint: 'A cell is 1 / columns wide, so the first centre is at 0.5 / columns.',
      judge: sameOffsets,
    }),
    coverage: check(coverage, {
      title: 'Each sample of a grid is tested against the three edges',
      weight: 0.8,
      hint: "A sample lies at the pixel's corner plus its offset.",
    }),
    pattern: check(coverage, {
      title: 'The samples lie where the given pattern says',
      weight: 0.7,
      hint: 'A pattern need not be a grid, and may have any number of samples.',
    }),
    winding: check(coverage, {
      title: 'A triangle may run clockwise',
      weight: 0.35,
      hint: 'Clockwise, E is negative inside. Exchange two vertices first.',
    }),
    'fill-rule': check(coverage, {
      title: 'A sample on an edge counts on left and bottom edges only',
      weight: 0.4,
      hint: 'Going anticlockwise, a left edge runs down, and a bottom edge runs to the right.',
    }),
    samples: check(drawSamples, {
      title: 'A sample has the colour of the triangle that covers it, or the background',
      weight: 0.8,
      tolerance: 1e-4,
      hint: 'Every pixel needs a list of its own. Visit each pixel that the triangle reaches into, however little.',
      judge: same('color'),
    }),
    depth: check(drawSamples, {
      title: "A sample has its triangle's depth at that very place, or 1",
      weight: 0.6,
      tolerance: 1e-4,
      hint: "Take the weights at the sample, not at the pixel's centre.",
      judge: same('depth'),
    }),
    nearest: check(drawSamples, {
      title: 'Each sample has its own depth test',
      weight: 0.85,
      tolerance: 1e-4,
      hint: 'Two triangles may cut through each other inside a pixel. Store the depth with the colour.',
      judge: same('color'),
    }),
    ties: check(drawSamples, {
      title: 'At equal depth, the earlier triangle wins',
      weight: 0.2,
      tolerance: 1e-4,
      hint: 'Let a later triangle in only if it is strictly nearer.',
      judge: same('color'),
    }),
    canvas: check(drawSamples, {
      title: 'A triangle may reach beyond the canvas, and a scene may be empty',
      weight: 0.3,
      tolerance: 1e-4,
      hint: 'Cut the bounding box to the canvas. Pixel (-1, 1) has the index of another pixel.',
      judge: same('color'),
    }),
    resolve: check(resolve, {
      title: 'Samples are averaged in linear light',
      weight: 1.25,
      tolerance: 0.001,
      hint: 'Decode every sample, take the mean, and encode once. Half black and half white give 0.735.',
    }),
    dark: check(resolve, {
      title: "Near black, sRGB's curves are straight",
      weight: 0.3,
      tolerance: 0.001,
      hint: 'Both curves have two pieces, and they change at different values.',
    }),
    picture: check(renderScene, {
      title: 'Every pixel shows the resolved colour of its samples',
      weight: 1,
      tolerance: JUST_SEEN,
      hint: 'Draw all the triangles first. Then resolve every pixel, also those that show only the background.',
      judge: sameShot,
    }),
    seam: check(renderScene, {
      title: 'No seam shows along a shared edge',
      weight: 0.35,
      tolerance: JUST_SEEN,
      hint: 'A sample on a shared edge must go to one of the two triangles.',
      judge: sameShot,
    }),
    disc: check(drawDisc, {
      title: 'A disc colours the samples that are less than its radius from its centre',
      weight: 0.6,
      tolerance: 1e-4,
      hint: 'Test each sample at its own place. Compare a squared distance with the squared radius, and return the buffer.',
      judge: same('color'),
    }),
    'disc-depth': check(drawDisc, {
      title: 'A disc takes only the samples where it is nearer, and stores its depth there',
      weight: 0.4,
      tolerance: 1e-4,
      hint: "The buffer already holds a picture. Compare the centre's z with the depth of each sample.",
      judge: (answer) => same('color')(answer) ?? same('depth')(answer),
    }),
    'disc-rim': check(drawDisc, {
      title: 'A sample exactly on the rim is not covered',
      weight: 0.1,
      tolerance: 1e-4,
      hint: 'The distance must be strictly less than the radius.',
      judge: same('color'),
    }),
    'disc-ties': check(drawDisc, {
      title: 'At equal depth, a disc leaves the sample as it is',
      weight: 0.1,
      tolerance: 1e-4,
      hint: 'Let the disc in only if it is strictly nearer.',
      judge: same('color'),
    }),
    'disc-canvas': check(drawDisc, {
      title: 'A disc may reach beyond the canvas',
      weight: 0.1,
      tolerance: 1e-4,
      hint: "Cut the disc's bounding box to the buffer's width and height.",
      judge: same('color'),
    }),
  },
  showcase: showcase(renderScene, {
    caption: 'Thin spokes that pierce a tilted square, at four samples a pixel',
    draw: ([{ args, output }]) => ({ picture: pictureOf(output.pixels, args[2], args[3]) }),
    resize([scene, pattern, width, height], times): Shot {
      const triangles = scene.triangles.map(({ vertices, color }) => ({
        vertices: vertices.map(({ x, y, z }) => ({ x: times * x, y: times * y, z })) as typeof vertices,
        color,
      }));
      return [{ ...scene, triangles }, pattern, times * width, times * height];
    },
  }),
});
