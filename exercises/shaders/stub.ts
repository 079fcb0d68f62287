import type { PlotColor, Point, Point4, Rgb } from 'rastergrade/types';

// Numbers must be right to within 1e-4, and colours to within 0.004.

/**
 * Every three indices name the vertices of a triangle. Only the vertex shader
 * knows what a vertex holds, and only the shaders what the uniforms hold.
 */
export type Mesh<Vertex> = { vertices: Vertex[]; indices: number[] };

/** Not yet divided by w, which is positive. All have equally many varyings. */
export type ClipVertex = { position: Point4; varyings: number[] };
export type ClipTriangle = [ClipVertex, ClipVertex, ClipVertex];

/** x and y are in pixels, with y up. w is as it was before the divide. */
export type WindowVertex = Point & { depth: number; w: number; varyings: number[] };
export type WindowTriangle = [WindowVertex, WindowVertex, WindowVertex];

/** x and y name the pixel, and so are whole numbers. */
export type Fragment = Point & { depth: number; varyings: number[] };

export type VertexShader<Vertex, Uniforms> = (vertex: Vertex, uniforms: Uniforms) => ClipVertex;

/** It gives null to discard the fragment. */
export type FragmentShader<Uniforms> = (fragment: Fragment, uniforms: Uniforms) => Rgb | null;

/** `size` is the side of a point's square, in pixels. */
export type SpriteVertex = ClipVertex & { size: number };

/** Across the square, s runs from 0 to 1 to the right, and t downwards. */
export type SpriteFragment = Fragment & { s: number; t: number };

/**
 * The mesh's triangles in order, with each corner as the vertex shader gives
 * it. The shader runs at most once for each vertex, used or not. One or two
 * indices that are left over at the end are ignored.
 */
export function assembleTriangles<Vertex, Uniforms>(
  mesh: Mesh<Vertex>,
  vertexShader: VertexShader<Vertex, Uniforms>,
  uniforms: Uniforms,
): ClipTriangle[] {
  throw new Error('Not started');
}

/**
 * After the divide by w, x from -1 to 1 becomes 0 to `width`, y becomes 0 to
 * `height`, and z becomes a depth from 0 to 1. Nothing is rounded or clamped.
 * w and the varyings stay as they are.
 */
export function toWindow(vertex: ClipVertex, width: number, height: number): WindowVertex {
  throw new Error('Not started');
}

/**
 * The triangle's fragment at pixel (x, y), whose centre is (x + 0.5, y + 0.5).
 *
 * - The depth is linear on the screen. The varyings are interpolated with
 *   perspective.
 * - The result is null if the centre is outside the triangle, if the depth is
 *   below 0 or above 1, or if the triangle has no area.
 * - The triangle may run either way round. No test puts a centre on an edge.
 */
export function fragmentAt(triangle: WindowTriangle, x: number, y: number): Fragment | null {
  throw new Error('Not started');
}

/**
 * Draws the mesh on a canvas of `width` x `height`. Each pixel gets the colour
 * that the fragment shader gives for the fragment of least depth that it does
 * not discard. Nothing else is plotted, and nothing beyond the canvas.
 *
 * - At equal depth, the earlier triangle wins. Only copies of a triangle tie.
 * - The depth test may come before the fragment shader, or after it.
 * - A pixel's last colour counts.
 */
export function drawElements<Vertex, Uniforms>(
  mesh: Mesh<Vertex>,
  vertexShader: VertexShader<Vertex, Uniforms>,
  fragmentShader: FragmentShader<Uniforms>,
  uniforms: Uniforms,
  width: number,
  height: number,
  plot: PlotColor,
): void {
  throw new Error('Not started');
}

/**
 * Draws each vertex as a square of the size that the vertex shader gives, round
 * its place in the window. Each pixel whose centre is in the square gets a
 * fragment with the point's depth and varyings, and with that centre's s and t.
 *
 * - A point with a depth below 0 or above 1 is left out.
 * - Discarding, the depth test and the canvas are as in drawElements.
 * - The size is not divided by w. No test puts a centre on an edge.
 */
export function drawPoints<Vertex, Uniforms>(
  vertices: Vertex[],
  vertexShader: (vertex: Vertex, uniforms: Uniforms) => SpriteVertex,
  fragmentShader: (fragment: SpriteFragment, uniforms: Uniforms) => Rgb | null,
  uniforms: Uniforms,
  width: number,
  height: number,
  plot: PlotColor,
): void {
  throw new Error('Not started');
}
