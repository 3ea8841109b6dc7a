import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .box {
    position: relative;
    display: block;
    height: auto;
  }
  #control {
    height: calc(var(--_rows) * var(--_row-height) + 2 * ${t.space});
    padding: 0;
  }
  .rows {
    margin: ${t.space};
  }
  /* Its rows give it no width, and a flex row gives it none either. */
  .rows::before {
    content: '';
    display: block;
    width: 10em;
    max-width: 100%;
  }
  .notice {
    position: absolute;
    top: ${t.space};
    inset-inline: ${t.space};
  }
  #control:not([aria-readonly]) .option:not([aria-disabled]):hover {
    background-image: linear-gradient(${t.hover} 0 0);
  }
  .option[aria-selected='true'] {
    background-color: ${t.accentTint};
  }
  #control:focus-visible .active {
    outline: 1px solid ${t.focusColor};
    outline-offset: -1px;
  }
  :host(:state(disabled)) #control :is(.option, .option > *) {
    background: none;
    color: ${t.textDisabled};
    cursor: not-allowed;
  }
`;
