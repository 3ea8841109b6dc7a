import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .panes {
    display: flex;
    gap: ${t.gap(2)};
  }
  .month {
    flex: none;
    width: calc(var(--_cell) * 7);
  }
  .presets {
    display: flex;
    flex-direction: column;
    gap: 2px;
    min-width: ${t.rem(7.5)};
    max-width: ${t.rem(12)};
    padding-inline-end: ${t.gap(2)};
    border-inline-end: 1px solid ${t.border};
  }
  .presets .text-button {
    flex: none;
    padding: 0 ${t.gap(2)};
    font-weight: 400;
    text-align: start;
  }
  /* The days of a range join into a band. */
  .month .days {
    border-spacing: 0 2px;
  }
  .month td[aria-selected][tabindex]:not([part~='cell-start'], [part~='cell-end']) {
    background: ${t.accentTint};
    color: ${t.accentText};
    font-weight: 400;
    outline-offset: -2px;
  }
  .days td[aria-selected]:not([part~='cell-start'], :first-child) {
    border-start-start-radius: 0;
    border-end-start-radius: 0;
  }
  .days td[aria-selected]:not([part~='cell-end'], :last-child) {
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }
  /* Or the next cell would cover the ring. */
  td:focus-visible {
    position: relative;
  }
  .prompt {
    padding: ${t.gap(0.5)} 0;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    text-align: center;
  }
  .open-ends {
    display: flex;
    flex-wrap: wrap;
  }
  .open-ends > * {
    flex: auto;
  }
  @media (width < 36em) {
    .panes {
      flex-direction: column;
    }
    .presets {
      flex-flow: wrap;
      gap: ${t.space};
      max-width: calc(var(--_cell) * 7);
      padding: 0 0 ${t.gap(2)};
      border-inline-end: 0;
      border-bottom: 1px solid ${t.border};
    }
    .presets .text-button {
      flex: auto;
      height: calc(${t.controlHeight} - 8px);
      border: 1px solid ${t.border};
      font-size: ${t.fontSizeSmall};
      text-align: center;
    }
  }
  @media (forced-colors: active) {
    .month td[aria-selected][tabindex][part]:not([part~='cell-start'], [part~='cell-end']) {
      background: SelectedItem;
      color: SelectedItemText;
    }
  }
`;
