import type { Message } from '../../../core/i18n/messages.js';
import { matchKey } from '../cells.js';
import { startsAsNote } from './csv-footer.js';
import type { CsvLayout } from './csv-layout.js';
import { hasValues, isProse, isTabular } from './csv-lines.js';
import { isFilled, type CsvRecord } from './csv-records.js';
import { compare, isValue, lineOf } from './csv-sample.js';
import { skippedNote } from './csv-skipped.js';
import { problems } from '../problems.js';

/** Watches the records of a table, from its first line on, for the header of another table. */
export class NextTable {
  /** Tells of that header, or else of the first line that may be one and was kept as a row. */
  note?: Message;
  readonly #layout: CsvLayout;
  #first?: readonly string[];
  #gap = 0;
  #isApart = false;

  constructor(layout: CsvLayout) {
    this.#layout = layout;
  }

  startsAt(record: CsvRecord): boolean {
    const { cells } = record;
    if (!cells.some(isFilled)) {
      this.#gap++;
      return false;
    }
    const isApart = this.#isApart || this.#gap > this.#layout.spacing;
    this.#gap = 0;
    // A title may stand between the empty line and the header.
    this.#isApart = isApart && cells.filter(isFilled).length === 1;
    if (!this.#first) {
      this.#first = cells;
      return false;
    }
    const startsLikeHeader = this.#layout.hasHeader && cells[0] !== '' && cells[0] === this.#first[0];
    return (isApart || startsLikeHeader) && this.#isHeader(record, isApart);
  }

  #isHeader(record: CsvRecord, isApart: boolean): boolean {
    const { body, delimiter, hasHeader, isGuessed } = this.#layout;
    const line = lineOf(record, isApart);
    if (!isTabular(line) || hasValues(line)) return false;
    const names = hasHeader ? this.#first!.map(matchKey) : [];
    const shared = line.cells.filter((cell, at) => isFilled(cell) && matchKey(cell) === names[at]).length;
    const { agree, differ } = compare(line, body);
    const isRepeated = shared === line.filled && shared === names.filter(isFilled).length;
    if (isRepeated || (!shared && (agree || isProse(line) || startsAsNote(line)))) return false;

    const isWider = line.extent > (names.length || body.width);
    // A row may have words in place of its amounts, but hardly in place of its leading date or number as well.
    const isUnlikeRow = differ > 1 && isValue(body.kinds[0]) && line.kinds[0] === 'text';
    const isHeader = isUnlikeRow || (isApart ? shared > 0 || isWider : shared > 1 && differ > 0);
    if (isHeader) this.note = skippedNote([record], delimiter);
    else if (differ > (isGuessed ? 0 : 1)) this.note ??= problems.unclearHeader({ line: record.line });
    return isHeader;
  }
}
