import { css } from 'lit';
import * as t from '../../../theme/tokens.js';
import { aggregateStyles } from '../aggregates/aggregate.styles.js';
import { styles as treeStyles } from '../tree-rows/tree-rows.styles.js';

export const styles = css`
  ${treeStyles}
  ${aggregateStyles}
  .row:where([part~='group']) {
    background-color: color-mix(in srgb, ${t.surfaceMuted} 60%, ${t.surface});
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
  }
  [part~='group'] > .cell {
    grid-row: 1;
  }
  /* The label reaches over the empty cells after it. */
  [part~='group'] > .cell.branch {
    display: flex;
    grid-column-end: span var(--_span) !important;
    align-items: baseline;
    gap: ${t.gap(2)};
    text-align: start;
  }
  /* Frozen cells have a background, which would hide the label. */
  .cell.covered {
    background: none;
  }
  .group-label {
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  [part~='group']:not([aria-level='1']) :is(.group-label, .aggregate) {
    font-weight: 500;
  }
  .cell > .group-size {
    display: block;
    flex: none;
    height: auto;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    font-variant-numeric: tabular-nums;
  }
  .branch > .aggregate {
    margin-inline-start: auto;
  }
  /* A data row starts below the label of its group, as far as its column has room. */
  .cell.grouped:not(.number-cell, .editing) {
    --_inset: clamp(${t.gap(3)}, 100% - ${t.rem(5)}, (var(--_level) - 1) * ${t.gap(5)} + ${t.controlHeight} - 4px);
    padding-left: var(--_inset);
  }
  .cell.grouped:not(.number-cell, .editing):dir(rtl) {
    padding-left: ${t.gap(3)};
    padding-right: var(--_inset);
  }
  [data-grouping] .rows {
    opacity: 0;
  }
  .stuck {
    position: sticky;
    z-index: 1;
    grid-template: inherit;
  }
  .stuck > * {
    position: absolute;
    inset-inline: 0;
  }
  /* A drag over cells goes on beneath them. */
  .scroller:active .stuck:not(:active) {
    pointer-events: none;
  }
  .head {
    z-index: 2;
  }
  .stuck + .rows {
    isolation: isolate;
  }
`;
