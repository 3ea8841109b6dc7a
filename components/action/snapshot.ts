import type { Resolver } from '../../actions/expressions/expression.js';
import type { Template } from '../../actions/expressions/template.js';
import { resolverFor } from '../base/element/expressions/expressions.js';

/** Notes what an action's addresses read from the page now. Gives a resolver of those values, for any payload. */
export function snapshotFor(element: Element, addresses: readonly Template[]): (payload: unknown) => Resolver {
  const page = resolverFor(element, { payload: undefined });
  const states = new Map<string, unknown>();
  const noted: Resolver = (id, member) => {
    const state = page(id, member);
    // It is copied, because its getters would give the values of a later time.
    if (!states.has(id)) states.set(id, state && { ...state });
    return states.get(id);
  };
  for (const address of addresses) address.values(noted);
  return (payload) => (id, member) => (id === 'payload' ? payload : noted(id, member));
}
