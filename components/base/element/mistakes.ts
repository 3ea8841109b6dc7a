import type { ReactiveElement } from 'lit';
import { messageOf, nearest, report, unknownName } from '../../../core/diagnostics.js';
import { isLoadingCode } from '../../../core/lazy.js';

/** How long a name may stay unknown after the page has loaded, since things may arrive in any order. */
const GRACE_MS = 1000;

/** The clock of that grace. Tests put their own in its place. */
export const grace = {
  after(check: () => void): void {
    setTimeout(check, GRACE_MS);
  },
};

const reported = new WeakMap<Element, Set<string>>();

/** Logs a mistake in markup, once for each element and cause. */
export function reportMistake(element: Element, error: unknown): void {
  const causes = reported.get(element) ?? new Set();
  const cause = messageOf(error);
  if (causes.has(cause)) return;
  reported.set(element, causes.add(cause));
  report(`<${element.localName}${element.id && ` id="${element.id}"`}>`, error, element);
}

/** For a name that may still arrive: asks `stillWrong` after a while, and reports the error that it returns, if any. */
export function reportIfLasting(element: Element, stillWrong: (element: Element) => unknown): void {
  const check = () => {
    if (!element.isConnected) return;
    // A part of the library may bring the name, as a table's editing brings `undo`.
    if (element.ownerDocument.readyState !== 'complete' || isLoadingCode()) return reportIfLasting(element, stillWrong);
    const error = stillWrong(element);
    if (error) reportMistake(element, error);
  };
  grace.after(check);
}

/** The observed attributes are kept by tag, since a class puts its list together each time that it is asked. */
const observed: Record<string, readonly string[]> = {};

/** Reports attributes that are nearly one that the element observes. Others may be a framework's, or a rule's message. */
export function reportMisspeltAttributes(element: Element): void {
  for (const name of element.getAttributeNames()) {
    if (name in HTMLElement.prototype || /^(data-|aria-|form$|class$)|[:@.[]|-message$/.test(name)) continue;
    observed[element.localName] ??= (element.constructor as typeof ReactiveElement).observedAttributes;
    const known = observed[element.localName]!;
    const meant = !known.includes(name) && nearest(name, known, name.length > 6 ? 3 : 2);
    if (meant) reportMistake(element, unknownName('attribute', name, [meant]));
  }
}
