// Model-written polygon fills, by what each is. The line that a note must point at ends in `// here`.
const HELPERS = `const first = (v) => Math.ceil(v - 0.5);
const low = (vs, k) => first(Math.min(...vs.map((v) => v[k]))), high = (vs, k) => first(Math.max(...vs.map((v) => v[k])));
const edgesOf = (vs) => vs.map((a, i) => [a, vs[(i + 1) % vs.length]].sort((p, q) => p.y - q.y));
const spans = ([a, b], y) => a.y <= y && y < b.y;
const xAt = ([a, b], y) => a.x + (y - a.y) * (b.x - a.x) / (b.y - a.y);
const range = (from, to) => Array.from({ length: Math.max(0, to - from) }, (_, i) => from + i);`;
const fill = (body: string, before = '') =>
  `${HELPERS}\n${before}\nexport function fillPolygon(vs, plot) {\nconst edges = edgesOf(vs);\n${body}\n}`;
const ROWS = "for (let y = low(vs, 'y'); y < high(vs, 'y'); y++)";
const COLUMNS = "for (let x = low(vs, 'x'); x < high(vs, 'x'); x++)";
const CROSSINGS =
  'const xs = edges.filter((e) => spans(e, y + 0.5)).map((e) => xAt(e, y + 0.5)).sort((p, q) => p - q);';
const PAIRS =
  'for (let i = 0; i < xs.length; i += 2) for (let x = first(xs[i]); x < first(xs[i + 1]); x++) plot(x, y);';
const INSIDE = `function inside(p, vs) {
  let odd = false;
  for (let i = 0, j = vs.length - 1; i < vs.length; j = i++) {
    const a = vs[i], b = vs[j];
    if (a.y > p.y !== b.y > p.y && p.x < a.x + (p.y - a.y) * (b.x - a.x) / (b.y - a.y)) odd = !odd; // here
  }
  return odd;
}`;

