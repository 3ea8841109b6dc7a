import { html } from 'lit';
import { signal } from '../../../core/signals.js';
import { HEADER } from '../../../data/table/table-model.js';
import type { Column } from '../columns/columns.js';
import type { CellInfo, CellPosition, TableFeature } from '../feature.js';
import { Feature } from '../grid.js';
import { styles } from './heights.styles.js';
import { RowMeasurer } from './row-measurer.js';

/** The share of the view by which a page key scrolls within a row. The rest is the overlap that a reader needs. */
const PAGE_SHARE = 0.875;
/** The least room, in pixels, that wrapped lines leave in a row of a given height. */
const MARGIN = 4;

/** Rows of their own height, and cells that wrap. Rows are also measured in a table with details. */
export default class Heights extends Feature implements TableFeature {
  readonly styles = styles;
  readonly #measurer = new RowMeasurer(this.grid);
  /** Whether cells decide how high their row is. */
  readonly #isAuto = signal(false);
  /** The `row-height` for which the lines that fit were counted. */
  #countedFor?: number;

  /** There is one while rows differ in height. */
  get measurer(): RowMeasurer | undefined {
    return this.#isAuto.value || this.grid.detailSource ? this.#measurer : undefined;
  }

  /** Whether a column's cells may decide how high their rows are, and so have to be rendered out of view too. Observable. */
  dependsOn({ definition }: Column): boolean {
    return this.#isAuto.value && !!(definition.wrap || definition.renderer || definition.template);
  }

  hostUpdate(): void {
    const { host, columns } = this.grid;
    this.#isAuto.value = host.rowHeight === 'auto' || (!host.rowHeight && columns.all.some(wraps));
    if (!this.measurer) this.#measurer.stop();
    this.#markScroller();
  }

  hostUpdated(): void {
    // At the table's first update, the scroller was not there before.
    if (this.#markScroller()) this.grid.host.requestUpdate();
    this.#countLines();
  }

  hostDisconnected(): void {
    this.#measurer.stop();
  }

  fill({ column }: CellInfo, content: unknown): unknown {
    if (!wraps(column) || this.#isAuto.value || !this.#isText(content)) return undefined;
    return html`<div class="lines" @pointerover=${explainLines}>${content}</div>`;
  }

  decorateCell(element: HTMLElement, { column }: CellInfo): void {
    element.classList.toggle('wrap', wraps(column));
  }

  /** An editor takes the place of its cell's text, which must not make the row lower. */
  decorateRow(element: HTMLElement, rowIndex: number): void {
    const { style } = element;
    const { model, virtual, features } = this.grid;
    const isEdited = this.#isAuto.value && rowIndex === model.cursorRow && element.querySelector(':scope > .editing');
    if (!isEdited) style.gridTemplateRows = '';
    else if (!style.gridTemplateRows) {
      const height = virtual.geometry.rows.heightOf(rowIndex) - (features.loaded('details')?.heightAt(rowIndex) ?? 0);
      style.gridTemplateRows = `minmax(${height - 1}px, auto) max-content`;
    }
  }

  intercept(event: Event, position: CellPosition | undefined): boolean {
    if (event.type === 'pointerdown') this.#measurer.release();
    const { key, ctrlKey, metaKey, altKey } = event as KeyboardEvent;
    const isPageKey = (key === 'PageDown' || key === 'PageUp') && !ctrlKey && !metaKey && !altKey;
    if (!isPageKey || !this.measurer || !position || !(event.target as Element).matches('.cell')) return false;
    const isHandled = this.#turnPage(key === 'PageDown');
    if (isHandled) event.preventDefault();
    return isHandled;
  }

  /**
   * Scrolls on through the cursor's row if that is higher than the view, and returns true. Otherwise it brings the rows
   * beside the cursor into view and has them measured, so that the table moves the cursor by rows that have been seen.
   */
  #turnPage(isDown: boolean): boolean {
    const { host, model, virtual } = this.grid;
    const { rows, offset, viewport } = virtual.geometry;
    const row = model.cursorRow;
    if (row === HEADER) return false;
    const [atStart, atEnd] = [this.#measurer.offsetOf(row, 'start'), rows.topOf(row + 1) - viewport];
    const isInside = offset > atStart - viewport && offset < atEnd + viewport;
    const unseen = isDown ? atEnd - offset : offset - atStart;
    if (atEnd > atStart && isInside && unseen >= 1) {
      const distance = Math.min(unseen, Math.round(viewport * PAGE_SHARE)) * (isDown ? 1 : -1);
      const depth = offset + distance - rows.topOf(row);
      this.#measurer.aimAt(() => rows.topOf(row) + depth);
      return true;
    }
    const next = Math.min(row + 1, rows.count - 1);
    this.#measurer.aimAt(() => (isDown ? this.#measurer.offsetOf(next, 'start') : rows.topOf(row) - viewport));
    // This updates the table at once.
    host.focus({ preventScroll: true });
    return false;
  }

  /** Tells the styles how rows get their height, and says whether that has changed. */
  #markScroller(): boolean {
    const { scroller } = this.grid;
    const mode = this.#isAuto.peek() ? 'auto' : this.measurer && 'given';
    if (!scroller || scroller.dataset.rows === mode) return false;
    if (mode) scroller.dataset.rows = mode;
    else delete scroller.dataset.rows;
    this.#measurer.forget();
    return true;
  }

  #countLines(): void {
    const { host, scroller } = this.grid;
    const { rowHeight } = host;
    if (typeof rowHeight !== 'number' || rowHeight === this.#countedFor) return;
    const lineHeight = parseFloat(getComputedStyle(scroller).lineHeight);
    if (!lineHeight) return;
    this.#countedFor = rowHeight;
    scroller.style.setProperty('--_lines', `${Math.max(1, Math.floor((rowHeight - MARGIN) / lineHeight))}`);
  }

  /** Text, or what a renderer has made. An editor is neither. */
  #isText(content: unknown): boolean {
    return typeof content === 'string' || !!(content as Partial<Element>).classList?.contains('rendered');
  }
}

const wraps = ({ definition }: Column) => !!definition.wrap;

/** Lets the pointer find out what the last line has cut off. */
function explainLines({ currentTarget }: Event): void {
  const lines = currentTarget as HTMLElement;
  if (lines.scrollHeight > lines.clientHeight + 1) lines.title = lines.textContent.slice(0, 1000);
  else lines.removeAttribute('title');
}
