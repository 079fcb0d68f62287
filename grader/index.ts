export { type ClassOptions, gradeClass, type Shard } from './class/grade.ts';
export { mergeShards } from './class/merge.ts';
export type { ClassSummary } from './class/types.ts';
export { UsageError } from './errors.ts';
