import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  :where(.branch) {
    position: relative;
  }
  .cell.branch {
    --_twisty: calc(${t.controlHeight} - 4px);
    /* However deep the row, some of its text shows. */
    --_indent: min(var(--_level) * ${t.gap(5)}, max(0px, 100% - ${t.rem(6)}));
    padding-left: calc(var(--_indent) + var(--_twisty));
  }
  .cell.branch:dir(rtl) {
    padding-left: ${t.gap(3)};
    padding-right: calc(var(--_indent) + var(--_twisty));
  }
  .twisty {
    position: absolute;
    inset-block: 0;
    inset-inline-start: var(--_indent);
    display: none;
    place-items: center;
    width: var(--_twisty);
    color: ${t.textMuted};
    cursor: pointer;
  }
  [aria-expanded] > .twisty {
    display: grid;
  }
  .twisty:hover {
    color: ${t.text};
  }
  .twisty:dir(rtl) {
    scale: -1 1;
  }
  .twisty::before {
    content: '';
    box-sizing: border-box;
    width: 5px;
    height: 5px;
    border: solid;
    border-width: 0 1.5px 1.5px 0;
    rotate: -45deg;
  }
  [aria-expanded='true'] > .twisty::before {
    translate: 1px -1px;
    rotate: 45deg;
  }
`;
