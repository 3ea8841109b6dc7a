import { Failure } from '../../core/failure.js';
import { inRuns, portion, type Work } from '../../core/slices.js';
import { isObject } from '../../remote/json.js';
import { findList } from '../../remote/lists/list-answer.js';
import { keysTo, plainText } from '../table/cells.js';
import { inferFields } from '../table/columns.js';
import { matchKey, setCell } from './cells.js';
import { nameColumns } from './column-names.js';
import { hasValues } from './csv/csv-lines.js';
import { kindOf } from './csv/csv-sample.js';
import { typeColumns } from './inference/column-types.js';
import { jsonValues } from './json-values.js';
import { noColumnsIn, problems } from './problems.js';
import type { TextColumn } from './inference/readings.js';
import type { ColumnHint, LoadedRows, LoadOptions, Row } from './types.js';

/** Where a field's value is in a row: under keys that spell it, or else at the end of a path. */
function locate(row: Row, field: string, path: string[]): [owner: Row, key: string] | undefined {
  if (Object.hasOwn(row, field)) return [row, field];
  const keys = keysTo(row, field) ?? path;
  let [owner, value]: unknown[] = [row, row];
  for (const key of keys) {
    if (!value || typeof value !== 'object' || !Object.hasOwn(value, key)) return undefined;
    [owner, value] = [value, (value as Row)[key]];
  }
  return [owner as Row, keys.at(-1) ?? field];
}

interface JsonColumn extends TextColumn {
  /** Where each of the cells goes back to. */
  readonly places: [Row, string][];
  /** Whether any row has the field, or at least the object that would hold it. */
  readonly isFound: boolean;
}

/** The cells of a declared column that have to be converted. */
function* collect(rows: Row[], hint: ColumnHint): Work<JsonColumn> {
  const { field, type } = hint;
  const path = field.split(/[.[\]]+/).filter(Boolean);
  let isPresent = false;
  yield* inRuns(rows.length, (start, end) => {
    isPresent ||= rows.slice(start, end).some((row) => locate(row, field, path));
  });

  const wanted = matchKey(field);
  const isTyped = type === 'number' || type === 'date' || type === 'boolean';
  const cells: string[] = [];
  const places: [Row, string][] = [];
  let isFound = isPresent;
  yield* inRuns(isPresent && !isTyped ? 0 : rows.length, (start, end) => {
    for (const row of rows.slice(start, end)) {
      const namesake = isPresent ? undefined : Object.keys(row).find((key) => matchKey(key) === wanted);
      if (namesake !== undefined) setCell(row, field, row[namesake]);
      isFound ||= namesake !== undefined || Object.hasOwn(row, path[0] ?? field);
      const place = isTyped ? locate(row, field, path) : undefined;
      const value = place?.[0][place[1]];
      if (place && (typeof value === 'string' || (type === 'boolean' && (value === 0 || value === 1)))) {
        cells.push(String(value));
        places.push(place);
      }
    }
  });
  return { ...hint, cells, places, isFound };
}

/** Whether the first of a list of arrays names the columns, as it does if it has only words and years. */
function isHeader(first: readonly unknown[], { header }: LoadOptions): boolean {
  if (header) return header !== 'none';
  const cells = first.filter((cell) => typeof cell === 'string');
  return cells.length === first.length && !hasValues({ cells, kinds: cells.map(kindOf) });
}

/** Rows from a list of arrays. `header` counts them from 1. */
function* rowsOfArrays(arrays: readonly unknown[][], options: LoadOptions): Work<Row[]> {
  const headerRow = isHeader(arrays[0]!, options) ? Number(options.header) || 1 : 0;
  if (headerRow > arrays.length) throw new Failure(problems.emptyHeader({ line: headerRow }));
  const width = arrays.reduce((widest, { length }) => Math.max(widest, length), 0);
  const titles = Array.from({ length: width }, (_, at) => plainText(arrays[headerRow - 1]?.[at]));
  const fields = nameColumns(titles, options.columns ?? []);
  const rows: Row[] = [];
  yield* inRuns(arrays.length, (start, end) => {
    for (const cells of arrays.slice(Math.max(start, headerRow), end)) {
      rows.push(Object.fromEntries(cells.map((cell, at) => [fields[at]!, cell])));
    }
  });
  return rows;
}

/** Rows from JSON or JSON Lines. Values keep their JSON type, unless a column declares another. */
export function* jsonRows(text: string, isLines: boolean, options: LoadOptions): Work<LoadedRows> {
  const { columns = [], locale, rowsKey } = options;
  const values = yield* portion(0, 0.8, jsonValues(text));
  const hasRowPerLine = values.length > 1 || (isLines && isObject(values[0]));
  const { list: found, ...paging } = findList(hasRowPerLine ? values : values[0], rowsKey);
  const hasArrays = found.length > 0 && found.every(Array.isArray);
  const list = hasArrays ? yield* portion(0.8, 0.8, rowsOfArrays(found, options)) : found;
  const rows: Row[] = [];
  const gather = (start: number, end: number) => {
    for (let index = start; index < end; index++) {
      const row = list[index];
      if (isObject(row)) rows.push(row);
      else if (options.areOptions && (typeof row === 'string' || typeof row === 'number'))
        rows.push({ value: row, label: String(row) });
      else if (row !== null) throw new Failure(problems.notRow({ row: index + 1 }));
    }
  };
  yield* portion(0.8, 0.8, inRuns(list.length, gather));

  const declared = [];
  for (const hint of columns) if (hint.field) declared.push(yield* portion(0.8, 0.8, collect(rows, hint)));
  const showsNothing = declared.length > 0 && declared.every(({ isFound, isRendered }) => !isFound && !isRendered);
  if (showsNothing && rows.length) throw noColumnsIn(inferFields(rows));
  yield* portion(0.8, 1, typeColumns(declared, { locale, prefersPoint: true }));
  for (const { cells, places } of declared) {
    yield* inRuns(places.length, (start, end) => {
      for (let index = start; index < end; index++) setCell(...places[index]!, cells[index]);
    });
  }
  return { rows, ...paging };
}
