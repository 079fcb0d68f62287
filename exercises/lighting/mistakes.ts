import { defineMistakes, edit } from 'rastergrade/kit';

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
    edit('negates toLight', 'light-reversed', LAMBERT, 'Math.max(-cosine(normal, toLight), 0)'),
    edit("mirrors as GLSL's reflect does", 'mirror-reversed', 'cosine(mirrored, toEye)', '-cosine(mirrored, toEye)'),
    edit('mirrors without the 2', 'mirror-factor', '2 * inner(n, l)', 'inner(n, l)', other),
    edit('takes the mean', 'halfway-length', 'cosine(normal, halfway)', 'dot(normalize(normal), halfway) / 2'),
    edit('compares halfway with the eye', 'halfway-to-eye', 'cosine(normal, halfway)', 'cosine(toEye, halfway)'),
    edit('forgets the power', 'no-shininess', PHONG, 'Math.max(cosine(mirrored, toEye), 0)'),
    edit('normalizes nothing it is given', 'lengths', LAMBERT, 'Math.max(dot(normal, toLight), 0)', fine),
    edit('mirrors about a long normal', 'lengths', 'const n = normalize(normal)', 'const n = normal', fine),
    edit('adds before normalizing', 'lengths', 'normalize(toLight), normalize(toEye)', 'toLight, toEye', fine),
    edit('lets light be negative', 'negative-cosine', LAMBERT, 'cosine(normal, toLight)', fine),
    edit('clamps after the power', 'negative-cosine', PHONG, 'Math.max(cosine(mirrored, toEye) ** shininess, 0)', fine),
    edit('lights both sides', 'absolute-cosine', LAMBERT, 'Math.abs(cosine(normal, toLight))', fine),
    edit("gives Phong's highlight on the unlit side", 'unlit-highlight', PHONG_SIDE, 'const n', fine),
    edit("gives Blinn's highlight on the unlit side", 'unlit-highlight', BLINN_SIDE, 'const halfway', fine),
    edit('lets grazing light shine', 'grazing-highlight', PHONG_SIDE, PHONG_SIDE.replace('<=', '<'), fine),
    edit('forgets the square root', 'wrong-falloff', 'length(ray)', 'dot(ray, ray)'),
    edit('limits the light', 'light-clamped', 'value / fade) as', 'Math.min(value / fade, 1)) as', other),
    edit('compares the axis with toLight', 'spot-reversed', 'cosine(ray, light.axis)', '-cosine(ray, light.axis)'),
    edit('does not attenuate a spot', 'spot-unattenuated', 'strength *=', 'strength ='),
    edit('has a flat spot', 'no-exponent', 'alignment ** light.exponent', '1'),
    edit('compares a cosine with an angle', 'cutoff-angle', CONE, 'alignment >= light.cutoff'),
    edit('halves the cutoff', 'cutoff-angle', 'angle > light.cutoff', 'angle > light.cutoff / 2', {
      ...other,
      ...fine,
    }),
    edit('has no cutoff', 'no-cutoff', CONE, 'alignment > 0', fine),
    edit('trusts the axis', 'axis-length', 'cosine(ray, light.axis)', 'dot(normalize(ray), light.axis)', fine),
    edit('looks from the eye', 'eye-reversed', TO_EYE, 'subtract(surface.position, scene.eye)'),
    edit('takes the eye for a direction', 'eye-as-direction', TO_EYE, 'scene.eye'),
    edit("always uses Phong's highlight", 'one-highlight', '? phong : blinn', '? phong : phong'),
    edit('dims the highlight', 'highlight-times-lambert', '+ gloss *', '+ matte * gloss *', other),
    edit(
      'misplaces a bracket',
      'white-highlight',
      '(diffuse * material.diffuse[i] + specular * material.specular[i])',
      'diffuse * material.diffuse[i] + specular * material.specular[i]',
    ),
    edit(
      'adds ambient in the loop',
      'ambient-per-light',
      '* material.ambient[i]',
      '* material.ambient[i] * scene.lights.length',
    ),
    edit('returns inside the loop', 'one-light', 'of scene.lights', 'of scene.lights.slice(0, 1)'),
    edit('looks from the lamp', 'lamp-reversed', TO_LAMP, 'subtract(surface.position, light.position)'),
    edit('takes a lamp for a direction', 'lamp-as-direction', TO_LAMP, 'light.position'),
    edit('never calls lightAt', 'no-light-at', 'lightAt(light, surface.position)', 'light.color'),
    edit('does not clamp', 'no-clamp', CLAMP, 'value', fine),
    edit('keeps the hue of a bright colour', 'scaled-down', CLAMP, 'value / Math.max(...color, 1)', fine),
    edit('ignores twoSided', 'one-sided', BACK, 'false', fine),
    edit('reverses every back face', 'wrong-side', BACK, '!surface.frontFacing', fine),
    edit(
      'turns the normal to the eye',
      'wrong-side',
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
