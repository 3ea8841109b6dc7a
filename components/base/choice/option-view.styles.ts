import { css } from 'lit';
import * as t from '../../../theme/tokens.js';
import { virtualScrollStyles } from '../collection/virtual-scroll.js';

/** The rows of an `OptionView`. */
export const optionStyles = css`
  ${virtualScrollStyles}
  .scroller {
    --_row-height: calc(${t.controlHeight} - 2px);
    overflow-x: hidden;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    scrollbar-color: ${t.borderControl} #0000;
  }
  .option {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    padding-inline: ${t.gap(2)};
    border-radius: calc(${t.radius} - 1px);
    white-space: nowrap;
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
  }
  .grouped {
    padding-inline-start: ${t.gap(4)};
  }
  .heading {
    align-content: end;
    padding: 0 ${t.gap(2)} ${t.space};
    overflow: hidden;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .option > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .option > .description {
    flex: 1;
    font-size: ${t.fontSizeSmall};
  }
  .option > :is(.description, [part='option-icon']) {
    color: ${t.textMuted};
  }
  [part='option-check'] {
    margin-inline-start: auto;
    color: ${t.accentText};
  }
  [aria-selected='false'] > [part='option-check'] {
    visibility: hidden;
  }
  .option[aria-disabled],
  .option[aria-disabled] > * {
    color: ${t.textDisabled} !important;
  }
  @media (forced-colors: active) {
    .option[aria-disabled],
    .option[aria-disabled] > * {
      color: GrayText !important;
    }
  }
  .notice > * {
    padding: ${t.gap(1.5)} ${t.gap(2)};
    color: ${t.textMuted};
    white-space: normal;
  }
`;

/**
 * The list that drops down from a select or a combo box. An empty one keeps its box: if it loses that while the pointer
 * is on a row, Chromium never frees the field.
 */
export const dropDownStyles = css`
  .popup {
    max-width: var(--_room-width);
  }
  .popup .scroller {
    max-height: min(10.5 * var(--_row-height), var(--_room-height, 100vh) - ${t.gap(3)});
  }
  [data-empty] {
    visibility: hidden;
  }
  .sizer {
    max-width: 100%;
  }
  .option.active {
    background: ${t.pressed};
  }
  @media (forced-colors: active) {
    .option.active {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
  }
`;
