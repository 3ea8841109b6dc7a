import { css } from 'lit';
import * as t from '../../../../theme/tokens.js';

export const styles = css`
  .popup {
    --_cell: min(${t.controlHeight} + 4px, (100vw - 48px) / 7);
    max-height: var(--_room-height);
    padding: ${t.gap(2)};
    overflow: auto;
    outline: 0;
    cursor: default;
    font-variant-numeric: tabular-nums;
    -webkit-user-select: none;
    user-select: none;
  }
  .header {
    display: flex;
    align-items: center;
    width: calc(var(--_cell) * 7);
    margin-bottom: ${t.space};
  }
  .header .icon-button,
  .text-button {
    height: calc(${t.controlHeight} - 4px);
  }
  .header .icon-button {
    width: calc(${t.controlHeight} - 4px);
  }
  .header .icon:dir(rtl) {
    scale: -1 1;
  }
  [part='previous'] {
    margin-inline-start: auto;
  }
  .text-button {
    overflow: hidden;
    padding: 0 ${t.gap(1.5)};
    border: 0;
    border-radius: calc(${t.radius} - 2px);
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
    cursor: pointer;
  }
  .text-button:enabled:hover,
  td[tabindex]:hover {
    background: ${t.hover};
  }
  .text-button[aria-pressed='true']:enabled {
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  /* Every page has the same size, so that nothing moves from under the pointer. */
  table {
    width: calc(var(--_cell) * 7);
    height: calc(var(--_cell) * 6.75);
    border-spacing: 2px;
    table-layout: fixed;
    text-align: center;
  }
  th {
    height: calc(var(--_cell) * 0.7);
    padding: 0;
    color: ${t.textMuted};
    /* Large text on a phone would run into the next name. */
    font-size: min(${t.fontSizeSmall}, var(--_cell) * 0.42);
    font-weight: 400;
    text-align: center;
    white-space: nowrap;
  }
  td {
    padding: 0;
    border-radius: ${t.radius};
  }
  td:focus-visible {
    outline-offset: -2px;
  }
  td[aria-selected]:focus-visible {
    outline-offset: 1px;
  }
  td[tabindex] {
    cursor: pointer;
  }
  [part~='cell-outside'] {
    color: ${t.textMuted};
  }
  td[aria-current] {
    box-shadow: inset 0 0 0 1px ${t.borderControl};
    color: ${t.accentText};
    font-weight: 600;
  }
  td[aria-selected][tabindex] {
    background: ${t.accentFill};
    box-shadow: none;
    color: ${t.textOnFill};
    font-weight: 600;
  }
  .footer {
    display: grid;
    margin-top: ${t.space};
    padding-top: ${t.gap(1.5)};
    border-top: 1px solid ${t.border};
  }
  .footer .text-button {
    color: ${t.accentText};
    font-weight: 500;
  }
  .popup :is([aria-disabled='true'], :disabled):is(td, .icon-button:enabled, .text-button) {
    background: none;
    color: ${t.textDisabled};
    cursor: default;
  }
  td[aria-disabled] {
    text-decoration: line-through;
  }
  @media (forced-colors: active) {
    td[aria-current] {
      text-decoration: underline;
    }
    td[aria-selected][tabindex],
    .text-button[aria-pressed='true']:enabled {
      background: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
    .popup [aria-disabled='true']:is(td, .icon-button:enabled) {
      color: GrayText;
    }
  }
`;
