import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  #control {
    font-variant-numeric: tabular-nums;
    direction: ltr;
  }
  :host(:dir(rtl)) #control {
    text-align: end;
  }
  .swatch {
    display: flex;
    flex: none;
    order: -1;
    align-items: center;
    justify-content: center;
    align-self: center;
    width: calc(${t.controlHeight} - 10px);
    height: calc(${t.controlHeight} - 10px);
    margin-inline: ${t.space} -2px;
    border-radius: calc(${t.radius} - 2px);
    background: var(--_color, linear-gradient(135deg, #0000 47%, ${t.borderStrong} 0 53%, #0000 0));
    box-shadow: inset 0 0 0 1px light-dark(#0003, #fff3);
    forced-color-adjust: none;
  }
  .swatch:has(:focus-visible) {
    outline: 2px solid ${t.focusColor};
    outline-offset: 1px;
  }
  .box:has(.swatch :focus) {
    outline: 0;
  }
  .swatch input {
    flex: none;
    width: max(24px, 100%);
    height: max(24px, 100%);
    opacity: 0;
    cursor: pointer;
  }
  :host(:state(disabled)) .swatch {
    opacity: 0.5;
  }
`;
