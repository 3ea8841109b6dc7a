/** Finds how a CSV file is laid out: the separator, the width and the types from its body, and then its header. */
import { Failure } from '../../../core/failure.js';
import { resolveLocale } from '../../../core/i18n/locale.js';
import type { Message } from '../../../core/i18n/messages.js';
import { matchKey } from '../cells.js';
import { findStart, type CountDeclared } from './csv-header.js';
import { hasValues, isProse } from './csv-lines.js';
import { textFrom, type CsvRecord } from './csv-records.js';
import { bodyOf, compare, firstRecords, isValue, kindOf, sampleLines, type Body, type Line } from './csv-sample.js';
import { metadataIn, rowsAbove, skippedNote } from './csv-skipped.js';
import { numberFormOf } from '../inference/number-column.js';
import { problems } from '../problems.js';
import type { LoadOptions } from '../types.js';

export interface CsvLayout {
  readonly delimiter: string;
  /** The line of the header, or else of the first row. */
  readonly firstLine: number;
  readonly hasHeader: boolean;
  /** Whether the page has left `header` open. */
  readonly isGuessed: boolean;
  /** The numbers of the lines under the header that are no rows. */
  readonly metadata: ReadonlySet<number>;
  /** What the user is told of a header that is in doubt, and of skipped lines that may be rows. */
  readonly notes: readonly (Message | undefined)[];
  /** Whether the line under the header has only words, such as units, where the body has values. */
  readonly hasUnits: boolean;
  /** The most cells that a row may have where there is no header. */
  readonly maxWidth: number;
  readonly body: Body;
  /** How many empty lines stand between any two rows. */
  readonly spacing: number;
}

/** The first lines under one separator. */
interface Split {
  readonly delimiter: string;
  readonly lines: readonly Line[];
  readonly spacing: number;
  readonly body: Body;
}

/** On a tie the first wins, since it is less likely to be part of a text. */
const DELIMITERS = ['\t', ';', '|', ','];

/** For a file of one column. No text holds this control character. */
const NO_DELIMITER = '\x1d';

function splitOf(records: Iterable<CsvRecord>, delimiter: string): Split {
  const sample = sampleLines(records);
  return { delimiter, ...sample, body: bodyOf(sample.lines) };
}

function split(text: string, delimiter: string, fromLine: number): Split {
  return splitOf(firstRecords(text, delimiter, fromLine), delimiter);
}

/** A wrong separator splits fewer lines, splits them unevenly, and leaves no date or amount whole. */
function scoreOf({ lines, body }: Split): number {
  let score = 0;
  for (const { cells, kinds } of lines) {
    if (cells.length === 1 || cells[0]!.startsWith('# ')) continue;
    score += cells.length === body.width ? 3 : 2;
    const whole = cells.filter((cell, at) => isValue(kinds[at]) && /\d\D+\d/.test(cell));
    score += 2 * Math.min(whole.length, 3);
  }
  return score;
}

/** Whether the separators under a first line that has none make a table, rather than being part of a column's texts. */
function isTable({ lines, body, delimiter }: Split): boolean {
  const parted = lines.filter(({ cells }) => cells.length > 1);
  const [first] = parted;
  if (!first || first === lines[0]) return !!first;
  // The comma of 1,5 or 1,234.50.
  if (delimiter === ',' && parted.every(({ cells }) => isValue(kindOf(cells.join())))) return false;
  if (first.isApart && parted.length * 2 > lines.length - lines.indexOf(first)) return true;

  const hasNames = body.lines.some((line) => compare(line, body).differ > 0);
  const isText = parted.every(isProse);
  if (parted.length === 1) return !isText && (lines.length === 2 || first.kinds.filter(isValue).length > 1);
  const isMost = parted.length * 2 >= lines.length;
  return hasNames || (!isText && (isMost || body.kinds.some(isValue)));
}

/**
 * Whether every line is one amount such as `12,50`. It could be two numbers, so this takes a zero after some comma,
 * or a page that writes a decimal comma.
 */
function isListOfAmounts({ lines }: Split, locale?: string): boolean {
  const texts = lines.map(({ cells }) => cells[0]!);
  const hasCents = (text: string) => kindOf(text) === 'number' && /^[^,]*,\d\d\D*$/.test(text);
  if (!texts.every(hasCents)) return false;
  return texts.some((text) => text.includes(',0')) || (!!locale && numberFormOf(resolveLocale(locale)) === 'comma');
}

