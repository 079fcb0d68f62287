import { type Diagnosis, type Graded, lengthOf3, near, onlyWhen, type Vector3 } from 'rastergrade/kit';
import { blinn, lambert, phong } from './functions.ts';

const isStretched = (arg: Vector3 | number): boolean => typeof arg !== 'number' && !near(1, lengthOf3(arg));

export const diagnoses: Diagnosis[] = [lambert, phong, blinn].map((of: Graded) =>
  onlyWhen(of, {
    id: 'lengths',
    text: 'The result changes with the length of a vector. Normalize each one before you mirror it, add it to another, or take a dot product for a cosine.',
    input: (args) => args.some(isStretched),
    share: 0.3,
  }),
);
