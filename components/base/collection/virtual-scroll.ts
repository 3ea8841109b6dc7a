import { css, type ReactiveController, type ReactiveElement } from 'lit';
import * as t from '../../../theme/tokens.js';
import { RowPool, type RowSource } from './virtual-scroll-rows.js';

/** The spacer's greatest height. Firefox stops near 17.9M px, and Chromium at 33.5M device pixels. */
const MAX_HEIGHT = 8_000_000;
/** At each end of a scaled list, this many pixels are not scaled, so that a gesture can run out there. */
const UNSCALED_END = 50_000;
/** A scroll longer than this is a jump with the scrollbar. */
const MAX_STEP = 2500;
/** Bounds the DOM of a scroller that was given no height and has grown with its content. */
const MAX_VIEWPORT = 8000;
const REST_MS = 200;
const OVERSCAN = 3;

const clamp = (value: number, min: number, max: number) => Math.max(min, Math.min(value, max));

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

export interface VirtualScrollOptions extends RowSource {
  count(): number;
  /** In pixels. Without one, rows follow `--g-control-height`. */
  rowHeight?(): number | null | undefined;
  /** A row that stays in the DOM however far it is scrolled away: the one with the focus. -1 for none. */
  pinned?(): number;
  /** Makes `row` show the item at `index`, by hand or with Lit's `render`. Signals that it reads are observed. */
  renderRow(row: HTMLElement, index: number): void;
}

/**
 * Shows any number of equally high rows with a DOM the size of the viewport.
 *
 * The host always renders `<div class="scroller">` around an empty `<div class="rows">`, which this fills after each
 * update. Whatever comes before `.rows` in the scroller is taken to be a sticky header.
 */
