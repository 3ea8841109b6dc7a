/** The address that a window shows, as something to observe. It needs no `<g-router>`. */
import { shared } from '../../../core/shared.js';
import { Revision, signal, type Signal } from '../../../core/signals.js';
import { windowOf } from '../../../core/windows.js';

/** A page on the way to the one that shows. That one has no `href`. */
export interface Crumb {
  readonly label: string;
  readonly href?: string;
}

/** What the rest of a document knows of its `<g-router>`. */
export interface Routing {
  /** The address of the page that shows. The window has another while the user is asked about edits. Observable. */
  address(): URL;
  /** The path of the base; `undefined` if the routes are in the hash. */
  base(): string | undefined;
  /** Goes to an address if it is a route, and says whether it is. */
  follow(url: URL): boolean;
  /** Gives the page that shows another query, in a new entry of the history or in the present one. */
  amend(url: URL, isNewEntry: boolean): void;
  /** Observable. */
  trail(): readonly Crumb[];
}

interface Place {
  readonly revision: Revision;
  readonly routers: Signal<readonly Routing[]>;
}

/** By document, since a frame's window object outlives its documents and their listeners. */
const places = shared('addresses', () => new WeakMap<Document, Place>());

function placeOf(view: Window): Place {
  const known = places.get(view.document);
  if (known) return known;
  const place: Place = { revision: new Revision(), routers: signal([]) };
  places.set(view.document, place);
  const bump = () => place.revision.bump();
  view.addEventListener('popstate', bump);
  view.addEventListener('hashchange', bump);
  // Only the Navigation API tells of another router's `pushState`.
  (view as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', bump);
  return place;
}

/** What a window's address bar says. Observable. */
export function locationOf(view: Window): URL {
  placeOf(view).revision.track();
  return new URL(view.location.href);
}

/** The router of the window that shows an element, if it has one. Observable. */
export function routingOf(element: Element): Routing | undefined {
  return placeOf(windowOf(element)).routers.value.at(-1);
}

/** The address that an element's window is showing. Observable. */
export function addressOf(element: Element): URL {
  return routingOf(element)?.address() ?? locationOf(windowOf(element));
}

/** Says that a script may have changed a window's address through `history`, for which there is no event. */
export function noteAddressChange(view: Window): void {
  placeOf(view).revision.bump();
}

/** Makes a router that of its window, until the returned function is called. */
export function offerRouting(view: Window, routing: Routing): () => void {
  const { routers } = placeOf(view);
  routers.value = [...routers.peek(), routing];
  return () => {
    routers.value = routers.peek().filter((other) => other !== routing);
  };
}
