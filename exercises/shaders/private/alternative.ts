// In single precision: vertices shaded on demand, plane equations, and each pixel's fragments shaded nearest first.
import type { PlotColor, Rgb } from 'rastergrade/types';
import type {
  ClipTriangle,
  ClipVertex,
  Fragment,
  FragmentShader,
  Mesh,
  SpriteFragment,
  SpriteVertex,
  VertexShader,
  WindowTriangle,
  WindowVertex,
} from '../stub.ts';

const single = Math.fround;

export function assembleTriangles<Vertex, Uniforms>(
  mesh: Mesh<Vertex>,
  vertexShader: VertexShader<Vertex, Uniforms>,
  uniforms: Uniforms,
): ClipTriangle[] {
  const cache = new Map<number, ClipVertex>();
  const shade = (index: number): ClipVertex => {
    const vertex = cache.get(index) ?? vertexShader(mesh.vertices[index], uniforms);
    cache.set(index, vertex);
    return vertex;
  };
  const length = Math.floor(mesh.indices.length / 3);
  return Array.from({ length }, (_, i) => mesh.indices.slice(3 * i, 3 * i + 3).map(shade) as ClipTriangle);
}

export function toWindow({ position, varyings }: ClipVertex, width: number, height: number): WindowVertex {
  const { w } = position;
  const stretch = (value: number, size: number): number => single((size * (value + w)) / (2 * w));
  return {
    w,
    depth: stretch(position.z, 1),
    x: stretch(position.x, width),
    y: stretch(position.y, height),
    varyings: [...varyings],
  };
}

export function fragmentAt([a, b, c]: WindowTriangle, x: number, y: number): Fragment | null {
  const [bx, by, cx, cy, px, py] = [b.x - a.x, b.y - a.y, c.x - a.x, c.y - a.y, x + 0.5 - a.x, y + 0.5 - a.y];
  const determinant = single(bx * cy - cx * by);
  const [s, t] = [single((px * cy - cx * py) / determinant), single((bx * py - px * by) / determinant)];
  if (!(s > -1e-6 && t > -1e-6 && s + t < 1 + 1e-6)) return null;
  const plane = (atA: number, atB: number, atC: number): number => single(atA + s * (atB - atA) + t * (atC - atA));
  const depth = plane(a.depth, b.depth, c.depth);
  if (Math.abs(depth - 0.5) > 0.5) return null;
  const w = 1 / plane(1 / a.w, 1 / b.w, 1 / c.w);
  const varyings = a.varyings.map((_, i) => w * plane(a.varyings[i] / a.w, b.varyings[i] / b.w, c.varyings[i] / c.w));
  return { varyings, depth, x, y };
}

export function drawElements<Vertex, Uniforms>(
  mesh: Mesh<Vertex>,
  vertexShader: VertexShader<Vertex, Uniforms>,
  fragmentShader: FragmentShader<Uniforms>,
  uniforms: Uniforms,
  width: number,
  height: number,
  plot: PlotColor,
): void {
  const lists: Fragment[][] = Array.from({ length: width * height }, () => []);
  for (const triangle of assembleTriangles(mesh, vertexShader, uniforms)) {
    const corners = triangle.map((vertex) => toWindow(vertex, width, height)) as WindowTriangle;
    const [xs, ys] = [corners.map(({ x }) => Math.round(x)), corners.map(({ y }) => Math.round(y))];
    for (let x = Math.max(0, Math.min(...xs)); x < Math.min(width, Math.max(...xs)); x++) {
      for (let y = Math.max(0, Math.min(...ys)); y < Math.min(height, Math.max(...ys)); y++) {
        const fragment = fragmentAt(corners, x, y);
        if (fragment) lists[x * height + y].push(fragment);
      }
    }
  }
  for (const list of lists) {
    for (const fragment of list.sort((p, q) => p.depth - q.depth)) {
      const color = fragmentShader(fragment, uniforms);
      if (!color) continue;
      plot(fragment.x, fragment.y, color);
      break;
    }
  }
}

export function drawPoints<Vertex, Uniforms>(
  vertices: Vertex[],
  vertexShader: (vertex: Vertex, uniforms: Uniforms) => SpriteVertex,
  fragmentShader: (fragment: SpriteFragment, uniforms: Uniforms) => Rgb | null,
  uniforms: Uniforms,
  width: number,
  height: number,
  plot: PlotColor,
): void {
  const sprites = vertices
    .map((vertex) => vertexShader(vertex, uniforms))
    .filter(({ position }) => Math.abs(position.z) <= position.w)
    .map((sprite) => ({ at: toWindow(sprite, width, height), size: sprite.size }))
    .sort((p, q) => p.at.depth - q.at.depth);
  for (let x = 0; x < width; x++) {
    for (let y = 0; y < height; y++) {
      for (const { at, size } of sprites) {
        const [s, t] = [x + 0.5 - (at.x - size / 2), at.y + size / 2 - (y + 0.5)].map((gap) => single(gap / size));
        const isCovered = Math.min(s, t) >= 0 && Math.max(s, t) <= 1;
        const color = isCovered && fragmentShader({ ...at, x, y, s, t }, uniforms);
        if (!color) continue;
        plot(x, y, color);
        break;
      }
    }
  }
}
