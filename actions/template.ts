import { UsageError } from '../core/diagnostics.js';
import { parseExpression, type Expression, type Resolver } from './expression.js';
import { messages } from './messages.js';
import { Refusal } from './outcome.js';

/** Text with `{expression}` holes. */
export interface Template {
  /** For people to read: a missing value is empty. */
  text(resolve: Resolver): string;
  /** With each value percent-encoded. Throws a `Refusal` for a missing value, or one that would change the path. */
  url(resolve: Resolver): string;
}

interface Hole {
  readonly source: string;
  readonly expression: Expression;
}

/** A hole ends at the first `}` outside quotes. */
const HOLE = /\{((?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"'{}])*)\}/;

function textOf(value: unknown): string | undefined {
  if (Array.isArray(value))
    return value.every((item) => !Array.isArray(item) && textOf(item)) ? value.join() : undefined;
  return value == null || typeof value === 'object' || Number.isNaN(value) ? undefined : String(value);
}

function encode({ source, expression }: Hole, resolve: Resolver, inPath: boolean): string {
  const text = textOf(expression(resolve));
  // An empty path segment would address the collection instead of one of its members.
  if (text === undefined || (inPath && !text)) throw new Refusal(messages.missingValue({ expression: `{${source}}` }));
  if (inPath && /^\.{1,2}$/.test(text)) throw new Refusal(messages.unsafeValue({ value: text }));
  // Half a surrogate pair would make the encoder throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD'));
}

/** Parses a template, or throws a `UsageError`. */
export function parseTemplate(source: string): Template {
  const parts = source.split(HOLE).map((part, index): string | Hole => {
    if (index % 2) return { source: part, expression: parseExpression(part) };
    if (/[{}]/.test(part)) throw new UsageError(`Bad template "${source.slice(0, 80)}": a brace has no partner.`);
    return part;
  });
  return {
    text: (resolve) =>
      parts.map((part) => (typeof part === 'string' ? part : textOf(part.expression(resolve)))).join(''),
    url: (resolve) =>
      parts.reduce<string>(
        (url, part) => url + (typeof part === 'string' ? part : encode(part, resolve, !/[?#]/.test(url))),
        '',
      ),
  };
}
