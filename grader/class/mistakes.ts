// The root causes that the most students share: what to teach again.

import { evidencePicture } from '../report/html/plot.ts';
import { append } from './lms/tree.ts';
import { diagnosesOf } from './outline.ts';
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
    const causes = new Map<string, number[]>();
    for (const [student, { outline }] of records.entries()) {
      for (const id of new Set(outline?.exercises[at].causes)) append(causes, id, student);
    }
    // The best answer that has a mistake shows it with the least else wrong.
    const scoreOf = (student: number): number => records[student].outline?.exercises[at].score ?? 0;
    return [...causes].map(([id, holders]) => {
      holders.sort((a, b) => scoreOf(b) - scoreOf(a));
      const checks = holders.flatMap((student) => records[student].outline?.exercises[at].checks ?? []);
      return { exercise, id, text: diagnosesOf(checks).get(id) ?? id, holders };
    });
  });

  const most = found.sort((a, b) => b.holders.length - a.holders.length).slice(0, SHOWN);
  return most.map(({ holders, ...mistake }) => {
    const students = holders.map((student) => plan.students[student].id);
    const memory = new Map(readWork(output.read, students[0], records[holders[0]])?.memory);
    const verdicts = memory.get(mistake.exercise)?.judgement.verdicts ?? [];
    const own = verdicts.filter(({ diagnosisId }) => diagnosisId === mistake.id);
    const showing = own.length > 0 ? own : verdicts.filter((verdict) => diagnosesOf([verdict]).has(mistake.id));
    const all = showing.flatMap(({ evidence }) => evidence ?? []);
    const evidence = all.find(({ drawings }) => drawings?.actual) ?? all.at(0);
    return { ...mistake, students, picture: evidence && evidencePicture(evidence), call: evidence?.call };
  });
}
