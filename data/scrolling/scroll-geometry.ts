import type { RowGeometry } from './row-geometry.js';

/** The spacer's greatest height. Firefox stops near 17.9M px, and Chromium at 33.5M device pixels. */
export const MAX_SPACER = 8_000_000;
/** At each end of a scaled list, this many pixels are not scaled, so that a gesture can run out there. */
const UNSCALED_END = 50_000;
/** A scroll longer than this is a jump with the scrollbar. */
export const MAX_STEP = 2500;
/** How many rows are rendered beyond each edge of the viewport. */
const OVERSCAN = 3;

/** Where in the viewport a row is to show. `nearest` scrolls as little as possible. */
export type Alignment = 'nearest' | 'start' | 'center';

/** `min` wins if it is greater than `max`. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

/** How far `position` is along `range`, from 0 to 1, leaving out the unscaled ends. */
const scaledFraction = (position: number, range: number) =>
  clamp((position - UNSCALED_END) / (range - 2 * UNSCALED_END), 0, 1);

/**
 * Turns a scroll position into rows, and a row into a scroll position.
 *
 * A scroller is given its length by a spacer, and browsers limit how high that can be. Rows that outgrow the spacer
 * are therefore drawn higher up by a `shift`, which goes from 0 at the top of the list to their `excess` at its end.
 * A short scroll keeps the shift, so that wheel, touch and keys skip no row. A jump takes the shift that belongs to
 * its part of the scrollbar. The viewport always starts `offset` pixels into the rows: `scrollTop` plus the shift.
 */
export class ScrollGeometry {
  /** The height of the area in which rows show. It is 0 while the scroller is hidden. */
  viewport = 0;
  /** The height of a row of one line. */
  rowHeight = 32;
  #scrollTop = 0;
  #shift = 0;

  constructor(public rows: RowGeometry) {}

  /** The scroller's position, as it was last reported. */
  get scrollTop(): number {
    return this.#scrollTop;
  }

  get shift(): number {
    return this.#shift;
  }

  get offset(): number {
    return this.#scrollTop + this.#shift;
  }

  /** The height of the rows that the spacer has no room for. */
  get excess(): number {
    return Math.max(0, this.rows.height - MAX_SPACER);
  }

  /** How many rows Page Down moves by. */
  get pageSize(): number {
    const { rows } = this;
    return Math.max(1, Math.floor(rows.rowsIn(this.viewport, rows.indexAt(this.offset))));
  }

  /** The rows to render, from `first` up to but not including `end`. */
  get window(): { first: number; end: number } {
    const { rows } = this;
    const top = rows.indexAt(this.offset);
    // The top row may be almost out of view, so the rows after it have to fill the viewport.
    const end = top + 1 + Math.ceil(rows.rowsIn(this.viewport, top + 1));
    return { first: Math.max(0, top - OVERSCAN), end: Math.min(end + OVERSCAN, rows.count) };
  }

  /** Where in the spacer a row is drawn. One that is too far away to have a place there is put at the nearest edge. */
  topInSpacer(index: number): number {
    const { rows } = this;
    return clamp(rows.topOf(index) - this.#shift, 0, MAX_SPACER - rows.heightOf(index));
  }

  /**
   * Takes note that the user has scrolled. Returns true if the scrollbar has run ahead of the rows, as it does with
   * each short scroll of a scaled list. Scrolling to the current `offset` puts that right, and moves no row.
   */
  follow(scrollTop: number): boolean {
    const step = Math.abs(scrollTop - this.#scrollTop);
    this.#scrollTop = scrollTop;
    if (!this.excess && !this.#shift) return false;
    const isAtEdge = scrollTop < 1 || scrollTop > this.#range - 2;
    if (step <= MAX_STEP && !isAtEdge) return true;
    this.#shift = Math.round(this.excess * scaledFraction(scrollTop, this.#range));
    return false;
  }

  /** Moves the view along the rows while the scroller stays where it is. */
  slide(distance: number): void {
    this.#shift += distance;
  }

  /**
   * Scrolls the rows to an offset. `move` has to set the scroller's position and return the one that it took, which
   * the browser may have rounded or limited.
   */
  scrollTo(wanted: number, move: (scrollTop: number) => number): void {
    const { excess } = this;
    const lastOffset = this.#range + excess;
    const offset = clamp(wanted, 0, lastOffset);
    this.#scrollTop = move(offset - excess * scaledFraction(offset, lastOffset));
    this.#shift = clamp(Math.round(offset - this.#scrollTop), 0, excess);
  }

  /** The offset at which a row is in view, below the `covered` pixels at the top of the viewport. */
  offsetToReveal(index: number, alignment: Alignment, covered = 0): number {
    const top = this.rows.topOf(index) - covered;
    const room = this.viewport - covered - this.rows.heightOf(index);
    if (alignment === 'start') return top;
    if (alignment === 'center') return top - room / 2;
    return clamp(this.offset, top - room, top);
  }

  /** The greatest position of a scroller whose spacer has its greatest height. */
  get #range(): number {
    return MAX_SPACER - this.viewport;
  }
}
