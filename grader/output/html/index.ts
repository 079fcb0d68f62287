// The report, and the pieces that other pages share with it.
export { type Page, renderPage } from './page.ts';
export { evidencePicture } from './plot.ts';
export { type Live, renderReport } from './report.ts';
export { formatPoints, template } from './template.ts';
