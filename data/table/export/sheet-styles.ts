import { escapeText, SPREADSHEET_NAMESPACE, XML_START } from './xml-text.js';

/** What a line of the sheet is. It decides the font, the fill and the border of its cells. */
export type LineKind = 'data' | 'header' | 'group' | 'totals';

export interface CellStyle {
  /** The number of a built-in format, or a format's code. */
  readonly format?: number | string;
  readonly align?: 'left' | 'right' | 'center';
  readonly indent?: number;
  readonly wraps?: boolean;
  /** Keeps a text from becoming a formula or a number when someone edits its cell. */
  readonly staysText?: boolean;
}

const FIRST_CUSTOM_FORMAT = 164;

const LOOKS: Record<LineKind, string> = {
  data: 'fontId="0" fillId="0" borderId="0"',
  header: 'fontId="1" fillId="2" borderId="1"',
  group: 'fontId="1" fillId="0" borderId="0"',
  totals: 'fontId="1" fillId="2" borderId="2"',
};

const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/><family val="2"/></font>`;
const fill = (pattern: string, color = '') =>
  `<fill><patternFill patternType="${pattern}">${color}</patternFill></fill>`;
const rule = (side: string) => `<${side} style="thin"><color rgb="FF9AA0A6"/></${side}>`;
const border = (top: string, bottom: string) => `<border><left/><right/>${top}${bottom}<diagonal/></border>`;
const list = (name: string, items: readonly string[]) =>
  items.length ? `<${name} count="${items.length}">${items.join('')}</${name}>` : '';

/** The index of a key, which is added if it is new. */
function indexIn(known: Map<string, number>, key: string): number {
  if (!known.has(key)) known.set(key, known.size);
  return known.get(key)!;
}

/** Collects the styles that the cells of a workbook use. */
export class SheetStyles {
  readonly #formats = new Map<string, number>();
  /** The first is that of the empty cells around the table. */
  readonly #styles = new Map([[`<xf numFmtId="0" ${LOOKS.data} xfId="0"/>`, 0]]);

  idOf(kind: LineKind, { format = 0, align, indent, wraps, staysText }: CellStyle): number {
    const formatId = typeof format === 'number' ? format : FIRST_CUSTOM_FORMAT + indexIn(this.#formats, format);
    const alignment =
      (align ? ` horizontal="${align}"` : '') + (indent ? ` indent="${indent}"` : '') + (wraps ? ' wrapText="1"' : '');
    const applies = 'applyNumberFormat="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"';
    const start = `<xf numFmtId="${formatId}" ${LOOKS[kind]} xfId="0"${staysText ? ' quotePrefix="1"' : ''} ${applies}>`;
    return indexIn(this.#styles, `${start}<alignment${alignment} vertical="top"/></xf>`);
  }

  /** The styles part, once all cells have been written. */
  *xml(): Generator<string> {
    const formats = [...this.#formats].map(
      ([code, index]) => `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${escapeText(code)}"/>`,
    );
    yield [
      `${XML_START}<styleSheet xmlns="${SPREADSHEET_NAMESPACE}">`,
      list('numFmts', formats),
      list('fonts', [font(''), font('<b/>')]),
      // The format reserves the first two fills.
      list('fills', [fill('none'), fill('gray125'), fill('solid', '<fgColor rgb="FFF1F3F5"/>')]),
      list('borders', [
        border('<top/>', '<bottom/>'),
        border('<top/>', rule('bottom')),
        border(rule('top'), '<bottom/>'),
      ]),
      list('cellStyleXfs', [`<xf numFmtId="0" ${LOOKS.data}/>`]),
      list('cellXfs', [...this.#styles.keys()]),
      list('cellStyles', ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
      '</styleSheet>',
    ].join('');
  }
}
