// Handlebars, set up the same way for every page.
import Handlebars from 'handlebars/runtime';
import { count } from '../../kit/text.ts';

const { escapeExpression, SafeString } = Handlebars;

export const helpers = {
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

/** Takes `?template` imports. `#if` takes 0 as false, so test a score by a flag of its own. */
export function template<Data>(
  compiled: TemplateSpecification,
  parts: Record<string, TemplateSpecification> = {},
): (data: Data) => string {
  const render = Handlebars.template<Data>(compiled);
  const partials = Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, Handlebars.template(part)]));
  return (data) => render(data, { helpers, partials });
}

export function formatPoints(points: number): string {
  return String(Number(points.toFixed(2))).replace('-', '−');
}
