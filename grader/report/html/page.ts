// The shell of every page: one file that needs no network, and may run no script but its own.
import base from '../../../templates/shared/base.css?raw';
import shell from '../../../templates/shared/page.hbs?template';
import plot from '../../../templates/shared/plot.css?raw';
import symbols from '../../../templates/shared/symbols.svg?raw';
import { digestOf } from '../picture/bytes.ts';
import { template } from './template.ts';

export type Page = {
  title: string;
  /** Markup. */
  body: string;
  /** Added to the base style. */
  style?: string;
  script?: string;
  /** Lets the script reach the server that the page came from. */
  connects?: boolean;
  /** For a page of several files, the directives that say which images and scripts it may load. */
  allows?: string[];
};

const render = template<Page & { policy: string; symbols: string }>(shell);

// Control characters but tab and line ends, and the invisible ones that reorder or hide the text around them.
const UNSEEN =
  // biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the point
  /[\0-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\u061c\u200b\u200e\u200f\u2028-\u202e\u2060-\u2069\ufeff]|\r(?!\n)/g;

/** Unseen characters in the title and the body come out as escapes, such as `\u202e`. */
export function renderPage({ title, body, style = '', script, connects, allows = [] }: Page): string {
  const policy = ["default-src 'none'", "base-uri 'none'", "form-action 'none'", ...allows];
  if (allows.length === 0) policy.push('img-src data:');
  policy.push("style-src 'unsafe-inline'");
  if (script) policy.push(`script-src 'sha256-${digestOfScript(script)}'`);
  if (connects) policy.push("connect-src 'self'");
  return render({
    title: visible(title),
    body: visible(body),
    style: base + plot + style,
    script,
    policy: policy.join('; '),
    symbols,
  });
}

/** There are only a few scripts, and a class has thousands of pages. */
const digests = new Map<string, string>();

function digestOfScript(script: string): string {
  if (!digests.has(script)) digests.set(script, digestOf(script));
  return digests.get(script) as string;
}

export function visible(text: string): string {
  return text.replace(UNSEEN, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
