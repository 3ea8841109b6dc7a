import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  fieldset {
    position: relative;
  }
  [part='content'] {
    gap: ${t.gap(2)};
  }
  .row {
    position: relative;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    justify-content: end;
    gap: ${t.space} ${t.gap(2)};
    padding: ${t.gap(3)};
    padding-inline-end: ${t.gap(2)};
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} + 2px);
    background: ${t.surface};
  }
  .row ::slotted(*) {
    display: grid;
    flex: 1 1 ${t.rem(12)};
    grid-template-columns: var(--g-row-columns, repeat(auto-fit, minmax(min(${t.rem(8)}, 100%), 1fr)));
    align-items: start;
    gap: ${t.gap(3)};
    min-width: 0;
  }
  .tools {
    display: flex;
    align-items: center;
    align-self: center;
  }
  .grip {
    display: grid;
    place-items: center;
    width: calc(${t.controlHeight} - 8px);
    height: calc(${t.controlHeight} - 8px);
    color: ${t.textMuted};
    cursor: grab;
    touch-action: none;
  }
  :disabled .grip {
    color: ${t.textDisabled};
    cursor: default;
  }
  [data-dragged] {
    z-index: 1;
    box-shadow: ${t.shadow};
    opacity: 0.85;
  }
  [data-drop]::after {
    content: '';
    position: absolute;
    z-index: 2;
    inset-inline: 0;
    bottom: calc(-2px - ${t.space});
    border-top: 2px solid ${t.focusColor};
  }
  [data-drop='before']::after {
    top: calc(-2px - ${t.space});
    bottom: auto;
  }
  slot[name='empty'] {
    color: ${t.textMuted};
  }
  .message {
    margin-top: ${t.space};
    font-size: ${t.fontSizeSmall};
  }
  .add {
    display: inline-flex;
    align-items: center;
    gap: ${t.gap(1.5)};
    min-height: ${t.controlHeight};
    margin-top: ${t.space};
    padding: 0 ${t.gap(2)};
    border: 1px solid #0000;
    border-radius: ${t.radius};
    background: none;
    color: ${t.accentText};
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }
  .add:enabled:hover {
    background: ${t.hover};
  }
  .add:disabled {
    color: ${t.textDisabled};
    cursor: default;
  }
`;
