// The lighting equation with one thing wrong. Only cases.ts imports this, so it does not ship.
import { type Any, type FactSource, type Point3, predictions, type Rgb, type Vector3 } from 'rastergrade/kit';
import * as reference from '../../reference/lighting.ts';
import { add, dot, length, normalize, scale, subtract } from '../../reference/vector.ts';
import { SLIPS } from './diagnoses.ts';
import { blinn, type Glint, lambert, lightAt, phong, type Shading, shade } from './functions.ts';
import type { Light, Material } from './stub.ts';

type Name = 'lambert' | 'phong' | 'blinn' | 'lightAt' | 'shade';

/** The forms of a slip, where it has several. Those of `lengths` say what is normalized too late, or never. */
const FORMS: Record<string, string[]> = {
  lengths: ['n', 'l', 'v', 'nl', 'nv', 'lv', 'nlv', 'sum', 'mirror'],
  'negative-cosine': ['raw', 'late'],
  'halfway-length': ['sum', 'mean'],
  'wrong-falloff': ['squared', 'unsquared', 'multiplied'],
  'cutoff-angle': ['cosine', 'degrees', 'halved'],
  'no-cutoff': ['raw', 'forwards'],
  'one-highlight': ['phong', 'blinn', 'swapped'],
  'one-light': ['first', 'last'],
  'wrong-side': ['back', 'two-sided', 'eye'],
};

function termsWith(slip: string, form: string): Pick<typeof reference, 'lambert' | 'phong' | 'blinn'> {
  const unit = (v: Vector3, letter: string): Vector3 =>
    slip === 'lengths' && form.includes(letter) ? v : normalize(v);
  const lightward = (v: Vector3): Vector3 => scale(unit(v, 'l'), slip === 'light-reversed' ? -1 : 1);
  const positive = (cosine: number): number =>
    slip === 'absolute-cosine' ? Math.abs(cosine) : slip === 'negative-cosine' ? cosine : Math.max(cosine, 0);

  const highlight =
    (cosineOf: (n: Vector3, l: Vector3, v: Vector3, given: Vector3[]) => number) =>
    (...[normal, toLight, toEye, shininess]: Glint): number => {
      const [n, l] = [unit(normal, 'n'), lightward(toLight)];
      const unlit = slip === 'grazing-highlight' ? dot(n, l) < 0 : dot(n, l) <= 0;
      if (unlit && slip !== 'unlit-highlight') return 0;
      const cosine = positive(cosineOf(n, l, unit(toEye, 'v'), [normal, toLight, toEye]));
      const power = slip === 'no-shininess' ? cosine : cosine ** shininess;
      return form === 'late' ? Math.max(power, 0) : power;
    };
  return {
    lambert: (normal, toLight) => positive(dot(unit(normal, 'n'), lightward(toLight))),
    phong: highlight((n, l, v, [normal]) => {
      if (form === 'mirror') return dot(normalize(subtract(scale(normal, 2 * dot(normal, l)), l)), v);
      const mirrored = subtract(scale(n, (slip === 'mirror-factor' ? 1 : 2) * dot(n, l)), l);
      return dot(mirrored, v) * (slip === 'mirror-reversed' ? -1 : 1);
    }),
    blinn: highlight((n, l, v, [, toLight, toEye]) => {
      if (slip === 'halfway-length') return dot(n, add(l, v)) / (form === 'mean' ? 2 : 1);
      return dot(slip === 'halfway-to-eye' ? v : n, normalize(form === 'sum' ? add(toLight, toEye) : add(l, v)));
    }),
  };
}

