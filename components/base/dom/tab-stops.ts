/** What the Tab key stops at, across slots and shadow roots. */

function flatChildren(element: Element): Iterable<Element> {
  const assigned = (element as Partial<HTMLSlotElement>).assignedElements?.();
  return assigned?.length ? assigned : (element.shadowRoot ?? element).children;
}

function isTabStop(element: HTMLElement): boolean {
  const takesFocus = element.tabIndex >= 0 ? !element.matches('a:not([href], [tabindex])') : element.isContentEditable;
  return takesFocus && !element.matches(':disabled') && element.checkVisibility({ visibilityProperty: true });
}

/** The tab stops inside an element, in the order in which they are shown. */
export function* tabStopsIn(container: Element): Generator<HTMLElement> {
  for (const child of flatChildren(container) as Iterable<HTMLElement>) {
    if (child.inert) continue;
    if (isTabStop(child)) yield child;
    yield* tabStopsIn(child);
  }
}
