import {
  type Any,
  asset,
  type Code,
  defineCases,
  facts,
  type Pixel,
  pixelsWhere,
  point,
  type Random,
  type Rgb,
  range,
  sample,
  tidy,
} from 'rastergrade/kit';
import * as reference from '../../../reference/shaders.ts';
import { point3 } from '../../shared/space.ts';
import { parsePatches } from '../../teapot/private/scenes.ts';
import patchText from '../../teapot/private/teapot.bpt';
import {
  BLUE,
  GREEN,
  halved,
  patchwork,
  RED,
  textureOf,
  tile,
  WHITE,
} from '../../texture-sampling/private/textures.ts';
import exercise from '../checks.ts';
import {
  type Assembly,
  BACKDROP,
  type Draw,
  drawElements,
  drawPoints,
  type Place,
  type Sprites,
} from '../functions.ts';
import type { ClipVertex, Fragment, Mesh, WindowTriangle } from '../stub.ts';
import {
  anyCorners,
  anyQuad,
  anyVertices,
  CHEQUER,
  CUT,
  DIM,
  drawOf,
  HEIGHT,
  inWindow,
  isClear,
  isCut,
  layersOf,
  meshOf,
  overlapping,
  PLACE,
  SCALE,
  UNIFORMS,
  type Vertex,
  vertexAt,
  WIDTH,
} from './scenes.ts';
import { PLACE_IN_SQUARE, spriteAt, spriteNear, spritesOf, squaresOf } from './sprites.ts';
import { teapotDraw, teapotMesh } from './teapot.ts';

const PATCHES = parsePatches(patchText);
const coarseTeapot = asset('coarseTeapot', teapotMesh(PATCHES, 2));
const patches = asset('patches', patchwork(3, 3));
const EYE = point3(2.6, 5.4, 11.5);

const QUAD = [
  vertexAt(1, 0.25, 0.25, 1, RED),
  vertexAt(5, 0.25, 0.5, 2, GREEN),
  vertexAt(1, 3.25, 0.5, 2, BLUE),
  vertexAt(5, 3.25, 0.75, 4, WHITE),
];
const FIRST = meshOf(QUAD.slice(0, 3));

/** A triangle in one colour and at one depth, on which all arithmetic is exact. */
const card = (x: number, depth: number, color: Rgb): Vertex[] =>
  [
    [x, 0],
    [x + 4, 0],
    [x, 4],
  ].map(([across, up]) => vertexAt(across + 0.25, up, depth, 1, color));

const assembly = (mesh: Mesh<Vertex>, scale = UNIFORMS.scale): Assembly => [mesh, SCALE, { scale }];

function anyAssembly(random: Random, triangles: number, leftovers: number): Assembly {
  const vertices = anyVertices(
    random,
    range(5).map(() => point(random.int(0, WIDTH), random.int(0, HEIGHT))),
  );
  const indices = range(triangles + 1).flatMap(() => random.shuffle(range(5)).slice(0, 3));
  return assembly(meshOf(vertices, indices.slice(0, 3 * triangles + leftovers)), random.pick([0.5, 1.5, 2]));
}

/** A strip of triangles, which uses every vertex. */
const strip = (order: number[]): [Mesh<object>] => [
  {
    vertices: range(order.length).map((id) => ({ id })),
    indices: order.slice(2).flatMap((_, i) => order.slice(i, i + 3)),
  },
];

const clipVertex = (x: number, y: number, z: number, w: number, ...varyings: number[]): ClipVertex => ({
  position: { x, y, z, w },
  varyings,
});

/** From x, y, depth, w and the varyings for each vertex. */
const triangle = (...rows: number[][]): WindowTriangle =>
  rows.map(([x, y, depth, w, ...varyings]) => ({ x, y, depth, w, varyings })) as WindowTriangle;
const turnedOver = ([a, b, c]: WindowTriangle): WindowTriangle => [a, c, b];

