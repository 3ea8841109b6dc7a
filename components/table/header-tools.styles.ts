import { css } from 'lit';
import * as t from '../../theme/tokens.js';

/** `.tool`: a small button at the end of a header cell. */
export const headerToolStyles = css`
  .head .cell > .tool {
    display: grid;
    flex: none;
    order: 2;
    place-items: center;
    width: calc(${t.controlHeight} - 8px);
    height: calc(${t.controlHeight} - 8px);
    margin: 0 -2px;
    padding: 0;
    border: 0;
    border-radius: calc(${t.radius} - 2px);
    background: none;
    color: ${t.textMuted};
    cursor: pointer;
  }
  @media (pointer: coarse) {
    .head .cell > .tool {
      width: ${t.rem(1.75)};
    }
  }
  .head .cell > .tool:hover {
    background: ${t.pressed};
    color: ${t.text};
  }
  .head .cell:has(.tool) {
    padding-inline-end: ${t.gap(1.5)};
  }
  .head .number-cell:has(.tool):dir(ltr) {
    padding-inline: ${t.gap(1.5)} ${t.gap(3)};
  }
  .head .cell:has(.tool)::before {
    content: '';
    flex: auto;
    order: 1;
    margin: 0 -2px;
  }
`;
