/** The XML of a sheet: a frozen header, the rows under the lines of their groups, and the totals. */
import { Failure } from '../../../core/failure.js';
import { isEmpty, plainText } from '../cells.js';
import type { SharedStrings } from './shared-strings.js';
import { amountCell, cellMakerOf, textCell, type CellMaker, type SheetCell } from './sheet-cells.js';
import type { CellStyle, LineKind, SheetStyles } from './sheet-styles.js';
import { exportMessages, lineCountOf, MAX_CELL_LENGTH, type Sheet, type Summary } from './sheet.js';
import { SPREADSHEET_NAMESPACE, XML_START } from './xml-text.js';

const PIECE_LENGTH = 2 ** 16;
/** Excel's outline has no more levels. */
const MAX_LEVEL = 7;

const BLANK: SheetCell = { value: '', style: {} };
const HEADER_STYLES: Record<string, CellStyle> = {
  number: { align: 'right' },
  date: { align: 'right' },
  boolean: { align: 'center' },
};

/** `A` for 0, and `AA` for 26. */
export function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}

/** The header and the rows, as in `$A$1:$F$20`, if the sheet gets filter buttons. Sorting would tear groups apart. */
export function filterRangeOf({ columns, rows, groups }: Sheet): string | undefined {
  if (!columns.length || !rows.length || groups?.length) return undefined;
  return `$A$1:$${lettersOf(columns.length - 1)}$${rows.length + 1}`;
}

function viewOf({ columns, isRtl }: Sheet): string {
  const frozen = columns.findLastIndex((column) => column.frozen) + 1;
  const pane = frozen ? 'bottomRight' : 'bottomLeft';
  const split = `${frozen ? `xSplit="${frozen}" ` : ''}ySplit="1" topLeftCell="${lettersOf(frozen)}2"`;
  return (
    `<sheetViews><sheetView${isRtl ? ' rightToLeft="1"' : ''} tabSelected="1" workbookViewId="0">` +
    `<pane ${split} activePane="${pane}" state="frozen"/><selection pane="${pane}"/></sheetView></sheetViews>`
  );
}

/** Writes one sheet, and notes its texts and styles on the way. */
export class Worksheet {
  readonly #sheet: Sheet;
  readonly #strings: SharedStrings;
  readonly #styles: SheetStyles;
  readonly #letters: string[];
  readonly #makers: CellMaker[];
  readonly #dataStyles = new Map<CellStyle, number>();
  /** The number of the line that is being written. */
  #line = 0;

  constructor(sheet: Sheet, strings: SharedStrings, styles: SheetStyles) {
    this.#sheet = sheet;
    this.#strings = strings;
    this.#styles = styles;
    this.#letters = sheet.columns.map((_, index) => lettersOf(index));
    this.#makers = sheet.columns.map(cellMakerOf);
  }

  /** `progress` is called before each piece. */
  *xml(widths: readonly number[], progress: (fraction: number) => void): Generator<string> {
    const { rows, groups = [], totals } = this.#sheet;
    const deepest = groups.reduce((most, { level }) => Math.max(most, level + 1), 0);
    const depth = Math.min(deepest, MAX_LEVEL);
    let piece = this.#opening(widths, depth) + this.#header();
    let next = 0;
    for (let index = 0; index < rows.length;) {
      const group = groups[next];
      if (group && group.start <= index) {
        piece += this.#summary(group, 'group', Math.min(group.level, MAX_LEVEL - 1));
        next++;
      } else {
        piece += this.#row(rows[index]!, depth);
        index++;
      }
      if (piece.length < PIECE_LENGTH) continue;
      progress(index / rows.length);
      yield piece;
      piece = '';
    }
    yield piece + (totals ? this.#summary(totals, 'totals', 0) : '') + this.#closing();
  }

  /** From the header to the last cell. */
  get #extent(): string {
    return `A1:${this.#letters.at(-1) ?? 'A'}${lineCountOf(this.#sheet) + 1}`;
  }

