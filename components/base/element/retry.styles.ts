import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

/** The button beside a failure to load. */
export const retryStyles = /* @__PURE__ */ css`
  .retry {
    flex: none;
    height: calc(${t.controlHeight} - 4px);
    padding: 0 ${t.gap(3)};
    border: 1px solid ${t.borderControl};
    border-radius: ${t.radius};
    background: ${t.surfaceRaised};
    color: ${t.text};
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }
  .retry:hover {
    box-shadow: inset 0 0 0 99em ${t.hover};
  }
`;
