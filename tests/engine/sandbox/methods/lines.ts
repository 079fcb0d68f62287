// Model-written lines, by what each is. The line that a note must point at ends in `// here`.
const line = (inLoop: string, before = '', start = '2 * dy - dx') => `${before}
export function drawLine(x0, y0, x1, y1, plot) {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  if (steep) [x0, y0, x1, y1] = [y0, x0, y1, x1];
  if (x0 > x1) [x0, y0, x1, y1] = [x1, y1, x0, y0];
  const dx = x1 - x0, dy = Math.abs(y1 - y0);
  let d = ${start};
  for (let x = x0, y = y0; x <= x1; x++) {
    ${inLoop}
    steep ? plot(y, x) : plot(x, y);
    if (d > 0) { y += Math.sign(y1 - y0); d -= 2 * dx; }
    d += 2 * dy;
  }
}`;

const dda = (body: string, before = '') => `${before}
export function drawLine(x0, y0, x1, y1, plot) {
  const steep = Math.abs(y1 - y0) > Math.abs(x1 - x0);
  if (steep) [x0, y0, x1, y1] = [y0, x0, y1, x1];
  if (x0 > x1) [x0, y0, x1, y1] = [x1, y1, x0, y0];
  const dx = x1 - x0 || 1, dy = Math.abs(y1 - y0);
  const put = (i, j) => (steep ? plot(y0 + j * Math.sign(y1 - y0), x0 + i) : plot(x0 + i, y0 + j * Math.sign(y1 - y0)));
  ${body}
}`;
const EACH = 'for (let i = 0; i <= x1 - x0; i++)';

export const lines = {
  own: {
    'nothing else': line(''),
    'a formatted log': line('console.log(d.toFixed(2));'),
    'a quotient in a logged template': line(`console.log(\`at \${Math.round((100 * (x - x0)) / dx)}%\`);`),
    'a variable that is only logged': line(
      'const slope = dy / dx, text = "m=" + slope.toFixed(1); console.log({ text });',
    ),
    'a variable that is never used': line('const slope = dy / dx;'),
    'a sum that is only logged': line('exact += dy / dx; console.log(exact);', 'let exact = 0.5;'),
    'a logging helper': line('log("half", d / 2);', 'function log(name, n) { console.log(name, n.toFixed(1)); }'),
    'a logging helper with rest parameters': line('log(d / 2);', 'const log = (...all) => console.log(...all);'),
    'a formatting helper': line('console.log(format(d));', 'const format = (n) => (n / 2).toFixed(1);'),
    'a list that is only logged': line(
      'trace.push(d / 2); if (x === x1) console.log(trace.length);',
      'const trace = [];',
    ),
    'a mapped list that is only logged': line('console.log([d, dx].map((n) => n / 2).join());'),
    'a branch that is switched off': line('if (DEBUG) plot(x, Math.round(y0 + dy / dx));', 'const DEBUG = false;'),
    'a call that is switched off': line('DEBUG && plot(x / 2, y);', 'let DEBUG = 0;'),
    'a warning': line('if (Math.abs(d / dx) > 2.5) console.warn("drifted");'),
    'a check of the arguments': line('if (Math.floor(x0) !== x0) throw new Error("not whole: " + x0.toFixed(2));'),
    'an inner function that is never called': line('function old() { plot(x / 2, y); }'),
    'code after a return': line('step();', 'function step() { return; plot(1 / 2, 0); }'),
    'a method that is never called': line(
      '',
      'class N { constructor(n) { this.n = n; } twice() { return 2 * this.n; } half() { return this.n / 2; } }',
      'new N(dy).twice() - dx',
    ),
    'an object with a function that is never called': line(
      '',
      'const n = { twice: (k) => k << 1, half: (k) => k / 2 };',
      'n.twice(dy) - dx',
    ),
  },
  other: {
    'a half': line('', '', '2 * (dy - dx * 0.5); // here\n'),
    'a constant that is a half': line('', 'const HALF = 0.5; // here', '2 * (dy - dx * HALF)'),
    'a method that divides': line('', 'class N { static half(n) { return n / 2; } } // here', '2 * (dy - N.half(dx))'),
    'a function from a table': line(
      '',
      'const n = { half: (k) => k / 2 }, key = "half"; // here',
      '2 * (dy - n[key](dx))',
    ),
    'a field of an object that draws': dda(
      `const pen = { m: dy / dx, draw() { ${EACH} put(i, this.m * i + 0.5 - 1e-9 | 0); } }; // here\npen.draw();`,
    ),
    'a list whose callback draws': dda(`[dy / dx].map((m) => { ${EACH} put(i, m * i + 0.5 - 1e-9 | 0); }); // here`),
    'a field that is set': line(
      '',
      'function halve(o) { o.n /= 2; return o; } // here',
      '2 * (dy - halve({ n: dx }).n)',
    ),
    'a slope that is logged and used': dda(
      `const m = dy / dx; // here\nconsole.log(m); ${EACH} put(i, Math.ceil(i * m - 0.5 - 1e-9));`,
    ),
    'a test that divides': dda(`let j = 0; ${EACH} { if (i * dy / dx - j > 0.5) j++; put(i, j); } // here`),
    'a list that is plotted later': dda(
      `const js = []; ${EACH} js.push(Math.ceil(i * dy / dx - 0.5)); // here\njs.forEach((j, i) => put(i, j));`,
    ),
    'a callback': dda(
      'Array.from({ length: x1 - x0 + 1 }, (_, i) => i).map((i) => put(i, Math.ceil(i * dy / dx - 0.5))); // here',
    ),
    'a generator': dda(
      'let i = 0; for (const j of rows(x1 - x0, dx, dy)) put(i++, j);',
      'function* rows(n, dx, dy) { for (let i = 0; i <= n; i++) yield Math.ceil(i * dy / dx - 0.5); } // here',
    ),
    'a flag that is switched on later': dda(
      `on = true; if (on) ${EACH} put(i, Math.ceil(i * dy / dx - 0.5)); // here`,
      'let on = false;',
    ),
  },
};
