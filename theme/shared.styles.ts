import { css } from 'lit';
import * as t from './tokens.js';

/** `.popup`: a surface that floats in the top layer, placed by `place()`. */
export const popupStyles = /* @__PURE__ */ css`
  .popup {
    position: fixed;
    inset: auto;
    margin: 0;
    padding: ${t.space};
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} + 2px);
    background: ${t.surfaceRaised};
    color: ${t.text};
    box-shadow: ${t.shadow};
    animation: appear ${t.duration} ease-out;
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;

/** `.icon-button`: a small native button inside another element, such as Close or Clear. WCAG asks for 24 px. */
export const iconButtonStyles = /* @__PURE__ */ css`
  .icon-button {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: max(24px, ${t.controlHeight} - 8px);
    height: max(24px, ${t.controlHeight} - 8px);
    padding: 0;
    border: 0;
    border-radius: calc(${t.radius} - 2px);
    background: none;
    color: ${t.textMuted};
    font: inherit;
    cursor: pointer;
  }
  .icon-button:enabled:hover {
    background: ${t.hover};
    color: ${t.text};
  }
  .icon-button:disabled {
    color: ${t.textDisabled};
    cursor: default;
  }
`;

/** For an element that scrolls its content. Paper cannot be scrolled, so there it is as long as that content. */
export const unrolledStyles = /* @__PURE__ */ css`
  @media print {
    :host {
      height: auto !important;
    }
    :host,
    slot,
    #body,
    [part='body'] {
      max-height: none !important;
      overflow: visible !important;
    }
  }
`;
