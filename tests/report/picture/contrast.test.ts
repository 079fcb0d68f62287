import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { arrow, dot, outline, path, point } from '../../../grader/kit/drawing.ts';
import { comparisonViews } from '../../../grader/report/html/comparison.ts';
import { contrastOf } from '../../../grader/report/picture/contrast.ts';
import { comparisonsOf } from '../../../grader/report/picture/difference.ts';
import { evidencePngs } from '../../../grader/report/picture/png.ts';

const view = { xMin: 0, yMin: 0, xMax: 10, yMax: 10 };
const [A, B, C] = [point(1, 1), point(9, 2), point(4, 8)];
const drawingsOf = (expected, actual) => ({ expected: { view, figures: expected }, actual: { view, figures: actual } });
const contrast = (expected, actual) => contrastOf(comparisonsOf(drawingsOf(expected, actual))[0]);
const said = (expected, actual) => contrast(expected, actual).flaws.map((flaw) => [flaw.yours, flaw.expected]);

describe('figures that look in place', () => {
  it.each([
    ['a label', [dot(A, 'in'), dot(B, 'b')], [dot(A, 'out'), dot(B, 'b')], ['out', 'in']],
    ['a part of a label', [dot(A, '0 · in')], [dot(A, '0 · out')], ['out', 'in']],
    ['an arrow', [arrow(A, B)], [arrow(B, A)], ['runs the other way', undefined]],
    [
      'a winding',
      [outline([A, B, C], { arrow: true })],
      [outline([B, A, C], { arrow: true })],
      ['runs the other way', undefined],
    ],
    ['a repeat', [outline([A, B, C])], [outline([A, B, C]), outline([B, C, A])], ['twice', 'once']],
    ['a colour', [dot(A, 'a', [1, 0, 0])], [dot(A, 'a', [0, 1, 0])], ['another colour', undefined]],
    ['a hair', [path([A, B, C])], [path([A, point(9.003, 2.004), C])], ['off by 0.005', undefined]],
  ])('may differ by %s', (_, expected, actual, flaw) => {
    expect(said(expected, actual)).toEqual([flaw]);
  });

  it.each([
    ['another order', [dot(A, 'a'), dot(B, 'b')], [dot(B, 'b'), dot(A, 'a')]],
    ['another first corner', [outline([A, B, C], { arrow: true })], [outline([B, C, A], { arrow: true })]],
    ['the direction of a plain line', [path([A, B])], [path([B, A])]],
    ['a corner on an edge', [path([A, B])], [path([A, point(5, 1.5), B])]],
    ['rounding', [dot(A)], [dot(point(1 + 1e-9, 1))]],
  ])('are not faulted for %s', (_, expected, actual) => {
    expect(contrast(expected, actual)).toEqual({ astray: new Set(), flaws: [], shows: false });
  });
});

describe('figures that are astray', () => {
  it('are told from those that agree, and then no label is faulted', () => {
    const [lost, extra] = [path([B, C]), path([A, C])];
    const { astray, flaws } = contrast([path([A, B]), lost, dot(A, '0')], [extra, path([A, B]), dot(A, '1')]);
    expect([[...astray], flaws]).toEqual([[lost, extra], []]);
  });

  it('include a dot that lies on a line of the other side, and a line from far outside', () => {
    expect(contrast([path([A, B]), dot(A)], [path([A, B])]).astray.size).toBe(1);
    expect(contrast([], [path([point(-1e3, 5), point(1e3, 5)])]).astray.size).toBe(1);
  });

  it('are none in a drawing against itself, and one that is moved by any amount shows', () => {
    const place = fc.record({ x: fc.integer({ min: 0, max: 9 }), y: fc.integer({ min: 0, max: 10 }) });
    const shows = (points, at, thousandths) =>
      !contrast([outline(points), dot(at)], [outline(points), dot(at)]).shows &&
      contrast([outline(points), dot(at)], [outline(points), dot(point(at.x + thousandths / 1000, at.y))]).shows;
    fc.assert(fc.property(fc.array(place), place, fc.integer({ min: 2, max: 1000 }), shows), { seed: 1 });
  });
});

describe('a difference', () => {
  const kinds = (drawings) =>
    [comparisonViews(drawings)[0].panels, evidencePngs(drawings)].map((all) => all.map(({ label }) => label));

  it('puts a flaw in words', () => {
    const drawings = drawingsOf([dot(C, 'kept')], [dot(C, 'culled')]);
    expect(kinds(drawings)).toEqual(Array(2).fill(['Expected', 'Yours', 'Difference']));
    expect(comparisonViews(drawings)[0].panels[2].svg).toMatch(/>yours: culled<.*>expected: kept</);
  });

  it.each([
    ['figures', drawingsOf([dot(A)], [dot(A)])],
    ['pixels', { expected: { pixels: [A, B] }, actual: { pixels: [B, A] } }],
  ])('of %s that would be empty is left out, with the reason', (_, drawings) => {
    expect(kinds(drawings)).toEqual(Array(2).fill(['Expected', 'Yours']));
    expect(comparisonViews(drawings)[0].remarks).toEqual([expect.stringContaining('does not show in this picture')]);
  });
});
