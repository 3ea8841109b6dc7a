import { css } from 'lit';
import * as t from '../../../theme/tokens.js';
import { aggregateStyles } from '../aggregates/aggregate.styles.js';

export const styles = css`
  ${aggregateStyles}
  /* The sheet fills the scroller, so that the totals are at its bottom even below a few rows. */
  .scroller:has(> * > .foot) {
    display: grid;
    grid-template-columns: 100%;
    scroll-padding-bottom: var(--_row-height);
  }
  .sheet:has(> .foot) {
    display: flex;
    flex-direction: column;
  }
  .foot {
    position: sticky;
    bottom: 0;
    z-index: 2;
    grid-template: inherit;
    margin-top: auto;
  }
  /* A drag over cells goes on beneath it. */
  .scroller:active .foot:not(:active) {
    pointer-events: none;
  }
  .foot > .totals {
    height: calc(${t.controlHeight} + 2px);
    border-top: 1px solid ${t.borderControl};
    border-bottom: 0;
    background: ${t.surfaceMuted};
    line-height: calc(${t.controlHeight} + 1px);
    white-space: nowrap;
  }
  .totals > .labelled {
    display: flex;
    gap: ${t.gap(2)};
    font-weight: 600;
  }
  .number-cell.labelled > .aggregate {
    margin-inline-start: auto;
  }
`;
