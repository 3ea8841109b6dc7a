import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  input,
  .dot {
    border-radius: 50%;
  }
  :checked + .dot {
    border: ${t.rem(0.1875)} solid ${t.textOnFill};
  }
  [aria-readonly] :checked:enabled + .dot {
    border-color: ${t.text};
  }
  :checked:disabled + .dot {
    border-color: ${t.textDisabled};
  }
`;

/** Each native button is stretched behind its label, and draws the segment. */
export const segmentedStyles = css`
  #control.segmented {
    flex-flow: wrap;
    gap: 0;
    width: fit-content;
    border: 1px solid ${t.borderControl};
    border-radius: ${t.radius};
    background: ${t.surfaceMuted};
  }
  :host(:state(invalid)) #control.segmented {
    border-color: ${t.dangerText};
  }
  .segmented .choice {
    position: relative;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: ${t.gap(1.5)};
    min-height: calc(${t.controlHeight} - 2px);
    padding: 0 ${t.gap(2.5)};
    font-weight: 500;
    text-align: center;
    user-select: none;
    -webkit-user-select: none;
  }
  .segmented .choice:not(:has(:disabled)) {
    color: ${t.textMuted};
  }
  .segmented .choice:hover:has(:enabled:not(:checked)) {
    color: ${t.text};
  }
  .segmented .choice:has(:enabled:checked) {
    color: ${t.accentText};
  }
  .segmented[aria-readonly] .choice:has(:enabled:checked) {
    color: ${t.text};
  }
  .segmented .choice > :not(.box) {
    z-index: 0;
    /* A test tool presses only a button that nothing covers. */
    pointer-events: none;
  }
  .segmented .box {
    display: contents;
  }
  #control.segmented input {
    position: absolute;
    inset: -1px;
    width: calc(100% + 2px);
    height: calc(100% + 2px);
    border: 0;
    border-radius: ${t.radius};
    background: none;
  }
  #control.segmented input:checked {
    border: 1px solid ${t.borderField};
    background: linear-gradient(light-dark(#0000, ${t.hover}) 0 0) ${t.surfaceRaised};
  }
  #control.segmented input:checked:disabled {
    border-color: ${t.borderControl};
  }
  .segmented input:focus-visible {
    outline-offset: -1px;
  }
  @media (forced-colors: active) {
    #control.segmented input:checked {
      border: 2px solid Highlight;
    }
  }
`;
