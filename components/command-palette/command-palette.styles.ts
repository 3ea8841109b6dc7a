import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  dialog {
    --_top: clamp(${t.gap(3)}, 25vh - ${t.rem(6)}, ${t.rem(9)});
    width: ${t.rem(36)};
    max-height: calc(100% - var(--_top) - ${t.gap(3)});
    margin-top: var(--_top);
    overflow: hidden;
  }
  .search {
    display: flex;
    flex: none;
    align-items: center;
    gap: ${t.gap(2.5)};
    padding-inline: ${t.gap(4)} ${t.gap(3)};
    color: ${t.textMuted};
  }
  input {
    flex: 1;
    min-width: 0;
    height: ${t.gap(12)};
    padding: 0;
    border: 0;
    background: none;
    color: ${t.text};
    font: inherit;
    font-size: 1.143em;
  }
  /* The focus never leaves the field; the active row shows where keys act. */
  input:focus-visible {
    outline: 0;
  }
  ::placeholder {
    color: ${t.textMuted};
    opacity: 1;
  }
  .scroller {
    --_row-height: calc(${t.controlHeight} + 4px);
    max-height: calc(9.5 * var(--_row-height));
    border-top: 1px solid ${t.border};
    overscroll-behavior: contain;
    scrollbar-width: thin;
  }
  .rows {
    margin: ${t.gap(1.5)};
  }
  .option {
    display: flex;
    align-items: center;
    gap: ${t.gap(2.5)};
    padding: 0 ${t.gap(2.5)};
    border-radius: ${t.radius};
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
  }
  .option > .icon {
    color: ${t.textMuted};
  }
  [aria-selected='true'] {
    background: ${t.accentTint};
  }
  [aria-selected='true']:not([aria-disabled]) > .icon,
  .option > [part='check'] {
    color: ${t.accentText};
  }
  .label,
  .reason {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  mark {
    background: none;
    color: ${t.accentText};
    font-weight: 650;
  }
  .reason {
    flex: 1;
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    text-align: end;
  }
  kbd {
    padding: 0 ${t.gap(1.5)};
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} - 2px);
    background: ${t.surfaceMuted};
    color: ${t.textMuted};
    font: inherit;
    font-size: ${t.fontSizeSmall};
  }
  [aria-disabled] {
    color: ${t.textDisabled};
    cursor: not-allowed;
  }
  [aria-disabled] > .icon,
  [aria-disabled] :is(mark, kbd) {
    color: inherit;
  }
  [aria-disabled][aria-selected='true'] {
    background: ${t.hover};
  }
  .status {
    flex: none;
    padding: ${t.gap(2)} ${t.gap(4)};
    border-top: 1px solid ${t.border};
    background: ${t.surfaceMuted};
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
  }
  [hidden] + .status {
    padding-block: ${t.gap(7)};
    background: none;
    font-size: inherit;
    text-align: center;
  }
  @media (width < 30rem) {
    [aria-disabled] kbd {
      display: none;
    }
  }
  @media (forced-colors: active) {
    [aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    [aria-disabled] {
      color: GrayText;
    }
  }
`;
