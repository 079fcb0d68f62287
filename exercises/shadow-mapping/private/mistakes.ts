import { defineMistakes, edit, shortcut } from 'rastergrade/kit';

const TEXEL = '[Math.floor(place.x * width), Math.floor(place.y * height)]';
const OFF_MAP = 'if (x < 0 || x >= width || y < 0 || y >= height) return true;';
const DEPTH = 'wa * a.z + wb * b.z + wc * c.z';
const SHARE = 'litShare(map, place, light.bias, light.radius)';
const FILTER = 'litShare(map, place, bias, radius)';
const fine = { fine: true };
const withoutMethod = { withoutMethod: true };

export default defineMistakes({
  says: {
    'matrix-unused': 'A place does not depend on the matrix. Multiply the point by it first, and divide by w.',
    'depth-range': 'Depths run from −1 to 1. Take z to (z + 1) / 2, as you do x and y.',
    'no-divide': 'Where there is perspective, places are as if w were 1. Are x, y and z divided by w?',
    'flat-depth':
      "A triangle has one depth all over. Mix its vertices' depths by the barycentric weights of each texel's centre.",
    corner: 'The map holds the depths at the corners of its texels. Are they taken at the centre, (x + 0.5, y + 0.5)?',
    'last-wins': 'The last triangle wins a texel, however far away it is. Keep the least depth.',
    'one-winding': 'A triangle that is seen clockwise is left out. Either side of it casts a shadow.',
    wraps: 'A triangle that leaves the map at one side comes back at the other. Cut its bounding box to the map.',
    'map-unused': "The verdict does not depend on the map. Compare the place's depth with that of its texel.",
    'texel-rounded':
      'The verdict is often that of the next texel. Check how a place becomes a texel: 1.7 lies in texel 1.',
    inverted: 'Lit and shaded places are exchanged. A place is lit if it is no deeper than its texel.',
    'no-bias': 'The bias has no effect, so slopes shade themselves. Does it reach the comparison of the two depths?',
    'bias-sign':
      'The bias makes more shadow instead of less, so surfaces shade themselves. Check its sign: it should bring the place nearer to the light.',
    'equal-shaded': 'A place at just the depth of its texel is in shadow. Equal is lit.',
    'beyond-far': 'A place beyond the far plane is shaded by an empty texel. A depth above 1 counts as 1.',
    'edge-repeated':
      'Off the map, the verdict is that of the texel at its edge. Nothing there casts a shadow: it counts as lit.',
    'off-map-shaded': 'What is off the map is in shadow. It counts as lit.',
    'share-inverted': 'Your share is 1 minus the right one. Is it the share of the texels that leave the place lit?',
    unfiltered:
      "The share is always 0 or 1, as the place's own texel says. Compare with every texel of the square, and count.",
    'depths-averaged':
      'The share is always 0 or 1, as the mean of the depths says. Compare with each texel first, and average the verdicts.',
    'square-short':
      'The share is as if the top row and the right column of the square were missed. Do the offsets run from −radius to radius, both included?',
    'no-shadows': "Every triangle has its full colour, with no shadow. Look each pixel's point up in the light's map.",
    'eye-depth-range':
      "The shadows are in the wrong places, as if a pixel's depth went into worldFromClip as it is. Does a depth d become 2 d − 1 first?",
    'ambient-added':
      'Lit pixels are too bright. The light gives only what the ambient leaves: ambient + (1 − ambient) × share.',
    'eye-depth':
      "The shadows are as if the map were compared with a pixel's depth from the eye. Is it compared with the depth from the light, the z that toMap gives?",
    'world-undivided':
      'The shadows are as if points were not divided by w after worldFromClip. Does that matrix get its divide too?',
    'pixel-corner':
      "The shadows are shifted, as if each pixel's point were found from its corner. Go back to the world from its centre, (x + 0.5, y + 0.5).",
    'map-from-eye':
      'The shadows are those of a map that holds the depths which the eye sees. Which matrix is the map rendered with?',
    'map-size': 'The shadows are those of a map as large as the canvas. It should have light.size texels each way.',
    'no-ambient':
      'Shadows are too dark, and black where no light gets. The brightness is ambient + (1 − ambient) × share.',
    'rows-by-width':
      'On a canvas that is higher than it is wide, the top rows are missing. Do the rows run up to the height?',
  },
  mistakes: [
    shortcut(
      'leaves out the matrix',
      'matrix-unused',
      'toMap(clipFromWorld, point)',
      'return { x: (point.x + 1) / 2, y: (point.y + 1) / 2, z: (point.z + 1) / 2 };',
    ),
    edit('keeps the range of z', 'depth-range', 'z: (z + 1) / 2', 'z'),
    edit('does not divide by w', 'no-divide', '{ x: x / w, y: y / w, z: z / w }', '{ x, y, z }'),
    edit('gives a triangle its mean depth', 'flat-depth', DEPTH, '(a.z + b.z + c.z) / 3', withoutMethod),
    edit('samples the corners of texels', 'corner', '{ x: x + 0.5, y: y + 0.5 }', '{ x, y }'),
    edit('has no depth test', 'last-wins', 'depth < depths[index]', 'true'),
    edit('culls back faces', 'one-winding', 'Math.min(wa, wb, wc) < 0', 'area < 0 || Math.min(wa, wb, wc) < 0'),
    edit(
      'does not cut the box to the map',
      'wraps',
      'span([a.x, b.x, c.x], width)',
      '[Math.floor(Math.min(a.x, b.x, c.x)), Math.ceil(Math.max(a.x, b.x, c.x))]',
    ),
    shortcut('judges by depth alone', 'map-unused', 'isLit(map, place, bias)', 'return place.z - bias <= 0.5;'),
    edit('rounds to a texel', 'texel-rounded', TEXEL, TEXEL.replaceAll('floor', 'round')),
    edit('turns the comparison round', 'inverted', '<= data[', '> data['),
    edit('leaves out the bias', 'no-bias', 'place.z - bias', 'place.z'),
    edit('adds the bias', 'bias-sign', 'place.z - bias', 'place.z + bias'),
    edit('shades at equal depth', 'equal-shaded', '<= data[', '< data[', fine),
    edit('keeps a depth above 1', 'beyond-far', 'Math.min(place.z - bias, 1)', 'place.z - bias', fine),
    {
      does: 'clamps to the edge of the map',
      edits: [
        [OFF_MAP, ''],
        [
          'data[y * width + x]',
          'data[Math.min(Math.max(y, 0), height - 1) * width + Math.min(Math.max(x, 0), width - 1)]',
        ],
      ],
      diagnosis: 'edge-repeated',
      fine: true,
    },
    edit('gives the share that is shaded', 'share-inverted', 'if (isLit(map, beside', 'if (!isLit(map, beside'),
    edit('shades what is off the map', 'off-map-shaded', 'return true;', 'return false;', fine),
    shortcut('looks at one texel', 'unfiltered', FILTER, 'return isLit(map, place, bias) ? 1 : 0;'),
    shortcut(
      'averages the depths',
      'depths-averaged',
      FILTER,
      `const [column, row] = [Math.floor(place.x * map.width), Math.floor(place.y * map.height)];
      let sum = 0;
      for (let y = row - radius; y <= row + radius; y++) {
        for (let x = column - radius; x <= column + radius; x++)
          sum += x < 0 || x >= map.width ? 1 : (map.data[y * map.width + x] ?? 1);
      }
      return place.z - bias <= sum / (2 * radius + 1) ** 2 ? 1 : 0;`,
    ),
    {
      does: 'stops before the radius',
      edits: [
        ['up <= radius', 'up < radius'],
        ['across <= radius', 'across < radius'],
      ],
      diagnosis: 'square-short',
    },
    edit('draws no shadows', 'no-shadows', SHARE, '1', withoutMethod),
    edit("keeps the range of a pixel's depth", 'eye-depth-range', '2 * depths[index] - 1', 'depths[index]'),
    edit('adds the ambient light on top', 'ambient-added', '(1 - ambient) * ', ''),
    edit(
      "takes a pixel's depth for the light's",
      'eye-depth',
      'litShare(map, place, light',
      'litShare(map, { ...place, z: depths[index] }, light',
    ),
    edit(
      'does not divide on the way back to the world',
      'world-undivided',
      'project(eye.worldFromClip, ndc)',
      '{ ...transform(eye.worldFromClip, ndc), w: 1 }',
    ),
    edit(
      "goes back from a pixel's corner",
      'pixel-corner',
      '(2 * x + 1) / width - 1, y: (2 * y + 1)',
      '(2 * x) / width - 1, y: (2 * y)',
    ),
    edit(
      'renders the map from the eye',
      'map-from-eye',
      'renderDepth(triangles, light.clipFromWorld',
      'renderDepth(triangles, eye.clipFromWorld',
    ),
    edit("gives the map the canvas's size", 'map-size', 'light.size, light.size', 'width, height'),
    edit('leaves out the ambient light', 'no-ambient', 'ambient + (1 - ambient) *', '1 *'),
    edit(
      'bounds the rows by the width',
      'rows-by-width',
      'color === null) return',
      'color === null || index >= width * width) return',
    ),
  ],
  equivalents: [
    {
      because: 'The square is the same from either side.',
      mutants: [
        'litShare: place.x + across / map.width → place.x - across / map.width',
        'litShare: place.y + up / map.height → place.y - up / map.height',
      ],
    },
    {
      because: 'The further row is outside the triangle, or past the end of the buffer, where no depth is less.',
      mutants: ['rasterize: y < top → y <= top'],
    },
    {
      because: 'No centre lies on an edge, and no two depths are equal.',
      mutants: [
        'rasterize: Math.min(wa, wb, wc) < 0 → Math.min(wa, wb, wc) <= 0',
        'rasterize: depth < depths[index] → depth <= depths[index]',
      ],
    },
  ],
});
