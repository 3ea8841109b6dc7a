/** Answers a PostgREST query from rows in memory. It is our own reading of that server's grammar, for plain columns. */
import { sorted, valueAt } from './rows.js';

const TERM = /([^.,()]+)\.(\w+)\.(?:"((?:[^"\\]|\\[^])*)"|(\((?:"(?:[^"\\]|\\[^])*",?)*\)|[^,)]*))(?:,|$)/gy;
const ITEM = /"((?:[^"\\]|\\[^])*)"(?:,|$)/gy;

const pathOf = (column) => column.split(/->>?/);
const typedAs = (value, text) => (typeof value === 'string' ? text : JSON.parse(text));

/** The server first turns each `*` into `%`. In SQL, `%` and `_` are then wildcards, unless a backslash comes first. */
function isLike(value, pattern) {
  const source = pattern.replaceAll('*', '%').replace(/\\?[^]/gu, (part) => {
    const wildcard = { '%': '[^]*', _: '[^]' }[part];
    return wildcard ?? `\\u{${[...part].at(-1).codePointAt(0).toString(16)}}`;
  });
  return new RegExp(`^${source}$`, 'iu').test(value);
}

function itemsIn(list) {
  const inner = /^\(([^]*)\)$/.exec(list)[1];
  const items = [...inner.matchAll(ITEM)];
  if (items.map(([item]) => item).join('') !== inner) throw new SyntaxError(`Cannot read in.${list}`);
  return items.map(([, quoted]) => quoted.replace(/\\([^])/g, '$1'));
}

const OPERATORS = {
  in: (value, list) => value !== null && itemsIn(list).some((text) => value === typedAs(value, text)),
  is: (value, text) => value === JSON.parse(text),
  eq: (value, text) => value === typedAs(value, text),
  lt: (value, text) => value < typedAs(value, text),
  lte: (value, text) => value <= typedAs(value, text),
  gte: (value, text) => value >= typedAs(value, text),
  ilike: isLike,
  imatch: (value, pattern) => new RegExp(pattern, 'iu').test(value),
};

const testOf = (column, operator, text) => (row) => OPERATORS[operator](valueAt(row, pathOf(column)), text);

function anyOf(list) {
  const inner = /^\(([^]*)\)$/.exec(list)[1];
  const terms = [...inner.matchAll(TERM)];
  if (terms.map(([term]) => term).join('') !== inner) throw new SyntaxError(`Cannot read or=${list}`);
  const tests = terms.map(([, column, operator, quoted, plain]) =>
    testOf(column, operator, plain ?? quoted.replace(/\\([^])/g, '$1')),
  );
  return (row) => tests.some((test) => test(row));
}

/** All rows that match, in order. It throws for what it cannot read. */
export function postgrestRows(rows, parameters) {
  const tests = [...parameters]
    .filter(([name]) => !['select', 'order', 'limit', 'offset'].includes(name))
    .map(([name, value]) => (name === 'or' ? anyOf(value) : testOf(name, .../^(\w+)\.([^]*)$/.exec(value).slice(1))));
  const keys = (parameters.get('order')?.split(',') ?? []).map((key) => key.split('.'));
  return sorted(
    rows.filter((row) => tests.every((test) => test(row))),
    keys.map(([column, direction]) => ({ path: pathOf(column), descending: direction === 'desc' })),
  );
}
