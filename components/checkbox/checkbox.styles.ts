import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: inline-block;
    vertical-align: middle;
  }
  label {
    display: flex;
    gap: ${t.gap(2)};
    width: fit-content;
    padding-block: max(0px, (${t.controlHeight} - 8px - 1lh) / 2);
    cursor: pointer;
  }
  .box {
    display: grid;
    flex: none;
    place-items: center;
    height: 1lh;
  }
  .box > * {
    grid-area: 1 / 1;
  }
  input {
    width: 16px;
    height: 16px;
    margin: 0;
    border: 1px solid ${t.borderStrong};
    border-radius: calc(${t.radius} / 1.5);
    background: ${t.surface};
    appearance: none;
    cursor: inherit;
  }
  label:hover input {
    border-color: ${t.textMuted};
  }
  :host(:state(invalid)) input {
    border-color: ${t.dangerText};
  }
  #control:checked {
    border-color: #0000;
    background: ${t.accentFill};
  }
  .box .icon {
    width: 12px;
    color: ${t.textOnFill};
    stroke-width: 3.5;
    pointer-events: none;
  }
  :not(:checked) + .icon {
    visibility: hidden;
  }
  :host(:state(disabled)) #control {
    border-color: ${t.borderControl};
    background: ${t.surfaceMuted};
  }
  :host(:state(disabled)) .icon {
    color: ${t.textDisabled};
  }
  .notes {
    padding-inline-start: calc(16px + ${t.gap(2)});
  }
  .message,
  #hint {
    margin-top: 0;
  }
  @media (forced-colors: active) {
    .box .icon {
      color: CanvasText;
    }
    :host(:state(disabled)) :is(.icon, .label) {
      color: GrayText;
    }
  }
`;
