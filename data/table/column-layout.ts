/** What the user has made of a table's columns, as plain data. */

/** One column. What is left out is as the column declares it. */
export interface ColumnLayoutEntry {
  /** The column's field. A column without one is `#`, and a repeated name gets one more `#` each time. */
  readonly id: string;
  /** In pixels. */
  readonly width?: number;
  readonly hidden?: boolean;
  readonly frozen?: boolean;
}

/** The columns in their order. */
export type ColumnLayout = readonly ColumnLayoutEntry[];

export const MIN_WIDTH = 48;
const MAX_WIDTH = 4000;

export const clampWidth = (width: number): number => Math.round(Math.max(MIN_WIDTH, Math.min(width, MAX_WIDTH)));

/** `layout` with one entry for each of `ids`. A new column follows the one before it; unknown ones are kept. */
export function completeLayout(layout: ColumnLayout, ids: readonly string[]): ColumnLayoutEntry[] {
  const entries = [...new Map(layout.map((entry) => [entry.id, entry])).values()];
  let previous = -1;
  for (const id of ids) {
    const at = entries.findIndex((entry) => entry.id === id);
    if (at < 0) entries.splice(++previous, 0, { id });
    else previous = at;
  }
  return entries;
}

/** The declared columns under a layout, frozen ones first. If it would hide them all, the first one stays. */
export function resolveLayout(layout: ColumnLayout, declared: ColumnLayout): ColumnLayoutEntry[] {
  const byId = new Map(declared.map((column) => [column.id, column]));
  const columns = completeLayout(layout, [...byId.keys()]).flatMap(({ id, width, hidden, frozen }) => {
    const own = byId.get(id);
    if (!own) return [];
    return {
      id,
      width: Number.isFinite(width) ? clampWidth(width!) : undefined,
      hidden: !!(hidden ?? own.hidden),
      frozen: !!(frozen ?? own.frozen),
    };
  });
  columns.sort((a, b) => +b.frozen - +a.frozen);
  if (columns[0] && columns.every(({ hidden }) => hidden)) columns[0].hidden = false;
  return columns;
}

/** Changes some entries of a complete layout. */
export function changeColumns(layout: ColumnLayout, changes: ColumnLayout): ColumnLayout {
  return layout.map((entry) => Object.assign({}, entry, ...changes.filter(({ id }) => id === entry.id)));
}

/** Puts a column of a complete layout just before or just after another. */
export function moveColumn(layout: ColumnLayout, id: string, side: 'before' | 'after', other: string): ColumnLayout {
  if (id === other) return layout;
  const moved = layout.filter((entry) => entry.id === id);
  return layout.flatMap((entry) => {
    if (entry.id !== other) return entry.id === id ? [] : entry;
    return side === 'before' ? [...moved, entry] : [entry, ...moved];
  });
}
