/** Whether the `<g-page>` round an element shows. The answer does not wait for the page to be defined. */
import { shared } from '../../../core/shared.js';
import { signal, type Signal } from '../../../core/signals.js';
import { flatAncestors } from '../dom/dom.js';

const visits = shared('visits', () => new WeakMap<Element, Signal<number>>());

/** 0 while a page is hidden, and otherwise another number for each path that it is shown for. */
export function visitSignalOf(page: Element): Signal<number> {
  if (!visits.has(page)) visits.set(page, signal(0));
  return visits.get(page)!;
}

/** The present visit of the page round an element; `undefined` if it is in no page. Observable. */
export function visitAround(element: Element): number | undefined {
  for (const ancestor of flatAncestors(element)) {
    if (ancestor.localName === 'g-page') return visitSignalOf(ancestor).value;
  }
  return undefined;
}

/** Observable. */
export const isOnHiddenPage = (element: Element): boolean => visitAround(element) === 0;
