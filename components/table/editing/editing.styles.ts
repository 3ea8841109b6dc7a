import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  .in-range {
    --_side: 1;
    background-image: linear-gradient(color-mix(in srgb, ${t.focusColor} 12%, #0000) 0 0);
    box-shadow:
      inset 0 var(--_top, 0) ${t.focusColor},
      inset 0 calc(-1 * var(--_bottom, 0px)) ${t.focusColor},
      inset calc(var(--_side) * var(--_start, 0px)) 0 ${t.focusColor},
      inset calc(var(--_side) * -1 * var(--_end, 0px)) 0 ${t.focusColor};
  }
  .in-range:dir(rtl) {
    --_side: -1;
  }
  .range-top {
    --_top: 1px;
  }
  .range-bottom {
    --_bottom: 1px;
  }
  .range-left {
    --_start: 1px;
  }
  .range-right {
    --_end: 1px;
  }
  /* A click has to show where typing will go. */
  .cell[aria-readonly='false']:focus {
    border-radius: calc(${t.radius} - 2px);
    outline: 2px solid ${t.focusColor};
  }
  @media (any-pointer: fine) {
    .rows:has(.cell:focus) .fill-handle:not(.editing) {
      position: relative;
    }
    .rows:has(.cell:focus) .fill-handle:not(.editing)::after {
      content: '';
      position: absolute;
      inset-block-end: 0;
      inset-inline-end: 0;
      box-sizing: border-box;
      width: 9px;
      height: 9px;
      border: solid ${t.surface};
      border-width: 0;
      border-block-start-width: 1px;
      border-inline-start-width: 1px;
      background: ${t.focusColor};
      cursor: crosshair;
      forced-color-adjust: none;
    }
  }
  .saving {
    color: ${t.textMuted};
    font-style: italic;
  }
  .unsaved {
    background-image: linear-gradient(225deg, ${t.dangerText} 6px, ${t.dangerTint} 0);
  }

  /* The message reaches out of its row, and scrolls with it. */
  .row:has(> .editing) {
    z-index: 1;
    contain: size layout;
  }
  .rows:has(.editing) {
    isolation: isolate;
  }
  /* Room below the last of a few rows. */
  .rows:has(.editor > :is(:state(invalid), g-text-area)) {
    min-height: calc(4 * var(--_row-height));
  }
  .cell.editing {
    overflow: visible;
  }
  .editor {
    position: relative;
    flex: auto;
    min-width: 0;
    height: 100%;
    margin-inline: ${t.gap(-3)};
    color: ${t.text};
    line-height: ${t.lineHeight};
    white-space: normal;
    user-select: text;
    -webkit-user-select: text;
  }
  .editor > ::part(box) {
    height: calc(var(--_row-height) - 1px);
    padding: 0 ${t.space};
    border-radius: calc(${t.radius} - 2px);
    outline-offset: -2px;
  }
  .editor > :not(g-checkbox, g-text-area)::part(input) {
    width: 100%;
    padding-inline: calc(${t.gap(2)} - 1px);
  }
  .editor > g-select::part(input) {
    height: 100%;
  }
  .editor > g-text-area::part(box) {
    height: auto;
    padding-inline: 1px;
  }
  .editor > g-checkbox {
    display: flex;
    align-items: center;
    height: 100%;
    padding-inline: ${t.gap(3)};
    border-radius: calc(${t.radius} - 2px);
    outline: 2px solid ${t.focusColor};
    outline-offset: -2px;
  }
  .editor:has(g-text-area) {
    height: auto;
  }
  .editor.above:has(g-text-area) {
    translate: 0 calc(var(--_row-height) - 100%);
  }
  .editor > ::part(message) {
    position: absolute;
    top: 100%;
    left: 0;
    width: max-content;
    max-width: min(${t.rem(22)}, 50cqw + 50%);
    margin: ${t.space} 0;
    padding: ${t.gap(1.5)} ${t.gap(2)};
    border-radius: ${t.radius};
    background: ${t.dangerTint};
    box-shadow: ${t.shadow};
    text-align: start;
  }
  .editor.above > ::part(message) {
    top: auto;
    bottom: 100%;
  }
  .editor.leftwards > ::part(message) {
    right: 0;
    left: auto;
  }

  .edit-notice span {
    flex: auto;
    max-height: 4lh;
    overflow: hidden;
  }
  .error.edit-notice.warning {
    background: ${t.warningTint};
  }
  .edit-notice.warning .icon {
    color: ${t.warningText};
  }
  .spoken {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media (forced-colors: active) {
    .in-range {
      outline: 1px dashed;
    }
    .unsaved {
      text-decoration: underline;
      text-decoration-style: wavy;
    }
    .editor > ::part(message) {
      border: 1px solid;
    }
  }
`;
