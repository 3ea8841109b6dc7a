/** What a workbook holds beside its cells: the list of its sheets, its texts and its formats. */
import { Failure } from '../../../core/failure.js';
import type { SliceOptions } from '../../../core/slices.js';
import { problems } from '../problems.js';
import { builtInCode, formatOf, type CellFormat } from './cell-formats.js';
import { checkCellCount, damaged, workbookProblems } from './problems.js';
import { scanXml, unescapeText, type XmlHandler } from './xml-scanner.js';
import type { ZipArchive } from './zip-reader.js';

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  /** In the order of their tabs. Sheets that only hold a chart are left out. */
  readonly sheets: readonly SheetEntry[];
  /** Whether days are counted from 1904, as on old Macs. */
  readonly is1904: boolean;
  readonly stringsPath?: string;
  readonly stylesPath?: string;
}

interface Relationship {
  /** The last word of its type, which is the same in the strict and the transitional format. */
  readonly kind: string;
  readonly path: string;
}

/** Files by which other programs' spreadsheets are known. */
const OTHER_FORMATS = { 'xl/workbook.bin': '.xlsb', 'index/document.iwa': '.numbers' };

export const isTrue = (value: string | undefined) => value === '1' || value === 'true';

/** A target is relative to the folder of the part that names it, unless it starts with a slash. */
function resolve(folder: string, target: string): string {
  const segments: string[] = [];
  for (const segment of (target.startsWith('/') ? target : folder + target).split('/')) {
    if (segment === '..') segments.pop();
    else if (segment && segment !== '.') segments.push(segment);
  }
  return segments.join('/');
}

/** By id, the parts that a part refers to. The archive itself has the empty path. */
async function relationshipsOf(archive: ZipArchive, path: string): Promise<Map<string | undefined, Relationship>> {
  const folder = path.slice(0, path.lastIndexOf('/') + 1);
  const found = new Map<string | undefined, Relationship>();
  const list = `${folder}_rels/${path.slice(folder.length)}.rels`;
  if (!archive.has(list)) return found;
  await scanXml(archive.read(list), {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const kind = attribute('Type')?.split('/').at(-1) ?? '';
      found.set(attribute('Id'), { kind, path: resolve(folder, attribute('Target') ?? '') });
    },
  });
  return found;
}

const pathOf = (relationships: Map<unknown, Relationship>, wanted: string) =>
  [...relationships.values()].find(({ kind }) => kind === wanted)?.path;

async function otherFormatOf(archive: ZipArchive): Promise<string | undefined> {
  if (archive.has('mimetype')) {
    for await (const piece of archive.read('mimetype')) {
      if (new TextDecoder().decode(piece).includes('opendocument.spreadsheet')) return '.ods';
    }
  }
  return Object.entries(OTHER_FORMATS).find(([path]) => archive.has(path))?.[1];
}

/** Rejects with a `Failure` that says what the archive is, if it is no workbook that can be read. */
export async function readWorkbookPart(archive: ZipArchive): Promise<Workbook> {
  const format = await otherFormatOf(archive);
  if (format) throw new Failure(workbookProblems.otherFormat({ format }));
  const path = pathOf(await relationshipsOf(archive, ''), 'officeDocument') ?? 'xl/workbook.xml';
  if (!/workbook|^xl\//i.test(path) || !(archive.has(path) || archive.has('[Content_Types].xml')))
    throw new Failure(problems.binary());

  const parts = await relationshipsOf(archive, path);
  const sheets: SheetEntry[] = [];
  let is1904 = false;
  await scanXml(archive.read(path), {
    open(name, attribute) {
      // An extension has an element of the same name, without this attribute.
      if (name === 'workbookPr') is1904 ||= isTrue(attribute('date1904'));
      if (name !== 'sheet') return;
      const part = parts.get(attribute('id'));
      if (part?.kind !== 'worksheet') return;
      const isHidden = /hidden/i.test(attribute('state') ?? '');
      sheets.push({ name: unescapeText(attribute('name') ?? ''), path: part.path, isHidden });
    },
  });
  if (!parts.size) throw damaged();
  // Some writers name a part that they then leave out, because it would be empty.
  const present = (kind: string) => [pathOf(parts, kind)].find((part) => part && archive.has(part));
  return { sheets, is1904, stringsPath: present('sharedStrings'), stylesPath: present('styles') };
}

/** Gathers the runs of a text that may be formatted in parts. A phonetic run only tells how to say it. */
export class RichText implements XmlHandler {
  #text = '';
  #isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.#isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.#isPhonetic = false;
    else if (name === 't' && !this.#isPhonetic) this.#text += unescapeText(text);
  }

  /** Gives the text, and starts the next. */
  take(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }
}

export async function readStrings(
  archive: ZipArchive,
  { stringsPath }: Workbook,
  progress: SliceOptions['progress'],
): Promise<string[]> {
  const strings: string[] = [];
  if (!stringsPath) return strings;
  const richText = new RichText();
  await scanXml(archive.read(stringsPath, progress), {
    open: (name) => richText.open(name),
    close(name, text) {
      if (name === 'si') checkCellCount(strings.push(richText.take()));
      else richText.close(name, text);
    },
  });
  return strings;
}

/** The format of each style that a cell can name. */
export async function readFormats(archive: ZipArchive, { stylesPath, is1904 }: Workbook): Promise<CellFormat[]> {
  const formats: CellFormat[] = [];
  if (!stylesPath) return formats;
  const byId = new Map<number, CellFormat>();
  // Named and conditional styles have elements of the same names.
  let list = '';
  await scanXml(archive.read(stylesPath), {
    open(name, attribute) {
      const id = Number(attribute('numFmtId') ?? 0);
      if (name === 'numFmts' || name === 'cellXfs') list = name;
      if (name === 'numFmt' && list === 'numFmts') byId.set(id, formatOf(attribute('formatCode') ?? '', is1904));
      if (name !== 'xf' || list !== 'cellXfs') return;
      if (!byId.has(id)) byId.set(id, formatOf(builtInCode(id), is1904));
      checkCellCount(formats.push(byId.get(id)!));
    },
    close(name) {
      if (name === list) list = '';
    },
  });
  return formats;
}
