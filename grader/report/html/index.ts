// The report, and the pieces that other pages share with it.
export { renderPage } from './page.ts';
export { evidencePicture } from './plot.ts';
export { renderReport } from './report.ts';
export { template } from './template.ts';
