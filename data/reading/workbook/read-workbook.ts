/** Reads the rows of one sheet of an Office Open XML workbook. */
import { Failure } from '../../../core/failure.js';
import { runSliced } from '../../../core/slices.js';
import { matchKey } from '../cells.js';
import { listOfNames } from '../problems.js';
import type { Download, LoadedRows, LoadOptions } from '../types.js';
import { compoundProblem } from './compound-file.js';
import { workbookProblems } from './problems.js';
import { SheetReader } from './sheet-reader.js';
import { sheetRows } from './sheet-rows.js';
import { readFormats, readStrings, readWorkbookPart, type SheetEntry } from './workbook-parts.js';
import { scanXml } from './xml-scanner.js';
import { ZipArchive } from './zip-reader.js';

const MAX_UNPACKED_MEGABYTES = 512;
const ZIP_START = 0x50;

/** The sheets to try in turn: the one that is named, or else those that are not hidden. */
function candidatesAmong(sheets: readonly SheetEntry[], sheet: string | undefined): readonly SheetEntry[] {
  if (!sheet) return sheets.filter(({ isHidden }) => !isHidden);
  const names = sheets.map(({ name }) => name);
  const named = sheets[names.indexOf(sheet)] ?? sheets[names.map(matchKey).indexOf(matchKey(sheet))];
  if (!named) throw new Failure(workbookProblems.unknownSheet({ sheet, names: listOfNames(names) }));
  return [named];
}

/** Takes a ZIP archive or a compound file. Rejects with a `Failure` that names the cause, or with the abort reason. */
export async function readWorkbook({ chunks }: Download, options: LoadOptions): Promise<LoadedRows> {
  const { signal, sheet } = options;
  const between = (from: number, to: number) => (fraction: number) => options.progress?.(from + (to - from) * fraction);
  const bytes = new Uint8Array(await new Blob(chunks as Uint8Array<ArrayBuffer>[]).arrayBuffer());
  if (bytes[0] !== ZIP_START) throw new Failure(compoundProblem(bytes));

  const archive = new ZipArchive(bytes, { maxMegabytes: MAX_UNPACKED_MEGABYTES, signal });
  const workbook = await readWorkbookPart(archive);
  const candidates = candidatesAmong(workbook.sheets, sheet ? String(sheet) : undefined);
  const formats = await readFormats(archive, workbook);
  const strings = await readStrings(archive, workbook, between(0, 0.15));
  for (const { path } of candidates) {
    const reader = new SheetReader(strings, formats);
    await scanXml(archive.read(path, between(0.15, 0.8)), reader);
    if (reader.rows.length) return runSliced(sheetRows(reader, options), { signal, progress: between(0.8, 1) });
  }
  return { rows: [] };
}
