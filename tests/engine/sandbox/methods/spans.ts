// Model-written right answers to scanline-visibility: with flags alone, and with a depth buffer.
import { referenceOf } from '../../../scratch.ts';

const [SPANS] = referenceOf('scanline-visibility').split('/** Draws the nearest');

/** A renderer that gathers each row's colours. `span` fills them from `first` to `end`. */
const renderer = ({ scene = '', row = '', span }) => `${SPANS}
const depthOf = ({ plane }, x, y) => plane.a * (x + 0.5) + plane.b * (y + 0.5) + plane.c;
export function renderScene(all, w, h, plot) {
  ${scene}
  for (let y = 0; y < h; y++) {
    const colors = new Array(w);
    ${row}
    for (const { from, to, polygons } of spansOf(crossingsAt(all, y + 0.5))) {
      const [first, end] = [Math.max(0, Math.round(from)), Math.min(w, Math.round(to))];
      for (let x = first; x < end; x++) { ${span} }
    }
    for (let x = 0; x < w; x++) if (colors[x]) plot(x, y, colors[x]);
  }
}`;

const each = (body: string) => `for (const k of polygons) { const z = depthOf(all[k], x, y); ${body} }`;
const tested = (body: string) => `${each(body)} // here\n`;

export const spans = {
  own: {
    'depths that are kept, but never tested': renderer({
      row: 'const kept = new Float64Array(w);',
      span: `let best = Infinity; ${each('if (z < best) { best = z; colors[x] = all[k].color; }')} kept[x] = best;`,
    }),
    'a depth for each polygon': renderer({
      row: 'const zs = new Float64Array(all.length);',
      span: `let m = -1; ${each('zs[k] = z; if (m < 0 || zs[k] < zs[m]) m = k;')} colors[x] = all[m].color;`,
    }),
    'the nearest as a record, kept for each pixel': renderer({
      row: 'const shown = new Array(w).fill(null);',
      span: `let best = null; ${each('if (!best || z < best.z) best = { z, k };')} shown[x] = best; colors[x] = all[shown[x].k].color;`,
    }),
  },
  other: {
    'a buffer for one row': renderer({
      row: 'const buffer = new Array(w).fill(Infinity);',
      span: tested('if (z < buffer[x]) { buffer[x] = z; colors[x] = all[k].color; }'),
    }),
    'a list of rows': renderer({
      scene: 'const buffer = Array.from({ length: h }, () => Array(w).fill(1e9));',
      span: tested('if (buffer[y][x] > z) { buffer[y][x] = z; colors[x] = all[k].color; }'),
    }),
    'a flat list that is read into a variable': renderer({
      scene: 'const size = w * h; const buffer = Array.from({ length: size }, () => Infinity);',
      span: tested(
        'const old = buffer[y * w + x]; if (z >= old) continue; buffer[y * w + x] = z; colors[x] = all[k].color;',
      ),
    }),
  },
};
