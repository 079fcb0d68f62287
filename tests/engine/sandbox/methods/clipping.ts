// Model-written clippers, by what each is. The line that a note must point at ends in `// here`.
const OUTCODE = `export function outcode(p, w) {
  return (p.y > w.yMax ? 8 : 0) | (p.y < w.yMin ? 4 : 0) | (p.x > w.xMax ? 2 : 0) | (p.x < w.xMin ? 1 : 0);
}`;
const CUT = `const atX = (a, b, x) => ({ x, y: a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x) }); // here
const atY = (a, b, y) => ({ x: a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y), y });
const cut = (a, b, c, w) => (c & 8 ? atY(a, b, w.yMax) : c & 4 ? atY(a, b, w.yMin) : atX(a, b, c & 2 ? w.xMax : w.xMin));`;

/** Each defines `clipLine`, and may use `outcode`. */
const COHEN_SUTHERLAND = {
  'a loop': `${CUT}
    export function clipLine(a, b, w) {
      for (;;) {
        const ca = outcode(a, w), cb = outcode(b, w);
        if (!(ca | cb)) return [a, b];
        if (ca & cb) return null;
        if (ca) a = cut(a, b, ca, w); else b = cut(b, a, cb, w);
      }
    }`,
  'a recursive arrow function': `${CUT}
    export const clipLine = (a, b, w) => {
      const [ca, cb] = [a, b].map((p) => outcode(p, w));
      return ca & cb ? null : ca ? clipLine(cut(a, b, ca, w), b, w) : cb ? clipLine(a, cut(b, a, cb, w), w) : [a, b];
    };`,
  'a class': `${CUT}
    class Clipper {
      constructor(w) { this.w = w; }
      run(a, b) {
        this.a = a; this.b = b;
        while (this.code(this.a) | this.code(this.b)) {
          if (this.code(this.a) & this.code(this.b)) return null;
          this.step();
        }
        return [this.a, this.b];
      }
      code(p) { return outcode(p, this.w); }
      step() {
        if (this.code(this.a)) this.a = cut(this.a, this.b, this.code(this.a), this.w);
        else this.b = cut(this.b, this.a, this.code(this.b), this.w);
      }
    }
    export function clipLine(a, b, w) { return new Clipper(w).run(a, b); }`,
  'booleans for codes': `${CUT}
    const region = (p, w) => ({ up: p.y > w.yMax, down: p.y < w.yMin, right: p.x > w.xMax, left: p.x < w.xMin });
    const move = (p, q, r, w) => (r.up ? atY(p, q, w.yMax) : r.down ? atY(p, q, w.yMin) : atX(p, q, r.right ? w.xMax : w.xMin));
    export function clipLine(a, b, w) {
      while (true) {
        const r = region(a, w), s = region(b, w);
        if (Object.keys(r).some((side) => r[side] && s[side])) return null;
        if (Object.values(r).includes(true)) a = move(a, b, r, w);
        else if (Object.values(s).includes(true)) b = move(b, a, s, w);
        else return [a, b];
      }
    }`,
  'strings for codes, and a table of cuts': `${CUT}
    const sides = (p, w) => (p.y > w.yMax ? 'T' : p.y < w.yMin ? 'B' : '') + (p.x > w.xMax ? 'R' : p.x < w.xMin ? 'L' : '');
    const CUTS = { T: (p, q, w) => atY(p, q, w.yMax), B: (p, q, w) => atY(p, q, w.yMin), R: (p, q, w) => atX(p, q, w.xMax), L: (p, q, w) => atX(p, q, w.xMin) };
    export function clipLine(a, b, w) {
      const ends = [a, b];
      while (true) {
        const codes = ends.map((p) => sides(p, w));
        if ([...codes[0]].some((side) => codes[1].includes(side))) return null;
        const i = codes.findIndex((code) => code !== '');
        if (i < 0) return ends;
        ends[i] = CUTS[codes[i][0]](ends[i], ends[1 - i], w);
      }
    }`,
  'plain numbers, with a t that is clamped': `export function clipLine({ x: x0, y: y0 }, { x: x1, y: y1 }, w) {
      while (true) {
        const c0 = outcode({ x: x0, y: y0 }, w), c1 = outcode({ x: x1, y: y1 }, w), c = c0 || c1;
        if (!c) return [{ x: x0, y: y0 }, { x: x1, y: y1 }];
        if (c0 & c1) return null;
        const bound = c >= 8 ? w.yMax : c >= 4 ? w.yMin : c >= 2 ? w.xMax : w.xMin;
        let t = c >= 4 ? (bound - y0) / (y1 - y0) : (bound - x0) / (x1 - x0); // here
        t = Math.min(1, Math.max(0, t));
        const x = c >= 4 ? x0 + t * (x1 - x0) : bound, y = c >= 4 ? bound : y0 + t * (y1 - y0);
        if (c0) [x0, y0] = [x, y]; else [x1, y1] = [x, y];
      }
    }`,
  'points that are changed in place': `export function clipLine(a, b, w) {
      const p = { ...a }, q = { ...b };
      for (let turn = 0; turn < 8; turn++) {
        if (outcode(p, w) & outcode(q, w)) return null;
        const end = outcode(p, w) ? p : q, c = outcode(end, w);
        if (!c) break;
        if (c & 12) {
          end.y = c & 8 ? w.yMax : w.yMin;
          end.x = a.x + (end.y - a.y) * (b.x - a.x) / (b.y - a.y); // here
        } else {
          end.x = c & 2 ? w.xMax : w.xMin;
          end.y = a.y + (end.x - a.x) * (b.y - a.y) / (b.x - a.x);
        }
      }
      return [p, q];
    }`,
};

