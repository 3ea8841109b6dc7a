import { flatAncestors } from './ancestors.js';

export { flatAncestors, flatParent, rootsOf } from './ancestors.js';

/** Whether `target` is `container` or is shown inside it. */
export function flatContains(container: Element, target: EventTarget | null | undefined): boolean {
  return target instanceof Element && [...flatAncestors(target)].includes(container);
}

/** The focused element, however deep in shadow roots. */
export function focusedElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === document.body ? undefined : ((element as HTMLElement | null) ?? undefined);
}

/** Read at the time of use, so it is never stale. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}
