/** Which groups' rows stay at the top of the viewport while the rows inside them scroll. Lengths are in pixels. */
import type { RowGeometry } from '../../scrolling/row-geometry.js';
import { pathTo } from './grouped-rows.js';
import type { Group } from './grouping.js';
import type { Outline } from './outline.js';

export interface Viewport {
  readonly rows: RowGeometry;
  readonly offset: number;
  readonly viewport: number;
  /** That of a group's row, which `rows` may only have estimated. */
  readonly rowHeight: number;
}

export interface StuckRow {
  readonly index: number;
  /** From the top of the viewport. The end of its group pushes it up. */
  readonly top: number;
  readonly height: number;
}

/** They never take more than this share of the viewport. Inner levels go without. */
const MAX_SHARE = 0.5;

export function stuckRows(outline: Outline, { rows, offset, viewport, rowHeight: height }: Viewport): StuckRow[] {
  const stuck: StuckRow[] = [];
  let parent: Group | undefined;
  let covered = 0;
  for (;;) {
    const group = pathTo(outline.groupAround(rows.indexAt(offset + covered)))[stuck.length];
    if (!group || group.parent !== parent) return stuck;
    const { index, end } = outline.extentOf(group);
    const isInPlace = rows.topOf(index) >= offset + covered || end === index + 1;
    if (isInPlace || covered + height > viewport * MAX_SHARE) return stuck;
    const top = Math.min(covered, rows.topOf(end - 1) + rows.heightOf(end - 1) - offset - height);
    stuck.push({ index, top, height });
    covered = top + height;
    parent = group;
  }
}

/** How much of the viewport the rows of these groups cover while they are stuck. */
export function coveredBy(groups: readonly Group[], { viewport, rowHeight }: Viewport): number {
  return Math.min(groups.length, Math.floor((viewport * MAX_SHARE) / rowHeight)) * rowHeight;
}
