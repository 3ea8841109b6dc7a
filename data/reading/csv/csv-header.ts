/** Finds the header of a CSV file, once its body is known. A line is only skipped where something speaks for that. */
import { Failure } from '../../../core/failure.js';
import { isFilled } from './csv-records.js';
import { hasValues, holdsData, isComment, isLabelled, isSeries, isTabular } from './csv-lines.js';
import { compare, isValue, type Body, type Line } from './csv-sample.js';
import { problems } from '../problems.js';

export interface Start {
  /** The header, or else the first row. */
  readonly line: Line;
  readonly isHeader: boolean;
  /** Whether the line could be the other of the two as well. */
  readonly isInDoubt?: boolean;
  /** Whether the page's columns have picked the line, so that what stands above it is not wanted. */
  readonly isDeclared?: boolean;
}

/** How many of the declared fields a line names. */
export type CountDeclared = (line: Line) => number;

/** More lines of values than this are no summary of an account, but a table of their own. */
const MAX_SUMMARY_LINES = 20;

/** Whether the narrow lines above a table are titles, or else a block of labels and values that is set apart. */
function areTitles(above: readonly Line[], first: Line): boolean {
  const pairs = above.filter((line) => line.extent > 1 && !isComment(line));
  const isApart = first.isApart || above.some(({ isApart, line }) => isApart && line > (pairs.at(-1)?.line ?? 0));
  const isBlock = isApart && pairs.length <= MAX_SUMMARY_LINES && (above.length > 1 || pairs.some(hasValues));
  return isBlock || pairs.every(isLabelled);
}

class HeaderSearch {
  readonly #lines: readonly Line[];
  readonly #body: Body;
  readonly #declared: CountDeclared;

  constructor(lines: readonly Line[], body: Body, declared: CountDeclared) {
    this.#lines = lines;
    this.#body = body;
    this.#declared = declared;
  }

