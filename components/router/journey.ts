import { holdReads } from '../../core/routing/read-holds.js';
import { isSameDocument, isSamePath, leadsToRoute, routeOf } from '../../core/routing/routes.js';
import { batch, effect, signal, untracked } from '../../core/signals.js';
import { onNextFrame, windowOf } from '../../core/windows.js';
import { flatContains } from '../base/dom/dom.js';
import { all, listen } from '../base/element/watch.js';
import { locationOf } from '../base/navigation/address.js';
import { unsavedEdits, type Edits } from '../base/navigation/edits.js';
import { modalAround } from '../base/overlay/layers.js';
import { entryOf, newEntry, pushEntry, replaceEntry, type Entry } from './entries.js';
import { destinationOf, jumpTo, placeNamedBy } from './links.js';
import { closeModals } from './overlays.js';
import { ScrollMemory } from './scroll-memory.js';

/** What a journey needs of its router. */
export interface Destinations {
  base(): string | undefined;
  /** The page that shows. */
  page(): Element | undefined;
  /** Shows the page for the journey's address. */
  show(): void;
  /** Gives that page the focus. `isReturn` is true after Back or Forward. */
  focus(isReturn: boolean): void;
}

/**
 * Takes a router through its window's history.
 *
 * A link is taken over before the address changes. Back, Forward and scripts change the address first, and the journey
 * follows. Either way, a page with edits is left only if the user agrees; if not, the address is put back.
 */
export class Journey {
  readonly #host: Element;
  readonly #router: Destinations;
  readonly #scroll: ScrollMemory;
  readonly #href = signal('about:blank');
  #entry = newEntry(0);
  #isAsking = false;

  constructor(host: Element, router: Destinations) {
    this.#host = host;
    this.#router = router;
    this.#scroll = new ScrollMemory(host, () => router.page());
  }