/** These have no place in the other exercise's table: they are a little of both methods. */
const BETWEEN = {
  'codes that pick the sides for which t is worked out': `export function clipLine(a, b, w) {
      const ca = outcode(a, w), cb = outcode(b, w), dx = b.x - a.x, dy = b.y - a.y;
      if (ca & cb) return null;
      let t0 = 0, t1 = 1;
      [[w.xMin - a.x, dx], [w.xMax - a.x, dx], [w.yMin - a.y, dy], [w.yMax - a.y, dy]].forEach(([gap, d], i) => {
        if (ca & (1 << i)) t0 = Math.max(t0, gap / d);
        if (cb & (1 << i)) t1 = Math.min(t1, gap / d);
      });
      return t0 > t1 ? null : [t0, t1].map((t) => ({ x: a.x + t * dx, y: a.y + t * dy }));
    }`,
};

const SIDES = `const sidesOf = (a, b, w) =>
  [[a.x - b.x, a.x - w.xMin], [b.x - a.x, w.xMax - a.x], [a.y - b.y, a.y - w.yMin], [b.y - a.y, w.yMax - a.y]];`;
const NARROW = `let t0 = 0, t1 = 1;
  for (const [p, q] of sidesOf(a, b, w)) {
    if (p === 0 && q < 0) return null;
    if (p < 0) t0 = Math.max(t0, q / p);
    if (p > 0) t1 = Math.min(t1, q / p); // here
  }
  return t0 > t1 ? null : [t0, t1];`;

/** Each defines `clipInterval`, and may use `outcode`. */
const LIANG_BARSKY = {
  'a loop': `${SIDES}\nexport function clipInterval(a, b, w) { ${NARROW} }`,
  'outcodes as a shortcut': `${SIDES}
    export function clipInterval(a, b, w) {
      if (outcode(a, w) & outcode(b, w)) return null;
      if ((outcode(a, w) | outcode(b, w)) === 0) return [0, 1];
      ${NARROW}
    }`,
  "the textbook's test of one side": `function clipTest(p, q, range) {
      if (p === 0) return q >= 0;
      const r = q / p;
      if (p < 0) {
        if (r > range.leave) return false; // here
        if (r > range.enter) range.enter = r;
      } else {
        if (r < range.enter) return false;
        if (r < range.leave) range.leave = r;
      }
      return true;
    }
    export function clipInterval(a, b, w) {
      const range = { enter: 0, leave: 1 }, dx = b.x - a.x, dy = b.y - a.y;
      const ok = clipTest(-dx, a.x - w.xMin, range) && clipTest(dx, w.xMax - a.x, range)
        && clipTest(-dy, a.y - w.yMin, range) && clipTest(dy, w.yMax - a.y, range);
      return ok ? [range.enter, range.leave] : null;
    }`,
  'lists of entries and exits': `${SIDES}
    export const clipInterval = (a, b, w) => {
      const sides = sidesOf(a, b, w);
      if (sides.some(([p, q]) => p === 0 && q < 0)) return null;
      const t0 = Math.max(0, ...sides.filter(([p]) => p < 0).map(([p, q]) => q / p));
      const t1 = Math.min(1, ...sides.filter(([p]) => p > 0).map(([p, q]) => q / p)); // here
      return t0 <= t1 ? [t0, t1] : null;
    };`,
  recursion: `${SIDES}
    function narrow(sides, t0, t1) {
      if (t0 > t1) return null; // here
      if (sides.length === 0) return [t0, t1];
      const [[p, q], ...rest] = sides;
      if (p === 0) return q < 0 ? null : narrow(rest, t0, t1);
      return p < 0 ? narrow(rest, Math.max(t0, q / p), t1) : narrow(rest, t0, Math.min(t1, q / p));
    }
    export function clipInterval(a, b, w) { return narrow(sidesOf(a, b, w), 0, 1); }`,
  'a class': `${SIDES}
    class Interval {
      low = 0;
      high = 1;
      keep(p, q) {
        if (p < 0) this.low = Math.max(this.low, q / p);
        else if (p > 0) this.high = Math.min(this.high, q / p); // here
        else if (q < 0) this.low = 2;
      }
    }
    export function clipInterval(a, b, w) {
      const interval = new Interval();
      sidesOf(a, b, w).forEach(([p, q]) => interval.keep(p, q));
      return interval.low <= interval.high ? [interval.low, interval.high] : null;
    }`,
  'a slab for each axis': `export function clipInterval(a, b, w) {
      let near = -Infinity, far = Infinity;
      for (const k of ['x', 'y']) {
        const d = b[k] - a[k], low = w[k + 'Min'], high = w[k + 'Max'];
        if (d === 0) { if (a[k] < low || a[k] > high) return null; continue; }
        const s = (low - a[k]) / d, t = (high - a[k]) / d;
        near = Math.max(near, Math.min(s, t));
        far = Math.min(far, Math.max(s, t)); // here
      }
      near = Math.max(near, 0); far = Math.min(far, 1);
      return near <= far ? [near, far] : null;
    }`,
  reduce: `${SIDES}
    export function clipInterval(a, b, w) {
      const [t0, t1] = sidesOf(a, b, w).reduce(([s, t], [p, q]) =>
        p < 0 ? [Math.max(s, q / p), t] : p > 0 ? [s, Math.min(t, q / p)] : [q < 0 ? 2 : s, t], [0, 1]); // here
      return t0 > t1 ? null : [t0, t1];
    }`,
};

