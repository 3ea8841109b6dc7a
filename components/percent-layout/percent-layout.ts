import { html, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { parseGroups, parseLength, parseTracks, trackCss, type Axis, type Track } from '../../core/layout-tracks.js';
import { assignSlots, floatingChildren, MANUAL_SLOTS, placedChildren } from '../base/dom/manual-slots.js';
import { reportMistake } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { CELL_ATTRIBUTES, placeChildren, type Cell } from './cells.js';
import { EqualTracks } from './equal-tracks.js';
import { styles } from './percent-layout.styles.js';

const cssAlignment = (alignment: string) => (alignment === 'full' ? 'stretch' : alignment);

/**
 * A grid whose tracks are written as `[alignment/]size[/weight]`: `columns="end/preferred 8px preferred(3cm)/1"`.
 *
 * Children fill the cells in reading order, and step over gaps (fixed tracks of up to 24 px). Or they name their place,
 * counted from 0: `data-column`, `data-row`, `data-column-span`, `data-row-span`, `data-align`, `data-align-row`.
 *
 * @tag g-percent-layout
 * @slot - The children.
 * @csspart grid - The grid.
 */
export class GPercentLayout extends VisibleElement {
  static override styles = [VisibleElement.styles, styles];
  static override shadowRootOptions = MANUAL_SLOTS;

  /** The columns. An alignment is `start`, `center`, `end` or `full`; a size `preferred`, `minimum`, `none` or a length. */
  @property({ check: (spec: string) => parseTracks(spec, 'columns') }) columns = '';

  /** The rows, written as the columns are. Rows beyond these are added as they are needed. */
  @property({ check: (spec: string) => parseTracks(spec, 'rows') }) rows = '';

  /** In place of tracks: as many equal columns of at least this width as fit, which the children fill in their order. */
  @property({ attribute: 'min-column-width', check: (width: string) => width && parseLength(width) }) minColumnWidth =
    '';

  /** The room between rows, for a layout that has no `rows` of its own; with `min-column-width`, between columns too. */
  @property({ attribute: 'row-gap', check: parseLength }) rowGap = '8px';

  /** Columns that get one width, as in `0 2; 4 6`. */
  @property({ attribute: 'column-groups', check: parseGroups }) columnGroups = '';

  /** Rows that get one height. */
  @property({ attribute: 'row-groups', check: parseGroups }) rowGroups = '';

  /** Each field takes two columns, and the gap between them: its label goes in the first, and its control in the second. */
  @property({ type: Boolean, attribute: 'side-labels' }) sideLabels = false;

  #tracks: Record<Axis, Track[]> = { columns: [], rows: [] };
  #cells: Cell[] = [];

  constructor() {
    super();
    assignSlots(this, CELL_ATTRIBUTES, () => {
      const placed = this.minColumnWidth ? [placedChildren(this)] : this.#cells.map(({ child }) => [child]);
      return [...placed, floatingChildren(this)];
    });
    new EqualTracks(this, (axis) => this.#groupsOf(axis));
  }

  #groupsOf(axis: Axis): number[][] {
    return parseGroups((axis === 'columns' ? this.columnGroups : this.rowGroups) ?? '');
  }

  protected override update(changes: PropertyValues): void {
    const children = placedChildren(this);
    const single = parseTracks('none/1', 'columns');
    const columns = parseTracks(this.columns ?? '', 'columns');
    this.#tracks = { columns: columns.length ? columns : single, rows: parseTracks(this.rows ?? '', 'rows') };
    try {
      // Columns that were refused have been reported already.
      this.#cells = this.misconfigured
        ? stacked(children)
        : placeChildren(children, this.#tracks.columns, this.#tracks.rows, this.sideLabels);
      const stray = this.misconfigured
        ? undefined
        : this.#groupsOf('columns')
            .flat()
            .find((index) => index >= this.#tracks.columns.length);
      if (stray !== undefined)
        throw new UsageError(`"column-groups" names column ${stray}, which there is not. They count from 0.`);
    } catch (error) {
      reportMistake(this, error);
      this.#tracks = { columns: single, rows: [] };
      this.#cells = stacked(children);
    }
    for (const { localName } of this.sideLabels ? children.filter((child) => !child.matches(':defined')) : []) {
      if (!customElements.get(localName)) void customElements.whenDefined(localName).then(() => this.requestUpdate());
    }
    super.update(changes);
  }

  protected override render(): TemplateResult {
    return this.minColumnWidth ? this.#renderFlow() : this.#renderTracks();
  }

  #renderFlow(): TemplateResult {
    const style = `--_least:${parseLength(this.minColumnWidth)};gap:${parseLength(this.rowGap ?? '0', 'rows')}`;
    return html`<div class="grid flow" part="grid" .style=${style}><slot></slot></div>
      <slot></slot>`;
  }

  #renderTracks(): TemplateResult {
    const { columns, rows } = this.#tracks;
    const template = (tracks: Track[]) => tracks.map(trackCss).join(' ') || 'none';
    const gap = rows.length ? '0' : parseLength(this.rowGap ?? '0', 'rows');
    return html`<div
        class="grid"
        part="grid"
        .style=${`grid-template-columns:${template(columns)};grid-template-rows:${template(rows)};row-gap:${gap}`}
      >
        ${this.#cells.map((cell) => this.#renderCell(cell))}${this.#renderStruts('columns')}${this.#renderStruts('rows')}
      </div>
      <slot></slot>`;
  }

  #renderCell({ column, row, columnSpan, rowSpan, align, alignRow, sideLabel }: Cell): TemplateResult {
    const area = `grid-area:${row + 1}/${column + 1}/span ${rowSpan}/span ${columnSpan}`;
    const side = this.#tracks.columns[column]?.alignment.replace('full', 'start');
    const alignment = sideLabel
      ? `--_label-side:${side}`
      : `place-self:${cssAlignment(alignRow)} ${cssAlignment(align)}`;
    return html`<slot class=${sideLabel ? 'cell side-label' : 'cell'} .style=${`${area};${alignment}`}></slot>`;
  }

  /** Empty cells that hold a track open: to its floor, and to the size of its group. */
  #renderStruts(axis: Axis): TemplateResult[] {
    const groups = this.#groupsOf(axis);
    const count = Math.max(
      this.#tracks[axis].length,
      axis === 'rows' ? Math.max(-1, ...this.#cells.map(({ row }) => row)) + 1 : 0,
    );
    return Array.from({ length: count }, (_, index) => index).flatMap((index) => {
      const { floor = '0px', size = 'preferred' } = this.#tracks[axis][index] ?? {};
      const group = groups.findIndex((members) => members.includes(index));
      if (size === 'none' || (floor === '0px' && group < 0)) return [];
      const least = group < 0 ? floor : `max(${floor},var(--_${axis}-${group},0px))`;
      return html`<i
        .style=${axis === 'columns' ? `grid-area:1/${index + 1};width:${least}` : `grid-area:${index + 1}/1;height:${least}`}
      ></i>`;
    });
  }
}

/** What is shown in place of a layout that is wrong: every child, one below the other. */
function stacked(children: readonly Element[]): Cell[] {
  return children.map((child, row) => ({
    child,
    row,
    column: 0,
    columnSpan: 1,
    rowSpan: 1,
    align: 'full',
    alignRow: 'center',
    sideLabel: false,
  }));
}

declare global {
  interface HTMLElementTagNameMap {
    'g-percent-layout': GPercentLayout;
  }
}
