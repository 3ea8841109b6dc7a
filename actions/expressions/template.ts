import { UsageError } from '../../core/diagnostics.js';
import { parseExpression, type Expression, type Resolver } from './expression.js';
import { splitAtHoles } from './holes.js';
import { messages } from '../messages.js';
import { Refusal } from '../run/outcome.js';

/** Text with `{expression}` holes. */
export interface Template {
  /** For people to read: a missing value is empty. */
  text(resolve: Resolver): string;
  /**
   * With each value percent-encoded. Throws a `Refusal` for a missing value, or one that would change the path.
   * A parameter of the query is left out while an `{expression?}` in it is empty.
   */
  url(resolve: Resolver): string;
  /** @internal The first half of `url`: the value of each hole. */
  values(resolve: Resolver): unknown[];
  /** @internal The second half of `url`. */
  urlWith(values: readonly unknown[]): string;
}

interface Hole {
  readonly source: string;
  readonly expression: Expression;
  readonly optional: boolean;
  readonly inPath: boolean;
}

/** Marks a parameter that is to be left out. No encoded value contains it. */
const LEFT_OUT = '\0';

function textOf(value: unknown): string | undefined {
  if (Array.isArray(value))
    return value.every((item) => !Array.isArray(item) && textOf(item)) ? value.join() : undefined;
  return value == null || typeof value === 'object' || Number.isNaN(value) ? undefined : String(value);
}

function encode({ source, optional, inPath }: Hole, value: unknown): string {
  const text = textOf(value);
  if (optional && (text === '' || value == null || Number.isNaN(value))) return LEFT_OUT;
  // An empty path segment would address the collection instead of one of its members.
  if (text === undefined || (inPath && !text)) throw new Refusal(messages.missingValue({ expression: `{${source}}` }));
  if (inPath && /^\.{1,2}$/.test(text)) throw new Refusal(messages.unsafeValue({ value: text }));
  // Half a surrogate pair would make the encoder throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

function dropLeftOut(url: string): string {
  if (!url.includes(LEFT_OUT)) return url;
  return url.replace(/\?([^#]*)/, (_, query: string) => {
    const kept = query.split('&').filter((parameter) => !parameter.includes(LEFT_OUT));
    return kept.length ? `?${kept.join('&')}` : '';
  });
}

/** `before` is the template's own text up to the hole. */
function parseHole(source: string, before: string): Hole {
  const optional = source.trimEnd().endsWith('?');
  if (optional && (!before.includes('?') || before.includes('#')))
    throw new UsageError(`Bad template: {${source}} can only stand in the query of an address.`);
  const expression = parseExpression(optional ? source.trimEnd().slice(0, -1) : source);
  return { source, expression, optional, inPath: !/[?#]/.test(before) };
}

/** Parses a template, or throws a `UsageError`. */
export function parseTemplate(source: string): Template {
  const texts: string[] = [];
  const holes: Hole[] = [];
  for (const [index, part] of splitAtHoles(source).entries()) {
    if (index % 2) holes.push(parseHole(part, texts.join('')));
    else if (/[{}]/.test(part)) throw new UsageError(`Bad template "${source.slice(0, 80)}": a brace has no partner.`);
    else texts.push(part);
  }
  const join = (fillings: (string | undefined)[]) => texts.map((text, at) => text + (fillings[at] ?? '')).join('');
  const values: Template['values'] = (resolve) => holes.map(({ expression }) => expression(resolve));
  const urlWith: Template['urlWith'] = (given) => dropLeftOut(join(holes.map((hole, at) => encode(hole, given[at]))));
  return {
    text: (resolve) => join(values(resolve).map(textOf)),
    url: (resolve) => urlWith(values(resolve)),
    values,
    urlWith,
  };
}