  find(): Start {
    const lines = this.#lines;
    const most = Math.max(...lines.map(this.#declared));
    const named = lines.find((line) => this.#declared(line) === most)!;
    // One match alone may be a title that names a column, or a value.
    const isWhole = named.filled === this.#body.width && (named === lines[0] || named.filled === 1);
    if (most > 1 || (most && isWhole)) return { line: named, isHeader: true, isDeclared: true };

    let header = 0;
    for (let index = 1; index < lines.length; index++) if (this.#outranks(index, header)) header = index;
    if (!header) return this.#startWithoutNames();
    this.#checkSkipped(header);
    return { line: lines[header]!, isHeader: true, isInDoubt: this.#judge(lines[header]!).isInDoubt };
  }

  /** Whether the numbers of a line name its columns: they are years or a series, and those of the body are not. */
  #hasNumberNames(line: Line): boolean {
    const others = this.#body.lines.filter((other) => other.line > line.line);
    const isRare = (test: (other: Line) => boolean) => others.filter(test).length * 2 < Math.max(others.length, 1);
    const hasOnlyYears = (other: Line) => other.kinds.includes('number') && !hasValues(other);
    if (line.kinds.includes('date')) return false;
    return (isSeries(line) && isRare(isSeries)) || (hasOnlyYears(line) && isRare(hasOnlyYears));
  }

  /** Whether a line has names where the body has values. One year alone may be a value. */
  #standsOut(line: Line): boolean {
    const { agree, differ } = compare(line, this.#body);
    return differ > agree || (agree > 1 && line.kinds[0] !== 'number' && this.#hasNumberNames(line));
  }

  /** Whether a line is the header rather than an earlier one, so that all above it would be skipped. */
  #outranks(index: number, earlier: number): boolean {
    const lines = this.#lines;
    const { width, kinds } = this.#body;
    const line = lines[index]!;
    const standsOut = this.#standsOut(line);
    const isNames = standsOut || (!compare(line, this.#body).agree && !hasValues(line));
    // A header may leave its first column unnamed, but no more than half of them.
    const isWide = line.extent * 2 > width && line.filled >= Math.min(2, standsOut ? width - 1 : width);
    if (!isNames || !isWide || isLabelled(line)) return false;
    if (line.cells.join() === lines[earlier]!.cells.join()) return false;

    const above = lines.slice(earlier, index);
    // With no row under it, it is more likely a note under a small table.
    const hasRows = lines.slice(index + 1).some((other) => other.extent * 2 > line.extent);
    const opening = above.find(({ extent }) => extent > 1);
    if (!hasRows && opening && !isLabelled(opening) && !isComment(opening) && above.some(hasValues)) return false;

    const isApart = above.slice(1).some((other) => other.isApart && other.filled === 1) || line.isApart;
    const isNote = (other: Line) => {
      if (width === 1) return /^#\s/.test(other.cells[0]!) || (standsOut && line.isApart && !hasValues(other));
      if (other.extent === 1 || isLabelled(other)) return true;
      if (isComment(other) && (other.filled < line.filled || standsOut)) return true;
      if (other.extent < line.extent && (isApart || standsOut || hasValues(other))) return true;
      if (standsOut) return other.filled < line.filled && (isApart || !compare(other, this.#body).agree);
      // In a table of texts, only a value gives a note away.
      return isApart && hasValues(other) && !kinds.some(isValue);
    };
    if (above.every(isNote)) return true;
    return standsOut && line.isApart && this.#endsSummary(index, above);
  }

  /** Whether the lines above names that stand apart are a summary as wide as the table. Throws if they may be rows. */
  #endsSummary(index: number, above: readonly Line[]): boolean {
    const line = this.#lines[index]!;
    if (isLabelled(above.find(({ extent }) => extent > 1) ?? line) && above.length <= MAX_SUMMARY_LINES) return true;
    if (line.filled < above[0]!.filled || this.#lines.length - index <= above.length) return false;
    const isRow = (other: Line) => compare(other, this.#body).agree > 1;
    if (compare(line, this.#body).differ < 2 || above.some(isRow)) throw this.#unclear(line);
    return true;
  }

  /** Throws if what stands above the header is a table too. */
  #checkSkipped(header: number): void {
    const rows = this.#lines.slice(0, header).filter((line) => isTabular(line) && hasValues(line));
    const wide = rows.filter(({ filled }) => filled >= Math.min(3, this.#body.width));
    if (wide.length > 2 || rows.length > MAX_SUMMARY_LINES) throw this.#unclear(this.#lines[header]!);
  }

  /** No later line has names, so the table starts after any titles: with its header, or with its first row. */
  #startWithoutNames(): Start {
    const lines = this.#lines;
    const body = this.#body;
    const first = this.#firstOfTable();
    const line = lines[first]!;
    if (!areTitles(lines.slice(0, first), line)) return { line: lines[0]!, isHeader: true };
    const start = this.#judge(line);
    if (start.isHeader) return start;

    // A padded title looks like a header that names only its first column.
    const above = lines[first - 1];
    const mayName = above && !line.isApart && above.cells.length >= body.width && !isLabelled(above);
    return mayName && (body.width === 2 || this.#declared(above)) ? { line: above, isHeader: true } : start;
  }

  /** The index of the first wide line, or of the short rows right above it, such as an opening balance. */
  #firstOfTable(): number {
    const lines = this.#lines;
    const reach = Math.max(...this.#body.lines.map(({ extent }) => extent));
    const isRow = (line: Line) => isTabular(line) && holdsData(line, this.#body);
    let first = lines.findIndex(({ extent }) => extent >= Math.min(3, reach));
    while (first > 0 && !lines[first]!.isApart && isRow(lines[first - 1]!)) first--;
    return first;
  }

  /** Whether the first line of a table is its header. It is in doubt if it has both words and values over values. */
  #judge(line: Line): Start {
    const body = this.#body;
    if (this.#hasNumberNames(line)) return { line, isHeader: true };
    const { agree, differ } = compare(line, body);
    if (holdsData(line, body)) return { line, isHeader: differ > agree, isInDoubt: differ > 0 };

    const lacksCorner = !isFilled(line.cells[0]!) && body.lines.every((row) => row === line || isFilled(row.cells[0]!));
    const missing = line.cells.filter(
      (cell, at) => isFilled(cell) && line.kinds[at] === 'none' && isValue(body.kinds[at]),
    );
    const isInDoubt = differ > 0 && (hasValues(line) ? agree : 0) + missing.length >= differ;
    return { line, isHeader: !agree || differ > 0 || lacksCorner, isInDoubt };
  }

  #unclear({ line }: Line): Failure {
    return new Failure(problems.unclearHeader({ line }));
  }
}

/** Where the table starts among the first lines of a file, of which there is one at least. Throws if that is unclear. */
export const findStart = (lines: readonly Line[], body: Body, declared: CountDeclared): Start =>
  new HeaderSearch(lines, body, declared).find();
