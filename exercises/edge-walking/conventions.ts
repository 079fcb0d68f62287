import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  wholeVertices: [
    [
      ' Mind the first: it runs from where the edge or span starts to the first centre, which is seldom a whole pixel.',
      ` Mind the first step of a span: it runs from the edge to the first
centre, which is seldom a whole pixel.`,
    ],
    [
      'Coordinates may be fractional or negative: there is no canvas to clip to.',
      'The tests give whole coordinates from 0 to 511, but an edge that you cut short may have a fraction.',
    ],
    ['Coordinates may be fractional or negative.', 'The tests give whole coordinates from 0 to 511.'],
    [', and the first centres lie only part of a row above the start', ', from where the edge starts'],
  ],
  wholeCentres: [
    [
      '## A worked example',
      `## A worked example

a = (0, 0) is red, b = (4, 2) green and c = (0, 4) blue. The long edge is a–c, and b lies to its right. The parts are
from 0 to 2 between a–c and a–b, and from 2 to 4 between a–c and b–c.

| Row | Left x, colour     | Right x, colour  | Pixels     |
| --- | ------------------ | ---------------- | ---------- |
| 0   | 0, [1, 0, 0]       | 0, [1, 0, 0]     | none       |
| 1   | 0, [0.75, 0, 0.25] | 2, [0.5, 0.5, 0] | 0, 1       |
| 2   | 0, [0.5, 0, 0.5]   | 4, [0, 1, 0]     | 0, 1, 2, 3 |
| 3   | 0, [0.25, 0, 0.75] | 2, [0, 0.5, 0.5] | 0, 1       |

Pixel (1, 1) is halfway along its span, so its colour is [0.625, 0.25, 0.125].`,
    ],
  ],
  yDown: [
    ['`bottom` is below `top`.', '`bottom` is the smaller y, so it lies at the top of the picture.'],
    ['`bottom` is below its `top`.', '`bottom` is its smaller y, and so lies at the top of the picture.'],
    ['Walk up', 'Walk down'],
    ['up and then across', 'down and then across'],
    ['however low', 'however high'],
    ['up the edges', 'down the edges'],
    ['too low', 'too high'],
    ['a lower height to a higher one', 'a smaller y to a larger one'],
    ['by y, lowest first', 'by y, smallest first'],
  ],
};
