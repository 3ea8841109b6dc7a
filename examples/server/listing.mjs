/** The parameters of `paging="server"` as SQL. Names come from a fixed list, and every value is bound. */
import { Problem } from './problem.mjs';

const MAX_LIMIT = 10_000;

const PLAIN_LETTERS = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  '’': "'",
  '‘': "'",
};

/** Text as it is searched and sorted: in lower case and without accents. In SQL, it is `fold(text)`. */
export const fold = (text) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[^ -~]/g, (letter) => PLAIN_LETTERS[letter] ?? letter);

const refuse = (detail) => {
  throw new Problem(400, detail);
};

function wholeNumber(query, name, min, max) {
  const text = query.get(name);
  if (text === null) return undefined;
  if (/^\d+$/.test(text) && text >= min && text <= max) return Number(text);
  refuse(`“${name}” must be a whole number from ${min} to ${max}.`);
}

function fieldOf(fields, name, use) {
  if (Object.hasOwn(fields, name)) return fields[name];
  refuse(`Cannot ${use} by “${name}”. The fields are: ${Object.keys(fields).join(', ')}.`);
}

/** Each `?` in a condition stands for its one value. */
function filterOf(fields, parameter, text) {
  const [, name, end] =
    /^filter\[([^\]]*)\](?:\[(min|max)\])?$/.exec(parameter) ??
    refuse(`Write “${parameter}” as filter[field], filter[field][min] or filter[field][max].`);
  const { type, sql, contains = `instr(${sql}, ?)` } = fieldOf(fields, name, 'filter');
  if (end) {
    if (type !== 'number') refuse(`“${name}” is not a number, so it has no range.`);
    if (!/^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(text)) refuse(`“${parameter}” must be a number, such as 1234.5.`);
    return [`${sql} ${end === 'min' ? '>=' : '<='} ?`, Number(text)];
  }
  if (type !== 'boolean') return [contains, fold(text.trim())];
  if (text !== 'true' && text !== 'false') refuse(`“${parameter}” must be true or false.`);
  return [`${sql} = ?`, text === 'true'];
}

/** The field has to hold one of the values. An empty text stands for none. */
function choiceOf(fields, name, texts) {
  const { type, sql } = fieldOf(fields, name, 'filter');
  const valueOf = { text: fold, number: Number, boolean: (text) => text === 'true' }[type];
  const values = texts.map((text) => text && valueOf(text));
  return [`ifnull(${sql}, '') IN (SELECT value FROM json_each(?))`, JSON.stringify(values)];
}

function sortKeyOf(fields, key) {
  const [, name, direction] = /^(.*):(asc|desc)$/.exec(key) ?? refuse('Write “sort” as field:asc or field:desc.');
  return { sql: fieldOf(fields, name, 'sort').sql, direction };
}

/**
 * Reads a query, or throws a 400. `fields` has `{ type, sql }` for each name; text has to be folded there, and `q`
 * searches it. A field's `contains` replaces the usual search. `conditions` are `[sql, value]` pairs to start with.
 */
export function readListing(query, fields, conditions = []) {
  const all = [...conditions];
  for (const parameter of new Set(query.keys())) {
    const [, listed] = /^filter\[([^\]]*)\]\[in\]$/.exec(parameter) ?? [];
    const texts = query.getAll(parameter);
    if (listed !== undefined) all.push(choiceOf(fields, listed, texts));
    else if (parameter.startsWith('filter')) all.push(...texts.map((text) => filterOf(fields, parameter, text)));
  }
  const q = fold(query.get('q') ?? '').trim();
  const texts = Object.values(fields).filter(({ type }) => type === 'text');
  if (q) all.push([texts.map(({ sql, contains }) => contains ?? `instr(${sql}, ?)`).join(' OR '), q]);
  const sort = query.getAll('sort').map((key) => sortKeyOf(fields, key));
  if (all.length + sort.length > 50) refuse('A request may have 50 filters and sort keys at most.');
  // The driver would cut the text off there.
  if (all.some(([, value]) => `${value}`.includes('\0'))) refuse('A text cannot contain the character U+0000.');
  return {
    where: all.length ? `WHERE ${all.map(([sql], at) => `(${sql.replaceAll('?', `?${at + 1}`)})`).join(' AND ')}` : '',
    values: all.map(([, value]) => value),
    sort,
    offset: wholeNumber(query, 'offset', 0, 2 ** 31 - 1) ?? 0,
    limit: wholeNumber(query, 'limit', 1, MAX_LIMIT),
  };
}

/** The end of a query for one page. `unique` columns settle ties, so that no row is on two pages. */
export function orderAndLimit({ sort, values }, unique) {
  // In one direction throughout, an index can be read backwards.
  const ties = unique.filter((column) => !sort.some(({ sql }) => sql === column));
  const keys = [...sort, ...ties.map((sql) => ({ sql, direction: sort.at(-1)?.direction ?? 'asc' }))];
  const order = keys.map(({ sql, direction }) => `${sql} ${direction}`).join(', ');
  return `ORDER BY ${order} LIMIT ?${values.length + 1} OFFSET ?${values.length + 2}`;
}
