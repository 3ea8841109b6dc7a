import { Failure } from '../../../core/failure.js';
import { defineMessages } from '../../../core/i18n/messages.js';

export const workbookProblems = defineMessages('workbook', {
  password: 'The file is protected by a password. Save a copy without one.',
  oldFormat: 'The workbook has the old format .xls. Save it as .xlsx.',
  otherFormat: 'The workbook has the format {format}, which cannot be read. Save it as .xlsx.',
  damaged: 'The workbook is damaged or incomplete. Save or download it again.',
  tooLarge: 'Once unpacked, the workbook is larger than {limit} MB.',
  tooManyCells: 'The sheet has more than {limit} cells.',
  unknownSheet: 'The workbook has no sheet "{sheet}". It has: {names}.',
  otherSheets: 'This is the sheet "{sheet}". The workbook also has: {names}.',
  noResults:
    'Formulas with no stored result show as empty, first on line {line}. Open the workbook in a spreadsheet and save it.',
});

export const damaged = (cause?: unknown): Failure => new Failure(workbookProblems.damaged(), { cause });

/** Empty cells count too where they take up memory, so that a few cells far apart cannot use it all. */
const MAX_CELLS = 25_000_000;

export function checkCellCount(count: number): void {
  if (count > MAX_CELLS) throw new Failure(workbookProblems.tooManyCells({ limit: MAX_CELLS }));
}
