import type { Message } from '../../../core/i18n/messages.js';
import type { CsvLayout } from './csv-layout.js';
import { isFilled, type CsvRecord } from './csv-records.js';
import { compare, isValue, lineOf, type Line } from './csv-sample.js';
import { excerptOf } from './csv-skipped.js';
import { problems } from '../problems.js';

/** How a note starts, whether or not an empty line stands above it. */
const NOTE =
  /^(©|\*+ |# |[_=-]{4}|(sources?|notes?|footnotes?|quelle|fuente|fonte|bron|источник|注|出典|資料)\s?[:：])/i;

export const startsAsNote = ({ cells }: CsvRecord) => NOTE.test(cells[0]!);

/** Three words, a full stop after a whole word, or a run of a script with no spaces. Anything less may be a name. */
const SENTENCE = /\S\s+\S+\s+\S|\p{L}{4}\.\s*$|[^\0-\u2e7f]{8}/u;

/** More lines than this are rows, however they look. */
const MAX_NOTES = 500;

/**
 * Keeps the notes under a table out of its rows. Lines that may be notes are held back, and are passed on after all
 * if a row follows them.
 */
export class Footer {
  readonly #layout: CsvLayout;
  readonly #pass: (record: CsvRecord) => void;
  #held: CsvRecord[] = [];
  #hasStarted = false;
  #gap = 0;

  constructor(layout: CsvLayout, pass: (record: CsvRecord) => void) {
    this.#layout = layout;
    this.#pass = pass;
  }

  /** At the end of the file: tells of the lines that are still held back. */
  get note(): Message | undefined {
    const excerpt = excerptOf(this.#held, this.#layout.delimiter);
    return excerpt ? problems.footnote({ line: this.#held[0]!.line, excerpt }) : undefined;
  }

  add(record: CsvRecord): void {
    if (!record.cells.some(isFilled)) {
      this.#gap++;
      return;
    }
    if (this.#hasStarted && this.#mayBeNote(record)) {
      this.#held.push(record);
    } else {
      if (this.#held.length) this.#held.splice(0).forEach(this.#pass);
      this.#pass(record);
    }
    this.#hasStarted = true;
    this.#gap = 0;
  }

  #mayBeNote(record: CsvRecord): boolean {
    const { body, spacing } = this.#layout;
    const isMarked = startsAsNote(record);
    const isBelowNote = this.#held.length > 0;
    if (!isMarked && !isBelowNote && this.#gap <= spacing) return false;
    if (body.width === 1 || this.#held.length === MAX_NOTES) return false;

    const line = lineOf(record, true);
    const { agree, differ } = compare(line, body);
    const isRow = body.kinds.some(isValue) ? agree > differ : line.filled > 1 && line.cells.length === body.width;
    return !isRow && (isMarked || isBelowNote || this.#opensNotes(line));
  }

  /** Words on a line of their own, or a label with a figure, such as a closing balance. */
  #opensNotes({ cells, kinds, filled }: Line): boolean {
    const { body } = this.#layout;
    if (kinds[0] !== 'text') return false;
    const isLabel = isValue(body.kinds[0]) || /[:：]\s*$/.test(cells[0]!);
    return filled === 1 ? isLabel || SENTENCE.test(cells[0]!) : isLabel && filled === 2;
  }
}
