import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  [part~='placeholder'] > .cell::before {
    content: '';
    display: inline-block;
    width: 60%;
    height: 0.7em;
    border-radius: 1em;
    background: ${t.border};
  }
  [part~='placeholder'][aria-busy] > .cell::before {
    animation: pulse 0.8s ease-in-out infinite alternate;
  }
  @keyframes pulse {
    to {
      opacity: 0.4;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    [part~='placeholder'][aria-busy] > .cell::before {
      animation: none;
    }
  }
  @media (forced-colors: active) {
    [part~='placeholder'] > .cell::before {
      background: GrayText;
    }
  }
`;
