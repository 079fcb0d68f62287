import type { Circumstances } from '../course/policy.ts';
import type { Policy } from '../course/types.ts';
import type { GradebookOptions, Handin, Layout } from '../lms/types.ts';
import type { Result } from '../score/result.ts';
import type { Prints } from '../similarity/prints.ts';

export type Student = Omit<Handin, 'read'> & { circumstances: Circumstances };

export type PlannedExercise = {
  id: string;
  title: string;
  checks: { id: string; title: string }[];
  stub: string;
  reference: string;
};

/** All that is known before grading. It is plain data and holds no seed, so every shard carries it for the merge. */
export type Plan = {
  /** Fingerprints of the program, and of all in the course that decides a raw result. */
  build: string;
  suite: string;
  exercises: PlannedExercise[];
  /** The names of the helper files that come with the exercises, and are nobody's own work. */
  given: string[];
  policy: Policy;
  /** The result of handing in nothing, in outline. */
  blank: Result;
  layout: Layout;
  students: Student[];
  /** In the instructor's gradebook, with nothing handed in. */
  absent: Pick<Student, 'id' | 'name' | 'circumstances'>[];
  gradebook?: { base64: string; fileName: string; options: GradebookOptions };
  /** Sentences for the instructor. */
  notes: string[];
};

/** The little that is kept in memory of each student. */
export type StudentRecord = {
  /** A fingerprint of all that the raw result depends on, and one of the adjustments that the reports show. */
  key: string;
  adjusted: string;
  /** The checksum of each of the student's files, by its path in the output folder. */
  files: Record<string, string>;
  /** The raw result in outline. Absent if the grader itself failed. */
  outline?: Result;
  state: 'graded' | 'empty' | 'unreadable' | 'not graded';
  /** Sentences on what needs a person's look. */
  concerns: string[];
  /** For each exercise. */
  prints: Prints[];
};

/** A line of the gradebook and of the dashboard's table. */
export type Row = {
  id: string;
  name: string;
  status: StudentRecord['state'] | 'not submitted';
  /** In outline, after adjustments. Absent for someone who has no score. */
  result?: Result;
  concerns: string[];
};

export type ClassSummary = {
  layout: Layout;
  maxScore: number;
  students: (Omit<Row, 'result'> & { score?: number; rawScore?: number })[];
  /** How many students' files were left as an earlier run wrote them. */
  unchanged: number;
  /** Pairs listed for review. A shard has none. */
  similarPairs: number;
  notes: string[];
  /** The files for the whole class, relative to the output folder. */
  files: string[];
};
