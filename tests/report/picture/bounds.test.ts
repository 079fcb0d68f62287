import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { path, point } from '../../../grader/kit/drawing.ts';
import { heightOf, onScreen, showsPixel, showsPoint, viewOf, widthOf } from '../../../grader/report/picture/bounds.ts';

const diagonal = { pixels: [0, 1, 2, 3, 4].map((i) => point(i, i)) };

describe('viewOf', () => {
  it('leaves one cell around pixels', () => {
    expect(viewOf([diagonal])).toEqual({ xMin: -1, yMin: -1, xMax: 6, yMax: 6 });
  });

  it('fits a picture exactly', () => {
    const picture = { width: 3, height: 2, channels: 1 as const, data: [] };
    expect(viewOf([{ picture }])).toEqual({ xMin: 0, yMin: 0, xMax: 3, yMax: 2 });
  });

  it('takes in a near miss, and ignores what is far away or no number', () => {
    expect(showsPixel(viewOf([diagonal, { pixels: [point(7, -2)] }]), point(7, -2))).toBe(true);
    const wild = { pixels: [point(1e6, 0), point(NaN, 1), point(2, -Infinity)] };
    expect(viewOf([diagonal, wild])).toEqual(viewOf([diagonal]));
  });

  it('keeps a given view, but for pixels just off it', () => {
    const view = { xMin: 0, yMin: 0, xMax: 5, yMax: 5 };
    expect(viewOf([{ ...diagonal, view }, { figures: [path([point(7, 7)])] }])).toEqual(view);
    expect(viewOf([{ ...diagonal, view }, { pixels: [point(5, 0)] }])).toEqual({ ...view, xMax: 6 });
  });

  it('finds the answer where nothing was expected', () => {
    expect(showsPixel(viewOf([{ pixels: [] }, { pixels: [point(90, 70)] }]), point(90, 70))).toBe(true);
  });

  it('shows the trusted drawing at a useful size, whatever the other holds', () => {
    const anywhere = fc.record({ x: fc.oneof(fc.double(), fc.integer({ min: -50, max: 50 })), y: fc.double() });
    const ends = [point(0, 0), point(10, 4)];
    const holds = (points) => {
      const view = viewOf([{ figures: [path(ends)] }, { figures: [path(points)] }]);
      return ends.every((end) => showsPoint(view, end)) && Math.max(widthOf(view), heightOf(view)) < 30;
    };
    fc.assert(fc.property(fc.array(anywhere), holds), { seed: 1 });
  });
});

describe('onScreen', () => {
  const view = { xMin: 0, yMin: 0, xMax: 10, yMax: 10 };

  it('flips y, and breaks a path at a point that is not finite', () => {
    const stretches = onScreen([point(1, 1), point(NaN, 0), point(2, 10)], view, 2);
    expect(stretches).toEqual([[point(2, 18)], [point(4, 0)]]);
  });

  it('brings a huge point nearer in its own direction', () => {
    const [[{ x, y }]] = onScreen([point(2e300, -1e300)], view, 1);
    expect([Math.round(x), Math.round(y)]).toEqual([10_000, 5000]);
  });
});
