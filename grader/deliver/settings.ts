// What a platform's package and the commands that run inside it agree on.
import type { Policy } from '../course/types.ts';
import type { Visibility } from '../report/formats.ts';

export const SETTINGS_FILE = 'gradescope.json';

export type GradescopeSettings = { formatVersion: 1; policy: Policy; hidden: Visibility };

/** A question's `timeout`. */
export const PRAIRIELEARN_SECONDS = 90;