export const fills = {
  own: {
    'every edge on every row': fill(`${ROWS} { ${CROSSINGS} ${PAIRS} }`),
    'callbacks alone': fill(`range(low(vs, 'y'), high(vs, 'y')).forEach((y) => { ${CROSSINGS}
      xs.forEach((from, i) => i % 2 || range(first(from), first(xs[i + 1])).forEach((x) => plot(x, y))); });`),
    'recursion over rows and spans': fill(`const span = (xs, y) => {
        if (xs.length > 0) { for (const x of range(first(xs[0]), first(xs[1]))) plot(x, y); span(xs.slice(2), y); }
      };
      const row = (y) => { if (y >= high(vs, 'y')) return; ${CROSSINGS} span(xs, y); row(y + 1); };
      row(low(vs, 'y'));`),
    'a bucket of crossings for each row': fill(`const rows = new Map();
      for (const e of edges) for (let y = first(e[0].y); y < first(e[1].y); y++) rows.set(y, [...(rows.get(y) ?? []), xAt(e, y + 0.5)]);
      for (const [y, xs] of rows) { xs.sort((p, q) => p - q); ${PAIRS} }`),
    'an edge table with an insertion sort': fill(`let active = [];
      ${ROWS} {
        active = active.concat(edges.filter((e) => first(e[0].y) === y)).filter((e) => first(e[1].y) > y);
        for (let i = 1; i < active.length; i++)
          for (let j = i; j > 0 && xAt(active[j - 1], y + 0.5) > xAt(active[j], y + 0.5); j--) [active[j - 1], active[j]] = [active[j], active[j - 1]];
        const xs = active.map((e) => xAt(e, y + 0.5));
        ${PAIRS}
      }`),
    'a class': fill(
      `const filler = new Filler(edges, plot); ${ROWS} filler.row(y);`,
      `class Filler {
        constructor(edges, plot) { this.edges = edges; this.plot = plot; }
        row(y) { const { edges, plot } = this; ${CROSSINGS} ${PAIRS} }
      }`,
    ),
    'a sweep that flips at each crossing': fill(`${ROWS} { ${CROSSINGS}
      let odd = false, k = 0;
      ${COLUMNS} { while (k < xs.length && xs[k] <= x + 0.5) { odd = !odd; k++; } if (odd) plot(x, y); } }`),
    "a count of the row's crossings for each pixel": fill(`${ROWS} { ${CROSSINGS}
      ${COLUMNS} if (xs.filter((c) => c <= x + 0.5).length % 2) plot(x, y); }`),
    "a search of the row's spans for each pixel": fill(`${ROWS} { ${CROSSINGS}
      ${COLUMNS} for (let k = 0; k < xs.length / 2; k++) if (xs[2 * k] <= x + 0.5 && x + 0.5 < xs[2 * k + 1]) plot(x, y); }`),
    'a sweep that takes its crossings from a queue': fill(`${ROWS} { ${CROSSINGS}
      ${COLUMNS} { while (xs[0] <= x + 0.5) xs.shift(); if (xs.length % 2) plot(x, y); } }`),
    'a test of the middle of each span': fill(
      `${ROWS} { ${CROSSINGS}
      for (let i = 0; i + 1 < xs.length; i++) {
        if (!inside({ x: (xs[i] + xs[i + 1]) / 2, y: y + 0.5 }, vs)) continue;
        for (let x = first(xs[i]); x < first(xs[i + 1]); x++) plot(x, y);
      } }`,
      INSIDE,
    ),
    'a point-in-polygon test that is switched off': fill(
      `${ROWS} { ${CROSSINGS}
      ${PAIRS.replace('plot(x, y);', '{ if (CHECK && !inside({ x: x + 0.5, y: y + 0.5 }, vs)) continue; plot(x, y); }')} }`,
      `const CHECK = false;\n${INSIDE}`,
    ),
    'a point-in-polygon test that only warns': fill(
      `${ROWS} { ${CROSSINGS}
      ${PAIRS.replace('plot(x, y);', '{ console.assert(inside({ x: x + 0.5, y: y + 0.5 }, vs)); plot(x, y); }')} }`,
      INSIDE,
    ),
  },
  other: {
    'a helper that takes a point': fill(
      `${ROWS} ${COLUMNS} if (inside({ x: x + 0.5, y: y + 0.5 }, vs)) plot(x, y);`,
      INSIDE,
    ),
    'columns first, in while loops': fill(
      `let x = low(vs, 'x');
      while (x < high(vs, 'x')) {
        let y = low(vs, 'y');
        while (y < high(vs, 'y')) { if (inside({ x: x + 0.5, y: y + 0.5 }, vs)) plot(x, y); y = y + 1; }
        x += 1;
      }`,
      INSIDE,
    ),
    'three loops in one function': fill(`${ROWS} ${COLUMNS} {
        let count = 0;
        for (const e of edges) if (spans(e, y + 0.5) && xAt(e, y + 0.5) > x + 0.5) count++; // here
        if (count & 1) plot(x, y);
      }`),
    'callbacks alone':
      fill(`range(low(vs, 'y'), high(vs, 'y')).forEach((y) => range(low(vs, 'x'), high(vs, 'x')).forEach((x) => {
        if (edges.filter((e) => spans(e, y + 0.5) && xAt(e, y + 0.5) > x + 0.5).length % 2) plot(x, y); // here
      }));`),
    'cross products': fill(
      `${ROWS} ${COLUMNS} if (edges.reduce((odd, e) => odd !== isLeft(e, x + 0.5, y + 0.5), false)) plot(x, y);`,
      'const isLeft = ([a, b], x, y) => spans([a, b], y) && (b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x) > 0; // here',
    ),
    'a helper that visits the pixels': fill(
      'eachPixel(vs, (x, y) => inside({ x: x + 0.5, y: y + 0.5 }, vs) && plot(x, y));',
      `${INSIDE}\nfunction eachPixel(vs, visit) { ${ROWS} ${COLUMNS} visit(x, y); }`,
    ),
  },
};
