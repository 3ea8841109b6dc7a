import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    color: ${t.accentText};
    font-size: inherit;
    vertical-align: -0.2em;
  }
  span {
    width: 1.143em;
    height: 1.143em;
    border: max(2px, 0.11em) solid color-mix(in oklab, currentColor 22%, transparent);
    border-top-color: currentColor;
    border-radius: 50%;
    animation: spin 0.8s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (forced-colors: active) {
    span {
      border-top-color: Highlight;
    }
  }
`;
