/**
 * Writes changes into the address. Each thing that the user does adds one entry to the history: a click, a drag, or a run
 * of keys in one element, up to Enter. What follows from it, and what a script does by itself, adds none.
 */
import { report } from '../../../../core/diagnostics.js';
import { routeOf, withQuery } from '../../../../core/routing/routes.js';
import { isA, listenInEveryWindow, windowOf } from '../../../../core/windows.js';
import { addressOf, noteAddressChange, routingOf } from '../address.js';

/** Browsers refuse an address that changes many times in a second. */
const PACE_MS = 350;

export interface Write {
  readonly element: Element;
  /** Gives the query with this element's part up to date. */
  amend(query: string): string;
}

interface Gesture {
  readonly target: WeakRef<EventTarget>;
  /** The address at its start, or since its last write. At another, the user has gone elsewhere. */
  href: string;
  hasEntry: boolean;
}

const pending = new Set<Write>();
let timer: ReturnType<typeof setTimeout> | undefined;
let gesture: Gesture | undefined;

/** With no router, the parameters are those of the real query. */
function baseOf(element: Element): string | undefined {
  const routing = routingOf(element);
  return routing ? routing.base() : '/';
}

/** The query that an element keeps its parameters in. Observable. */
export const queryOf = (element: Element): string => routeOf(addressOf(element), baseOf(element)).query;

const gestureIn = (view: Window) => (gesture?.href === view.location.href ? gesture : undefined);

function record(element: Element, url: URL): void {
  const view = windowOf(element);
  const cause = gestureIn(view);
  const isNewEntry = !!cause && !cause.hasEntry;
  const routing = routingOf(element);
  if (routing) routing.amend(url, isNewEntry);
  else view.history[isNewEntry ? 'pushState' : 'replaceState'](view.history.state, '', url);
  noteAddressChange(view);
  if (cause) Object.assign(cause, { href: view.location.href, hasEntry: true });
}

function flush(): void {
  clearTimeout(timer);
  timer = undefined;
  for (const write of pending) {
    pending.delete(write);
    const { element } = write;
    const before = queryOf(element);
    const query = write.amend(before);
    try {
      if (query !== before) record(element, withQuery(addressOf(element), baseOf(element), query));
    } catch (error) {
      report('Could not change the address', error);
    }
  }
}

function onGesture(event: Event): void {
  const view = event.currentTarget as Window;
  const isKeyInRun = isA(event, KeyboardEvent) && event.key !== 'Enter';
  if (isKeyInRun && gestureIn(view)?.target.deref() === event.target) return;
  // This one may lead away from the page.
  flush();
  gesture = { target: new WeakRef(event.target!), href: view.location.href, hasEntry: false };
}

for (const type of ['pointerdown', 'keydown']) listenInEveryWindow(type, onGesture, true);

/** The first change of a gesture is written at once, and later ones at a pace. */
export function writeSoon(write: Write): void {
  pending.add(write);
  const isFirst = gestureIn(windowOf(write.element))?.hasEntry === false;
  timer ??= setTimeout(flush, isFirst ? 0 : PACE_MS);
}

export function cancelWrite(write: Write): void {
  pending.delete(write);
}
