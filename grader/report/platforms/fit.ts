// Every platform limits the size of a result. When space runs out, pictures go, then detail, and scores never.

import type { CheckResult, ExerciseResult } from '../../engine/score/result.ts';
import { failureText } from '../failure.ts';
import { pngUrl } from '../picture/bytes.ts';
import { evidencePngs } from '../picture/png.ts';

export const MIB = 2 ** 20;

/** What a writer may say of a check, at one level of detail. */
export type Telling = {
  text: (exercise: ExerciseResult, check: CheckResult) => string;
  /** PNGs as `data:` URLs. */
  pictures: (exercise: ExerciseResult, check: CheckResult) => { label: string; url: string }[];
};

const LEVELS = ['pictures', 'root causes in pictures', 'text', 'root causes in text', 'causes', 'scores'] as const;

/** The most detailed rendering that has at most `limit` bytes. */
export function fitWithin(limit: number, render: (tell: Telling) => string): string {
  const painted = new Map<CheckResult, ReturnType<Telling['pictures']>>();
  const paint = (check: CheckResult): ReturnType<Telling['pictures']> => {
    const drawings = check.evidence?.drawings;
    const pngs = drawings && !painted.has(check) ? evidencePngs(drawings) : [];
    const urls = painted.get(check) ?? pngs.map(({ label, png }) => ({ label, url: pngUrl(png) }));
    painted.set(check, urls);
    return urls;
  };
  let text = '';
  for (const level of LEVELS) {
    text = render({
      text(exercise, check) {
        const brief = level === 'causes' || (level === 'root causes in text' && check.id !== exercise.lead);
        return level === 'scores' ? '' : failureText(exercise, check, brief);
      },
      pictures(exercise, check) {
        const shown = level === 'pictures' || (level === 'root causes in pictures' && check.id === exercise.lead);
        return shown ? paint(check) : [];
      },
    });
    if (new TextEncoder().encode(text).length <= limit) break;
  }
  return text;
}
