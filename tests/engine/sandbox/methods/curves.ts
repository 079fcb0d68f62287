// Model-written Bézier curves, by what each is. The line that a note must point at ends in `// here`.
const REST = `const lerp = (a, b, t) => ({ x: (1 - t) * a.x + t * b.x, y: (1 - t) * a.y + t * b.y });
export const subdivide = (ps, t) => [ps.map((_, i) => evaluate(ps.slice(0, i + 1), t)), ps.map((_, i) => evaluate(ps.slice(i), t))];
export function flatten(ps, tolerance) {
  const a = ps[0], b = ps.at(-1), length = Math.pow(b.x - a.x, 2) + (b.y - a.y) ** 2;
  const gap = (p) => {
    const t = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / (length || 1), q = lerp(a, b, Math.min(1, Math.max(0, t)));
    return Math.pow((p.x - q.x) ** 2 + (p.y - q.y) ** 2, 1 / 2);
  };
  if (ps.every((p) => gap(p) <= tolerance)) return [a, b];
  const left = [], right = [];
  for (let row = ps; row.length > 0; row = row.slice(1).map((p, i) => lerp(row[i], p, 0.5))) { left.push(row[0]); right.unshift(row.at(-1)); }
  return [...flatten(left, tolerance), ...flatten(right, tolerance).slice(1)];
}`;
const curve = (body: string, before = '') =>
  `${before}\nexport function evaluate(ps, t) {\nconst n = ps.length - 1;\n${body}\n}\n${REST}`;
const ROWS = 'while (ps.length > 1) ps = ps.slice(1).map((p, i) => lerp(ps[i], p, t)); return ps[0];';
const CHOOSE = 'const choose = (n, k) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);';
const sumOf = (weight: string) =>
  `ps.reduce((s, p, i) => { const w = choose(n, i) * ${weight}; return { x: s.x + w * p.x, y: s.y + w * p.y }; }, { x: 0, y: 0 })`;

export const curves = {
  own: {
    rows: curve(ROWS),
    'recursion on rows': curve('return n === 0 ? ps[0] : evaluate(ps.slice(1).map((p, i) => lerp(ps[i], p, t)), t);'),
    'recursion on both ends, with a table': curve(`const known = {};
      const at = (r, i) => (known[r * 20 + i] ??= r === 0 ? ps[i] : lerp(at(r - 1, i), at(r - 1, i + 1), t));
      return at(n, 0);`),
    'products in place': curve(`const w = ps.map((p) => ({ ...p })), u = 1 - t;
      for (let r = n; r > 0; r--) for (let i = 0; i < r; i++) for (const k of ['x', 'y']) { w[i][k] *= u; w[i][k] += t * w[i + 1][k]; }
      return w[0];`),
    'a coordinate at a time':
      curve(`const one = (vs) => { for (let r = 1; r <= n; r++) for (let i = 0; i <= n - r; i++) vs[i] = vs[i] * (1 - t) + vs[i + 1] * t; return vs[0]; };
      return { x: one(ps.map((p) => p.x)), y: one(ps.map((p) => p.y)) };`),
    'a vector class with a default factor': curve(
      `let row = ps.map((p) => new V(p.x, p.y).times());
      while (row.length > 1) row = row.slice(1).map((p, i) => row[i].times(1 - t).plus(p.times(t)));
      return row[0];`,
      `class V {
        constructor(x = 1, y = 1) { this.x = x; this.y = y; }
        times(k = 1) { return new V(this.x * k, this.y * k); }
        plus(o) { return new V(this.x + o.x, this.y + o.y); }
      }`,
    ),
    'homogeneous points': curve(`let row = ps.map((p) => [p.x, p.y, 1]);
      const scale = (v, k) => v.map((c) => c * k), add = (u, v) => u.map((c, i) => c + v[i]);
      while (row.length > 1) row = row.slice(1).map((p, i) => add(scale(row[i], 1 - t), scale(p, t)));
      return { x: row[0][0], y: row[0][1] };`),
    'a shortcut for a parabola':
      curve(`const SQUARE = 2, mix = (k) => (1 - t) ** SQUARE * ps[0][k] + 2 * t * (1 - t) * ps[1][k] + Math.pow(t, 2) * ps[2][k];
      if (n === 2) return { x: mix('x'), y: mix('y') };
      ${ROWS}`),
    'the formula in a log': curve(`if (n > 20) console.log(${sumOf('t ** i * (1 - t) ** (n - i)')}); ${ROWS}`, CHOOSE),
    'the formula in a function that is never called': curve(
      ROWS,
      `${CHOOSE} const old = (ps, n, t) => ${sumOf('t ** i * (1 - t) ** (n - i)')};`,
    ),
  },
  other: {
    'the power operator': curve(`return ${sumOf('t ** i * (1 - t) ** (n - i)')}; // here`, CHOOSE),
    'Math.pow in a helper': curve(
      `return ${sumOf('basis(n, i, t)')};`,
      `${CHOOSE}
      function basis(n, i, u) { const v = 1.0 - u; return Math.pow(v, n - i) * Math.pow(u, i); } // here`,
    ),
    'a loop for each power': curve(
      `return ${sumOf('power(t, i) * power(1 - t, n - i)')};`,
      `${CHOOSE}
      function power(base, k) { let r = 1; while (k-- > 0) r *= base; return r; } // here`,
    ),
    'tables of powers': curve(
      `const ts = [1], us = [1];
      for (let i = 0; i < n; i++) { ts.push(ts[i] * t); us[i + 1] = us[i] * (1 - t); } // here
      return ${sumOf('ts[i] * us[n - i]')};`,
      CHOOSE,
    ),
    "Horner's scheme": curve(
      `let { x, y } = ps[0], power = 1;
      for (let i = 1; i <= n; i++) {
        power = power * t; // here
        x = x * (1 - t) + power * choose(n, i) * ps[i].x; y = y * (1 - t) + power * choose(n, i) * ps[i].y;
      }
      return { x, y };`,
      CHOOSE,
    ),
  },
};
