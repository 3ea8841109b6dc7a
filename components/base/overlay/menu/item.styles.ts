import { css } from 'lit';
import * as t from '../../../../theme/tokens.js';

/** The list around a row sets `--_checks` and `--_pictures` to show those columns, and `--_hover`. */
export const styles = css`
  :host {
    display: block;
    flex: none;
    max-width: 100%;
  }
  :host(:state(parked)) {
    display: none !important;
  }
  .item {
    --_quiet: ${t.textMuted};
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    width: 100%;
    min-height: calc(${t.controlHeight} - 2px);
    margin: 0;
    padding: 0 ${t.gap(2)};
    border: 0;
    border-radius: calc(${t.radius} - 1px);
    outline: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    white-space: nowrap;
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
    scroll-margin: ${t.space};
  }
  @media (pointer: coarse) {
    .item {
      min-height: ${t.controlHeight};
    }
  }
  .item:enabled:hover {
    background: var(--_hover, ${t.hover});
  }
  .item:enabled[aria-expanded='true'] {
    background: ${t.pressed};
  }
  .item:not(.in-bar):enabled:focus {
    --_quiet: currentColor;
    background: ${t.accentFill};
    color: ${t.textOnFill};
  }
  .item.in-bar {
    padding: 0 ${t.gap(2.5)};
  }
  .in-bar:focus-visible {
    outline: 2px solid ${t.focusColor};
    outline-offset: -2px;
  }
  :host(:state(disabled)) .item,
  :host(:state(busy)) .item {
    --_quiet: currentColor !important;
    color: ${t.textDisabled} !important;
  }
  :host(:state(disabled)) .item:focus,
  :host(:state(busy)) .item:focus {
    background: ${t.hover};
  }
  :host(:state(disabled)) .item:focus-visible,
  :host(:state(busy)) .item:focus-visible {
    outline: 2px solid ${t.focusColor};
    outline-offset: -2px;
  }
  .check,
  .picture {
    flex: none;
    width: 1.143em;
  }
  .check {
    display: var(--_checks, none);
  }
  .picture {
    display: var(--_pictures, none);
    color: var(--_quiet);
  }
  [aria-checked] .picture:not(.filled) {
    display: var(--_checks, none);
  }
  [aria-checked] .check,
  .picture.filled {
    display: flex;
  }
  .label {
    flex: auto;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  u {
    text-decoration-thickness: 1px;
    text-underline-offset: 2px;
  }
  kbd {
    flex: none;
    margin-inline-start: ${t.gap(6)};
    color: var(--_quiet);
    font: inherit;
    font-size: ${t.fontSizeSmall};
  }
  [part='arrow'] {
    margin-inline: ${t.gap(4)} -3px;
    color: var(--_quiet);
  }
  [part='arrow']:dir(rtl) {
    scale: -1 1;
  }
  @media (forced-colors: active) {
    .item:focus,
    .item[aria-expanded='true'] {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    :host(:state(disabled)) .item {
      color: GrayText !important;
    }
  }
`;
