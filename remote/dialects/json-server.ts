import type { Dialect } from '../dialect.js';
import { choicesOf, conditionsOf, isDay, literalPattern, narrow, type Choice, type Condition } from './conditions.js';
import { refusal } from './refusals.js';

/** The server splits sort keys at commas, and reads brackets in a parameter's name as structure. */
function checked(field: string, use: 'sort' | 'filter'): string {
  if (/[,[\]]/.test(field)) throw refusal(use, field);
  return field;
}

/** A row passes if it matches any pattern of a field, so ours is joined to each of those of the `src`. */
function addPattern(parameters: URLSearchParams, field: string, pattern: string): void {
  const name = `${field}_like`;
  const own = parameters.getAll(name).join('|');
  parameters.set(name, own ? `^(?=[^]*(?:${own}))[^]*${pattern}` : pattern);
}

function addCondition(parameters: URLSearchParams, condition: Condition): void {
  const { test, value } = condition;
  const field = checked(condition.field, 'filter');
  if (test === 'contains') addPattern(parameters, field, literalPattern(value));
  else if (test === 'is') narrow(parameters, field, condition);
  else if (test === 'min') narrow(parameters, `${field}_gte`, condition);
  // Dates are compared as text, and a last day counts to its end.
  else narrow(parameters, `${field}_lte`, { ...condition, value: isDay(value) ? `${value}T24:00` : value });
}

/** A row passes if it has any value of a repeated parameter, so those of the `src` would widen the choice. */
function addChoice(parameters: URLSearchParams, { field, values, orEmpty }: Choice): void {
  if (orEmpty) throw refusal('empty', field);
  if (/^(q$|callback$|_)|_(lte|gte|ne|like)$/.test(checked(field, 'filter'))) throw refusal('filter', field);
  if (parameters.has(field)) throw refusal('taken', field);
  for (const value of values) parameters.append(field, `${value}`);
}

/** json-server 0.17. Version 1 has other parameters. */
export const jsonServer: Dialect = {
  ignoresSearchFields: true,
  list({ offset, limit, sort, filters, query }, parameters) {
    parameters.delete('_page');
    parameters.delete('_end');
    parameters.set('_start', `${offset}`);
    parameters.set('_limit', `${limit}`);

    if (sort.length) {
      parameters.set('_sort', sort.map(({ field }) => checked(field, 'sort')).join(','));
      parameters.set('_order', sort.map(({ direction }) => direction).join(','));
    }

    for (const condition of conditionsOf(filters)) addCondition(parameters, condition);
    for (const choice of choicesOf(filters)) addChoice(parameters, choice);

    if (!query) return;
    if (parameters.get('q')) throw refusal('search');
    parameters.set('q', query);
  },
};
