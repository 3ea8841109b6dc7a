/** Whether the `<g-page>` round an element shows. The answer does not wait for the page to be defined. */
import { shared } from '../../../core/shared.js';
import { signal, type Signal } from '../../../core/signals.js';
import { flatAncestors } from '../dom/dom.js';

const showings = shared('pages', () => new WeakMap<Element, Signal<boolean>>());

/** Whether a page shows. Only the page itself sets it. */
export function showingOf(page: Element): Signal<boolean> {
  if (!showings.has(page)) showings.set(page, signal(false));
  return showings.get(page)!;
}

/** Observable. */
export function isOnHiddenPage(element: Element): boolean {
  return [...flatAncestors(element)].some((each) => each.localName === 'g-page' && !showingOf(each).value);
}
