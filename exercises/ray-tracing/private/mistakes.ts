import { defineMistakes, edit, type Mistake, shortcut } from 'rastergrade/kit';

const MIRRORED = 'subtract(direction, scale(normal, 2 * dot(direction, normal)))';
const UNBLOCKED = 'blocker === null || blocker.t > length(toLight)';
const ETA = 'isEntering ? 1 / body.ior : body.ior';
const STOP = 'if (depth === 0) return color;';
const FIRST_ORIGIN: Mistake['edits'] = [
  ['trace(ray: Ray, scene: Scene, depth: number)', 'trace(ray, scene, depth, from = ray.origin)'],
  ['add(ray.origin, scale', 'add(from, scale'],
  ['scene, depth - 1)', 'scene, depth - 1, from)'],
];
const fine = { fine: true };

export default defineMistakes({
  says: {
    'straight-back':
      'A reflected ray goes back the way it came. Turn round only the part along the normal: d − 2 (d · n) n.',
    'reflected-backwards':
      'Your reflected direction points into the surface, exactly opposite to the right one. 2 (d · n) n − d is for a d that points away from it.',
    'reflected-once': 'A reflected ray runs along the surface. Is the part along the normal taken away twice?',
    unbent: 'A refracted ray goes straight on. It should run along η d + (η c − √k) n.',
    'cosine-sign': 'Your refracted directions are those for c = d · n. The normal faces the ray, so c = −d · n.',
    'eta-once': 'Your refracted directions are those for k = 1 − η (1 − c²). η is squared there.',
    'eta-inverted':
      'refract bends rays the wrong way, as 1 / eta would. eta is already the ratio: the index left, over the index entered.',
    'never-total': 'Beyond the critical angle, refract gives no null. What happens where k is negative?',
    'no-shadows':
      'Every light counts, whatever is in the way. Is a ray cast from the point towards each, and does its hit decide anything?',
    'beyond-light':
      "A shape beyond the light casts a shadow. A hit blocks the light only if its t is less than the light's distance.",
    'light-behind': 'A light behind the surface takes light away. Leave it out if n · l is negative.',
    'one-shadow':
      'Once one light is blocked, the lights after it are lost too. Does the next light still get its turn?',
    acne: 'Points are dark with nothing between them and the light, as if a surface shaded itself. Does the shadow ray start a little way off it?',
    'first-hit-only':
      'Mirrors and glass show their own colour, as if they were matte. Do the reflected and the refracted ray reach the result, each with its share?',
    'no-ambient':
      'Surfaces lack the ambient light, and are black in shadow. Does it reach the matte part, beside the light from lightAt?',
    'matte-in-full': 'Mirrors and glass are too bright. The matte part has only the share 1 − mirror − glass.',
    tinted: "What a mirror shows is tinted by the mirror's colour. That colour belongs to the matte part alone.",
    'normal-not-turned':
      'Colours are wrong where a ray meets a surface from inside or behind, as if the normal pointed away from it. Does the normal face the ray there?',
    'eta-on-leaving':
      'What is seen through glass is as if a ray that leaves were bent like one that enters. Is eta ior on the way out?',
    'eta-exchanged':
      'What is seen through glass is as if rays bent the wrong way at both sides. Is eta 1 / ior on the way in, and ior on the way out?',
    'wrong-side':
      'Glass looks as if a refracted ray met the surface that it has just left. Does it start on the far side: along −n, or along the new ray?',
    'total-lost': 'Where the reflection is total, the share of the glass is lost. Follow the reflected ray with it.',
    'depth-short':
      'The colours are as if rays stopped one step too soon. At depth 1 a ray is still reflected or refracted, and at depth 0 it still has its matte part.',
    'depth-long':
      'The colours are as if rays went on one step too long. At depth 0, does any reflected or refracted ray still count?',
    'depth-kept':
      'The colours are as if a ray could pass through glass without using up depth. Is the refracted ray traced with depth − 1 too?',
    'depth-unused':
      'The picture is that of depth 0: nothing shows in mirrors or through glass. Does the given depth reach trace?',
    'light-position':
      'The lighting is that of a point at the origin. The way to a light is its position minus the point.',
    'no-cosine': 'A light counts in full, however flat its angle. Scale its colour by n · l.',
    'first-origin':
      "After a bounce, the colours are as if the point that is hit were measured from the first ray's origin. Which origin goes into that point?",
    'origin-left-out':
      "The colours are as if the point that is hit were t times the direction. Does the ray's origin go into that point?",
    'share-forgotten':
      'What is seen after two bounces is too bright: it has only the share of the last. Multiply the shares along the way.',
    'long-normal':
      'The colours are those that a normal gives if its length is not 1. Check its length at a hit, for spheres and for triangles.',
    'ambient-on-top':
      "The ambient light shows in full, whatever the body. Like the direct light, is it multiplied by the body's colour and its matte share?",
    'half-twice':
      'Each pixel shows what lies at its upper right corner. rayThrough should add the half itself: is it added twice?',
    'rows-by-width':
      'The picture has as many rows as columns, whatever the height of the canvas. Does y run up to the height?',
  },
  mistakes: [
    shortcut(
      'sends a ray straight back',
      'straight-back',
      'reflect(direction, normal)',
      'return scale(direction, -1);',
    ),
    edit("reflects as Phong's formula does", 'reflected-backwards', MIRRORED, `scale(${MIRRORED}, -1)`),
    edit('leaves out the 2', 'reflected-once', '2 * dot(direction, normal)', 'dot(direction, normal)'),
    shortcut('does not bend a ray', 'unbent', 'refract(direction, normal, eta)', 'return direction;'),
    edit('keeps the sign of the cosine', 'cosine-sign', 'cosIn = -dot(', 'cosIn = dot('),
    edit('does not square eta', 'eta-once', 'eta * eta *', 'eta *'),
    edit('inverts eta in refract', 'eta-inverted', 'const cosIn', 'eta = 1 / eta; const cosIn'),
    edit('never finds a reflection total', 'never-total', 'if (sinOutSquared > 1) return null;', '', fine),
    edit('casts no shadow ray', 'no-shadows', UNBLOCKED, 'true', { withoutMethod: true }),
    edit('takes any hit for a shadow', 'beyond-light', UNBLOCKED, 'blocker === null', fine),
    edit('keeps a negative cosine', 'light-behind', 'if (cosine <= 0) continue;', '', fine),
    edit(
      'stops at the first shadow',
      'one-shadow',
      'plus(total, cosine, color);',
      'plus(total, cosine, color); else break;',
    ),
    edit(
      'starts a shadow ray on the surface',
      'acne',
      'nearestHit(leaving(point, normal, direction),',
      'nearestHit({ origin: point, direction },',
    ),
    shortcut(
      'takes every body for matte',
      'first-hit-only',
      'trace(ray, scene, depth)',
      'return trace(ray, { ...scene, bodies: scene.bodies.map((body) => ({ ...body, mirror: 0, glass: 0 })) }, 0);',
    ),
    edit('leaves out the ambient light', 'no-ambient', 'plus(scene.ambient, 1,', 'plus([0, 0, 0], 1,'),
    edit('keeps all of the matte part', 'matte-in-full', '1 - body.mirror - body.glass', '1'),
    edit(
      'tints a reflection',
      'tinted',
      'follow(reflected))',
      'follow(reflected).map((one, i) => one * body.color[i]))',
    ),
    edit('never turns the normal', 'normal-not-turned', 'isEntering ? outward : scale(outward, -1)', 'outward'),
    edit('always enters', 'eta-on-leaving', ETA, '1 / body.ior'),
    edit('exchanges the two ratios', 'eta-exchanged', ETA, 'isEntering ? body.ior : 1 / body.ior'),
    edit('starts every ray on the near side', 'wrong-side', 'side * OFFSET', 'OFFSET'),
    edit(
      'drops a totally reflected ray',
      'total-lost',
      'follow(refracted ?? reflected)',
      'refracted ? follow(refracted) : [0, 0, 0]',
      fine,
    ),
    edit(
      'gives black at depth 0',
      'depth-short',
      'const hit = nearestHit(ray,',
      'if (depth === 0) return [0, 0, 0]; const hit = nearestHit(ray,',
      fine,
    ),
    edit('stops below depth 0', 'depth-long', STOP, 'if (depth < 0) return color;', fine),
    edit(
      'uses no depth for a refracted ray',
      'depth-kept',
      'follow(refracted ?? reflected)',
      'refracted ? trace(leaving(point, normal, refracted), scene, depth) : follow(reflected)',
      fine,
    ),
    edit('renders at depth 0', 'depth-unused', 'height), scene, depth)', 'height), scene, 0)', { withoutMethod: true }),
    edit('takes the far root in ray-casting.ts', 'in-hitSphere', 'if (entry > 0) return entry;', '', {
      in: 'ray-casting',
      alsoTrue: ['in-nearestHit'],
    }),
    edit('aims at corners in ray-casting.ts', 'in-rayThrough', 'x + 0.5 - width', 'x - width', { in: 'ray-casting' }),
    edit("takes a light's position for the way to it", 'light-position', 'subtract(position, point)', 'position'),
    edit('leaves out the cosine', 'no-cosine', 'plus(total, cosine, color)', 'plus(total, 1, color)'),
    { does: "measures every hit from the first ray's origin", edits: FIRST_ORIGIN, diagnosis: 'first-origin' },
    {
      does: "measures every hit from the first ray's origin, with normals that are divided by the radius",
      edits: [
        ...FIRST_ORIGIN,
        ['normalize(subtract(point, shape.centre))', 'scale(subtract(point, shape.centre), 1 / shape.radius)'],
      ],
      diagnosis: 'first-origin',
    },
    edit(
      "leaves the ray's origin out of a hit",
      'origin-left-out',
      'add(ray.origin, scale(ray.direction, hit.t))',
      'scale(ray.direction, hit.t)',
    ),
    {
      does: 'forgets the share of the bounce before',
      edits: [
        ['trace(ray: Ray, scene: Scene, depth: number)', 'trace(ray: Ray, scene: Scene, depth: number, weight = 1)'],
        ['return scene.background', 'return plus([0, 0, 0], weight, scene.background)'],
        ['matte * channel', 'weight * matte * channel'],
        ['(direction: Vector3): Rgb', '(direction, share)'],
        ['scene, depth - 1)', 'scene, depth - 1, share)'],
        ['body.mirror, follow(reflected)', '1, follow(reflected, body.mirror)'],
        ['body.glass, follow(refracted ?? reflected)', '1, follow(refracted ?? reflected, body.glass)'],
      ],
      diagnosis: 'share-forgotten',
    },
    {
      does: 'normalises no normal',
      edits: [
        ['normalize(subtract(point, shape.centre))', 'subtract(point, shape.centre)'],
        ['normalize(cross(subtract(b, a), subtract(c, a)))', 'cross(subtract(b, a), subtract(c, a))'],
      ],
      diagnosis: 'long-normal',
    },
    edit(
      "does not normalise a triangle's normal",
      'long-normal',
      'normalize(cross(subtract(b, a), subtract(c, a)))',
      'cross(subtract(b, a), subtract(c, a))',
    ),
    {
      does: 'adds the ambient light on top',
      edits: [
        ['plus(scene.ambient, 1,', 'plus([0, 0, 0], 1,'],
        ['channel * light[i]', 'channel * light[i] + scene.ambient[i]'],
      ],
      diagnosis: 'ambient-on-top',
    },
    edit('aims half a pixel too far', 'half-twice', 'camera, x, y, width', 'camera, x + 0.5, y + 0.5, width'),
    edit('bounds the rows by the width', 'rows-by-width', 'y < height', 'y < width'),
  ],
  equivalents: [
    {
      because: 'No ray is at the critical angle or grazes a surface, and no light lies on one.',
      mutants: [
        'refract: sinOutSquared > 1 → sinOutSquared >= 1',
        'lightAt: blocker.t > length(toLight) → blocker.t >= length(toLight)',
        'trace: dot(ray.direction, outward) < 0 → dot(ray.direction, outward) <= 0',
      ],
    },
    {
      because: 'A share of 0 adds nothing.',
      mutants: [
        'lightAt: cosine <= 0 → cosine < 0',
        'trace: body.mirror > 0 → body.mirror >= 0',
        'trace: body.glass > 0 → body.glass >= 0',
      ],
    },
  ],
});
