/** The parts of a request in the plain forms from which every dialect writes its own. */
import type { ListedValues, ListRequest } from '../dialect.js';
import { refusal } from './refusals.js';

/** One test of one field. The value of a `min` or `max` is a number or an ISO date, so it needs no quotes. */
export interface Condition {
  readonly field: string;
  readonly test: 'contains' | 'is' | 'min' | 'max';
  readonly value: string;
}

const NAME = /^[\p{L}_][\p{L}\p{M}\p{N}_]*$/u;
const NUMBER = /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i;
const DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;
const DAY = 86_400_000;

export const isName = (text: string): boolean => NAME.test(text);
export const isNumber = (value: string): boolean => NUMBER.test(value);
export const isDay = (value: string): boolean => DATE.test(value) && !value.includes('T');

/** A last day counts to its end, so a field that holds times has to be before this one. */
export const dayAfter = (day: string): string => new Date(Date.parse(day) + DAY).toISOString().slice(0, 10);

/** A regular expression that finds exactly this text, in JavaScript and in PostgreSQL. */
export const literalPattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Text in double quotes, with a backslash before each quote and backslash in it. */
export const doubleQuoted = (text: string): string => `"${text.replace(/["\\]/g, '\\$&')}"`;

function endOf(field: string, end: number | string): string {
  const value = `${end}`;
  if (isNumber(value) || (DATE.test(value) && !Number.isNaN(Date.parse(value)))) return value;
  if (Number.isFinite(Number(value))) return `${Number(value)}`;
  throw refusal('end', field, value);
}

/** The filters that are no list of values. */
export function conditionsOf(filters: ListRequest['filters']): Condition[] {
  return Object.entries(filters).flatMap(([field, filter]): Condition[] => {
    if (typeof filter === 'string') return [{ field, test: 'contains', value: filter }];
    if (typeof filter === 'boolean') return [{ field, test: 'is', value: `${filter}` }];
    if (Array.isArray(filter)) return [];
    return (['min', 'max'] as const).flatMap((test) => {
      const end = filter[test] ?? '';
      return end === '' ? [] : [{ field, test, value: endOf(field, end) }];
    });
  });
}

/** A field that has to hold one of `values`, or else, with `orEmpty`, nothing. */
export interface Choice {
  readonly field: string;
  readonly values: readonly (string | number | boolean)[];
  readonly orEmpty: boolean;
}

/** The filters that are lists of values. */
export function choicesOf(filters: ListRequest['filters']): Choice[] {
  return Object.entries(filters).flatMap(([field, filter]) => {
    if (!Array.isArray(filter)) return [];
    const values = (filter as ListedValues).filter((value) => value !== null);
    return [{ field, values, orEmpty: values.length < filter.length }];
  });
}

/** A field's path with the server's separator. Anything but plain names is refused, since it could be read as syntax. */
export function pathOf(field: string, separator: string, use: 'sort' | 'filter'): string {
  const names = field.split('.');
  if (!names.every(isName)) throw refusal(use, field);
  return names.join(separator);
}

/** For a server that takes each parameter once. Of two ends, the stricter stays; other values cannot be combined. */
export function narrow(parameters: URLSearchParams, name: string, { field, test, value }: Condition): void {
  const own = parameters.get(name);
  if (!own || own === value) {
    parameters.set(name, value);
    return;
  }
  if (test !== 'min' && test !== 'max') throw refusal('taken', field);
  const isAbove = isNumber(own) && isNumber(value) ? Number(value) > Number(own) : value > own;
  if (isAbove === (test === 'min')) parameters.set(name, value);
}
