import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    --_header-height: calc(${t.controlHeight} + 2px);
  }
  .scroller {
    container-type: inline-size;
    scroll-padding-top: var(--_header-height);
  }
  .head {
    position: sticky;
    top: 0;
    z-index: 1;
    background: ${t.surfaceMuted};
    color: ${t.textMuted};
    font-weight: 500;
    user-select: none;
    -webkit-user-select: none;
  }
  /* From the sheet. A variable would be parsed again for each row. */
  .head,
  .rows,
  [role='row'] {
    grid-template: inherit;
  }
  [role='row'] {
    display: grid;
    border-bottom: 1px solid ${t.border};
  }
  .head > * {
    height: var(--_header-height);
  }
  .row {
    contain: strict;
    line-height: calc(var(--_row-height) - 1px);
  }
  /* A cell's text has its own direction, and the table's alignment. */
  .cell {
    min-width: 0;
    padding: 0 ${t.gap(3)};
    overflow-x: clip;
    outline-offset: -2px;
    text-align: left;
    text-overflow: ellipsis;
  }
  /* Only where it matters, since it slows layout down. */
  .cell:dir(rtl),
  .bidi {
    unicode-bidi: plaintext;
  }
  .cell:focus-visible {
    border-radius: calc(${t.radius} - 2px);
    outline-offset: -2px;
  }
  .cell:dir(rtl),
  .number-cell {
    text-align: right;
  }
  .number-cell,
  .date-cell {
    font-variant-numeric: tabular-nums;
  }
  [role='img'] {
    display: flex;
    align-items: center;
    height: 100%;
  }
  .yes {
    color: ${t.successText};
  }
  .no {
    color: ${t.textDisabled};
  }
  [aria-invalid] {
    color: ${t.dangerText};
    text-decoration: underline;
    text-decoration-style: dotted;
    text-underline-offset: 0.25em;
  }
  .head .cell {
    display: flex;
    align-items: center;
    gap: ${t.space};
    white-space: nowrap;
  }
  .head .cell > * {
    font-size: ${t.fontSizeSmall};
  }
  .head .number-cell:dir(ltr) {
    flex-direction: row-reverse;
  }
  .head span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .sortable {
    cursor: pointer;
  }
  .head .cell > .icon {
    opacity: 0;
    transition: opacity ${t.duration};
  }
  .head .cell:focus-visible > .icon {
    opacity: 0.6;
  }
  @media (hover: hover) {
    .sortable:hover {
      background-image: linear-gradient(${t.hover} 0 0);
    }
    .head .sortable:hover > .icon {
      opacity: 0.6;
    }
  }
  .sorted {
    color: ${t.text};
  }
  .head .cell.sorted > :is(.icon, small) {
    color: ${t.accentText};
    opacity: 1;
  }
  .progress {
    z-index: 2;
  }
  @media (forced-colors: active) {
    [aria-selected='true'] * {
      color: inherit;
    }
  }
`;