/** The separator under which most declared fields are found, or else that of the body. */
function chooseSplit(
  text: string,
  fromLine: number,
  declared: CountDeclared,
  startsAtHeader: boolean,
  locale?: string,
): Split {
  const whole = split(text, NO_DELIMITER, fromLine);
  const matchesOf = ({ lines }: Split) => Math.max(0, ...lines.map(declared));
  // A title may be the name of a declared field, but then the header has that name too.
  let best = { split: whole, matches: matchesOf(whole), score: 0 };
  for (const delimiter of DELIMITERS) {
    if (!text.includes(delimiter)) continue;
    const candidate = split(text, delimiter, fromLine);
    const parted = candidate.lines.filter(({ cells }) => cells.length > 1);
    const [matches, score] = [matchesOf({ ...candidate, lines: parted }), scoreOf(candidate)];
    const isPossible = startsAtHeader
      ? parted.length > 0 && parted[0] === candidate.lines[0]
      : matches > 0 || isTable(candidate);
    if (isPossible && (matches > best.matches || (matches === best.matches && score > best.score))) {
      best = { split: candidate, matches, score };
    }
  }
  const isOpen = best.split.delimiter === ',' && !best.matches && !startsAtHeader;
  return isOpen && isListOfAmounts(whole, locale) ? whole : best.split;
}

function startsWithUnits([header, second]: readonly Line[], body: Body): boolean {
  if (!header || !second || hasValues(second) || second.cells.join() === header.cells.join()) return false;
  const { agree, differ } = compare(second, body);
  return differ > 0 && !agree && body.kinds.filter(isValue).length > 1;
}

function declaredCounter({ columns = [] }: LoadOptions): CountDeclared {
  const fields = new Set(columns.map(({ field }) => matchKey(field ?? '')).filter(Boolean));
  return ({ cells }) => fields.size && new Set(cells.map(matchKey).filter((key) => fields.has(key))).size;
}

/** Throws a `Failure` where it stays unclear which line is the header. */
export function findLayout(text: string, options: LoadOptions): CsvLayout {
  const named = /^"?sep=(.)"?[,;\t ]*$/i.exec(text.slice(0, 200).split('\n')[0]!)?.[1];
  const headerLine = Number(options.header) || undefined;
  const fromLine = headerLine ?? (named ? 2 : 1);
  const found = named
    ? split(text, named, fromLine)
    : chooseSplit(text, fromLine, declaredCounter(options), !!headerLine, options.locale);
  if (headerLine && !/\S/.test(textFrom(text, headerLine).split('\n', 1)[0]!.replaceAll(found.delimiter, ''))) {
    throw new Failure(problems.emptyHeader({ line: headerLine }));
  }
  return layoutOf(found, fromLine, options);
}

/** `findLayout` for lines whose cells are apart already. They start at the line that `header` names, if it names one. */
export function layoutOfRecords(records: Iterable<CsvRecord>, delimiter: string, options: LoadOptions): CsvLayout {
  return layoutOf(splitOf(records, delimiter), Number(options.header) || 1, options);
}

function layoutOf({ lines, ...found }: Split, fromLine: number, options: LoadOptions): CsvLayout {
  const { body, delimiter } = found;
  const { header } = options;
  const start = header || !lines.length ? undefined : findStart(lines, body, declaredCounter(options));
  const firstLine = start?.line.line ?? fromLine;
  const hasHeader = start ? start.isHeader : header !== 'none';

  const table = lines.filter(({ line }) => line >= firstLine);
  const maxWidth = start ? Math.max(body.width, start.line.extent) : Infinity;
  const above = start && !start.isDeclared ? rowsAbove(lines.slice(0, lines.indexOf(start.line)), body) : [];
  const metadata = start?.isHeader ? metadataIn(table.slice(1), body) : [];
  return {
    ...found,
    firstLine,
    hasHeader,
    isGuessed: !header,
    hasUnits: hasHeader && !metadata.length && startsWithUnits(table, body),
    maxWidth,
    metadata: new Set(metadata.map(({ line }) => line)),
    notes: [
      skippedNote(above, delimiter),
      start?.isInDoubt ? problems.unclearHeader({ line: firstLine }) : undefined,
      skippedNote(metadata, delimiter),
    ],
  };
}
