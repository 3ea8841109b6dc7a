import { unknownName, UsageError } from '../../core/diagnostics.js';
import { ALIGNMENTS, MAX_TRACKS, type Alignment, type Track } from '../../core/layout-tracks.js';

export const CELL_ATTRIBUTES = ['column', 'row', 'column-span', 'row-span', 'align', 'align-row'].map(
  (name) => `data-${name}`,
);

/** Where a child goes. Columns and rows count from 0. */
export interface Cell {
  readonly child: Element;
  readonly column: number;
  readonly row: number;
  readonly columnSpan: number;
  readonly rowSpan: number;
  readonly align: Alignment;
  readonly alignRow: Alignment;
  /** A field whose label is in its first column, and whose control is in its last. */
  readonly sideLabel: boolean;
}

function numberOf(child: Element, name: string, least: number): number | undefined {
  const text = child.getAttribute(`data-${name}`);
  if (text === null) return undefined;
  if (/^\d+$/.test(text) && +text >= least && +text <= MAX_TRACKS) return +text;
  throw new UsageError(
    `data-${name}="${text}" of <${child.localName}> must be a whole number from ${least} to ${MAX_TRACKS}.`,
  );
}

function alignmentOf(child: Element, name: string): Alignment | undefined {
  const text = child.getAttribute(`data-${name}`) ?? undefined;
  if (text === undefined || (ALIGNMENTS as readonly string[]).includes(text)) return text as Alignment | undefined;
  throw unknownName(`data-${name}`, text, ALIGNMENTS);
}

/** The first track from `index` on that is no gap. Beyond the given ones, none is. */
function skipGaps(tracks: readonly Track[], index: number): number {
  while (tracks[index]?.isGap) index++;
  return index;
}

/**
 * Gives each child its cell: the one that it names, or else the next free one in reading order. Rows beyond the given
 * ones are added. Throws a `UsageError` for a child that does not fit the columns.
 */
export function placeChildren(
  children: readonly Element[],
  columns: readonly Track[],
  rows: readonly Track[],
  sideLabels: boolean,
): Cell[] {
  const taken = new Set<string>();
  let next = { column: 0, row: 0 };
  return children.map((child) => {
    const sideLabel = sideLabels && 'modelValue' in child;
    const given = {
      column: numberOf(child, 'column', 0),
      row: numberOf(child, 'row', 0),
      span: numberOf(child, 'column-span', 1),
    };
    const rowSpan = numberOf(child, 'row-span', 1) ?? 1;
    const spanFrom = (column: number) => given.span ?? (sideLabel ? skipGaps(columns, column + 1) - column + 1 : 1);
    const fits = (column: number) => column + spanFrom(column) <= columns.length;
    if (!fits(given.column ?? skipGaps(columns, 0))) {
      throw new UsageError(`<${child.localName}> does not fit in the ${columns.length} columns, which count from 0.`);
    }

    let row = given.row ?? skipGaps(rows, next.row);
    let column = given.column ?? skipGaps(columns, row === next.row ? next.column : 0);
    const isFree = () =>
      fits(column) &&
      Array.from({ length: spanFrom(column) }).every((_, offset) => !taken.has(`${column + offset} ${row}`));
    while ((given.column === undefined || given.row === undefined) && !isFree()) {
      if (given.column === undefined && fits(column)) column = skipGaps(columns, column + 1);
      else [column, row] = [given.column ?? skipGaps(columns, 0), skipGaps(rows, row + 1)];
    }

    const columnSpan = spanFrom(column);
    for (let x = 0; x < columnSpan; x++) for (let y = 0; y < rowSpan; y++) taken.add(`${column + x} ${row + y}`);
    next = { column: column + columnSpan, row };
    // What spans tracks fills them: the first one's alignment is meant for labels.
    const align = alignmentOf(child, 'align') ?? (columnSpan > 1 ? 'full' : columns[column]!.alignment);
    const alignRow = alignmentOf(child, 'align-row') ?? rows[row]?.alignment ?? 'center';
    return { child, column, row, columnSpan, rowSpan, align, alignRow, sideLabel };
  });
}
