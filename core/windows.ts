/**
 * An element may be shown in a frame or in a popped-out window, while its code stays in the page that loaded the
 * library. Each such window has its own events, frames and focus, and its own copy of every class of the platform.
 */
import { shared } from './shared.js';

type Listening = readonly [type: string, listener: (event: never) => void, capture: boolean];

const windows = shared('windows', () => ({
  /** The other documents that have shown one of our elements. */
  others: [] as WeakRef<Document>[],
  listenings: [] as Listening[],
  lastUsed: undefined as WeakRef<Document> | undefined,
}));

/** `instanceof` for a class of the platform, whichever window has made the value. */
export function isA<T>(value: unknown, type: { prototype: T; name: string }): value is T {
  for (let link = value; link && typeof link === 'object'; link = Object.getPrototypeOf(link)) {
    if (link === type.prototype || (link as Record<symbol, unknown>)[Symbol.toStringTag] === type.name) return true;
  }
  return false;
}

/** The window that shows an element. */
export function windowOf(element: Element): typeof window {
  return element.ownerDocument.defaultView ?? window;
}

/** Calls `work` before the next paint of the element's window, unless the returned function is called first. */
export function onNextFrame(element: Element, work: () => void): () => void {
  const view = windowOf(element);
  const frame = view.requestAnimationFrame(work);
  return () => view.cancelAnimationFrame(frame);
}

function addTo(page: Document | undefined, [type, listener, capture]: Listening): void {
  page?.defaultView?.addEventListener(type, listener as EventListener, capture);
}

/** Listens for good, in this window and in each that shows one of our elements. Calling it again changes nothing. */
export function listenInEveryWindow<E extends Event>(
  type: string,
  listener: (event: E) => void,
  capture = false,
): void {
  if (windows.listenings.some((other) => other[0] === type && other[1] === listener)) return;
  const listening = [type, listener, capture] as const;
  windows.listenings.push(listening);
  for (const page of [globalThis.document, ...windows.others.map((other) => other.deref())]) addTo(page, listening);
}

function noteUse({ currentTarget }: Event): void {
  windows.lastUsed = new WeakRef((currentTarget as Window).document);
}

/** Says that a document shows one of our elements. */
export function enterDocument(page: Document): void {
  if (page === document || windows.others.some((other) => other.deref() === page)) return;
  windows.others = [...windows.others.filter((other) => other.deref()), new WeakRef(page)];
  for (const listening of windows.listenings) addTo(page, listening);
  for (const type of ['focus', 'pointerdown', 'keydown']) listenInEveryWindow(type, noteUse, true);
}

/** The window that the user has last worked in, as long as it shows. What belongs to no element is shown there. */
export function windowInUse(): typeof window {
  const view = windows.lastUsed?.deref()?.defaultView;
  return view && !view.closed && view.frameElement?.checkVisibility() !== false ? view : window;
}