const CORNER = triangle([0, 0, 0, 1, 0], [4, 0, 0.5, 2, 8], [0, 4, 0.5, 1, 4]);
const SLANT = triangle([1.25, 0.75, 0.25, 1], [5.25, 1.75, 0.5, 1], [1.75, 4.75, 0.75, 1]);
const STEEP = triangle([0, 0, -0.375, 1], [8, 0, 1.625, 1], [0, 8, 0.125, 1]);

function anyTriangle(random: Random, varyings = 0, depths = [0.125, 0.5, 0.875]): WindowTriangle {
  const [ws, order] = [random.shuffle([0.5, 1.5, 3]), random.shuffle(depths)];
  const row = (x: number, y: number, i: number): number[] => [
    x,
    y,
    order[i],
    ws[i],
    ...range(varyings).map(() => random.real(-4, 4)),
  ];
  return triangle(...anyCorners(random, 7).map(({ x, y }, i) => row(x, y, i)));
}

const PIXELS = pixelsWhere({ width: WIDTH, height: HEIGHT }, () => true);
const atDepth = (one: WindowTriangle, depth: (own: number) => number): WindowTriangle =>
  one.map((vertex) => ({ ...vertex, depth: depth(vertex.depth) })) as WindowTriangle;

/** A pixel of a triangle at which `accept` holds of the fragment, taken as if no depth were out of range. */
function placeWhere(random: Random, make: () => WindowTriangle, accept: (found: Fragment | null) => boolean): Place {
  for (;;) {
    const one = make();
    const squeezed = atDepth(one, (depth) => (depth + 1) / 4);
    const pixel = random.shuffle(PIXELS).find(({ x, y }) => {
      const found = reference.fragmentAt(squeezed, x, y);
      return accept(found && { ...found, depth: 4 * found.depth - 1 });
    });
    if (pixel) return [one, pixel.x, pixel.y];
  }
}

const covered = (random: Random, make: () => WindowTriangle): Place =>
  placeWhere(random, make, (found) => found !== null);

/** A pixel beside an edge: one of it and its neighbour is covered, and the other is not. */
function besideEdge(random: Random, isCovered: boolean): Place {
  const isAt = ([one, x, y]: Place): boolean => reference.fragmentAt(one, x, y) !== null;
  const one = anyTriangle(random);
  const isBeside = ([, x, y]: Place): boolean =>
    isAt([one, x, y]) === isCovered &&
    [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ].some(([dx, dy]) => isAt([one, x + dx, y + dy]) !== isCovered);
  return sample(1, (): Place => [one, random.int(0, WIDTH - 1), random.int(0, HEIGHT - 1)], isBeside)[0];
}

/** Three vertices along a line through the pixel's centre. */
function flattened(random: Random): Place {
  const [x, y, dx, dy] = [random.int(2, 5), random.int(2, 5), random.pick([0.5, 1]), random.pick([0, 0.5, 1])];
  return [triangle(...random.shuffle([-2, 1, 2]).map((t) => [x + 0.5 + t * dx, y + 0.5 + t * dy, 0.5, 1])), x, y];
}

function partlyCut(random: Random): Mesh<Vertex> {
  const isFair = (mesh: Mesh<Vertex>): boolean =>
    isClear(mesh) &&
    [true, false].every(
      (cut) =>
        layersOf(mesh)
          .flat()
          .filter((one) => isCut(one) === cut).length >= 3,
    );
  return sample(1, () => anyQuad(random), isFair)[0];
}

function overhanging(random: Random): Mesh<Vertex> {
  const reachesOut = (corners: { x: number; y: number }[]): boolean =>
    corners.some(({ x }) => x < -2 || x > WIDTH + 2) && corners.some(({ y }) => y < -2 || y > HEIGHT + 2);
  const make = (): Mesh<Vertex> =>
    meshOf(anyVertices(random, sample(1, () => anyCorners(random, 30, 4), reachesOut)[0]));
  return sample(1, make, (mesh) => layersOf(mesh).flat().length >= 6)[0];
}

