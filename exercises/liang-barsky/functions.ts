import { drawClippedSegment, graded, gradedClipper, pointBetween, type SegmentClip, shape } from 'rastergrade/kit';

export const clipInterval = graded<SegmentClip, [number, number] | null>({
  name: 'clipInterval',
  returns: shape.nullable(shape.tuple(shape.number, shape.number)),
  draw(clip, { value }) {
    const [a, b] = clip;
    return drawClippedSegment(clip, value && [pointBetween(a, b, value[0]), pointBetween(a, b, value[1])]);
  },
});

export const clipLine = gradedClipper('clipLine');
