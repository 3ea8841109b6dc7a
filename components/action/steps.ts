/** Turns the `each` of a `<g-action>` into the steps of a run. */
import { checkItemCount, type Step } from '../../actions/run/each.js';
import { parseExpression } from '../../actions/expressions/expression.js';
import { parseRequest } from '../../actions/run/request.js';
import type { FormInput, Work } from '../../actions/types.js';
import { resolverFor } from '../base/element/expressions/expressions.js';
import type { GAction } from './action.js';
import type { DeclaredWork } from './work.js';

/** A function that gives the items; none while the expression gives no list. It is observable. */
export function itemsOf(element: GAction): () => readonly unknown[] {
  const expression = parseExpression(element.each);
  return () => {
    const items = expression(resolverFor(element));
    return Array.isArray(items) ? items : [];
  };
}

/** An item that lacks a value for its address fails in its turn, and keeps no other from running. */
function prepare(plan: () => Work): Work {
  try {
    return plan();
  } catch (error) {
    return () => Promise.reject(error);
  }
}

/** The payload of a step is the form's model, or what `payload` gives, or else the item. A `DELETE` has no use for that. */
export function stepsOf(element: GAction, work: DeclaredWork | undefined): (input: FormInput | undefined) => Step[] {
  const readItems = itemsOf(element);
  const expression = element.payload ? parseExpression(element.payload) : undefined;
  const deletes = !!element.request && parseRequest(element.request).method === 'DELETE';
  const payloadOf = (item: unknown) => {
    if (expression) return expression(resolverFor(element, { item }));
    return deletes ? undefined : item;
  };
  return (input) => {
    const items = readItems();
    checkItemCount(items.length);
    return items.map((item) => {
      const payload = input ? input.payload : payloadOf(item);
      const resolve = resolverFor(element, { payload, item });
      return { item, payload, run: work && prepare(() => work.plan(resolve, payload, input?.edit)) };
    });
  };
}