function lightAtWith(slip: string, form: string, light: Light, point: Point3): Rgb {
  if (light.kind === 'distant') return light.color;
  const ray = subtract(point, light.position);
  const d = form === 'squared' ? dot(ray, ray) : length(ray);
  const { constant, linear, quadratic } = light.attenuation;
  const divisor = constant + linear * d + quadratic * (form === 'unsquared' ? d : d * d);
  let strength = form === 'multiplied' ? divisor : 1 / divisor;
  if (light.kind === 'spot') {
    const axis = slip === 'axis-length' ? light.axis : normalize(light.axis);
    const cosine = dot(normalize(ray), axis) * (slip === 'spot-reversed' ? -1 : 1);
    const least: Record<string, number> = {
      cosine: light.cutoff,
      degrees: Math.cos((light.cutoff * Math.PI) / 180),
      halved: Math.cos(light.cutoff / 2),
      raw: -1,
      forwards: 0,
    };
    if (slip === 'spot-unattenuated') strength = 1;
    if (cosine < (least[form] ?? Math.cos(light.cutoff))) strength = 0;
    else if (slip !== 'no-exponent') strength *= cosine ** light.exponent;
  }
  const limit = slip === 'light-clamped' ? 1 : Infinity;
  return light.color.map((value) => Math.min(value * strength, limit)) as Rgb;
}

function shadeWith(slip: string, form: string, ...[surface, material, scene]: Shading): Rgb {
  const terms = termsWith(slip, form);
  const { position, frontFacing } = surface;
  const sight = slip === 'eye-as-direction' ? scene.eye : subtract(scene.eye, position);
  const toEye = scale(sight, slip === 'eye-reversed' ? -1 : 1);
  const reversals: Record<string, boolean> = {
    back: !frontFacing,
    'two-sided': material.twoSided,
    eye: material.twoSided && dot(surface.normal, toEye) < 0,
  };
  const reversed = slip !== 'one-sided' && (reversals[form] ?? (material.twoSided && !frontFacing));
  const normal = scale(surface.normal, reversed ? -1 : 1);
  const other = material.highlight === 'phong' ? 'blinn' : 'phong';
  const named = slip === 'one-highlight' ? (form === 'swapped' ? other : form) : material.highlight;
  const lights =
    slip !== 'one-light' ? scene.lights : form === 'first' ? scene.lights.slice(0, 1) : scene.lights.slice(-1);

  const ambients = slip === 'ambient-per-light' ? lights.length : 1;
  const color = scene.ambient.map((value, i) => ambients * value * material.ambient[i]);
  for (const light of lights) {
    const from = slip === 'lamp-as-direction' ? scale(position, 0) : position;
    const toLight =
      light.kind === 'distant'
        ? light.toLight
        : scale(subtract(light.position, from), slip === 'lamp-reversed' ? -1 : 1);
    const diffuse = terms.lambert(normal, toLight);
    const highlight = terms[named as Material['highlight']](normal, toLight, toEye, material.shininess);
    const specular = highlight * (slip === 'highlight-times-lambert' ? diffuse : 1);
    const arriving = slip === 'no-light-at' ? light.color : lightAtWith(slip, form, light, position);
    for (const [i, value] of arriving.entries()) {
      color[i] += value * diffuse * material.diffuse[i];
      color[i] += (slip === 'white-highlight' ? 1 : value) * specular * material.specular[i];
    }
  }
  if (slip === 'no-clamp') return color as Rgb;
  return color.map((value) => Math.min(value / (slip === 'scaled-down' ? Math.max(...color, 1) : 1), 1)) as Rgb;
}

function functionsWith(slip: string, form: string): Pick<typeof reference, Name> {
  return {
    ...termsWith(slip, form),
    lightAt: (...args) => lightAtWith(slip, form, ...args),
    shade: (...args) => shadeWith(slip, form, ...args),
  };
}

export const slips: FactSource[] = [lambert, phong, blinn, lightAt, shade].map((of) => {
  const name = of.name as Name;
  const rules = SLIPS.flatMap(([id]) =>
    (FORMS[id] ?? ['']).map((form) => [`${id}/${form}`, functionsWith(id, form)[name]]),
  );
  return predictions(of as Any, { ...reference }[name] as Any, Object.fromEntries(rules));
});
