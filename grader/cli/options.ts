// The options that the program and a handout's copy of it share.
import { UsageError } from '../engine/errors.ts';
import { suggest } from '../engine/suggest.ts';
import { FORMATS, type Format } from '../report/formats.ts';

function listOf(given: string | string[]): string[] {
  const items = [given].flat().flatMap((text) => text.split(','));
  return [...new Set(items.map((item) => item.trim()).filter(Boolean))];
}

function formatsOf(given: string | string[]): Format[] {
  const [formats, known] = [listOf(given), Object.keys(FORMATS)];
  const unknown = formats.length > 0 ? formats.find((format) => !known.includes(format)) : '';
  if (unknown !== undefined) throw new UsageError(`There is no format "${unknown}". ${suggest(unknown, known)}`);
  return formats as Format[];
}

function numberWithin(flag: string, most: number, kind: string, form: RegExp): (given: string) => number {
  return (given) => {
    if (form.test(given) && Number.parseFloat(given) <= most) return Number.parseFloat(given);
    throw new UsageError(`--${flag} must be ${kind} from 0 to ${most}, not "${given}".`);
  };
}

export const text = { type: 'string', requiresArg: true } as const;

export const only = { ...text, coerce: listOf, describe: 'Only these exercises, separated by commas' } as const;

export const out = { ...text, default: 'reports', describe: 'The folder for the results' } as const;

export const submission = { type: 'string', default: '.', describe: 'A folder or a zip' } as const;

export const locate = { type: 'boolean', describe: 'Also look for the faulty line of each wrong answer' } as const;

export const gradeOptions = {
  only,
  out,
  locate,
  format: {
    ...text,
    default: 'html,json',
    coerce: formatsOf,
    describe: `Any of ${Object.keys(FORMATS).join(', ')}, separated by commas`,
  },
  'min-score': {
    ...text,
    coerce: numberWithin('min-score', 100, 'a percentage', /^\d+(\.\d+)?%?$/),
    describe: 'The percentage that gives exit code 0; by default 100',
  },
} as const;

export const watchOptions = {
  only,
  out,
  port: {
    ...text,
    coerce: numberWithin('port', 65_535, 'a whole number', /^\d+$/),
    describe: "The live report's port; 0 for any free one",
  },
  poll: { type: 'boolean', describe: 'Look for changes five times a second, for WSL and network drives' },
} as const;
