import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { windowOf } from '../../../core/windows.js';
import { EqualRows, type RowGeometry } from '../../../data/scrolling/row-geometry.js';
import { MAX_SPACER, ScrollGeometry, type Alignment } from '../../../data/scrolling/scroll-geometry.js';
import * as t from '../../../theme/tokens.js';
import { RowPool, type RowPoolOptions } from './row-pool.js';

/** Bounds the DOM of a scroller that was given no height and has grown with its content. */
const MAX_VIEWPORT = 8000;
/** How long scrolling has to pause for a gesture to count as ended. */
export const REST_MS = 200;

/** For the host of a `VirtualScroll`. Its own styles may set another default `--_row-height` on `.scroller`. */
export const virtualScrollStyles = /* @__PURE__ */ css`
  .scroller {
    --_row-height: ${t.controlHeight};
    position: relative;
    overflow: auto;
    overflow-anchor: none;
  }
  .rows {
    position: relative;
    overflow-y: clip;
  }
  .rows > * {
    position: absolute;
    inset-inline: 0;
    height: var(--_row-height);
  }
`;

/** Looks after rows that differ in height, and so takes over the spacer and the scroll position. */
export interface Measurer {
  rowsFor(count: number): RowGeometry;
  /** Brings a row into view with the next `render`. */
  reveal(index: number, alignment: Alignment): void;
  /** Has the rows rendered and placed, as often as it takes to measure them. */
  render(): void;
  /** The geometry has followed the user's scrolling. */
  scrolled(): void;
  /** The browser has reported a new size. */
  resized(): void;
}

export interface VirtualScrollOptions extends RowPoolOptions {
  count(): number;
  /** In pixels. Without one, rows follow `--g-control-height`. */
  rowHeight?(): number | null | undefined;
  /** Without one, all rows are equally high. */
  measurer?(): Measurer | undefined;
  /** A row that stays in the DOM however far it is scrolled away: the one with the focus. -1 for none. */
  pinned?(): number;
  /** How many pixels at the top of the viewport are covered when this row is scrolled there. */
  coveredAbove?(index: number): number | undefined;
  /** Makes `row` show the item at `index`, by hand or with Lit's `render`. Signals that it reads are observed. */
  renderRow(row: HTMLElement, index: number): void;
}

/**
 * Shows any number of rows with a DOM the size of the viewport. It measures the scroller, asks a
 * `ScrollGeometry` which rows are in view and where, and takes their elements from a `RowPool`.
 *
 * The host always renders `<div class="scroller">` around an empty `<div class="rows">`, which is the spacer and which
 * this fills after each update. Whatever comes before `.rows` in the scroller is taken to be a sticky header, and an
 * element after it to be a sticky footer.
 */
