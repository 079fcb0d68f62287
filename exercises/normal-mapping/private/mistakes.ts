import { defineMistakes, edit, shortcut } from 'rastergrade/kit';

const TANGENTS = 'return { tangent, bitangent };';
const SQUARED = 'normalize(subtract(tangent, scale(n, dot(n, tangent))))';
const IN_WORLD = 'add(add(scale(tangent, x), scale(bitangent, y)), scale(normal, z))';
const LEANING = 'x: -strength * slopeX, y: -strength * slopeY';
const COSINE = 'Math.max(dot(normalFromColor(color, frame), light), 0)';
const fine = { fine: true };

export default defineMistakes({
  says: {
    edges:
      "The tangents are two of the triangle's edges, whatever u and v are. Solve for the vectors along which only u, or only v, grows.",
    normalised:
      'The tangent and the bitangent point the right ways, but have length 1. Here they should keep their lengths; tangentFrame normalises.',
    'not-divided':
      'The tangent and the bitangent are d times the right ones. Are both divided by d = Δu₁ Δv₂ − Δu₂ Δv₁?',
    'transposed-uv':
      'The tangents are wrong where Δv₁ and Δu₂ differ, as if those had changed places. T should take only the Δv, and B only the Δu.',
    'no-null':
      'Where the three (u, v) lie on one line, the tangents are infinite or NaN. What happens where d is 0? The result should be null.',
    'only-normalised':
      'The frame is the three given vectors at length 1, which are not at right angles. Square the tangent up to the normal, and take a cross product.',
    'tangent-leans':
      "The frame's tangent is not at right angles to its normal. Subtract (n · T) n from T before you normalise it.",
    'long-normal':
      'Where the given normal does not have length 1, the tangent is not square to it. Is the n in (n · T) n normalised?',
    'never-mirrored':
      'The bitangent is always n × t, also under a mirrored texture. Turn it round where its dot product with the given one is negative.',
    'color-ignored': "The result is the frame's own normal, whatever the colour. Add the parts along all three axes.",
    'not-decoded':
      'The normal is as if the channels stood for themselves, from 0 to 1. Does each channel c become 2c - 1?',
    'tangent-space':
      'The normal is still in tangent space, so the frame has no effect. In the world it should be x tangent + y bitangent + z normal.',
    'inverse-frame':
      'The normal is what the frame gives backwards, from the world into tangent space. Is yours x tangent + y bitangent + z normal? In a matrix, the axes are the columns.',
    'green-down':
      'The normal leans the wrong way along the bitangent, as for a map made for Direct3D. Here, more green should lean it towards the bitangent.',
    'not-unit': 'The normal keeps the length of the stored one. Normalise it.',
    'always-flat': 'The normal is (0, 0, 1), whatever the heights. Tilt it by the slopes between the neighbours.',
    'leans-uphill':
      'The normal leans towards the rise, so bumps look like dents. Its x and y should be the slopes with their signs changed.',
    'not-halved':
      'The slopes are twice as steep as they should be. The two neighbours are 2 apart: check the size of x and y against z.',
    'one-sided':
      'The slopes run from the texel itself to the next one. Take each between the neighbours on both sides.',
    'edges-clamped':
      "At the map's edges, the texel stands in for its missing neighbour. The map repeats: take the texel at the opposite edge.",
    'flat-lit': 'Every texel has the brightness of the flat surface. Light each with the normal from its own colour.',
    'long-light': 'The brightness grows with the length of toLight. Bring that to length 1 first.',
    negative: 'Texels that face away from the light have a negative brightness. Below 0, it should count as 0.',
    'edge-from-b':
      'The tangents are those of a second edge from b to c, with the changes in u and v from a to c. Do both start at the same vertex?',
    'bitangent-kept':
      "The frame's bitangent is the given one at length 1, which is not at right angles to the other two. Take n × t, and only its sign from the given one.",
    'no-strength':
      'The strength has no effect on the normal. Does it scale both slopes, and not z, before you normalise?',
    stride:
      'Where the map is not square, the normal is that of the wrong heights. Check the index: a row has `width` texels, so it is j * width + i.',
    'lit-in-tangent-space':
      "The brightness is as if the frame's axes were those of the world. Are the normal and the light in the same space where they meet?",
    'even-lift':
      'Every vertex moves by the whole amount, whatever the map holds. Does the value of the texel at (u, v) reach the result?',
    'lift-by-length':
      'A vertex moves farther the longer its normal is. Does the normal have length 1 where it is scaled?',
    'next-texel':
      'A vertex in the right or the upper half of a texel moves by the height of the next one. Check how u and v become a column and a row: 2.8 lies in column 2.',
    'move-only':
      "The result is the move alone, as if the vertex stood at the origin. Does the vertex's position reach the result?",
  },
  mistakes: [
    shortcut(
      'gives two edges',
      'edges',
      'triangleTangents(a, b, c)',
      'return { tangent: subtract(b.position, a.position), bitangent: subtract(c.position, a.position) };',
    ),
    edit(
      'normalises the tangents',
      'normalised',
      TANGENTS,
      'return { tangent: normalize(tangent), bitangent: normalize(bitangent) };',
    ),
    edit(
      'does not divide by the determinant',
      'not-divided',
      TANGENTS,
      'return { tangent: scale(tangent, determinant), bitangent: scale(bitangent, determinant) };',
    ),
    {
      does: 'inverts the transposed matrix',
      edits: [
        ['scale(edge2, dv1)', 'scale(edge2, du2)'],
        ['scale(edge1, du2)', 'scale(edge1, dv1)'],
      ],
      diagnosis: 'transposed-uv',
    },
    edit('divides by a determinant of 0', 'no-null', 'if (determinant === 0) return null;', '', fine),
    shortcut(
      'only normalises the three vectors',
      'only-normalised',
      'tangentFrame(n, { tangent: t, bitangent: b })',
      'return { tangent: normalize(t), bitangent: normalize(b), normal: normalize(n) };',
    ),
    {
      does: 'does not square the tangent up',
      edits: [
        [SQUARED, 'normalize(tangent)'],
        ['b = cross(n, t)', 'b = normalize(cross(n, t))'],
      ],
      diagnosis: 'tangent-leans',
    },
    edit(
      'projects with the normal as it is given',
      'long-normal',
      'scale(n, dot(n, tangent))',
      'scale(normal, dot(normal, tangent))',
    ),
    edit('ignores mirroring', 'never-mirrored', 'dot(b, bitangent) < 0 ? -1 : 1', '1', fine),
    shortcut("gives the frame's normal", 'color-ignored', 'normalFromColor(color, frame)', 'return frame.normal;'),
    edit('does not decode the channels', 'not-decoded', '2 * channel - 1', 'channel'),
    edit('stays in tangent space', 'tangent-space', IN_WORLD, '{ x, y, z }'),
    edit(
      'multiplies by the transposed frame',
      'inverse-frame',
      IN_WORLD,
      '{ x: dot(tangent, { x, y, z }), y: dot(bitangent, { x, y, z }), z: dot(normal, { x, y, z }) }',
    ),
    edit('turns green over', 'green-down', 'scale(bitangent, y)', 'scale(bitangent, -y)'),
    edit('does not normalise the stored normal', 'not-unit', 'normalize(inWorld)', 'inWorld', fine),
    shortcut('ignores the heights', 'always-flat', 'normalFromHeights()', 'return { x: 0, y: 0, z: 1 };'),
    edit('keeps the signs of the slopes', 'leans-uphill', LEANING, LEANING.replaceAll('-', '')),
    edit('does not halve the differences', 'not-halved', 'z: 1 }', 'z: 0.5 }'),
    {
      does: 'takes forward differences',
      edits: [
        ['at(i - 1, j)) / 2', 'at(i, j))'],
        ['at(i, j - 1)) / 2', 'at(i, j))'],
      ],
      diagnosis: 'one-sided',
    },
    {
      does: 'clamps at the edges',
      edits: [
        ['(row + height) % height', 'Math.min(Math.max(row, 0), height - 1)'],
        ['(column + width) % width', 'Math.min(Math.max(column, 0), width - 1)'],
      ],
      diagnosis: 'edges-clamped',
      ...fine,
    },
    shortcut(
      'lights the flat surface',
      'flat-lit',
      'lightSurface(map, frame, toLight)',
      'return { ...map, data: map.data.map(() => Math.max(dot(frame.normal, normalize(toLight)), 0)) };',
    ),
    edit('does not normalise the light', 'long-light', 'normalize(toLight)', 'toLight'),
    edit('keeps a negative cosine', 'negative', COSINE, 'dot(normalFromColor(color, frame), light)', fine),
    edit(
      'takes the second edge from b',
      'edge-from-b',
      'subtract(c.position, a.position)',
      'subtract(c.position, b.position)',
    ),
    edit('keeps the given bitangent', 'bitangent-kept', 'bitangent: scale(b, side)', 'bitangent: normalize(bitangent)'),
    edit(
      'leaves out the strength',
      'no-strength',
      'x: -strength * slopeX, y: -strength * slopeY',
      'x: -slopeX, y: -slopeY',
    ),
    edit('steps from row to row by the height', 'stride', '% height) * width', '% height) * height'),
    edit(
      'lights the normals in tangent space',
      'lit-in-tangent-space',
      'normalFromColor(color, frame), light',
      'normalFromColor(color, { tangent: { x: 1, y: 0, z: 0 }, bitangent: { x: 0, y: 1, z: 0 }, normal: { x: 0, y: 0, z: 1 } }), light',
    ),
    shortcut(
      'moves every vertex equally far',
      'even-lift',
      'displace(vertex, normal, heights, amount)',
      'return add(vertex.position, scale(normalize(normal), amount));',
    ),
    edit('moves along the normal as it is given', 'lift-by-length', 'normalize(normal), lift', 'normal, lift', fine),
    {
      does: 'rounds to the nearest texel border',
      edits: [
        ['Math.floor(fraction(u) * heights.width)', 'Math.round(fraction(u) * heights.width) % heights.width'],
        ['Math.floor(fraction(v) * heights.height)', 'Math.round(fraction(v) * heights.height) % heights.height'],
      ],
      diagnosis: 'next-texel',
    },
    edit('leaves out the position', 'move-only', 'return add(position, ', 'return ('),
  ],
  equivalents: [
    {
      because: 'The three given vectors never lie in one plane.',
      mutants: ['tangentFrame: dot(b, bitangent) < 0 → dot(b, bitangent) <= 0'],
    },
  ],
});