const LINE_FROM_INTERVAL = `export function clipLine(a, b, w) {
  const ts = clipInterval(a, b, w);
  return ts && ts.map((t) => ({ x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) }));
}`;
const CLAMPED_LINE = `export function clipLine(a, b, w) {
  const ts = clipInterval(a, b, w), ends = [];
  for (const t of ts ?? []) {
    const p = { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) };
    if (outcode(p, w) & 1) p.x = w.xMin;
    if (outcode(p, w) & 2) p.x = w.xMax;
    ends.push(p);
  }
  return ts && ends;
}`;
const RECIPROCALS = `export function clipInterval(a, b, w) {
  let t0 = 0, t1 = 1;
  for (const k of ['x', 'y']) {
    if (a[k] === b[k]) { if (a[k] < w[k + 'Min'] || a[k] > w[k + 'Max']) return null; continue; }
    const inverse = 1 / (b[k] - a[k]), s = (w[k + 'Min'] - a[k]) * inverse, t = (w[k + 'Max'] - a[k]) * inverse;
    t0 = Math.max(t0, Math.min(s, t));
    t1 = Math.min(t1, Math.max(s, t));
  }
  return t0 > t1 + 1e-12 ? null : [t0, t1];
}
export function clipLine(a, b, w) {
  const ts = clipInterval(a, b, w), dx = b.x - a.x, dy = b.y - a.y;
  if (!ts) return null;
  b = { x: a.x + ts[1] * dx, y: a.y + ts[1] * dy };
  a = { x: a.x + ts[0] * dx, y: a.y + ts[0] * dy };
  return [a, b];
}`;
const INTERVAL_FROM_LINE = `export function clipInterval(a, b, w) {
  const ends = clipLine(a, b, w), length = Math.hypot(b.x - a.x, b.y - a.y);
  return ends && (length === 0 ? [0, 1] : ends.map((p) => Math.hypot(p.x - a.x, p.y - a.y) / length));
}`;

const completed = (answers: Record<string, string>, rest: string) =>
  Object.fromEntries(Object.entries(answers).map(([name, text]) => [name, `${OUTCODE}\n${text}\n${rest}`]));

const cohenSutherland = completed(COHEN_SUTHERLAND, INTERVAL_FROM_LINE);
const liangBarsky = completed(LIANG_BARSKY, LINE_FROM_INTERVAL);

export const outcodes = { own: { ...cohenSutherland, ...completed(BETWEEN, '') }, other: liangBarsky };

export const liangBarskys = {
  own: {
    ...liangBarsky,
    ...completed({ 'reciprocals, and ends that are put in place of the arguments': RECIPROCALS }, ''),
    ...completed({ 'ends that are clamped by their outcodes': LIANG_BARSKY['a loop'] }, CLAMPED_LINE),
  },
  other: {
    ...cohenSutherland,
    ...completed({ 'in clipLine alone': COHEN_SUTHERLAND['a loop'] }, LIANG_BARSKY['a loop'].replace('// here', '')),
  },
};
