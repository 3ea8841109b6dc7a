import { windowOf } from '../../../core/windows.js';
import type { Heights } from '../../../data/scrolling/measured-rows.js';
import type { RowGeometry } from '../../../data/scrolling/row-geometry.js';
import { RowFitter } from '../../../data/scrolling/row-fitter.js';
import { clamp, type Alignment } from '../../../data/scrolling/scroll-geometry.js';
import { REST_MS, type Measurer } from '../../base/collection/virtual-scroll.js';
import type { Grid } from '../grid.js';

/**
 * Measures a table's rows for a `RowFitter`, after each update and whenever one changes its size.
 *
 * A size that changes while the browser reports sizes is an error ("ResizeObserver loop"), unless nobody observes it.
 * So after such a report the rows are not observed until the next frame, and a scrollbar waits that long to come or go.
 */
export class RowMeasurer implements Measurer {
  readonly #grid: Grid;
  readonly #fitter: RowFitter;
  #observer?: ResizeObserver;
  /** The rows that are observed, each with the height that it was last found to have. */
  readonly #observed = new Map<HTMLElement, number>();
  /** Set from a report of sizes until the next frame. */
  #frame?: number;
  /** Whether the table is updating in answer to such a report. */
  #isInReport = false;
  /** Set while the user scrolls. */
  #restTimer?: ReturnType<typeof setTimeout>;
  /** What the heights of all rows depend on, as text that is easy to compare. */
  #conditions = '';

  constructor(grid: Grid) {
    const { model, virtual, features } = grid;
    this.#grid = grid;
    this.#fitter = new RowFitter(virtual.geometry, {
      render: () => this.#renderAndMeasure(),
      isTypical: (index) => model.view.kindAt(index) !== 'placeholder' && !features.loaded('details')?.standsOut(index),
      current: () => model.cursorRow,
      setSpacer(height) {
        grid.scroller.querySelector<HTMLElement>('.rows')!.style.height = `${height}px`;
      },
      move(scrollTop) {
        grid.scroller.scrollTop = scrollTop;
        return grid.scroller.scrollTop;
      },
    });
  }

  rowsFor(count: number): RowGeometry {
    const fitter = this.#fitter;
    // Until rows have been measured, they are taken to be as high as they would be without measuring.
    if (!fitter.rows.count) fitter.rows.reset(Math.round(this.#grid.virtual.geometry.rowHeight));
    fitter.resize(count);
    return fitter.rows;
  }

  reveal(index: number, alignment: Alignment): void {
    this.#fitter.aimAt(() => (alignment === 'nearest' ? this.#nearest(index) : this.offsetOf(index, alignment)));
  }

  /** The offset at which a row is in view, below whatever covers the top of the rows. */
  offsetOf(index: number, alignment: Alignment): number {
    const { virtual, features } = this.#grid;
    return virtual.geometry.offsetToReveal(index, alignment, features.first('coveredAbove')?.(index));
  }

  /** Keeps the view at the offset that `aim` gives, until the user does something else. */
  aimAt(aim: () => number): void {
    this.#fitter.aimAt(aim);
    this.#grid.host.requestUpdate();
  }

  /** Lets the view stay as it is, whatever it was last scrolled to. */
  release(): void {
    this.#fitter.release();
  }

  /** Says that rows which are not rendered may have changed their heights. */
  forget(): void {
    this.#fitter.forget();
  }

  scrolled(): void {
    const { host } = this.#grid;
    const fitter = this.#fitter;
    fitter.scrolled();
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => {
      this.#restTimer = undefined;
      if (!fitter.isAligned) host.requestUpdate();
    }, REST_MS);
    if (!fitter.isAligned && fitter.isNearEdge) host.requestUpdate();
  }

  resized(): void {
    const { host } = this.#grid;
    this.#unobserve();
    host.requestUpdate();
    this.#isInReport = true;
    void host.updateComplete.finally(() => {
      this.#isInReport = false;
    });
    this.#frame ??= windowOf(host).requestAnimationFrame(() => {
      this.#frame = undefined;
      host.requestUpdate();
    });
  }

  render(): void {
    const { virtual, scroller, columns, settings, model } = this.#grid;
    const fitter = this.#fitter;
    if (!scroller.clientHeight || !virtual.geometry.viewport) {
      // Nothing can be measured while the table is hidden, but its first frame needs a spacer.
      if (!virtual.geometry.offset) fitter.align();
      return virtual.renderRows();
    }
    virtual.readScroll();
    const { sort, filters, query } = settings!;
    const conditions = JSON.stringify([scroller.clientWidth, columns.layout, model.count, sort, filters, query]);
    if (conditions !== this.#conditions) {
      this.#conditions = conditions;
      // For details. `100cqi` would include the scrollbar.
      scroller.style.setProperty('--_view-width', `${scroller.clientWidth}px`);
      fitter.forget();
    }
    fitter.fit();
    const waits = (this.#restTimer && !fitter.isNearEdge) || (this.#isInReport && fitter.togglesScrollbar);
    if (!fitter.isAligned && !waits) fitter.align();
    virtual.placeRows();
    if (this.#frame === undefined) this.#observe();
  }

  /** Stops observing, until the next `render`. */
  stop(): void {
    this.#unobserve();
    // The table may come back in another window.
    this.#observer = undefined;
    this.#frame = undefined;
  }

  /** The nearest offset at which a row's cells are in view, or fill it. Its detail is left where it is. */
  #nearest(index: number): number {
    const { virtual, features } = this.#grid;
    const { geometry } = virtual;
    const height = geometry.rows.heightOf(index) - (features.loaded('details')?.heightAt(index) ?? 0);
    const atStart = this.offsetOf(index, 'start');
    const atEnd = geometry.rows.topOf(index) + height - geometry.viewport;
    if (atEnd <= atStart) return clamp(geometry.offset, atEnd, atStart);
    // Cells that are higher than the view are read from their top.
    return geometry.offset >= atStart && geometry.offset <= atEnd ? geometry.offset : atStart;
  }

  #renderAndMeasure(): Heights {
    const { virtual } = this.#grid;
    virtual.renderRows();
    // Whole pixels, since positions lose their fractions millions of pixels down.
    return new Map(virtual.rendered.map((index) => [index, virtual.rowAt(index)!.offsetHeight || 1]));
  }

  #observe(): void {
    const { virtual, host } = this.#grid;
    const observed = this.#observed;
    const observer = (this.#observer ??= new (windowOf(host).ResizeObserver)(() => {
      if ([...observed].some(([row, height]) => row.offsetHeight !== height)) this.resized();
    }));
    for (const row of observed.keys()) {
      if (row.isConnected) continue;
      observer.unobserve(row);
      observed.delete(row);
    }
    for (const index of virtual.rendered) {
      const row = virtual.rowAt(index)!;
      if (!observed.has(row)) observer.observe(row);
      observed.set(row, this.#fitter.rows.heightOf(index));
    }
  }

  #unobserve(): void {
    this.#observer?.disconnect();
    this.#observed.clear();
  }
}
