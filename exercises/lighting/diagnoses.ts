import { type Diagnosis, type Findings, type Graded, predicted } from 'rastergrade/kit';
import { blinn, lambert, lightAt, phong, shade } from './functions.ts';

const HIGHLIGHTS = [phong, blinn];
const TERMS = [lambert, phong, blinn];

/** Each slip that slips.ts predicts, with the functions that can make it. `shade` can inherit any of them. */
export const SLIPS: [id: string, within: Graded[], text: string][] = [
  ['light-reversed', TERMS, 'You take toLight for the way the light travels. It points from the surface to the light.'],
  [
    'mirror-reversed',
    [phong],
    "Your mirrored ray points into the surface. GLSL's reflect() expects a ray that arrives, but toLight points away: mirror it to 2 (n · l) n - l.",
  ],
  ['mirror-factor', [phong], 'Your mirrored ray lacks the factor 2: (n · l) n - l only lies flat along the surface.'],
  ['halfway-length', [blinn], 'Your halfway vector does not have length 1. Normalize it after adding.'],
  [
    'halfway-to-eye',
    [blinn],
    "You compare the halfway direction with toEye. Blinn's term compares it with the normal.",
  ],
  ['no-shininess', HIGHLIGHTS, 'Your highlight is the bare cosine. Raise it to the power shininess.'],
  [
    'lengths',
    TERMS,
    'You use a vector at the length that it comes with. Normalize each one before you mirror it, add it to another, or take a dot product for a cosine.',
  ],
  [
    'negative-cosine',
    TERMS,
    'A negative cosine gets through. Replace it by 0 at once: an even power would make it positive, and a fractional one NaN.',
  ],
  ['absolute-cosine', TERMS, 'You take the absolute value of a negative cosine. It counts as 0.'],
  [
    'unlit-highlight',
    HIGHLIGHTS,
    "You give a highlight although the light is behind the surface. The highlight's own cosine can be positive there, so test normal · toLight too.",
  ],
  [
    'grazing-highlight',
    HIGHLIGHTS,
    'You give a highlight where normal · toLight is exactly 0. It has to be more than 0.',
  ],
  [
    'wrong-falloff',
    [lightAt],
    'Your attenuation uses the right three numbers in another formula. Divide by constant + linear d + quadratic d², where d is the distance and not its square.',
  ],
  ['light-clamped', [lightAt], 'You limit the arriving light to 1. Only the final colour, in shade, is limited.'],
  [
    'spot-reversed',
    [lightAt],
    'Your spot shines backwards. Compare its axis with the ray from the light to the point, which is the opposite of toLight.',
  ],
  ['spot-unattenuated', [lightAt], 'Your spot does not fade with distance. It is attenuated like a point light.'],
  ['no-exponent', [lightAt], 'Your spot is equally bright all over its cone. Multiply by cos(angle) ** exponent.'],
  [
    'cutoff-angle',
    [lightAt],
    'Your cone has the wrong width. The cutoff is an angle in radians, from the axis to the rim: compare it with an angle, or its cosine with a cosine.',
  ],
  ['no-cutoff', [lightAt], 'Your spot shines beyond its cutoff. It gives black there.'],
  ['axis-length', [lightAt], "You use the spot's axis at the length that it comes with. Normalize it."],
  ['eye-reversed', [], 'Your toEye points from the eye to the surface. It is eye - position.'],
  ['eye-as-direction', [], "You use the eye's position as a direction. toEye is eye - position."],
  ['one-highlight', [], 'You do not use the highlight that material.highlight names.'],
  [
    'highlight-times-lambert',
    [],
    'You multiply the highlight by the diffuse cosine. The two terms are added, each with its own colour.',
  ],
  ['white-highlight', [], 'Your highlight ignores the light. Multiply it by lightAt, as you do the diffuse term.'],
  ['ambient-per-light', [], 'You add the ambient term once for each light. It counts once, even with no light.'],
  ['one-light', [], 'Only one of the lights counts. Add up what they all give.'],
  [
    'lamp-reversed',
    [],
    "Your toLight points from the light to the surface. It is the light's position - the surface's.",
  ],
  ['lamp-as-direction', [], "You use a light's position as a direction. Subtract the surface's position from it."],
  ['no-light-at', [], "You use a light's own colour, and not what is left of it at the surface. Use lightAt."],
  ['no-clamp', [], 'Your channels go above 1. Limit each to 1 after adding up.'],
  ['scaled-down', [], 'You scale a bright colour down as a whole. Limit each channel to 1 by itself.'],
  ['one-sided', [], 'You never reverse the normal, so the back of a two-sided material is lit as its front is.'],
  [
    'wrong-side',
    [],
    'You reverse the normal on another condition than the stated one: twoSided is true and frontFacing is false. Where the eye is does not decide it.',
  ],
];

/** Slips that `shade` can make with formulas of its own, although the functions that it could call are right. */
const INLINE = ['lengths', 'negative-cosine', 'absolute-cosine', 'unlit-highlight'];

/** The rule must hold in every check: many causes leave a point dark, so one check's results prove little. */
function throughout({ explains, ...cause }: Diagnosis): Diagnosis {
  return {
    ...cause,
    explains: (findings) =>
      explains({ ...findings, trials: findings.trials.map((one) => ({ ...one, check: findings.failures[0].check })) }),
  };
}

/** `shade` is blamed on another function's slip only if that function shows it by itself. */
function inherited({ explains, ...cause }: Diagnosis, sources: Diagnosis[]): Diagnosis {
  const shows = (source: Diagnosis, { trialsOf }: Findings): boolean => {
    const trials = trialsOf(source.of);
    const failed = trials.filter(({ passed }) => !passed);
    return [...new Set(failed.map(({ check }) => check))].some((id) =>
      source.explains({ failures: failed.filter(({ check }) => check === id), trials, trialsOf }),
    );
  };
  return { ...cause, explains: (findings) => explains(findings) && sources.some((one) => shows(one, findings)) };
}

const direct = SLIPS.flatMap(([id, within, text]) => within.map((of) => predicted(of, id, text)));

export const diagnoses: Diagnosis[] = [
  ...direct,
  ...SLIPS.map(([id, within, text]) => {
    const inShade = predicted(shade, id, text);
    const sources = direct.filter((one) => one.id === id);
    if (within.length > 0 && !INLINE.includes(id)) return inherited(inShade, sources);
    return id.endsWith('reversed') ? throughout(inShade) : inShade;
  }),
];
