import { css } from 'lit';
import { focusRing } from '../../theme/base.styles.js';
import * as t from '../../theme/tokens.js';

const thumb = css`
  box-sizing: border-box;
  width: var(--_thumb);
  height: var(--_thumb);
  border: 2px solid var(--_fill);
  border-radius: 50%;
  background: ${t.textOnFill};
  appearance: none;
`;

export const styles = css`
  :host {
    --_thumb: 16px;
    --_fill: ${t.accentFill};
  }
  :host(:state(disabled)) {
    --_fill: ${t.borderControl};
  }
  :host(:state(invalid)) {
    --_fill: ${t.dangerText};
  }
  .top {
    display: flex;
    gap: ${t.gap(2)};
    margin-bottom: ${t.space};
  }
  .label {
    min-width: 0;
    font-weight: 500;
  }
  .value {
    margin-inline-start: auto;
    color: ${t.textMuted};
    font-variant-numeric: tabular-nums;
  }
  .slider {
    position: relative;
    display: grid;
    align-items: center;
    height: ${t.controlHeight};
  }
  .slider > * {
    grid-area: 1 / 1;
  }
  .track {
    height: 4px;
    margin-inline: calc(var(--_thumb) / 2);
    border-radius: 2px;
    background: ${t.borderControl};
  }
  .fill {
    width: calc(var(--_at) * 100%);
    border-top: 4px solid var(--_fill);
    border-radius: inherit;
  }
  .tick {
    position: absolute;
    top: calc(50% + 7px);
    inset-inline-start: calc(var(--_thumb) / 2 + var(--_at) * (100% - var(--_thumb)) - 0.5px);
    height: 4px;
    border-inline-start: 1px solid ${t.borderStrong};
  }
  input {
    position: relative;
    width: 100%;
    height: 100%;
    margin: 0;
    background: none;
    appearance: none;
    cursor: pointer;
  }
  input[aria-readonly] {
    pointer-events: none;
  }
  :host(:not(:state(disabled))) .slider:has([aria-readonly]) {
    --_fill: ${t.textMuted};
  }
  input:focus-visible {
    outline: 0;
  }
  input::-webkit-slider-thumb {
    ${thumb}
  }
  input::-moz-range-thumb {
    ${thumb}
  }
  input:focus-visible::-webkit-slider-thumb {
    ${focusRing}
  }
  input:focus-visible::-moz-range-thumb {
    ${focusRing}
  }
  @media (forced-colors: active) {
    .track {
      outline: 1px solid;
    }
  }
`;
