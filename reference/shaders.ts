import type { PlotColor, Point, Point4, Rgb } from 'rastergrade/types';

/** Every three indices name the vertices of a triangle. Only the vertex shader knows what a vertex holds. */
export type Mesh<Vertex> = { vertices: Vertex[]; indices: number[] };

export type ClipVertex = { position: Point4; varyings: number[] };
export type ClipTriangle = [ClipVertex, ClipVertex, ClipVertex];

/** x and y in pixels, and w as it was before the divide. */
export type WindowVertex = Point & { depth: number; w: number; varyings: number[] };
export type WindowTriangle = [WindowVertex, WindowVertex, WindowVertex];

export type Fragment = Point & { depth: number; varyings: number[] };

export type VertexShader<Vertex, Uniforms> = (vertex: Vertex, uniforms: Uniforms) => ClipVertex;
export type FragmentShader<Uniforms> = (fragment: Fragment, uniforms: Uniforms) => Rgb | null;

/** `size` is the side of a point's square, in pixels. */
export type SpriteVertex = ClipVertex & { size: number };

/** Across the square, s runs from 0 to 1 to the right, and t downwards. */
export type SpriteFragment = Fragment & { s: number; t: number };

/** Shades each vertex once, and joins the results into triangles. */
export function assembleTriangles<Vertex, Uniforms>(
  { vertices, indices }: Mesh<Vertex>,
  vertexShader: VertexShader<Vertex, Uniforms>,
  uniforms: Uniforms,
): ClipTriangle[] {
  const shaded = vertices.map((vertex) => vertexShader(vertex, uniforms));
  const corner = (at: number): ClipVertex => shaded[indices[at]];
  const triangles: ClipTriangle[] = [];
  for (let at = 0; at + 2 < indices.length; at += 3) triangles.push([corner(at), corner(at + 1), corner(at + 2)]);
  return triangles;
}

/** Divides by w, and stretches the cube from -1 to 1 over the canvas and the depths from 0 to 1. */
export function toWindow(
  { position: { x, y, z, w }, varyings }: ClipVertex,
  width: number,
  height: number,
): WindowVertex {
  const share = (coordinate: number): number => (coordinate / w + 1) / 2;
  return { x: share(x) * width, y: share(y) * height, depth: share(z), w, varyings };
}

/** What the triangle leaves at a pixel, if it covers the pixel's centre between the near and the far plane. */
export function fragmentAt([a, b, c]: WindowTriangle, x: number, y: number): Fragment | null {
  const whole = twiceArea(a, b, c);
  if (whole === 0) return null;
  const centre = { x: x + 0.5, y: y + 0.5 };
  const alpha = twiceArea(centre, b, c) / whole;
  const beta = twiceArea(a, centre, c) / whole;
  const gamma = twiceArea(a, b, centre) / whole;
  if (alpha < 0 || beta < 0 || gamma < 0) return null;

  // Depth has been divided by w already, so it is linear on the screen. The varyings have not.
  const depth = alpha * a.depth + beta * b.depth + gamma * c.depth;
  if (depth < 0 || depth > 1) return null;
  const [ofA, ofB, ofC] = [alpha / a.w, beta / b.w, gamma / c.w];
  const sum = ofA + ofB + ofC;
  const varyings = a.varyings.map((value, i) => (ofA * value + ofB * b.varyings[i] + ofC * c.varyings[i]) / sum);
  return { x, y, depth, varyings };
}

/** Draws a mesh through its two shaders, with a depth test. */
export function drawElements<Vertex, Uniforms>(
  mesh: Mesh<Vertex>,
  vertexShader: VertexShader<Vertex, Uniforms>,
  fragmentShader: FragmentShader<Uniforms>,
  uniforms: Uniforms,
  width: number,
  height: number,
  plot: PlotColor,
): void {
  const depths: number[] = Array(width * height).fill(Infinity);
  for (const triangle of assembleTriangles(mesh, vertexShader, uniforms)) {
    const corners = triangle.map((vertex) => toWindow(vertex, width, height)) as WindowTriangle;
    const [left, right] = spanOf(corners[0].x, corners[1].x, corners[2].x, width);
    const [bottom, top] = spanOf(corners[0].y, corners[1].y, corners[2].y, height);
    for (let y = bottom; y < top; y++) {
      for (let x = left; x < right; x++) {
        const fragment = fragmentAt(corners, x, y);
        if (fragment === null || fragment.depth >= depths[y * width + x]) continue;
        const color = fragmentShader(fragment, uniforms);
        // The depth is stored only now, since a discarded fragment must hide nothing.
        if (color === null) continue;
        depths[y * width + x] = fragment.depth;
        plot(x, y, color);
      }
    }
  }
}

/** Draws each vertex as a square that faces the viewer, with a depth test. */
export function drawPoints<Vertex, Uniforms>(
  vertices: Vertex[],
  vertexShader: (vertex: Vertex, uniforms: Uniforms) => SpriteVertex,
  fragmentShader: (fragment: SpriteFragment, uniforms: Uniforms) => Rgb | null,
  uniforms: Uniforms,
  width: number,
  height: number,
  plot: PlotColor,
): void {
  const nearest: number[] = Array(width * height).fill(1);
  for (const vertex of vertices) {
    const sprite = vertexShader(vertex, uniforms);
    const { depth, varyings, ...centre } = toWindow(sprite, width, height);
    // Beyond the far plane, a point fails the depth test by itself.
    if (depth < 0) continue;
    const [left, right] = centresWithin(centre.x, sprite.size, width);
    const [bottom, top] = centresWithin(centre.y, sprite.size, height);
    for (let y = bottom; y < top; y++) {
      for (let x = left; x < right; x++) {
        if (depth >= nearest[y * width + x]) continue;
        const s = 0.5 + (x + 0.5 - centre.x) / sprite.size;
        const t = 0.5 - (y + 0.5 - centre.y) / sprite.size;
        const shade = fragmentShader({ x, y, depth, varyings, s, t }, uniforms);
        if (shade === null) continue;
        nearest[y * width + x] = depth;
        plot(x, y, shade);
      }
    }
  }
}

/** Along one axis, the first pixel of the canvas whose centre a square covers, and the one after the last. */
function centresWithin(middle: number, side: number, size: number): [number, number] {
  return [Math.max(Math.round(middle - side / 2), 0), Math.min(Math.round(middle + side / 2), size)];
}

/** Along one axis, the first pixel of the canvas that a triangle can cover, and the one after the last. */
function spanOf(a: number, b: number, c: number, size: number): [number, number] {
  return [Math.max(Math.floor(Math.min(a, b, c)), 0), Math.min(Math.ceil(Math.max(a, b, c)), size)];
}

function twiceArea(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}
