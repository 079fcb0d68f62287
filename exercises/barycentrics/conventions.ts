import type { Wording } from 'rastergrade/kit';

export const conventions: Wording = {
  wholeVertices: [
    [
      '## A worked example',
      `## A worked example

a = (0, 0) is red, b = (4, 0) green and c = (0, 4) blue. E(a, b, c) = 16.

| Pixel  | Centre     | α    | β     | γ     | Plotted?                    |
| ------ | ---------- | ---- | ----- | ----- | --------------------------- |
| (1, 0) | (1.5, 0.5) | 0.5  | 0.375 | 0.125 | yes, as [0.5, 0.375, 0.125] |
| (2, 1) | (2.5, 1.5) | 0    | 0.625 | 0.375 | no: on a right edge         |
| (3, 2) | (3.5, 2.5) | −0.5 | 0.875 | 0.625 | no: outside                 |`,
    ],
    [
      'Coordinates may be fractional or negative: there is no canvas to clip to.',
      '`fillTriangle` gets whole coordinates from 0 to 511, and `barycentric` any.',
    ],
    [
      'and be fractional or negative: there is no canvas to clip to.',
      'and their coordinates are whole numbers from 0 to 511.',
    ],
    [', and at negative coordinates', ' too'],
  ],
  wholeCentres: [
    [
      '## A worked example',
      `## A worked example

a = (0, 0) is red, b = (4, 0) green and c = (0, 4) blue. E(a, b, c) = 16.

| Pixel  | α    | β    | γ    | Plotted?                   |
| ------ | ---- | ---- | ---- | -------------------------- |
| (2, 1) | 0.25 | 0.5  | 0.25 | yes, as [0.25, 0.5, 0.25]  |
| (1, 0) | 0.75 | 0.25 | 0    | yes: on the bottom edge    |
| (2, 2) | 0    | 0.5  | 0.5  | no: on a right edge        |
| (4, 0) | 0    | 1    | 0    | no: a right edge ends here |
| (4, 2) | −0.5 | 1    | 0.5  | no: outside                |`,
    ],
  ],
  yDown: [
    ['to the left of the edge', 'to the right of the edge'],
    ['negative if to the right', 'negative if to the left'],
    ['Books whose y runs down call this the top-left rule.', 'This is the top-left rule.'],
  ],
};
