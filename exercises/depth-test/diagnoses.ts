import { type Diagnosis, onlyWhen, symptom } from 'rastergrade/kit';
import { depthPasses } from './functions.ts';

export const diagnoses: Diagnosis[] = [
  symptom(depthPasses, {
    id: 'ties-pass',
    text: "Equal depths pass a strict function. 'less' and 'greater' leave a tie to the fragment that came first.",
    shows: ({ args: [func, incoming, stored] }) => incoming === stored && ['less', 'greater'].includes(func),
    minimum: 1,
  }),
  symptom(depthPasses, {
    id: 'ties-fail',
    text: "Equal depths fail 'lequal' or 'gequal'. The names stand for less or equal, and greater or equal.",
    shows: ({ args: [func, incoming, stored] }) => incoming === stored && ['lequal', 'gequal'].includes(func),
    minimum: 1,
  }),
  onlyWhen(depthPasses, {
    id: 'rare-functions',
    text: "One of 'never', 'always', 'equal' and 'notequal' goes wrong.",
    input: ([func]) => ['never', 'always', 'equal', 'notequal'].includes(func),
    share: 0,
  }),
];
