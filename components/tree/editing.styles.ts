import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const renameStyles = css`
  .editor {
    flex: 1;
    min-width: ${t.rem(4)};
    height: calc(100% - 4px);
    margin-inline-start: -4px;
    padding: 0 3px;
    border: 1px solid ${t.focusColor};
    border-radius: calc(${t.radius} - 2px);
    outline: 0;
    background: ${t.surface};
    color: inherit;
    font: inherit;
    user-select: text;
    -webkit-user-select: text;
  }
  .editor[aria-invalid] {
    border-color: ${t.dangerText};
  }
  /* Below 16px, iOS zooms in on focus. */
  @media (pointer: coarse) {
    .editor {
      font-size: max(1em, 16px);
    }
  }
`;

export const moveStyles = css`
  .grip {
    display: grid;
    flex: none;
    place-items: center;
    width: var(--_row-height);
    height: 100%;
    margin-inline: auto ${t.gap(-2)};
    color: ${t.textMuted};
    cursor: pointer;
    opacity: 0;
    touch-action: none;
  }
  .row:is(:hover, :focus, [aria-selected='true']) > .grip {
    opacity: 1;
  }
  .grip:hover {
    color: ${t.text};
  }
  @media (any-pointer: coarse) {
    .grip {
      opacity: 1;
    }
  }
  [data-move='moving'] > * {
    opacity: 0.55;
  }
  [data-move='inside'] {
    outline: 2px solid ${t.focusColor};
  }
  :is([data-move='before'], [data-move='after'])::after {
    content: '';
    position: absolute;
    top: -1px;
    inset-inline: calc(var(--_level) * ${t.gap(4)} + ${t.gap(5)}) 0;
    z-index: 1;
    border-top: 2px solid ${t.focusColor};
  }
  [data-move='after']::after {
    top: calc(100% - 1px);
  }
`;
