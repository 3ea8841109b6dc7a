import { css } from 'lit';
import * as t from '../../../theme/tokens.js';
import { headerToolStyles } from '../header-tools.styles.js';

export const styles = css`
  ${headerToolStyles}
  /* Frozen cells inherit these. */
  :where(.row) {
    background-color: ${t.surface};
  }
  .head > * {
    background: inherit;
  }
  .head {
    z-index: 2;
  }
  .head .cell {
    position: relative;
  }
  @media not (pointer: coarse) {
    .head .cell:not(:hover, :focus-visible) > .menu-tool:not(.open) {
      display: none;
    }
  }
  [data-drag] .head .cell > .tool.menu-tool {
    display: none;
  }
  .grip {
    position: absolute;
    inset-block: 0;
    inset-inline-end: 0;
    width: 7px;
    cursor: col-resize;
    touch-action: none;
  }
  .grip::after {
    content: '';
    position: absolute;
    inset-block: 25%;
    inset-inline-end: 0;
    border-inline-end: 1px solid ${t.borderControl};
    opacity: 0;
    transition: opacity ${t.duration};
  }
  .head:hover .grip::after {
    opacity: 1;
  }
  .grip:hover::after,
  .grip:active::after {
    inset-block: 0;
    border-inline-end: 2px solid ${t.focusColor};
    opacity: 1;
  }
  @media (pointer: coarse) {
    .grip {
      width: 14px;
    }
    .grip::after {
      opacity: 1;
    }
  }
  [data-drag='width'] * {
    cursor: col-resize !important;
  }
  [data-drag='width']::after {
    content: '';
    position: absolute;
    inset-block-start: 0;
    inset-inline-start: 0;
    width: var(--_held-width);
    height: 1px;
  }
  [data-drag='column'] * {
    cursor: grabbing !important;
  }
  .head .cell[data-dragged] {
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  [data-drop]::after {
    content: '';
    position: absolute;
    inset: 0;
    border-inline-start: 2px solid ${t.focusColor};
  }
  [data-drop='after']::after {
    scale: -1 1;
  }
`;
