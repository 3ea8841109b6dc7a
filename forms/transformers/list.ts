import { UsageError } from '../../core/diagnostics.js';
import { defineMessages } from '../../core/i18n/messages.js';
import type { Transformer } from '../types.js';
import { text } from './text.js';

const messages = /* @__PURE__ */ defineMessages('list', {
  item: '“{item}”: {problem}',
  quote: 'A quotation mark is not closed, or text follows it.',
});

export interface ListOptions<Item> {
  /** Reads and writes each item. Without it, the items are text. */
  readonly of?: Transformer<Item | null>;
  /** One character. Defaults to a comma; with `of`, to a semicolon, since numbers and dates hold commas. */
  readonly separator?: string;
}

/** What other keyboards type for the same mark. A line break, from a pasted column, always separates. */
const VARIANTS: Readonly<Record<string, string>> = { ',': '，、،', ';': '；؛' };

/** The items of a text, or `undefined` if a quote is out of place. */
function split(raw: string, separators: string): string[] | undefined {
  const items: string[] = [];
  const separates = (at: number) => at >= raw.length || separators.includes(raw[at]!);
  for (let at = 0; at < raw.length; at++) {
    const skipSpaces = () => {
      while (!separates(at) && !raw[at]!.trim()) at++;
    };
    skipSpaces();
    const start = at;
    if (raw[at] === '"') {
      do at = raw.indexOf('"', at + 1) + 1;
      while (at && raw[at] === '"');
      if (!at) return undefined;
      items.push(raw.slice(start + 1, at - 1).replaceAll('""', '"'));
      skipSpaces();
      if (!separates(at)) return undefined;
    } else {
      while (!separates(at)) at++;
      if (at > start) items.push(raw.slice(start, at).trim());
    }
  }
  return items;
}

/** Several values in one text. An item that holds the separator stands in double quotes. Empty is `null`. */
export function list<Item = string>({ of, separator = of ? ';' : ',' }: ListOptions<Item> = {}): Transformer<
  Item[] | null
> {
  if (!/^[^"]$/.test(separator)) throw new UsageError(`Bad separator "${separator}": use one character.`);
  const each = (of ?? text()) as Transformer<Item>;
  const separators = `${separator}${VARIANTS[separator] ?? ''}\r\n`;
  const quote = (item: string) =>
    /^$|^[\s"]|\s$/.test(item) || [...separators].some((mark) => item.includes(mark))
      ? `"${item.replaceAll('"', '""')}"`
      : item;
  return {
    parse(raw, context) {
      const items = split(raw, separators);
      if (!items) return { problem: messages.quote() };
      const values: Item[] = [];
      for (const item of items) {
        const result = each.parse(item, context);
        if ('problem' in result) return { problem: messages.item({ item, problem: result.problem }) };
        values.push(result.value);
      }
      return { value: values.length ? values : null };
    },
    format(value, context) {
      if (!Array.isArray(value)) return String(value ?? '');
      return value
        .map((item) => quote(each.format(item, context)))
        .join(separator.trim() ? `${separator} ` : separator);
    },
  };
}