export class VirtualScroll implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: VirtualScrollOptions;
  readonly #pool: RowPool;
  /** Where the rows and the viewport are. It is up to date for a `scroll` listener that is added after the first update. */
  readonly geometry = new ScrollGeometry(new EqualRows(0, 32));
  #scroller?: HTMLElement;
  #spacer!: HTMLElement;
  /** An unseen element as high as a row, so that a change of density is noticed. */
  #probe!: HTMLElement;
  #observer?: ResizeObserver;
  /** The browser forgets it when the scroller is moved or hidden. */
  #scrollLeft = 0;
  #count = 0;
  #measurer?: Measurer;
  #givenHeight?: number | null;
  /** The row that waits to be scrolled into view. */
  #wanted?: { index: number; alignment: Alignment };
  #restTimer?: ReturnType<typeof setTimeout>;
  /** The `#layout` with which the rows were last rendered. */
  #renderedLayout = '';

  constructor(host: ReactiveElement, options: VirtualScrollOptions) {
    this.#host = host;
    this.#options = options;
    this.#pool = new RowPool(options);
    host.addController(this);
  }

  /** How many rows Page Down moves by. */
  get pageSize(): number {
    return this.geometry.pageSize;
  }

  /** The indexes of the rows that are rendered, ascending. */
  get rendered(): number[] {
    return this.#pool.indexes;
  }

  /** The element of a row, if it is rendered. */
  rowAt(index: number): HTMLElement | undefined {
    return this.#pool.elementAt(index);
  }

  /** The index of the row that an event came from, or -1. */
  indexOf(event: Event): number {
    return this.indexIn(event.composedPath());
  }

  /** The index of the row whose element is in `path`, or -1. */
  indexIn(path: readonly EventTarget[]): number {
    return this.#pool.indexIn(path);
  }

  /** Brings a row into view with the host's next update, or as soon as the host is shown. */
  scrollToIndex(index: number, alignment: Alignment = 'nearest'): void {
    this.#wanted = { index, alignment };
    this.#host.requestUpdate();
  }

  /** To be called when a footer has come or gone. */
  remeasure(): void {
    this.#measure();
    this.#updateIfStale();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
    clearTimeout(this.#restTimer);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    this.#scroller ??= this.#attach();
    const count = this.#options.count();
    const height = this.#options.rowHeight?.();
    const measurer = this.#options.measurer?.();
    if (count !== this.#count || height !== this.#givenHeight || measurer !== this.#measurer || !this.#observer) {
      this.#measurer = measurer;
      this.#count = count;
      this.#givenHeight = height;
      this.#scroller.style.setProperty('--_row-height', height ? `${height}px` : '');
      if (!measurer) this.#spacer.style.height = `min(${count} * var(--_row-height), ${MAX_SPACER}px)`;
      this.#measure();
    }
    this.#observer ??= this.#observe();
    this.#revealWanted();
    if (measurer) measurer.render();
    else this.renderRows();
  }

  #attach(): HTMLElement {
    const scroller = this.#host.renderRoot.querySelector<HTMLElement>('.scroller')!;
    this.#spacer = scroller.querySelector('.rows')!;
    this.#probe = this.#spacer.appendChild(document.createElement('div'));
    this.#probe.style.visibility = 'hidden';
    scroller.addEventListener('scroll', () => {
      this.readScroll();
      this.#updateIfStale();
    });
    return scroller;
  }

  #observe(): ResizeObserver {
    const observer = new (windowOf(this.#host).ResizeObserver)(() => {
      this.#measurer?.resized();
      this.remeasure();
    });
    observer.observe(this.#scroller!);
    observer.observe(this.#probe);
    return observer;
  }

  /** All that decides which rows are rendered and where, as text that is easy to compare. */
  get #layout(): string {
    const { window, shift, rowHeight } = this.geometry;
    return [window.first, window.end, shift, rowHeight].join();
  }

  #updateIfStale(): void {
    if (this.#wanted || this.#layout !== this.#renderedLayout) this.#host.requestUpdate();
  }

  #measure(): void {
    const geometry = this.geometry;
    const wasHidden = !geometry.viewport || !this.#observer;
    const footer = this.#spacer.nextElementSibling?.clientHeight ?? 0;
    const viewport = this.#scroller!.clientHeight - this.#spacer.offsetTop - footer;
    geometry.rowHeight = parseFloat(getComputedStyle(this.#probe).height) || geometry.rowHeight;
    geometry.viewport = Math.max(0, Math.min(viewport, MAX_VIEWPORT));
    geometry.rows = this.#measurer?.rowsFor(this.#count) ?? new EqualRows(this.#count, geometry.rowHeight);
    if (!geometry.viewport) return;
    if (wasHidden && this.#scrollLeft) this.#scroller!.scrollLeft = this.#scrollLeft;
    if (wasHidden && geometry.offset) {
      // A scroller that was hidden or detached may have lost its position.
      this.#scrollTo(geometry.offset);
      return;
    }
    this.readScroll();
    // In a scaled list, new sizes give the same rows another position on the scrollbar.
    if (!wasHidden && !this.#measurer && (geometry.shift || geometry.excess)) this.#scrollTo(geometry.offset);
  }

  /** Takes note of the scroller's position. */
  readScroll(): void {
    const geometry = this.geometry;
    const { scrollTop, scrollLeft, clientHeight } = this.#scroller!;
    if (!clientHeight || !geometry.viewport) return;
    this.#scrollLeft = scrollLeft;
    if (scrollTop === geometry.scrollTop) return;
    clearTimeout(this.#restTimer);
    const hasRunAhead = geometry.follow(scrollTop);
    if (this.#measurer) return this.#measurer.scrolled();
    if (!hasRunAhead) return;
    // Setting the position would interrupt the gesture, so the scrollbar is put right once that has ended.
    this.#restTimer = setTimeout(() => {
      this.#scrollTo(geometry.offset);
      this.#updateIfStale();
    }, REST_MS);
  }

  #scrollTo(offset: number): void {
    const scroller = this.#scroller!;
    this.geometry.scrollTo(offset, (scrollTop) => {
      scroller.scrollTop = scrollTop;
      return scroller.scrollTop;
    });
  }

  #revealWanted(): void {
    const geometry = this.geometry;
    if (!this.#wanted || !geometry.viewport) return;
    const { index, alignment } = this.#wanted;
    this.#wanted = undefined;
    this.readScroll();
    if (this.#measurer) return this.#measurer.reveal(index, alignment);
    const offset = geometry.offsetToReveal(index, alignment, this.#options.coveredAbove?.(index));
    if (offset !== geometry.offset) this.#scrollTo(offset);
  }

  /** Renders the rows of the geometry's window, and the pinned one. */
  renderRows(): void {
    const { first, end } = this.geometry.window;
    const indexes = Array.from({ length: end - first }, (_, at) => first + at);
    const pinned = this.#options.pinned?.() ?? -1;
    if (pinned >= 0 && pinned < Math.min(first, this.#count)) indexes.unshift(pinned);
    else if (pinned >= end && pinned < this.#count) indexes.push(pinned);
    const rows = this.#pool.arrange(this.#spacer, indexes, pinned);
    this.placeRows();
    rows.forEach((row, at) => this.#options.renderRow(row, indexes[at]!));
  }

  /** Puts the rendered rows where the geometry has them. */
  placeRows(): void {
    const { geometry } = this;
    const { first, end } = geometry.window;
    const isShifted = geometry.excess || geometry.shift;
    this.#renderedLayout = this.#layout;
    for (const index of this.rendered) {
      const { style } = this.rowAt(index)!;
      style.top = `${geometry.topInSpacer(index)}px`;
      // In a scaled list, a distant pinned row is put at the spacer's edge, where it must not cover another.
      style.clipPath = isShifted && (index < first || index >= end) ? 'inset(50%)' : '';
    }
  }
}
