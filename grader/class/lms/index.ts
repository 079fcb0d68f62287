export { readDownload } from './download.ts';
export { type Feedback, feedbackZip } from './feedback.ts';
export { fillGradebook } from './gradebook/fill.ts';
export { matchRoster } from './gradebook/match.ts';
export { type Gradebook, readGradebook } from './gradebook/read.ts';
export { writeGradebook } from './gradebook/write.ts';
export { joinDownloads } from './join.ts';
export type * from './types.ts';