/** The text of a shader as a function. */
const compiled = ({ $code }: Code): Any => new Function(`return ${$code}`)();

/** One triangle over the whole of a canvas that is higher than it is wide. */
function upright(color: Rgb): Draw {
  const corners = [point(-20.25, -10), point(29.75, -10), point(4.75, 15)].map(({ x, y }) =>
    vertexAt(x, y, 0.5, 1, color),
  );
  const [mesh, vertexShader, fragmentShader, uniforms] = drawOf(meshOf(corners));
  return [mesh, vertexShader, fragmentShader, uniforms, HEIGHT, WIDTH];
}

const SPARK = spriteAt(2.25, 1.75, 0.25, 2, RED);

/** Points at these depths, from left to right. Each overlaps the next if `gap` is 1, and none does if it is 4. */
function rowOf(random: Random, depths: number[], gap: number, fragmentShader: Code): Sprites {
  const colors = random.shuffle([RED, GREEN, BLUE]);
  return spritesOf(
    depths.map((depth, i) => spriteNear(random, 2 + gap * i, 2, depth, colors[i])),
    fragmentShader,
  );
}

const anyDepths = (random: Random, count: number): number[] =>
  random.shuffle([0.125, 0.375, 0.625, 0.875]).slice(0, count);

export default defineCases(exercise, {
  checks: {
    assembly: {
      fixed: [assembly(meshOf(QUAD.slice(0, 3), [2, 0, 1])), assembly(meshOf(QUAD, [0, 1, 2, 2, 1, 3]))],
      seeded: (random) => [1, 2, 3, 4].map((triangles) => anyAssembly(random, triangles, 0)),
    },
    leftovers: {
      fixed: [[0, 1, 2, 3], [0, 1, 2, 2, 1], [0, 1], []].map((indices) => assembly(meshOf(QUAD, indices))),
      seeded: (random) => [1, 2, 1].map((leftovers) => anyAssembly(random, 2, leftovers)),
    },
    once: { fixed: [strip(range(4))], seeded: (random) => [6, 7].map((count) => strip(random.shuffle(range(count)))) },
    window: {
      fixed: [
        [clipVertex(0.5, -0.5, 0, 1), 4, 4],
        [clipVertex(2, -2, 0, 2, 8), 4, 4],
        [clipVertex(1, 3, -2, 4, 1, 2), 8, 4],
        [clipVertex(-3, 5, 4, 2), 4, 8],
      ],
      seeded: (random) =>
        sample(6, (i) => {
          const w = random.real(1.5, 4);
          const [x, y, z] = tidy(
            range(3).map(() => w * random.real(-1.2, 1.2)),
            3,
          );
          const vertex = clipVertex(x, y, z, w, ...range(i % 3).map(() => random.real(-4, 4)));
          const [long, short] = [random.int(9, 16), random.int(3, 8)];
          return i < 4 ? [vertex, long, short] : [vertex, short, long];
        }),
    },
    coverage: {
      fixed: [
        [2, 2],
        [0, 2],
        [3, 0],
        [4, 3],
        [1, 1],
        [4, 1],
        [1, 4],
        [3, 2],
      ].map(([x, y]): Place => [SLANT, x, y]),
      seeded: (random) => sample(14, (i) => besideEdge(random, i % 2 === 0)),
    },
    depth: {
      fixed: [
        [CORNER, 1, 0],
        [SLANT, 2, 2],
      ],
      seeded: (random) => sample(6, () => covered(random, () => anyTriangle(random))),
    },
    varyings: {
      fixed: [
        [CORNER, 1, 0],
        [CORNER, 0, 2],
      ],
      seeded: (random) => [1, 2, 3, 5, 7, 0].map((count) => covered(random, () => anyTriangle(random, count))),
    },
    clockwise: {
      fixed: [
        [turnedOver(CORNER), 1, 0],
        [turnedOver(CORNER), 3, 2],
      ],
      seeded: (random) => sample(3, () => covered(random, () => turnedOver(anyTriangle(random, 2)))),
    },
    range: {
      fixed: [
        [STEEP, 0, 0],
        [STEEP, 5, 0],
        [STEEP, 1, 0],
        [STEEP, 4, 2],
      ],
      seeded: (random) =>
        [
          [-1, -0.01],
          [0.01, 0.99],
          [1.01, 2],
          [0.01, 0.99],
        ].map(([low, high]) =>
          placeWhere(
            random,
            () => anyTriangle(random, 0, [-0.75, 0.5, 1.75]),
            (found) => !!found && found.depth > low && found.depth < high,
          ),
        ),
    },
    'no-area': {
      fixed: [
        [triangle([0.5, 0.5, 0.5, 1], [2.5, 2.5, 0.5, 1], [3.5, 3.5, 0.5, 1]), 1, 1],
        [triangle(...Array(3).fill([1, 1, 0.5, 1])), 1, 1],
        [SLANT, 2, 2],
      ],
      seeded: (random) => [flattened(random), flattened(random), covered(random, () => anyTriangle(random))],
    },
    shading: {
      fixed: [drawOf(FIRST), drawOf(FIRST, PLACE), drawOf(meshOf(QUAD, [0, 1, 2, 2, 1, 3]))],
      seeded: (random) => [drawOf(anyQuad(random)), drawOf(anyQuad(random), PLACE), drawOf(anyQuad(random))],
    },
    nearest: {
      fixed: [0.25, 0.75].map((depth) => drawOf(meshOf([...card(0, depth, RED), ...card(1, 0.5, BLUE)]))),
      seeded: (random) =>
        sample(3, () =>
          drawOf(
            overlapping(
              random,
              (a, b) => a.depth < b.depth,
              (a, b) => a.depth > b.depth,
            ),
          ),
        ),
    },
    discard: {
      fixed: [
        drawOf(meshOf(card(0, 0.5, BLUE)), CHEQUER),
        drawOf(meshOf(card(1, 0.5, BLUE).with(0, card(1, 0.5, RED)[0])), CUT),
      ],
      seeded: (random) => [drawOf(anyQuad(random), CHEQUER), drawOf(partlyCut(random), CUT)],
    },
    holes: {
      fixed: [
        drawOf(meshOf([...card(0, 0.25, RED), ...card(1, 0.5, BLUE)]), CUT),
        drawOf(meshOf([...card(1, 0.5, BLUE), ...card(0, 0.25, RED)]), CUT),
      ],
      seeded: (random) =>
        sample(2, () =>
          drawOf(
            overlapping(random, (a, b) => a.depth < b.depth && isCut(a) && !isCut(b)),
            CUT,
          ),
        ),
    },
    canvas: {
      fixed: [
        card(-2, 0.5, RED),
        card(6, 0.5, RED),
        [
          [-3, -2.25],
          [13, -2.25],
          [5, 13.75],
        ].map(([x, y]) => vertexAt(x, y, 0.5, 1, RED)),
      ]
        .map((one) => drawOf(meshOf(one)))
        .concat([upright(RED)]),
      seeded: (random) => [
        ...sample(3, () => drawOf(overhanging(random))),
        upright([random.grid(0, 1, 1 / 64), 0.5, 1]),
      ],
    },
    ties: {
      fixed: [drawOf(meshOf([...card(0, 0.5, RED), ...card(0, 0.5, BLUE)]))],
      seeded: (random) =>
        sample(2, () => {
          const [x, depth] = [random.int(0, 3), random.grid(0.125, 0.875, 1 / 16)];
          return drawOf(meshOf(random.shuffle([RED, GREEN, BLUE]).flatMap((color) => card(x, depth, color))));
        }),
    },
    teapot: {
      seeded: (random) => [teapotDraw(coarseTeapot, patches, point3(random.real(-4, 4), random.real(4, 6), 11.5), 32)],
    },
    points: {
      fixed: [spritesOf([SPARK], DIM), spritesOf([spriteAt(5.25, 2.25, 0.75, 3, BLUE, 2)], PLACE)],
      seeded: (random) => [DIM, PLACE, DIM, PLACE].map((shader) => rowOf(random, anyDepths(random, 2), 4, shader)),
    },
    'point-place': {
      fixed: [spritesOf([SPARK], PLACE_IN_SQUARE)],
      seeded: (random) => sample(4, () => rowOf(random, anyDepths(random, 2), 4, PLACE_IN_SQUARE)),
    },
    'point-nearest': {
      fixed: [0.125, 0.5].map((depth) => spritesOf([SPARK, spriteAt(3.25, 1.75, depth, 2, BLUE)], DIM)),
      seeded: (random) => [
        rowOf(random, [0.375, 0.125, 0.625], 1, DIM),
        ...sample(2, () => rowOf(random, anyDepths(random, 3), 1, DIM)),
      ],
    },
    'point-holes': {
      fixed: [spritesOf([SPARK, spriteAt(3.25, 1.75, 0.5, 2, BLUE)], CUT), spritesOf([SPARK], CHEQUER)],
      seeded: (random) => [
        spritesOf([spriteNear(random, 3, 2, 0.25, RED), spriteNear(random, 4, 2, 0.75, GREEN)], CUT),
        rowOf(random, anyDepths(random, 2), 4, CHEQUER),
      ],
    },
    'point-range': {
      fixed: [-0.25, 1.25].map((depth) => spritesOf([SPARK, spriteAt(5.25, 1.75, depth, 2, BLUE)], DIM)),
      seeded: (random) => [-0.125, 1.125].map((depth) => rowOf(random, random.shuffle([depth, 0.5]), 4, DIM)),
    },
    'point-canvas': {
      fixed: [
        spritesOf([spriteAt(0.25, 0.25, 0.5, 3, RED)], DIM),
        spritesOf([spriteAt(7.75, 3.75, 0.5, 3, RED)], DIM),
        spritesOf([spriteAt(4.5, 3.125, 0.5, 7, RED)], DIM, HEIGHT, WIDTH),
      ],
      seeded: (random) =>
        [0.5, HEIGHT - 0.5].map((y) =>
          spritesOf(
            [0.5, WIDTH - 0.5].map((x) => ({ ...spriteNear(random, x, y, 0.5, RED), size: 4 })),
            PLACE_IN_SQUARE,
          ),
        ),
    },
    'point-ties': {
      fixed: [spritesOf([SPARK, { ...SPARK, color: BLUE }], DIM)],
      seeded: (random) =>
        sample(2, () => {
          const one = spriteNear(random, random.int(2, 6), 2, random.grid(0.125, 0.875, 1 / 16), RED);
          return spritesOf(
            random.shuffle([RED, GREEN, BLUE]).map((color) => ({ ...one, color })),
            DIM,
          );
        }),
    },
  },
  showcase: [teapotDraw(asset('teapot', teapotMesh(PATCHES, 3)), asset('star', textureOf(tile, 16)), EYE, 64)],
  facts: [
    facts(drawElements, (...[mesh, vertexShader]: Draw) =>
      vertexShader.$code === SCALE.$code
        ? inWindow(mesh as Mesh<Vertex>).map((one) => one.map(({ x, y }) => point(x, y)))
        : [],
    ),
    facts(drawPoints, squaresOf),
  ],
  poster() {
    const [mesh, vertexShader, fragmentShader, ...rest] = teapotDraw(
      teapotMesh(PATCHES, 20),
      textureOf(tile, 256),
      EYE,
      1600,
    );
    const pixels: Pixel[] = [];
    reference.drawElements(mesh, compiled(vertexShader), compiled(fragmentShader), ...rest, (x, y, color) =>
      pixels.push({ x, y, color }),
    );
    return halved(pixels, 800, 500, BACKDROP);
  },
});