export class VirtualScroll implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #options: VirtualScrollOptions;
  readonly #pool: RowPool;
  #scroller?: HTMLElement;
  #body!: HTMLElement;
  /** As high as a row, so that a change of density is noticed. */
  #probe!: HTMLElement;
  #observer?: ResizeObserver;
  #count = -1;
  #givenHeight?: number | null;
  #rowHeight = 32;
  #viewport = 0;
  #scrollTop = 0;
  /** How much further the rows have been scrolled than the scroller. 0 unless they outgrow the spacer. */
  #shift = 0;
  #wanted?: [index: number, block: 'nearest' | 'start' | 'center'];
  #restTimer?: ReturnType<typeof setTimeout>;
  #shown = '';

  constructor(host: ReactiveElement, options: VirtualScrollOptions) {
    this.#host = host;
    this.#options = options;
    this.#pool = new RowPool(options);
    host.addController(this);
  }

  /** How many rows Page Down moves by. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.#viewport / this.#rowHeight));
  }

  /** The element of a row, if it is rendered. */
  rowAt(index: number): HTMLElement | undefined {
    return this.#pool.elementAt(index);
  }

  /** The index of the row that an event came from, or -1. */
  indexOf(event: Event): number {
    return this.#pool.indexIn(event.composedPath());
  }

  /** Brings a row into view with the host's next update, or as soon as the host is shown. */
  scrollToIndex(index: number, block: 'nearest' | 'start' | 'center' = 'nearest'): void {
    this.#wanted = [index, block];
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#observer = void this.#observer?.disconnect();
    clearTimeout(this.#restTimer);
  }

  hostUpdated(): void {
    if (!this.#host.isConnected) return;
    const scroller = (this.#scroller ??= this.#attach());
    const count = this.#options.count();
    const height = this.#options.rowHeight?.();
    if (count !== this.#count || height !== this.#givenHeight || !this.#observer) {
      [this.#count, this.#givenHeight] = [count, height];
      scroller.style.setProperty('--_row-height', height ? `${height}px` : '');
      this.#body.style.height = `min(${count} * var(--_row-height), ${MAX_HEIGHT}px)`;
      this.#measure();
    }
    if (!this.#observer) {
      this.#observer = new ResizeObserver(() => this.#follow(this.#measure));
      this.#observer.observe(scroller);
      this.#observer.observe(this.#probe);
    }
    if (this.#wanted && this.#viewport) this.#reveal(...this.#wanted);
    this.#renderRows();
  }

  #attach(): HTMLElement {
    const scroller = this.#host.renderRoot.querySelector<HTMLElement>('.scroller')!;
    this.#body = scroller.querySelector('.rows')!;
    this.#probe = this.#body.appendChild(document.createElement('div'));
    this.#probe.style.visibility = 'hidden';
    scroller.addEventListener('scroll', () => this.#follow(this.#readScroll));
    return scroller;
  }

  /** The height of the rows that the spacer has no room for. */
  get #excess(): number {
    return Math.max(0, this.#count * this.#rowHeight - MAX_HEIGHT);
  }

  /** The distance from the first row to the top of the viewport. */
  get #offset(): number {
    return this.#scrollTop + this.#shift;
  }

  get #window(): [first: number, end: number, shift: number, rowHeight: number] {
    const first = Math.floor(this.#offset / this.#rowHeight);
    const end = first + Math.ceil(this.#viewport / this.#rowHeight) + 1 + OVERSCAN;
    return [Math.max(0, first - OVERSCAN), Math.min(end, this.#count), this.#shift, this.#rowHeight];
  }

  #follow(read: () => void): void {
    read.call(this);
    if (this.#wanted || this.#window.join() !== this.#shown) this.#host.requestUpdate();
  }

  #measure(): void {
    const scroller = this.#scroller!;
    // A scroller that was hidden or detached may have lost its position.
    const returning = !this.#viewport || !this.#observer;
    this.#viewport = clamp(scroller.clientHeight - this.#body.offsetTop, 0, MAX_VIEWPORT);
    this.#rowHeight = parseFloat(getComputedStyle(this.#probe).height) || this.#rowHeight;
    if (!this.#viewport) return;
    if (returning ? this.#offset : this.#shift || this.#excess) {
      if (!returning) this.#readScroll();
      this.#scrollTo(this.#offset);
    } else this.#readScroll();
  }

  /** Wheel, touch and keys move the rows pixel for pixel, so that none is skipped. Only a jump is scaled. */
  #readScroll(): void {
    const { scrollTop, clientHeight } = this.#scroller!;
    if (!clientHeight || !this.#viewport || scrollTop === this.#scrollTop) return;
    const step = Math.abs(scrollTop - this.#scrollTop);
    this.#scrollTop = scrollTop;
    if (!this.#excess) return;
    const range = MAX_HEIGHT - this.#viewport;
    clearTimeout(this.#restTimer);
    if (step > MAX_STEP || scrollTop < 1 || scrollTop > range - 2) {
      this.#shift = Math.round(this.#excess * clamp((scrollTop - UNSCALED_END) / (range - 2 * UNSCALED_END), 0, 1));
    } else {
      // The scrollbar has run ahead of the rows. It is put right once that interrupts no gesture.
      this.#restTimer = setTimeout(() => this.#follow(() => this.#scrollTo(this.#offset)), REST_MS);
    }
  }

  #scrollTo(wanted: number): void {
    const scroller = this.#scroller!;
    const excess = this.#excess;
    const range = MAX_HEIGHT - this.#viewport;
    const offset = clamp(wanted, 0, range + excess);
    scroller.scrollTop = offset - excess * clamp((offset - UNSCALED_END) / (range + excess - 2 * UNSCALED_END), 0, 1);
    this.#scrollTop = scroller.scrollTop;
    this.#shift = clamp(Math.round(offset - this.#scrollTop), 0, excess);
  }

  #reveal(index: number, block: string): void {
    this.#wanted = undefined;
    this.#readScroll();
    const top = index * this.#rowHeight;
    const room = this.#viewport - this.#rowHeight;
    const offset =
      block === 'nearest' ? clamp(this.#offset, top - room, top) : top - (block === 'start' ? 0 : room / 2);
    if (offset !== this.#offset) this.#scrollTo(offset);
  }

  #renderRows(): void {
    const [first, end, shift, rowHeight] = this.#window;
    this.#shown = this.#window.join();
    const indexes = Array.from({ length: end - first }, (_, at) => first + at);
    const pinned = this.#options.pinned?.() ?? -1;
    if (pinned >= 0 && pinned < Math.min(first, this.#count)) indexes.unshift(pinned);
    else if (pinned >= end && pinned < this.#count) indexes.push(pinned);
    this.#pool.arrange(this.#body, indexes, pinned).forEach((row, at) => {
      const index = indexes[at]!;
      row.style.top = `${clamp(index * rowHeight - shift, 0, MAX_HEIGHT - rowHeight)}px`;
      // A pinned row that the spacer has no place for waits at its edge, unseen.
      row.style.clipPath = this.#excess && (index < first || index >= end) ? 'inset(50%)' : '';
      this.#options.renderRow(row, index);
    });
  }
}
