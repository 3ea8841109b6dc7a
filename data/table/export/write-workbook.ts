/** Writes an Office Open XML workbook of one sheet. */
import { runSliced, type SliceOptions } from '../../../core/slices.js';
import { widthsOf } from './column-widths.js';
import { SharedStrings } from './shared-strings.js';
import { SheetStyles } from './sheet-styles.js';
import { checkSheet, sheetNameOf, type Sheet } from './sheet.js';
import { filterRangeOf, Worksheet } from './worksheet.js';
import { escapeText, SPREADSHEET_NAMESPACE, XML_START } from './xml-text.js';
import { writeZip, type ZipPart } from './zip-writer.js';

const TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PACKAGE = 'http://schemas.openxmlformats.org/package/2006';
const RELATIONSHIPS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

/** The parts that the workbook refers to, by their kind. The sheet is the first. */
const PARTS = { worksheet: 'worksheets/sheet1.xml', styles: 'styles.xml', sharedStrings: 'sharedStrings.xml' };

function contentTypes(): string[] {
  const parts = Object.entries({ 'sheet.main': 'workbook.xml', ...PARTS });
  return [
    `${XML_START}<Types xmlns="${PACKAGE}/content-types">`,
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    '<Default Extension="xml" ContentType="application/xml"/>',
    ...parts.map(([kind, path]) => `<Override PartName="/xl/${path}" ContentType="${TYPE}.${kind}+xml"/>`),
    '</Types>',
  ];
}

function relationships(targets: Record<string, string>): string[] {
  return [
    `${XML_START}<Relationships xmlns="${PACKAGE}/relationships">`,
    ...Object.entries(targets).map(
      ([kind, path], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${kind}" Target="${path}"/>`,
    ),
    '</Relationships>',
  ];
}

function workbook(sheet: Sheet): string[] {
  const name = escapeText(sheetNameOf(sheet.name));
  const filtered = filterRangeOf(sheet);
  const define = (attributes: string, range: string) =>
    `<definedName ${attributes} localSheetId="0">'${name.replaceAll("'", "''")}'!${range}</definedName>`;
  return [
    `${XML_START}<workbook xmlns="${SPREADSHEET_NAMESPACE}" xmlns:r="${RELATIONSHIPS}">`,
    `<bookViews><workbookView/></bookViews><sheets><sheet name="${name}" sheetId="1" r:id="rId1"/></sheets>`,
    '<definedNames>',
    filtered ? define('name="_xlnm._FilterDatabase" hidden="1"', filtered) : '',
    // The header is printed on every page.
    define('name="_xlnm.Print_Titles"', '$1:$1'),
    '</definedNames></workbook>',
  ];
}

/** The workbook, made in time slices. Rejects with a `Failure` if the sheet is too large, or with the abort reason. */
export async function writeWorkbook(sheet: Sheet, { signal, progress = () => {} }: SliceOptions = {}): Promise<Blob> {
  checkSheet(sheet);
  const widths = await runSliced(widthsOf(sheet), { signal });
  const strings = new SharedStrings();
  const styles = new SheetStyles();
  const parts: ZipPart[] = [
    ['[Content_Types].xml', contentTypes()],
    ['_rels/.rels', relationships({ officeDocument: 'xl/workbook.xml' })],
    ['xl/workbook.xml', workbook(sheet)],
    ['xl/_rels/workbook.xml.rels', relationships(PARTS)],
    [`xl/${PARTS.worksheet}`, new Worksheet(sheet, strings, styles).xml(widths, progress)],
    [`xl/${PARTS.styles}`, styles.xml()],
    [`xl/${PARTS.sharedStrings}`, strings.xml()],
  ];
  return writeZip(parts, `${TYPE}.sheet`, signal);
}
