/** Workbooks for tests in Node, put together from their XML as other programs might write it. */
import { strToU8, zipSync } from 'fflate';
import { loadFile } from '../data/reading/load-file.js';

const KINDS = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

const relationships = (parts) =>
  `<Relationships>${parts.map(([kind, target], id) => `<Relationship Id="r${id}" Type="${KINDS}/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/** An archive of texts or bytes, by path. */
export function zipOf(files, options?) {
  const entries = Object.entries(files).map(([path, text]) => [path, typeof text === 'string' ? strToU8(text) : text]);
  return zipSync(Object.fromEntries(entries), options);
}

function cellOf(value) {
  if (value === null) return '<c/>';
  if (typeof value === 'number') return `<c><v>${value}</v></c>`;
  return value.startsWith('<c') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** A sheet's XML. A line is a `<row>`, or a list of numbers, texts, `null`s and `<c>`s. */
export function sheetOf(lines, after = '') {
  const rows = lines.map((line) => (Array.isArray(line) ? `<row>${line.map(cellOf).join('')}</row>` : line));
  return `<?xml version="1.0"?>\n<worksheet><sheetData>${rows.join('')}</sheetData>${after}</worksheet>`;
}

/**
 * The files of a workbook. `sheets` has the XML of each by its name, and those named "Hidden" are hidden. `formats` are
 * the codes or built-in numbers of the styles from 1 on.
 */
export function partsOf(sheets, { strings = [], formats = [], settings = '' } = {}) {
  const names = Object.keys(sheets);
  const tabs = names.map(
    (name, id) => `<sheet name="${name}"${name === 'Hidden' ? ' state="hidden"' : ''} r:id="r${id}"/>`,
  );
  const codes = formats.map((code, at) => (code.at ? `<numFmt numFmtId="${200 + at}" formatCode='${code}'/>` : ''));
  const styles = formats.map((code, at) => `<xf numFmtId="${code.at ? 200 + at : code}"/>`);
  return {
    '_rels/.rels': relationships([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook>${settings}<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationships([
      ...names.map((_, id) => ['worksheet', `/xl/sheet${id}.xml`]),
      ['sharedStrings', '../xl/Texts.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/texts.xml': `<sst>${strings.map((text) => `<si>${text}</si>`).join('')}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
    ...Object.fromEntries(names.map((name, id) => [`xl/sheet${id}.xml`, sheets[name]])),
  };
}

/** Reads bytes or a text as a table reads a picked file. */
export const readAsFile = (content, options = {}) => loadFile(new Blob([content]), { locale: 'en-US', ...options });
