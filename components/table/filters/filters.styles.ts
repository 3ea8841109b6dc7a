import { css } from 'lit';
import { popupStyles } from '../../../theme/shared.styles.js';
import * as t from '../../../theme/tokens.js';
import { headerToolStyles } from '../header-tools.styles.js';

export const styles = css`
  ${headerToolStyles}
  ${popupStyles}
  /* It keeps its room, so that no label moves under the pointer. */
  @media not (pointer: coarse) {
    .head .cell:not(:hover, :focus-within) > .filter-tool:not(.filtering, [aria-expanded='true']) {
      opacity: 0;
    }
  }
  /* Where it shows all the time, it stands by its own label, and not at the edge by its neighbour's. */
  .head .cell > .tool.filtering {
    order: -1;
    color: ${t.accentText};
  }
  @media (pointer: coarse) {
    .head .cell > .tool.filter-tool {
      order: -1;
    }
  }
  .head .cell:has(.filter-tool) > span {
    order: -2;
  }
  .filtering .icon {
    fill: currentColor;
  }
  .filter-popup:popover-open {
    display: grid;
    gap: ${t.gap(3)};
    width: min(${t.rem(15)}, 100% - 16px);
    max-height: var(--_room-height);
    padding: ${t.gap(3)};
    outline: 0;
  }
  .filter-popup p {
    margin: 0;
    color: ${t.dangerText};
    font-size: ${t.fontSizeSmall};
  }
  .values::part(box) {
    margin: ${t.gap(-1)};
    border-color: #0000;
    outline: 0;
    background: none;
  }
  /* The mark becomes a checkbox at the start, and the count goes to the end. */
  .values::part(option) {
    --_check-fill: ${t.surface};
    --_check-border: ${t.borderStrong};
    --_check-mark: #0000;
    background: none;
    font-variant-numeric: tabular-nums;
    text-align: end;
  }
  .values::part(option):hover {
    background: ${t.hover};
  }
  .values::part(selected) {
    --_check-fill: ${t.accentFill};
    --_check-border: #0000;
    --_check-mark: ${t.textOnFill};
  }
  .values::part(option-check) {
    order: -1;
    box-sizing: border-box;
    width: ${t.rem(1)};
    height: ${t.rem(1)};
    margin: 0;
    padding: 1px;
    border: 1px solid var(--_check-border);
    border-radius: calc(${t.radius} / 1.5);
    background: var(--_check-fill);
    color: var(--_check-mark);
    stroke-width: 3.5;
    visibility: visible;
  }
  @media (forced-colors: active) {
    .values::part(option) {
      --_check-fill: Canvas;
      --_check-border: CanvasText;
    }
    .values::part(selected) {
      --_check-mark: CanvasText;
    }
    .values::part(option-check) {
      forced-color-adjust: none;
    }
  }
  .filter-tags {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: ${t.gap(1.5)};
    max-height: 40%;
    padding: ${t.gap(1.5)} ${t.gap(2)};
    overflow-y: auto;
    border-top: 1px solid ${t.border};
    font-size: ${t.fontSizeSmall};
  }
  .filter-tags > button {
    display: flex;
    align-items: center;
    gap: ${t.space};
    max-width: min(100%, ${t.rem(22)});
    min-height: calc(${t.controlHeight} - 8px);
    padding: 0 ${t.gap(2)};
    border: 1px solid #0000;
    border-radius: ${t.radius};
    background: none;
    color: ${t.textMuted};
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  .filter-tags > .filter-tag {
    padding-inline-end: ${t.space};
    border-color: ${t.border};
    background: ${t.surfaceMuted};
  }
  .filter-tag > :is(span, b) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .filter-tag > b {
    unicode-bidi: plaintext;
    color: ${t.text};
    font-weight: 500;
  }
  .filter-tags > button:hover {
    background: ${t.pressed};
    color: ${t.text};
  }
  @media print {
    .filter-tags :is(.clear-all, .icon) {
      display: none;
    }
  }
  .filter-popup footer {
    display: flex;
    justify-content: end;
    gap: ${t.gap(2)};
  }
`;
