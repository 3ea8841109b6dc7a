import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: inline-block;
    max-width: 100%;
    color: inherit;
    font-size: inherit;
  }
  :host > span {
    display: flex;
    align-items: baseline;
    gap: ${t.gap(1.5)};
  }
  .icon {
    align-self: start;
    height: 1lh;
  }
  [part='text'] {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .muted {
    color: ${t.textMuted};
  }
  .strong,
  .heading {
    font-weight: 600;
  }
  .heading {
    font-size: 1.15em;
  }
  .success {
    color: ${t.successText};
  }
  .warning {
    color: ${t.warningText};
  }
  .danger {
    color: ${t.dangerText};
  }
`;
