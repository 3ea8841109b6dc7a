/** Which clicks a router may take over. */
import { isA } from '../../core/windows.js';

/** Where a click leads in the same window; `undefined` if it is on no link, or asks for something else. */
export function destinationOf(event: MouseEvent): URL | undefined {
  const { defaultPrevented, button, ctrlKey, metaKey, shiftKey, altKey } = event;
  if (defaultPrevented || button || ctrlKey || metaKey || shiftKey || altKey) return undefined;
  const link = event.composedPath().find((node) => isA(node, HTMLAnchorElement) || isA(node, HTMLAreaElement));
  if (!link || link.isContentEditable || link.matches('[download], [rel~=external]')) return undefined;
  const staysHere = !link.target || link.target === '_self';
  return staysHere && URL.canParse(link.href) ? new URL(link.href) : undefined;
}

/** The element that the fragment of an address names. */
export function placeNamedBy({ hash }: URL, page: Document): HTMLElement | null {
  try {
    return page.getElementById(decodeURIComponent(hash.slice(1)));
  } catch {
    return null;
  }
}

/** Does what a link to a fragment does, and leaves the address alone. */
export function jumpTo(place: HTMLElement): void {
  place.scrollIntoView();
  // Tab goes on from an element that has had the focus, even if it cannot keep it.
  const lendsTabIndex = place.tabIndex < 0 && !place.hasAttribute('tabindex') && !place.shadowRoot?.delegatesFocus;
  if (lendsTabIndex) place.tabIndex = -1;
  place.focus({ preventScroll: true });
  if (lendsTabIndex) place.removeAttribute('tabindex');
}
