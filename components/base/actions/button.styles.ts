import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  :host {
    display: inline-flex;
    max-width: 100%;
    vertical-align: middle;
    font-weight: 500;
  }
  .button {
    --_height: ${t.controlHeight};
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: ${t.gap(1.5)};
    min-width: var(--_height);
    min-height: var(--_height);
    margin: 0;
    padding: 0 ${t.gap(3)};
    border: 1px solid ${t.borderControl};
    border-radius: ${t.radius};
    background: ${t.surfaceRaised};
    color: inherit;
    font: inherit;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
  }
  .primary,
  .danger {
    border-color: #0000;
    background: ${t.accentFill};
    color: ${t.textOnFill};
    --g-hover: #0002;
    --g-pressed: #0004;
  }
  .danger {
    background: ${t.dangerFill};
  }
  .quiet {
    border-color: #0000;
    background: none;
  }
  .small {
    --_height: max(24px, ${t.controlHeight} - 6px);
    padding: 0 ${t.gap(2)};
    font-size: ${t.fontSizeSmall};
  }
  .large {
    --_height: calc(${t.controlHeight} + 8px);
    padding: 0 ${t.gap(4)};
  }
  .icon-only {
    gap: 0;
    padding: 0;
  }
  .button:hover {
    box-shadow: inset 0 0 0 99em ${t.hover};
  }
  .button:active {
    box-shadow: inset 0 0 0 99em ${t.pressed};
  }
  [aria-pressed='true'] {
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  :host(:state(disabled)) .button {
    color: ${t.textDisabled};
    box-shadow: none;
    cursor: not-allowed;
  }
  :host(:state(disabled)) .button:not(.quiet) {
    border-color: ${t.border};
    background: ${t.surfaceMuted};
  }
  /* Clipped, since hidden overflow would make each label a scroll container. */
  .label {
    min-width: 0;
    overflow-x: clip;
    text-overflow: ellipsis;
  }
  .icon-only .label {
    width: 0;
  }
  /* Work that ends within the delay shows no spinner. The content keeps its room, so nothing jumps. */
  [aria-busy] {
    position: relative;
    cursor: progress;
  }
  [aria-busy] > * {
    opacity: 0;
    transition: opacity 0s 0.15s;
  }
  [aria-busy]::after {
    content: '';
    position: absolute;
    padding: 0.36em;
    border: 2px solid;
    border-right-color: #0000;
    border-radius: 50%;
    animation:
      spin 0.8s linear infinite,
      wait 0.15s step-end;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @keyframes wait {
    from {
      opacity: 0;
    }
  }
  @media (forced-colors: active) {
    :host(:state(disabled)) .button {
      color: GrayText;
    }
    [aria-pressed='true'] {
      border: 2px solid Highlight;
    }
  }
`;
