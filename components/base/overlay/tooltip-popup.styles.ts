import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  :host {
    position: fixed !important;
    inset: auto;
    width: max-content !important;
    max-width: min(${t.rem(20)}, 100vw - 16px) !important;
    margin: 0 !important;
    padding: 0 !important;
    border: 0 !important;
    background: none !important;
    overflow: visible !important;
  }
  .tip {
    padding: ${t.gap(1.25)} ${t.gap(2)};
    border: 1px solid light-dark(transparent, ${t.borderControl});
    border-radius: ${t.radius};
    background: light-dark(${t.text}, ${t.surfaceRaised});
    color: light-dark(${t.surface}, ${t.text});
    font-size: ${t.fontSizeSmall};
    box-shadow: ${t.shadow};
    overflow-wrap: anywhere;
    animation: appear ${t.duration} ease-out;
  }
  span,
  .additional {
    white-space: pre-line;
  }
  .standard {
    display: flex;
    gap: ${t.gap(2)};
    justify-content: space-between;
    font-weight: 500;
  }
  kbd {
    flex: none;
    font: inherit;
    font-weight: 400;
    unicode-bidi: plaintext;
  }
  kbd,
  .standard + .additional {
    color: color-mix(in oklab, currentColor 78%, transparent);
  }
  @keyframes appear {
    from {
      opacity: 0;
    }
  }
`;
