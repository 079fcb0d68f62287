// A second right answer, on single-precision arrays as a shader has them. It never builds the mirrored ray, and tests
// a spot's angle instead of its cosine.
import type { Point3, Rgb, Vector3 } from 'rastergrade/types';
import type { Light, Material, Scene, Surface } from '../stub.ts';

const inner = (a: Float32Array, b: Float32Array): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const from = (a: Point3, b: Point3): Vector3 => ({ x: b.x - a.x, y: b.y - a.y, z: b.z - a.z });

function unit({ x, y, z }: Vector3): Float32Array {
  const size = Math.hypot(x, y, z);
  return Float32Array.of(x / size, y / size, z / size);
}

export function lambert(normal: Vector3, toLight: Vector3): number {
  return Math.max(0, inner(unit(normal), unit(toLight)));
}

export function phong(normal: Vector3, toLight: Vector3, toEye: Vector3, shininess: number): number {
  const [n, l, v] = [unit(normal), unit(toLight), unit(toEye)];
  const cosine = 2 * inner(n, l) * inner(n, v) - inner(l, v);
  return inner(n, l) > 1e-9 && cosine > 0 ? cosine ** shininess : 0;
}

export function blinn(normal: Vector3, toLight: Vector3, toEye: Vector3, shininess: number): number {
  const [n, l, v] = [unit(normal), unit(toLight), unit(toEye)];
  const h = unit({ x: l[0] + v[0], y: l[1] + v[1], z: l[2] + v[2] });
  return inner(n, l) > 1e-9 && inner(n, h) > 0 ? inner(n, h) ** shininess : 0;
}

export function lightAt(light: Light, point: Point3): Rgb {
  if (light.kind === 'distant') return light.color;
  const ray = from(light.position, point);
  const d = Math.hypot(ray.x, ray.y, ray.z);
  const fade = light.attenuation.constant + d * (light.attenuation.linear + d * light.attenuation.quadratic);
  if (light.kind === 'point') return light.color.map((value) => value / fade) as Rgb;
  const angle = Math.acos(Math.min(lambert(light.axis, ray), 1));
  if (angle > light.cutoff) return [0, 0, 0];
  return light.color.map((value) => (value * Math.cos(angle) ** light.exponent) / fade) as Rgb;
}

export function shade({ position, normal, frontFacing }: Surface, material: Material, scene: Scene): Rgb {
  const side = frontFacing || !material.twoSided ? normal : from(normal, { x: 0, y: 0, z: 0 });
  const total = Float32Array.from(material.ambient, (value, i) => value * scene.ambient[i]);
  for (const light of scene.lights) {
    const toLight = 'position' in light ? from(position, light.position) : light.toLight;
    const matte = lambert(side, toLight);
    if (matte === 0) continue;
    const gloss = { phong, blinn }[material.highlight](side, toLight, from(position, scene.eye), material.shininess);
    const color = lightAt(light, position);
    for (let i = 0; i < 3; i++) {
      total[i] = Math.min(1, total[i] + color[i] * (matte * material.diffuse[i] + gloss * material.specular[i]));
    }
  }
  return [total[0], total[1], total[2]];
}
