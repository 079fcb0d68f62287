import type { Point3, Rgb, Vector3 } from 'rastergrade/types';

// In every function here, a vector may have any length but 0, and only its direction counts. `toLight` and `toEye`
// point away from the surface, and are never exactly opposite. `shininess` is at least 1. The tolerance is 1e-5.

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

/** At a distance d, a light's colour is divided by constant + linear d + quadratic d², which is never 0. */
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

/** All in the same space as the surface. Neither the eye nor a light is at the surface's position. */
export type Scene = { eye: Point3; ambient: Rgb; lights: Light[] };

/** The diffuse term: the cosine of the angle between the two vectors, or 0 if that is negative. */
export function lambert(normal: Vector3, toLight: Vector3): number {
  throw new Error('Not started');
}

/**
 * Phong's specular term. Mirror `toLight` about the normal, take the cosine of the angle between that and `toEye`, and
 * raise it to the power `shininess`. The term is 0 if that cosine is negative, and 0 unless normal · toLight > 0.
 */
export function phong(normal: Vector3, toLight: Vector3, toEye: Vector3, shininess: number): number {
  throw new Error('Not started');
}

/**
 * Blinn's specular term. Take the cosine of the angle between the normal and the direction halfway between `toLight`
 * and `toEye`, and raise it to the power `shininess`. The term is 0 if that cosine is negative, and 0 unless
 * normal · toLight > 0.
 */
export function blinn(normal: Vector3, toLight: Vector3, toEye: Vector3, shininess: number): number {
  throw new Error('Not started');
}

/**
 * The colour of a light when it reaches a point, which is never the light's own position. It may be more than 1.
 *
 * - A distant light arrives unchanged. The other two are attenuated.
 * - A spot is also multiplied by cos(angle) to the power `exponent`, where the angle is between its axis and the ray
 *   from it to the point. It gives black where the angle is more than `cutoff`.
 */
export function lightAt(light: Light, point: Point3): Rgb {
  throw new Error('Not started');
}

/**
 * The colour of a point of a surface. Each channel is the following sum, or 1 if the sum is more:
 *
 *     scene.ambient × material.ambient
 *       + for each light: lightAt × (lambert × material.diffuse + highlight × material.specular)
 *
 * - The highlight is `phong` or `blinn`, as the material says. There may be any number of lights, or none.
 * - The normal is reversed if the material is two-sided and the surface is not front-facing, and only then.
 */
export function shade(surface: Surface, material: Material, scene: Scene): Rgb {
  throw new Error('Not started');
}
