import type { Course } from '../course/types.ts';
import { UsageError } from '../engine/errors.ts';
import { suggest } from '../engine/suggest.ts';
import { exportGradescope } from './gradescope.ts';
import type { Export, Exporter } from './platform.ts';
import { exportPrairieLearn } from './prairielearn.ts';
import { exportClassroom50, exportGitHub, exportGitLab } from './repositories.ts';

const EXPORTERS: Record<string, Exporter> = {
  gradescope: exportGradescope,
  github: exportGitHub,
  gitlab: exportGitLab,
  classroom50: exportClassroom50,
  prairielearn: exportPrairieLearn,
};

/** Writes the package for gradescope, github, gitlab, classroom50 or prairielearn. */
export async function exportPackage(platform: string, course: Course, out: string): Promise<Export> {
  if (Object.hasOwn(EXPORTERS, platform)) return EXPORTERS[platform](course, out);
  throw new UsageError(`There is no platform "${platform}". ${suggest(platform, Object.keys(EXPORTERS))}`);
}
