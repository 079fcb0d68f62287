import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  wholeVertices: [
    [
      '## A worked example',
      `## A worked example

The polygon (0, 0), (6, 0), (6, 3), (3, 1), (0, 3) is a rectangle with a notch in its top.

| Row | Scanline | Crossings        | Pixels           |
| --- | -------- | ---------------- | ---------------- |
| 0   | 0.5      | 0, 6             | 0, 1, 2, 3, 4, 5 |
| 1   | 1.5      | 0, 2.25, 3.75, 6 | 0, 1 and 4, 5    |
| 2   | 2.5      | 0, 0.75, 5.25, 6 | 0 and 5          |`,
    ],
    [
      ' Mind the first step: it runs from the vertex to the first scanline, which is seldom a whole row.',
      ' It starts where the edge meets its first scanline.',
    ],
    [
      'Coordinates may be fractional or negative: there is no canvas to clip to.',
      'Coordinates are whole numbers from 0 to 511.',
    ],
    [
      'be repeated, and be fractional or negative: there is no canvas to clip to.',
      `and be repeated.
 *   Their coordinates are whole numbers from 0 to 511.`,
    ],
    [', and at negative coordinates', ' too'],
    [
      'There is no canvas. Are the crossings sorted as numbers, and does your rounding hold below 0?',
      'Are the crossings sorted as numbers?',
    ],
    [', and the first scanline lies only part of a row above the vertex', ', from where the edge starts'],
  ],
  yDown: [
    ['fall within', 'fall within'],
    ['up to y', 'down to y'],
  ],
  wholeCentres: [
    [
      '## A worked example',
      `## A worked example

The polygon (0, 0), (4, 0), (4, 3), (2, 1), (0, 3) is a rectangle with a notch in its top.

| Row | Crossings  | Pixels     | Note                                    |
| --- | ---------- | ---------- | --------------------------------------- |
| 0   | 0, 4       | 0, 1, 2, 3 | the bottom edge counts                  |
| 1   | 0, 2, 2, 4 | 0, 1, 2, 3 | both edges own the vertex in the valley |
| 2   | 0, 1, 3, 4 | 0 and 3    | two spans                               |
| 3   |            |            | no edge owns its upper end              |

The span from 0 to 4 holds pixel 0, whose centre is on its left end, but not pixel 4, whose centre is on its right.`,
    ],
  ],
};
