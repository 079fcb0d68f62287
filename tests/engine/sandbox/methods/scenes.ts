// Model-written renderers, by what each is. The line that a note must point at ends in `// here`.
const scene = (body: string, before = '') => `${before}
export function depthAt([a, b, c], x, y) {
  const area = (s, t, p) => (t.x - s.x) * (p.y - s.y) - (t.y - s.y) * (p.x - s.x), p = { x, y };
  return a.z + (area(c, a, p) * (b.z - a.z) + area(a, b, p) * (c.z - a.z)) / area(a, b, c);
}
const zOf = (t, x, y) => depthAt(t.vertices, x + 0.5, y + 0.5);
const covers = (t, x, y) => t.pixels.some((p) => p.x === x && p.y === y);
export function renderScene(ts, width, height, plot) {
  const buffer = new Array(width * height).fill(Infinity);
  ${body}
  return buffer;
}`;
const TEST = 'const z = zOf(t, x, y), at = y * width + x; if (z < buffer[at]) { buffer[at] = z; plot(x, y, t.color); }';
const CANVAS = 'for (let y = 0; y < height; y++) for (let x = 0; x < width; x++)';

export const scenes = {
  own: {
    loops: scene(`for (const t of ts) for (const { x, y } of t.pixels) { ${TEST} }`),
    callbacks: scene(`ts.forEach((t) => t.pixels.forEach(({ x, y }) => { ${TEST} }));`),
    recursion: scene(
      `const draw = ([t, ...rest]) => { if (!t) return; for (const { x, y } of t.pixels) { ${TEST} } draw(rest); }; draw(ts);`,
    ),
    'the canvas for each triangle': scene(`for (const t of ts) ${CANVAS} if (covers(t, x, y)) { ${TEST} }`),
    'a row at a time': scene(
      `for (let y = 0; y < height; y++) for (const t of ts) for (const { x } of t.pixels.filter((p) => p.y === y)) { ${TEST} }`,
    ),
    'pixels first, with the buffer': scene(`${CANVAS} for (const t of ts) if (covers(t, x, y)) { ${TEST} }`),
    'depths first, colours afterwards':
      scene(`for (const t of ts) for (const { x, y } of t.pixels) buffer[y * width + x] = Math.min(buffer[y * width + x], zOf(t, x, y));
      ${CANVAS} { const t = ts.find((t) => covers(t, x, y) && zOf(t, x, y) === buffer[y * width + x]); if (t) plot(x, y, t.color); }`),
    'a map, which is copied out': scene(`const seen = new Map();
      for (const t of ts) for (const { x, y } of t.pixels) if (zOf(t, x, y) < (seen.get(y * width + x)?.z ?? Infinity)) seen.set(y * width + x, { t, z: zOf(t, x, y) });
      ${CANVAS} { const one = seen.get(y * width + x); if (one) { buffer[y * width + x] = one.z; plot(x, y, ts.find((t) => t === one.t).color); } }`),
    'a class': scene(
      'const depths = new Depths(buffer); for (const t of ts) for (const { x, y } of t.pixels) if (depths.take(y * width + x, zOf(t, x, y))) plot(x, y, t.color);',
      'class Depths { constructor(all) { this.all = all; } take(at, z) { if (z >= this.all[at]) return false; this.all[at] = z; return true; } }',
    ),
    'cells that hold a depth and a colour': scene(`const cells = buffer.map((z) => ({ z }));
      for (const t of ts) for (const { x, y } of t.pixels) if (zOf(t, x, y) < cells[y * width + x].z) cells[y * width + x] = { z: zOf(t, x, y), color: t.color };
      ${CANVAS} { const { z, color } = cells[y * width + x]; buffer[y * width + x] = z; if (color) plot(x, y, color.map((c) => c / 1)); }`),
    'a difference for the depth test': scene(`const colors = [];
      for (const t of ts) for (const { x, y } of t.pixels) if (zOf(t, x, y) - buffer[y * width + x] < 0) { buffer[y * width + x] = zOf(t, x, y); colors[y * width + x] = t.color; }
      ${CANVAS} if (colors[y * width + x]) plot(x, y, colors[y * width + x].map((c) => c));`),
    'a list of all fragments': scene(
      `const all = ts.flatMap((t) => t.pixels.map((p) => ({ t, ...p }))); for (const { t, x, y } of all) { ${TEST} }`,
    ),
  },
  other: {
    'the nearest so far': scene(`${CANVAS} {
        let best = Infinity, color;
        for (let i = 0; i < ts.length; i++) if (covers(ts[i], x, y) && zOf(ts[i], x, y) < best) [best, color] = [zOf(ts[i], x, y), ts[i].color]; // here
        buffer[y * width + x] = best;
        if (color) plot(x, y, color);
      }`),
    'one loop over the canvas, and a helper': scene(
      `for (let i = 0; i < width * height; i++) {
        const x = i % width, y = Math.floor(i / width), t = nearest(ts, x, y);
        if (t) { buffer[i] = zOf(t, x, y); plot(x, y, t.color); }
      }`,
      `function nearest(ts, x, y) {
        let best;
        for (const t of ts) if (covers(t, x, y) && (!best || zOf(t, x, y) < zOf(best, x, y))) best = t; // here
        return best;
      }`,
    ),
    'a sort for each pixel': scene(`${CANVAS} {
        const [t] = ts.filter((t) => covers(t, x, y)).sort((s, t) => zOf(s, x, y) - zOf(t, x, y)); // here
        if (t) { buffer[y * width + x] = zOf(t, x, y); plot(x, y, t.color); }
      }`),
  },
};
