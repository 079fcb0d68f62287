import { defineMistakes, type Mistake } from 'rastergrade/kit';

function slip(diagnosis: string, does: string, before: string, after: string, more: Partial<Mistake> = {}): Mistake {
  return { does, diagnosis, edits: [[before, after]], ...more };
}

const fine = { fine: true };
const other = { from: 'alternative' } as const;
const LAMBERT = 'Math.max(cosine(normal, toLight), 0)';
const PHONG = 'Math.max(cosine(mirrored, toEye), 0) ** shininess';
const PHONG_SIDE = 'if (dot(normal, toLight) <= 0) return 0;\n  const n';
const BLINN_SIDE = 'if (dot(normal, toLight) <= 0) return 0;\n  const halfway';
const CONE = 'alignment >= Math.cos(light.cutoff)';
const TO_EYE = 'subtract(scene.eye, surface.position)';
const TO_LAMP = 'subtract(light.position, surface.position)';
const BACK = 'material.twoSided && !surface.frontFacing';
const CLAMP = 'Math.min(value, 1)';

export default defineMistakes({
  mistakes: [
    slip('light-reversed', 'negates toLight', LAMBERT, 'Math.max(-cosine(normal, toLight), 0)'),
    slip('mirror-reversed', "mirrors as GLSL's reflect does", 'cosine(mirrored, toEye)', '-cosine(mirrored, toEye)'),
    slip('mirror-factor', 'mirrors without the 2', '2 * inner(n, l)', 'inner(n, l)', other),
    slip('halfway-length', 'takes the mean', 'cosine(normal, halfway)', 'dot(normalize(normal), halfway) / 2'),
    slip('halfway-to-eye', 'compares halfway with the eye', 'cosine(normal, halfway)', 'cosine(toEye, halfway)'),
    slip('no-shininess', 'forgets the power', PHONG, 'Math.max(cosine(mirrored, toEye), 0)'),
    slip('lengths', 'normalizes nothing it is given', LAMBERT, 'Math.max(dot(normal, toLight), 0)', fine),
    slip('lengths', 'mirrors about a long normal', 'const n = normalize(normal)', 'const n = normal', fine),
    slip('lengths', 'adds before normalizing', 'normalize(toLight), normalize(toEye)', 'toLight, toEye', fine),
    slip('negative-cosine', 'lets light be negative', LAMBERT, 'cosine(normal, toLight)', fine),
    slip('negative-cosine', 'clamps after the power', PHONG, 'Math.max(cosine(mirrored, toEye) ** shininess, 0)', fine),
    slip('absolute-cosine', 'lights both sides', LAMBERT, 'Math.abs(cosine(normal, toLight))', fine),
    slip('unlit-highlight', "gives Phong's highlight on the unlit side", PHONG_SIDE, 'const n', fine),
    slip('unlit-highlight', "gives Blinn's highlight on the unlit side", BLINN_SIDE, 'const halfway', fine),
    slip('grazing-highlight', 'lets grazing light shine', PHONG_SIDE, PHONG_SIDE.replace('<=', '<'), fine),
    slip('wrong-falloff', 'forgets the square root', 'length(ray)', 'dot(ray, ray)'),
    slip('light-clamped', 'limits the light', 'value / fade) as', 'Math.min(value / fade, 1)) as', other),
    slip('spot-reversed', 'compares the axis with toLight', 'cosine(ray, light.axis)', '-cosine(ray, light.axis)'),
    slip('spot-unattenuated', 'does not attenuate a spot', 'strength *=', 'strength ='),
    slip('no-exponent', 'has a flat spot', 'alignment ** light.exponent', '1'),
    slip('cutoff-angle', 'compares a cosine with an angle', CONE, 'alignment >= light.cutoff'),
    slip('cutoff-angle', 'halves the cutoff', 'angle > light.cutoff', 'angle > light.cutoff / 2', {
      ...other,
      ...fine,
    }),
    slip('no-cutoff', 'has no cutoff', CONE, 'alignment > 0', fine),
    slip('axis-length', 'trusts the axis', 'cosine(ray, light.axis)', 'dot(normalize(ray), light.axis)', fine),
    slip('eye-reversed', 'looks from the eye', TO_EYE, 'subtract(surface.position, scene.eye)'),
    slip('eye-as-direction', 'takes the eye for a direction', TO_EYE, 'scene.eye'),
    slip('one-highlight', "always uses Phong's highlight", '? phong : blinn', '? phong : phong'),
    slip('highlight-times-lambert', 'dims the highlight', '+ gloss *', '+ matte * gloss *', other),
    slip(
      'white-highlight',
      'misplaces a bracket',
      '(diffuse * material.diffuse[i] + specular * material.specular[i])',
      'diffuse * material.diffuse[i] + specular * material.specular[i]',
    ),
    slip(
      'ambient-per-light',
      'adds ambient in the loop',
      '* material.ambient[i]',
      '* material.ambient[i] * scene.lights.length',
    ),
    slip('one-light', 'returns inside the loop', 'of scene.lights', 'of scene.lights.slice(0, 1)'),
    slip('lamp-reversed', 'looks from the lamp', TO_LAMP, 'subtract(surface.position, light.position)'),
    slip('lamp-as-direction', 'takes a lamp for a direction', TO_LAMP, 'light.position'),
    slip('no-light-at', 'never calls lightAt', 'lightAt(light, surface.position)', 'light.color'),
    slip('no-clamp', 'does not clamp', CLAMP, 'value', fine),
    slip('scaled-down', 'keeps the hue of a bright colour', CLAMP, 'value / Math.max(...color, 1)', fine),
    slip('one-sided', 'ignores twoSided', BACK, 'false', fine),
    slip('wrong-side', 'reverses every back face', BACK, '!surface.frontFacing', fine),
    slip(
      'wrong-side',
      'turns the normal to the eye',
      '!surface.frontFacing',
      `dot(surface.normal, ${TO_EYE}) < 0`,
      fine,
    ),
  ],
  equivalents: [
    {
      because: 'On the rim itself rounding decides, so the task leaves it untested.',
      mutants: ['lightAt: alignment >= Math.cos(light.cutoff) → alignment > Math.cos(light.cutoff)'],
    },
    { because: "Only the normal's direction counts.", mutants: ['shade: -1 → -2'] },
  ],
});
