/** Printing for table and tree, whose DOM holds only the rows in view. It loads after their first paint. */
import { css, type ReactiveController, type ReactiveElement } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { translate } from '../../../core/i18n/messages.js';
import { untracked } from '../../../core/signals.js';
import { shortfallOf } from '../../../data/reading/shortfall.js';
import * as t from '../../../theme/tokens.js';
import { adoptSheet } from '../dom/sheets.js';
import { all, listen } from '../element/watch.js';

const MAX_PRINTED_ROWS = 10_000;

const styles = css`
  .printout {
    display: none;
  }
  @media print {
    :host {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      border: 0 !important;
    }
    .printout ~ :not(.error, [role='status']) {
      display: none;
    }
    .printout {
      display: table;
      width: 100%;
      border-collapse: collapse;
      font-size: ${t.fontSizeSmall};
    }
    .printout tr {
      break-inside: avoid;
    }
    .printout :is(th, td) {
      padding: 2px ${t.gap(2)};
      border-bottom: 1px solid ${t.border};
      text-align: start;
      vertical-align: top;
    }
    .printout th {
      border-color: ${t.borderStrong};
    }
    .printout td:first-child {
      padding-inline-start: calc(${t.gap(2)} + var(--_level, 0) * ${t.gap(4)});
    }
    .printout .summary {
      font-weight: 600;
    }
    .printout .number-cell {
      text-align: right;
    }
    .printout caption {
      caption-side: bottom;
      padding: ${t.gap(2)};
      font-weight: 600;
    }
  }
`;

/** What an element has to print, as it is when the printing starts. */
export interface PrintedRows {
  /** How many rows the element has, loaded or not. */
  readonly count: number;
  /** Whether the server has more, and nobody knows how many. */
  readonly hasMore?: boolean;
  fillHeader?(row: HTMLTableRowElement): void;
  /** The last row. It is no footer, which would be repeated on each page as if it were that page's. */
  fillTotals?(row: HTMLTableRowElement): void;
  /** Returns false for a row that has not loaded. */
  fillRow(row: HTMLTableRowElement, index: number): boolean;
}

/**
 * While the page prints, a plain table takes the place of the host's scroller. The browser breaks it into pages and
 * repeats its header. It says so if it lacks some rows.
 */
export class Printout implements ReactiveController {
  readonly #host: ReactiveElement;
  readonly #describe: () => PrintedRows;
  #table?: HTMLTableElement;
  #stop?: () => void;

  constructor(host: ReactiveElement, describe: () => PrintedRows) {
    this.#host = host;
    this.#describe = describe;
    host.addController(this);
  }

  hostConnected(): void {
    const view = this.#host.ownerDocument.defaultView;
    if (!view) return;
    this.#stop = all(
      listen(view, 'beforeprint', () => untracked(() => this.#show())),
      listen(view, 'afterprint', () => this.#hide()),
    );
  }

  hostDisconnected(): void {
    this.#stop?.();
    this.#hide();
  }

  #show(): void {
    const host = this.#host;
    this.#hide();
    const rows = this.#describe();
    if (!rows.count || !host.checkVisibility()) return;
    const table = document.createElement('table');
    table.className = 'printout';
    rows.fillHeader?.(table.createTHead().insertRow());
    const body = table.createTBody();
    let count = 0;
    for (let index = 0; index < rows.count && count < MAX_PRINTED_ROWS; index++) {
      const row = document.createElement('tr');
      if (!rows.fillRow(row, index)) continue;
      body.append(row);
      count++;
    }
    rows.fillTotals?.(body.insertRow());
    const shortfall = shortfallOf(count, rows.hasMore ? undefined : rows.count, !!rows.hasMore);
    if (shortfall) table.createCaption().append(translate(shortfall, localeOf(host)));
    adoptSheet(host.shadowRoot!, styles);
    host.shadowRoot!.prepend(table);
    this.#table = table;
  }

  #hide(): void {
    this.#table?.remove();
    this.#table = undefined;
  }
}
