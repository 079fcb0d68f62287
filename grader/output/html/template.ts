// Handlebars, set up the same way for every page.
import Handlebars from 'handlebars';
import { count } from '../../kit/text.ts';

const { escapeExpression, SafeString } = Handlebars;

const helpers = {
  /** `{{points 6.666}}` is 6.67. */
  points: formatPoints,
  /** `{{counted 2 "check"}}` is "2 checks". */
  counted: count,
  /** `{{icon "passed"}}` is one of the symbols in templates/shared/symbols.svg. */
  icon: (name: string): Handlebars.SafeString => {
    const id = escapeExpression(name);
    return new SafeString(`<svg class="icon ${id}" aria-hidden="true"><use href="#icon-${id}"/></svg>`);
  },
  /** `{{prose text}}` sets what stands between backticks as code. */
  prose: (text: string): Handlebars.SafeString =>
    new SafeString(escapeExpression(text).replace(/&#x60;(.+?)&#x60;/g, '<code>$1</code>')),
};

const options = {
  strict: true,
  preventIndent: true,
  knownHelpers: Object.fromEntries(Object.keys(helpers).map((name) => [name, true])),
  knownHelpersOnly: true,
};

/** A template, compiled once on first use. `#if` takes 0 as false, so test a score by a flag of its own. */
export function template<Data>(source: string, partials: Record<string, string> = {}): (data: Data) => string {
  let render: ((data: Data) => string) | undefined;
  return (data) => {
    render ??= compile(source, partials);
    return render(data);
  };
}

export function formatPoints(points: number): string {
  return String(Number(points.toFixed(2))).replace('-', '−');
}

function compile<Data>(source: string, partials: Record<string, string>): (data: Data) => string {
  const handlebars = Handlebars.create();
  handlebars.registerHelper(helpers);
  for (const [name, text] of Object.entries(partials))
    handlebars.registerPartial(name, handlebars.compile(text, options));
  return handlebars.compile(source, options);
}
