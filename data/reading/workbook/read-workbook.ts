/** Reads the rows of one sheet of an Office Open XML workbook. */
import { Failure } from '../../../core/failure.js';
import { runSliced } from '../../../core/slices.js';
import { matchKey } from '../cells.js';
import { isFailureOf, joinNotes, listOfNames, problems } from '../problems.js';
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

/** Adds a note on the sheets that are not shown. */
function withOtherSheets(table: LoadedRows, shown: SheetEntry, sheets: readonly SheetEntry[]): LoadedRows {
  const others = sheets.filter((other) => other !== shown).map(({ name }) => name);
  if (!others.length) return table;
  const note = workbookProblems.otherSheets({ sheet: shown.name, names: listOfNames(others) });
  return { ...table, note: joinNotes([note, table.note]) };
}

/** Passes over sheets that are empty or have none of the declared columns, as a cover sheet has. */
async function firstTableOf(
  sheets: readonly SheetEntry[],
  read: (sheet: SheetEntry) => Promise<LoadedRows | undefined>,
): Promise<LoadedRows> {
  let mismatch: Failure | undefined;
  for (const sheet of sheets) {
    try {
      const table = await read(sheet);
      if (table) return withOtherSheets(table, sheet, sheets);
    } catch (error) {
      if (!isFailureOf(error, problems.noColumns())) throw error;
      mismatch ??= error;
    }
  }
  if (mismatch) throw mismatch;
  return { rows: [] };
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
  return firstTableOf(candidates, async ({ path }) => {
    const reader = new SheetReader(strings, formats);
    await scanXml(archive.read(path, between(0.15, 0.8)), reader);
    if (!reader.rows.length) return undefined;
    return runSliced(sheetRows(reader, options), { signal, progress: between(0.8, 1) });
  });
}
