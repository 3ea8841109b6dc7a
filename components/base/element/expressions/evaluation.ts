/** Expressions in markup: their first names are element ids. */
import { parseExpression, type Expression, type Resolver } from '../../../../actions/expressions/expression.js';
import { unknownName, UsageError } from '../../../../core/diagnostics.js';
import { findById, unknownIdInExpression } from './element-ids.js';
import { stateOf } from './element-state.js';
import { reportIfLasting, reportMistake } from '../mistakes.js';

/** Resolves names as seen from `host`, and reports those that stay unknown. `locals` hide ids of the same name. */
export function resolverFor(host: Element, locals: Readonly<Record<string, unknown>> = {}): Resolver {
  return (id, member) => {
    if (Object.hasOwn(locals, id)) return locals[id];
    if (mistakeIn(host, id, member, false)) reportIfLasting(host, () => mistakeIn(host, id, member, true));
    const element = findById(host, id);
    return element && stateOf(element);
  };
}

/** With `explain`, the error; without, only whether there is one, which is much cheaper. */
function mistakeIn(host: Element, id: string, member: string | undefined, explain: boolean): unknown {
  const element = findById(host, id);
  if (!element) return !explain || unknownIdInExpression(host, id);
  const state = stateOf(element);
  if (!state) return !explain || new UsageError(`<${element.localName} id="${id}"> publishes no state.`);
  if (member === undefined || Object.hasOwn(state, member)) return false;
  return !explain || unknownName(`state of "${id}":`, member, Object.keys(state));
}

const parsed = new WeakMap<Element, Map<string, unknown>>();

/** Parses once for each element and text. A mistake is reported and gives `undefined`. */
export function parseFor<T>(host: Element, kind: string, source: string, parse: (source: string) => T): T | undefined {
  const cache = parsed.get(host) ?? new Map<string, unknown>();
  const key = kind + source;
  if (!cache.has(key)) {
    if (cache.size > 16) cache.clear();
    try {
      cache.set(key, parse(source));
    } catch (error) {
      cache.set(key, undefined);
      reportMistake(host, error);
    }
    parsed.set(host, cache);
  }
  return cache.get(key) as T | undefined;
}

/** The value of an expression written on `host`; `undefined` if it is wrong, which is reported. Observable. */
export function evaluate(host: Element, source: string, locals?: Record<string, unknown>): unknown {
  return parseFor<Expression>(host, '=', source, parseExpression)?.(resolverFor(host, locals));
}

/** As `evaluate`, but with no value while it reads a `count` that is 0 only because nothing has loaded yet. */
export function evaluateWhenCounted(host: Element, source: string): unknown {
  const resolve = resolverFor(host);
  let isCounted = true;
  const expression = parseFor<Expression>(host, '=', source, parseExpression);
  const value = expression?.((id, member) => {
    const state = resolve(id, member) as { count?: number; loading?: boolean } | undefined;
    if (member === 'count' && state?.count === 0 && state.loading) isCounted = false;
    return state;
  });
  return isCounted ? value : undefined;
}

/** As `evaluate`, but with no value while it reads an answer or a record that is not there. */
export function evaluateWhenLoaded(host: Element, source: string): unknown {
  const resolve = resolverFor(host);
  let isLoaded = true;
  const expression = parseFor<Expression>(host, '=', source, parseExpression);
  const value = expression?.((id, member) => {
    const state = resolve(id, member) as { value?: unknown; loading?: boolean; isNew?: boolean } | undefined;
    // While it loads, a form is blank, whereas a `g-data` keeps an answer for the same address.
    const isBlank = () => state?.value === null || (state?.loading && 'isNew' in state);
    if (!state || (member === 'value' && 'loading' in state && isBlank())) isLoaded = false;
    return state;
  });
  return isLoaded ? value : undefined;
}

/** Whether an expression reads an element that is loading, such as a `g-data` or a table. Observable. */
export function readsWhatLoads(host: Element, source: string): boolean {
  const resolve = resolverFor(host);
  let isLoading = false;
  const expression = parseFor<Expression>(host, '=', source, parseExpression);
  expression?.((id, member) => {
    const state = resolve(id, member) as { loading?: boolean } | undefined;
    if (state?.loading) isLoading = true;
    return state;
  });
  return isLoading;
}
