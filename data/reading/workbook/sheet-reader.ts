/** The cells of a sheet, as values. */
import { GENERAL, type CellFormat } from './cell-formats.js';
import { checkCellCount, damaged } from './problems.js';
import { isTrue, RichText } from './workbook-parts.js';
import { unescapeText, type Attributes, type XmlHandler } from './xml-scanner.js';

/** A date is an ISO text, an error is a text such as `#DIV/0!`, and an empty cell is `null`. */
export type CellValue = string | number | boolean | null;

/** A row that is not empty. */
export interface SheetRow {
  /** Its number, as a spreadsheet shows it. */
  readonly line: number;
  /** Up to the last that is filled. */
  readonly values: CellValue[];
  /** Whether a formula in it adds up the cells above. */
  readonly isSum: boolean;
}

/** A cell that is merged with those under it. */
export interface TallCell {
  readonly column: number;
  readonly firstLine: number;
  readonly lastLine: number;
}

const MAX_LINES = 1_048_576;
const MAX_COLUMNS = 16_384;

/** `SUM(C2:C9)`, or `SUBTOTAL(109,Orders[Total])` as in the totals of an Excel table. */
const SUM = /^(?:SUM\(|SUBTOTAL\(\d+,)(?:\$?([A-Z]+)\$?\d+:\$?\1\$?(\d+)|[^[(]*\[[^[\]@]+\])\)$/i;

/** The index of the column in a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; at < reference.length; at++) {
    // This makes a capital a small letter, and leaves digits below them.
    const letter = (reference.charCodeAt(at) | 32) - 96;
    if (letter < 1) break;
    column = column * 26 + letter;
  }
  return column - 1;
}

export class SheetReader implements XmlHandler {
  readonly rows: SheetRow[] = [];
  readonly tallCells: TallCell[] = [];
  /** By column, the decimals that the formats of all its numbers fill up. A column with no value has no entry. */
  readonly decimals: number[] = [];
  /** The first line on which a formula has no result. */
  uncalculatedLine?: number;

  readonly #strings: readonly string[];
  readonly #formats: readonly CellFormat[];
  readonly #inline = new RichText();
  #cellCount = 0;

  #line = 0;
  /** Those of the row that is being read, which gets a copy with no spare room. */
  readonly #values: CellValue[] = [];
  #isSum = false;

  #column = -1;
  #type?: string;
  #format = GENERAL;
  #content?: string;
  #hasFormula = false;
  /** Extensions after the cells have elements of the same names. */
  #isInCells = false;

  constructor(strings: readonly string[], formats: readonly CellFormat[]) {
    this.#strings = strings;
    this.#formats = formats;
  }

  open(name: string, attribute: Attributes): void {
    if (!this.#isInCells) {
      if (name === 'mergeCell') this.#noteMerge(attribute('ref') ?? '');
      this.#isInCells = name === 'sheetData';
    } else if (name === 'c') this.#openCell(attribute);
    else if (name === 'row') this.#openRow(attribute);
    else this.#inline.open(name);
  }

  close(name: string, text: string): void {
    if (!this.#isInCells) return;
    if (name === 'v') this.#content = text;
    else if (name === 'c') this.#closeCell();
    else if (name === 'row') this.#closeRow();
    else if (name === 'is') this.#content = this.#inline.take();
    else if (name === 'f') this.#noteFormula(text);
    else if (name === 'sheetData') this.#isInCells = false;
    else this.#inline.close(name, text);
  }

  #openRow(attribute: Attributes): void {
    const line = Number(attribute('r') ?? this.#line + 1);
    if (!(line > this.#line && line <= MAX_LINES)) throw damaged();
    this.#line = line;
    this.#values.length = 0;
    this.#isSum = false;
    this.#column = -1;
  }

  #closeRow(): void {
    if (!this.#values.length) return;
    this.rows.push({ line: this.#line, values: this.#values.slice(), isSum: this.#isSum });
    this.#cellCount += this.#values.length;
    checkCellCount(this.#cellCount);
  }

  #openCell(attribute: Attributes): void {
    const reference = attribute('r');
    this.#column = reference ? columnOf(reference) : this.#column + 1;
    if (this.#column < 0 || this.#column >= MAX_COLUMNS) throw damaged();
    this.#type = attribute('t');
    this.#format = this.#formats[Number(attribute('s') ?? 0)] ?? GENERAL;
    this.#content = undefined;
    this.#hasFormula = false;
  }

  #closeCell(): void {
    const value = this.#content ? this.#valueOf(this.#content) : '';
    if (value === '') {
      const isEmptyResult = this.#type === 'str' && this.#content === '';
      if (this.#hasFormula && !isEmptyResult) this.uncalculatedLine ??= this.#line;
      return;
    }
    const [column, values] = [this.#column, this.#values];
    while (values.length < column) values.push(null);
    values[column] = value;
    const decimals = typeof value === 'number' ? (this.#format.decimals ?? 0) : Infinity;
    this.decimals[column] = Math.min(this.decimals[column] ?? Infinity, decimals);
  }

  #valueOf(content: string): CellValue {
    switch (this.#type) {
      case 's': {
        const text = this.#strings[Number(content)];
        if (text === undefined) throw damaged();
        return text;
      }
      case 'inlineStr':
      case 'e':
        return content;
      case 'str':
        return unescapeText(content);
      case 'b':
        return isTrue(content.trim());
      case 'd':
        return content.replace(/^T|(T00:00:00)?(\.0+)?Z?$/g, '');
      default: {
        const number = Number(content);
        return Number.isFinite(number) ? this.#format.read(number) : content;
      }
    }
  }

  #noteFormula(formula: string): void {
    this.#hasFormula = true;
    const [sum, letters, lastLine] = SUM.exec(formula) ?? [];
    if (sum && (!letters || (columnOf(letters) === this.#column && Number(lastLine) < this.#line))) this.#isSum = true;
  }

  #noteMerge(range: string): void {
    const [, first, last] = /^[A-Z]{1,3}(\d+):[A-Z]+(\d+)$/i.exec(range) ?? [];
    const [firstLine, lastLine] = [Number(first), Math.min(Number(last), this.#line)];
    if (!(lastLine > firstLine)) return;
    const column = columnOf(range);
    this.tallCells.push({ column, firstLine, lastLine });
    this.#cellCount += (lastLine - firstLine) * (column + 1);
    checkCellCount(this.#cellCount);
  }
}