  /** The address of the page that shows. Observable. */
  get address(): URL {
    return new URL(this.#href.value);
  }

  /** Follows the window until the returned function is called. */
  start(): () => void {
    const view = this.#view;
    const url = new URL(view.location.href);
    const stopScrolling = this.#scroll.start(() => this.#entry.key);
    const stamped = entryOf(view);
    const isMove = stamped?.key === this.#entry.key;
    this.#entry = stamped ?? newEntry(view.history.length);
    this.#href.value = url.href;
    if (!stamped) replaceEntry(view, this.#entry);
    if (!isMove && this.#scroll.has(this.#entry.key)) this.#scroll.restore(this.#entry.key);
    else if (!isMove) this.#showFragment();
    return all(
      stopScrolling,
      listen(view, 'click', (event) => this.#onClick(event)),
      effect(() => {
        locationOf(view);
        // Our own changes are complete by then.
        queueMicrotask(() => this.#catchUp());
      }),
    );
  }

  /** Goes to an address if it is a route, and says whether it is. */
  follow(url: URL): boolean {
    return untracked(() => {
      if (!leadsToRoute(url, this.address, this.#router.base())) return false;
      if (this.#isAsking || url.href === this.#view.location.href) return true;
      this.#leaveFor(url, () => {
        // The user may have pressed Back while the question was open.
        const entry = newEntry((entryOf(this.#view) ?? this.#entry).index + 1);
        pushEntry(this.#view, entry, url);
        this.#arrive(url, entry, false);
      });
      return true;
    });
  }

  /** Changes the query of the page that shows. The focus and the scroll position stay. */
  amend(url: URL, isNewEntry: boolean): void {
    // The user has gone on to another entry, which is not this page's to write in.
    if (this.#view.location.href !== this.#href.peek()) return;
    if (isNewEntry) {
      this.#scroll.note(this.#entry.key);
      this.#entry = newEntry(this.#entry.index + 1);
    }
    (isNewEntry ? pushEntry : replaceEntry)(this.#view, this.#entry, url);
    this.#href.value = url.href;
  }

  get #view(): Window {
    return windowOf(this.#host);
  }

  #onClick(event: MouseEvent): void {
    const url = destinationOf(event);
    if (!url) return;
    if (this.follow(url)) return event.preventDefault();
    // In the hash, a link to a place in the page would take the place of the route.
    if (this.#router.base() !== undefined || !isSameDocument(url, this.address)) return;
    const place = placeNamedBy(url, this.#host.ownerDocument);
    if (!place) return;
    event.preventDefault();
    jumpTo(place);
  }

  /** Follows an address that has changed without us. */
  #catchUp(): void {
    if (this.#isAsking || !this.#host.isConnected) return;
    const view = this.#view;
    const url = new URL(view.location.href);
    const stamped = entryOf(view);
    const isSameEntry = stamped?.key === this.#entry.key;
    if (isSameEntry && url.href === this.#href.peek()) return;
    const isReturn = !!stamped && !isSameEntry;
    const entry = stamped ?? newEntry(this.#entry.index + 1);
    const leave = () => {
      // The user may have pressed Back again while the question was open.
      if (view.location.href !== url.href) return this.#catchUp();
      if (!stamped) replaceEntry(view, entry);
      this.#arrive(url, entry, isReturn);
    };
    this.#leaveFor(url, leave);
  }

  #putAddressBack(): void {
    const view = this.#view;
    if (view.location.href === this.#href.peek()) return;
    const stamped = entryOf(view);
    const steps = stamped && this.#entry.index - stamped.index;
    if (steps) return view.history.go(steps);
    // A script may have added this entry or replaced ours, so there is no telling what lies behind it.
    if (!stamped) this.#entry = newEntry(this.#entry.index + 1);
    replaceEntry(view, this.#entry, this.address);
  }

  #isOtherPath(url: URL): boolean {
    const base = this.#router.base();
    return !isSamePath(routeOf(url, base), routeOf(this.address, base));
  }

  /** Calls `leave`, at once if no edits would be lost. */
  #leaveFor(url: URL, leave: () => void): void {
    const edits = this.#isOtherPath(url) ? this.#edits : [];
    if (!edits.length) return leave();
    this.#isAsking = true;
    const conclude = (mayLeave: boolean) => {
      this.#isAsking = false;
      if (!this.#host.isConnected) return;
      if (!mayLeave) return this.#putAddressBack();
      for (const each of this.#edits) each.discard();
      leave();
    };
    // A question that cannot be loaded has been reported, and the edits stay.
    edits[0]!.askToDiscard().then(conclude, () => conclude(false));
  }

  /** Those in the page, and those in a modal dialog, which closes with it. */
  get #edits(): Edits[] {
    const host = this.#host;
    return [...unsavedEdits].filter(
      ({ element }) =>
        flatContains(host, element) || (element.ownerDocument === host.ownerDocument && modalAround(element)),
    );
  }

  #arrive(url: URL, entry: Entry, isReturn: boolean): void {
    const isOtherPath = this.#isOtherPath(url);
    this.#scroll.note(this.#entry.key);
    this.#entry = entry;
    if (isOtherPath) closeModals(this.#host.ownerDocument);
    holdReads();
    // Together, so that the page which is left never sees the new address.
    batch(() => {
      this.#href.value = url.href;
      this.#router.show();
    });
    if (isReturn) this.#scroll.restore(entry.key);
    else if (isOtherPath) this.#scroll.toTop();
    if (!isOtherPath) return;
    this.#router.focus(isReturn);
    if (!isReturn) this.#showFragment();
  }

  /** Under a base, an address may name a place in a page, which the browser has not found while that was hidden. */
  #showFragment(): void {
    const url = untracked(() => this.address);
    if (!url.hash) return;
    onNextFrame(this.#host, () => {
      const place = placeNamedBy(url, this.#host.ownerDocument);
      if (place && flatContains(this.#host, place)) jumpTo(place);
    });
  }
}
