import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const groupStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    max-width: 100%;
    padding: 0;
    font-weight: 600;
  }
  #hint {
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
  }
  :is(legend, #hint):not([hidden]) ~ [part='content'] {
    margin-top: ${t.gap(2)};
  }
  [part='content'] {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(3)};
  }
  ::slotted(g-button),
  ::slotted(button) {
    align-self: start;
  }
  :disabled > legend {
    color: ${t.textMuted};
  }
`;