  #opening(widths: readonly number[], depth: number): string {
    const columns = widths.map(
      (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
    );
    return [
      `${XML_START}<worksheet xmlns="${SPREADSHEET_NAMESPACE}">`,
      '<sheetPr><outlinePr summaryBelow="0"/><pageSetUpPr fitToPage="1"/></sheetPr>',
      `<dimension ref="${this.#extent}"/>`,
      viewOf(this.#sheet),
      `<sheetFormatPr defaultRowHeight="15"${depth ? ` outlineLevelRow="${depth}"` : ''}/>`,
      columns.length ? `<cols>${columns.join('')}</cols>` : '',
      '<sheetData>',
    ].join('');
  }

  #closing(): string {
    const filtered = filterRangeOf(this.#sheet)?.replaceAll('$', '');
    return [
      '</sheetData>',
      filtered ? `<autoFilter ref="${filtered}"/>` : '',
      // On paper it is one page wide, and as many pages long as it takes.
      '<pageSetup fitToHeight="0"/>',
      `<ignoredErrors><ignoredError sqref="${this.#extent}" numberStoredAsText="1"/></ignoredErrors>`,
      '</worksheet>',
    ].join('');
  }

  #header(): string {
    const cells = this.#sheet.columns.map(({ label, type }) => {
      const { value, style } = textCell(label);
      return { value, style: { ...style, ...HEADER_STYLES[type] } };
    });
    return this.#styledLine(cells, 'header', 0);
  }

  #summary({ label, aggregates }: Summary, kind: LineKind, level: number): string {
    const cells = this.#makers.map((make, column) => {
      const { value, text } = aggregates[column] ?? {};
      if (isEmpty(value)) return BLANK;
      return text && Number.isFinite(value) ? amountCell(value as number, text) : make(value);
    });
    const free = cells.indexOf(BLANK);
    const value = free < 0 ? `${label} ${aggregates[0]?.text ?? plainText(aggregates[0]?.value)}` : label;
    if (cells.length) cells[Math.max(free, 0)] = { value, style: { align: 'left', indent: level, staysText: true } };
    return this.#styledLine(cells, kind, level);
  }

  #styledLine(cells: readonly SheetCell[], kind: LineKind, level: number): string {
    const start = this.#startLine(level);
    const written = cells.map(({ value, style }, at) => this.#cell(at, value, this.#styles.idOf(kind, style)));
    return `${start}${written.join('')}</row>`;
  }

  #row(row: object, level: number): string {
    const { columns } = this.#sheet;
    let xml = this.#startLine(level);
    for (let column = 0; column < columns.length; column++) {
      const given = columns[column]!.read(row);
      if (isEmpty(given)) continue;
      const { value, style } = this.#makers[column]!(given);
      if (!this.#dataStyles.has(style)) this.#dataStyles.set(style, this.#styles.idOf('data', style));
      xml += this.#cell(column, value, this.#dataStyles.get(style)!);
    }
    return `${xml}</row>`;
  }

  #startLine(level: number): string {
    this.#line++;
    return `<row r="${this.#line}"${level ? ` outlineLevel="${level}"` : ''}>`;
  }

  /** A cell never has a formula, so no text can be run as one. */
  #cell(column: number, value: SheetCell['value'], styleId: number): string {
    const start = `<c r="${this.#letters[column]}${this.#line}" s="${styleId}"`;
    if (typeof value === 'number') return `${start}><v>${value}</v></c>`;
    if (typeof value === 'boolean') return `${start} t="b"><v>${Number(value)}</v></c>`;
    if (!value) return `${start}/>`;
    if (value.length > MAX_CELL_LENGTH) {
      const { label } = this.#sheet.columns[column]!;
      throw new Failure(exportMessages.tooLongToExport({ row: this.#line - 1, label, limit: MAX_CELL_LENGTH }));
    }
    return `${start} t="s"><v>${this.#strings.indexOf(value)}</v></c>`;
  }
}
