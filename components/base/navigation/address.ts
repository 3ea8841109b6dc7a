/** The address that a window shows, as something to observe. It needs no `<g-router>`. */
import { shared } from '../../../core/shared.js';
import { Revision } from '../../../core/signals.js';
import { windowOf } from '../../../core/windows.js';

/** By document, since a frame's window object outlives its documents and their listeners. */
const revisions = shared('addresses', () => new WeakMap<Document, Revision>());

function revisionOf(view: Window): Revision {
  const known = revisions.get(view.document);
  if (known) return known;
  const revision = new Revision();
  revisions.set(view.document, revision);
  const bump = () => revision.bump();
  view.addEventListener('popstate', bump);
  view.addEventListener('hashchange', bump);
  // Only the Navigation API tells of another router's `pushState`.
  (view as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', bump);
  return revision;
}

/** The address of the window that shows an element. Observable. */
export function addressOf(element: Element): URL {
  const view = windowOf(element);
  revisionOf(view).track();
  return new URL(view.location.href);
}

/** Says that a script may have changed a window's address through `history`, for which there is no event. */
export function noteAddressChange(view: Window): void {
  revisionOf(view).bump();
}
