import type { Point3, Rgb, Vector3 } from 'rastergrade/types';
import { add, dot, length, normalize, scale, subtract } from './vector.ts';

/** A point to be lit. `frontFacing` is false if its triangle shows the eye its back. */
export type Surface = { position: Point3; normal: Vector3; frontFacing: boolean };

export type Material = {
  ambient: Rgb;
  diffuse: Rgb;
  specular: Rgb;
  shininess: number;
  highlight: 'phong' | 'blinn';
  twoSided: boolean;
};

/** At a distance d, a light's colour is divided by constant + linear d + quadratic d². */
export type Attenuation = { constant: number; linear: number; quadratic: number };

/** As the sun: the same everywhere. `toLight` points towards it. */
export type DistantLight = { kind: 'distant'; color: Rgb; toLight: Vector3 };

/** As a bare bulb. */
export type PointLight = { kind: 'point'; color: Rgb; position: Point3; attenuation: Attenuation };

/** A point light that shines along `axis`, and up to `cutoff` radians away from it. The cutoff is below π / 2. */
export type SpotLight = {
  kind: 'spot';
  color: Rgb;
  position: Point3;
  attenuation: Attenuation;
  axis: Vector3;
  cutoff: number;
  exponent: number;
};

export type Light = DistantLight | PointLight | SpotLight;

/** All in the same space as the surface. */
export type Scene = { eye: Point3; ambient: Rgb; lights: Light[] };

/** A slanted surface spreads the same light over more area, and so gets less of it. */
export function lambert(normal: Vector3, toLight: Vector3): number {
  return Math.max(cosine(normal, toLight), 0);
}

/** Phong's highlight is brightest where the eye lies along the mirrored ray. */
export function phong(normal: Vector3, toLight: Vector3, toEye: Vector3, shininess: number): number {
  if (dot(normal, toLight) <= 0) return 0;
  const n = normalize(normal);
  const mirrored = subtract(scale(n, 2 * dot(n, toLight)), toLight);
  return Math.max(cosine(mirrored, toEye), 0) ** shininess;
}

/** Blinn's is brightest where the normal lies halfway between the light and the eye. */
export function blinn(normal: Vector3, toLight: Vector3, toEye: Vector3, shininess: number): number {
  if (dot(normal, toLight) <= 0) return 0;
  const halfway = add(normalize(toLight), normalize(toEye));
  return Math.max(cosine(normal, halfway), 0) ** shininess;
}

/** The colour of a light by the time it reaches a point. */
export function lightAt(light: Light, point: Point3): Rgb {
  if (light.kind === 'distant') return [...light.color];

  const ray = subtract(point, light.position);
  const distance = length(ray);
  const { constant, linear, quadratic } = light.attenuation;
  let strength = 1 / (constant + linear * distance + quadratic * distance * distance);
  if (light.kind === 'spot') {
    const alignment = cosine(ray, light.axis);
    strength *= alignment >= Math.cos(light.cutoff) ? alignment ** light.exponent : 0;
  }
  const [red, green, blue] = light.color;
  return [red * strength, green * strength, blue * strength];
}

/** The colour of a point of a surface, by OpenGL's lighting equation. */
export function shade(surface: Surface, material: Material, scene: Scene): Rgb {
  const normal = material.twoSided && !surface.frontFacing ? scale(surface.normal, -1) : surface.normal;
  const toEye = subtract(scene.eye, surface.position);
  const highlight = material.highlight === 'phong' ? phong : blinn;

  const color = scene.ambient.map((value, i) => value * material.ambient[i]);
  for (const light of scene.lights) {
    const toLight = light.kind === 'distant' ? light.toLight : subtract(light.position, surface.position);
    const arriving = lightAt(light, surface.position);
    const diffuse = lambert(normal, toLight);
    const specular = highlight(normal, toLight, toEye, material.shininess);
    arriving.forEach((value, i) => {
      color[i] += value * (diffuse * material.diffuse[i] + specular * material.specular[i]);
    });
  }
  return color.map((value) => Math.min(value, 1)) as Rgb;
}

/** Of the angle between two vectors, whatever their lengths. */
function cosine(a: Vector3, b: Vector3): number {
  return dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b));
}
