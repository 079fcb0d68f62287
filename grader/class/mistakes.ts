// The causes that the most students share: what to teach again.
import { evidencePicture } from '../output/html/plot.ts';
import type { Output } from './output.ts';
import { readWork } from './store.ts';
import type { Plan, StudentRecord } from './types.ts';

export type CommonMistake = {
  /** The exercise's id and the diagnosis's. */
  exercise: string;
  id: string;
  text: string;
  /** Their ids. The first is the one whose answer is pictured. */
  students: string[];
  /** Markup. */
  picture?: string;
  call?: string;
};

const SHOWN = 9;

export function commonMistakes(plan: Plan, records: StudentRecord[], output: Output): CommonMistake[] {
  const found = plan.exercises.flatMap(({ id: exercise }, at) => {
    const causes = new Map<string, { text: string; holders: Set<number> }>();
    for (const [student, { outline }] of records.entries()) {
      for (const { diagnosisId, diagnosis = '' } of outline?.exercises[at].checks ?? []) {
        if (diagnosisId === undefined) continue;
        const cause = causes.get(diagnosisId) ?? { text: diagnosis, holders: new Set() };
        causes.set(diagnosisId, cause);
        cause.holders.add(student);
      }
    }
    // The best answer that has a mistake shows it with the least else wrong.
    const scoreOf = (student: number): number => records[student].outline?.exercises[at].score ?? 0;
    return [...causes].map(([id, { text, holders }]) => {
      return { exercise, id, text, holders: [...holders].sort((a, b) => scoreOf(b) - scoreOf(a)) };
    });
  });

  const most = found.sort((a, b) => b.holders.length - a.holders.length).slice(0, SHOWN);
  return most.map(({ holders, ...mistake }) => {
    const students = holders.map((student) => plan.students[student].id);
    const memory = new Map(readWork(output.read, students[0], records[holders[0]])?.memory);
    const verdicts = memory.get(mistake.exercise)?.judgement.verdicts ?? [];
    const all = verdicts.flatMap(({ diagnosisId, evidence }) => (diagnosisId === mistake.id && evidence) || []);
    const evidence = all.find(({ drawings }) => drawings?.actual) ?? all.at(0);
    return { ...mistake, students, picture: evidence && evidencePicture(evidence), call: evidence?.call };
  });
}
