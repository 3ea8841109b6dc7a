import { MeasuredRows, type Heights } from './measured-rows.js';
import { clamp, MAX_SPACER, MAX_STEP, type ScrollGeometry } from './scroll-geometry.js';

/** Each pass renders the rows that the last one has shown to be missing. Two are almost always enough. */
const MAX_PASSES = 8;

/** What a `RowFitter` needs of a scroller. */
export interface FittedScroller {
  /** Renders the rows of the geometry's window, and returns the height of each row that is rendered. */
  render(): Heights;
  /** Whether a row's height says something about the rows that have not been measured. */
  isTypical(index: number): boolean;
  /** The row that the user is working in, or -1. */
  current(): number;
  setSpacer(height: number): void;
  /** Sets the scroller's position, and returns the one that it took. */
  move(scrollTop: number): number;
}

/**
 * Keeps the content of a scroller still while its rows turn out higher or lower than they were thought to be.
 *
 * `fit` renders and measures. One row in view is the anchor: whatever the rows above it gain or lose is added to the
 * geometry's shift, so that the anchor stays where it is without any scrolling. That leaves the scrollbar slightly
 * wrong, which `align` puts right. Since setting a scroller's position interrupts the user's gesture, the caller waits
 * with that until the scrolling has ended, unless the view `isNearEdge`.
 */
export class RowFitter {
  readonly rows = new MeasuredRows(32);
  readonly #geometry: ScrollGeometry;
  readonly #scroller: FittedScroller;
  /** Gives the offset that the view has to keep, however the heights change. */
  #aim?: () => number;
  #anchor = -1;
  /** The rows that were last rendered, ascending. */
  #rendered: readonly number[] = [];
  #isOutdated = true;
  #spacer = 0;
  #isAligned = false;

  constructor(geometry: ScrollGeometry, scroller: FittedScroller) {
    this.#geometry = geometry;
    this.#scroller = scroller;
  }

  /** Whether the scrollbar says how high the rows are, and where the view is among them. */
  get isAligned(): boolean {
    return this.#isAligned;
  }

  /** Whether one step of scrolling could reach an end of the scrollbar or of the rows. Both have to end together. */
  get isNearEdge(): boolean {
    const { scrollTop, offset, viewport } = this.#geometry;
    const below = Math.min(this.#spacer - scrollTop, this.rows.height - offset) - viewport;
    return Math.min(scrollTop, offset, below) <= MAX_STEP;
  }

  /** Whether `align` would make the scrollbar come or go. */
  get togglesScrollbar(): boolean {
    const { viewport } = this.#geometry;
    return this.#spacer > viewport !== this.rows.height > viewport;
  }

  /** To be called when the number of rows or the viewport may have changed. */
  resize(count: number): void {
    if (count !== this.rows.count) this.release();
    this.rows.count = count;
    this.#isAligned = false;
  }

  /** Makes the next `fit` forget the rows that are not rendered, and estimate them afresh. */
  forget(): void {
    this.#isOutdated = true;
  }

  /** Keeps the view at the offset that `aim` gives, from the next `fit` until the user scrolls or `release` is called. */
  aimAt(aim: () => number): void {
    this.#aim = aim;
    this.#anchor = -1;
  }

  /** Lets go of the aim and the anchor. */
  release(): void {
    this.#aim = undefined;
    this.#anchor = -1;
  }

  /** To be called when the geometry has followed the user's scrolling. Whoever scrolls to the end stays at the end. */
  scrolled(): void {
    const { scrollTop, viewport, excess } = this.#geometry;
    this.release();
    if (excess) this.#isAligned = false;
    if (scrollTop > 0 && scrollTop + viewport > this.#spacer - 2) this.#aim = () => Infinity;
  }

  /** Renders and measures until the viewport is full. The rows have to be placed afterwards. */
  fit(): void {
    this.#slideBy(0);
    for (let pass = 0; pass < MAX_PASSES; pass++) {
      const anchor = this.#chooseAnchor();
      const topBefore = this.rows.topOf(anchor);
      this.#record(this.#scroller.render());
      this.#slideBy(this.rows.topOf(anchor) - topBefore);
      if (this.#isFull) return;
    }
  }

  /** Gives the spacer the height of the rows, and the scroller the position of the view. Nothing in view moves. */
  align(): void {
    const geometry = this.#geometry;
    const { offset, shift, excess } = geometry;
    this.#spacer = Math.min(this.rows.height, MAX_SPACER);
    this.#scroller.setSpacer(this.#spacer);
    if (shift || excess) geometry.scrollTo(offset, (scrollTop) => this.#scroller.move(scrollTop));
    this.#isAligned = true;
  }

  /** The first and the last row that show, if only in part. */
  get #inView(): [first: number, last: number] {
    const { rows } = this;
    const { offset, viewport } = this.#geometry;
    return [Math.max(0, rows.indexAt(offset)), Math.min(rows.indexAt(offset + viewport - 1), rows.count - 1)];
  }

  /** Whether the rows in view are rendered, with one more on each side. */
  get #isFull(): boolean {
    const [first, last] = this.#inView;
    const [from, to] = [Math.max(first - 1, 0), Math.min(last + 1, this.rows.count - 1)];
    return this.#rendered.filter((index) => index >= from && index <= to).length > to - from;
  }

  /**
   * The anchor stays for as long as it is in view, since content may arrive well after its row. A new one is a row that
   * the user has seen already. A row that begins above the view serves only if the user is probably looking at it.
   */
  #chooseAnchor(): number {
    const { offset, viewport } = this.#geometry;
    const [first, last] = this.#inView;
    if (offset <= 0) return 0;
    if (this.#anchor >= first && this.#anchor <= last) return this.#anchor;
    const seen = this.#rendered.filter((index) => index >= first && index <= last);
    const isLookedAt = (index: number) =>
      this.rows.topOf(index) >= offset ||
      index === this.#scroller.current() ||
      this.rows.topOf(index + 1) > offset + viewport / 2;
    this.#anchor = seen.find(isLookedAt) ?? seen[0] ?? Math.min(isLookedAt(first) ? first : first + 1, last);
    return this.#anchor;
  }

  #record(heights: Heights): void {
    this.#rendered = [...heights.keys()];
    const typical = this.#isOutdated ? [...heights].filter(([index]) => this.#scroller.isTypical(index)) : [];
    if (typical.length) {
      const total = typical.reduce((sum, [, height]) => sum + height, 0);
      this.rows.reset(Math.round(total / typical.length));
      this.#isOutdated = false;
      this.#isAligned = false;
    }
    if (this.rows.record(heights)) this.#isAligned = false;
  }

  /** Moves the view along the rows, and then to the aim, if there is one. */
  #slideBy(distance: number): void {
    const geometry = this.#geometry;
    const { scrollTop, viewport } = geometry;
    geometry.slide(distance);
    // An elastic scroller goes past its ends, and is left to come back by itself.
    const overshoot = scrollTop - clamp(scrollTop, 0, this.#spacer - viewport);
    const offset = geometry.offset - overshoot;
    const rest = Math.round(clamp(this.#aim?.() ?? offset, 0, this.rows.height - viewport) - offset);
    geometry.slide(rest);
    if (distance || rest) this.#isAligned = false;
  }
}
