/** Columns are fitted to their cells, and need more room for an indent or for a sum. */
import type { Column } from '../columns/columns.js';

/** A column whose width is not fixed gets `ems` more of it. */
export function widen(column: Column, ems: number): Column {
  const { size, minimum } = column.track;
  if (!ems || size === minimum) return column;
  const wider = `calc(${minimum} + ${ems}em)`;
  return { ...column, track: { size: size.replace(minimum, wider), minimum: wider } };
}

/** Room for two or three digits more, or for a caption. */
export function widenAggregated(column: Column): Column {
  return widen(column, column.definition.aggregate ? 2.5 : 0);
}
