/** The lines before a table's first row that are no rows, and what the user is told of them. */
import type { Message } from '../../../core/i18n/messages.js';
import { hasValues, holdsData, isTabular } from './csv-lines.js';
import { isFilled, type CsvRecord } from './csv-records.js';
import { compare, type Body, type Line } from './csv-sample.js';
import { problems } from '../problems.js';

const MAX_EXCERPT = 200;

/** Fewer lines of words under a header are rows, or units. */
const MIN_METADATA = 3;

/** How some lines begin. Empty if they have neither words nor figures. */
export function excerptOf(records: readonly CsvRecord[], delimiter: string): string {
  const texts = records.map(({ cells }) => cells.filter(isFilled).join(delimiter));
  const text = texts.filter((words) => /[\p{L}\d]/u.test(words)).join(' · ');
  return text.length > MAX_EXCERPT ? `${text.slice(0, MAX_EXCERPT)}…` : text;
}

/** Tells of lines that are not shown, although they may be rows. */
export function skippedNote(records: readonly CsvRecord[], delimiter: string): Message | undefined {
  return records[0] && problems.skipped({ line: records[0].line, excerpt: excerptOf(records, delimiter) });
}

/** The lines above a table from where they look like a table of their own, or like one of its rows. */
export function rowsAbove(above: readonly Line[], body: Body): readonly Line[] {
  const first = above.findIndex((line, at) => {
    if (!isTabular(line)) return false;
    const next = above[at + 1];
    const leadsRow = next && !next.isApart && isTabular(next) && (hasValues(next) || next.filled > 2);
    return leadsRow || (line.filled > 2 && hasValues(line)) || (holdsData(line, body) && line.kinds[0] !== 'text');
  });
  return first < 0 ? [] : above.slice(first);
}

/**
 * The lines under a header that describe its columns, as `Unit,%` and `Release,May` do above `2024,5.2`. Each has a
 * label of its own where all rows have a period or a number, and none has a value that fits.
 */
export function metadataIn(below: readonly Line[], body: Body): readonly Line[] {
  const startsWithDigit = ({ cells }: Line) => /^\s*\d/.test(cells[0]!);
  const count = below.findIndex(startsWithDigit);
  if (count < MIN_METADATA || !body.lines.every((row) => row.line < below[count]!.line || startsWithDigit(row)))
    return [];
  const lines = below.slice(0, count);
  const labels = new Set(lines.map(({ cells }) => cells[0]));
  const rest = { ...body, kinds: body.kinds.with(0, 'text') };
  const worded = lines.filter((line) => compare(line, rest).differ > 0);
  return labels.size === count && worded.length > 1 && !lines.some((line) => compare(line, rest).agree) ? lines : [];
}
