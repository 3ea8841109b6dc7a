import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  .box {
    position: relative;
    align-items: center;
    justify-content: center;
    gap: ${t.gap(2)};
    height: auto;
    min-height: calc(${t.controlHeight} * 1.75);
    padding: ${t.gap(2)} ${t.gap(3)};
    border-style: dashed;
    color: ${t.textMuted};
  }
  :host(:state(dropping)) .box {
    border-color: ${t.focusColor};
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  :host(:state(disabled)) .box {
    color: ${t.textDisabled};
  }
  #control {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    opacity: 0;
  }
  #control:enabled,
  #control:enabled::file-selector-button {
    cursor: pointer;
  }
  ul {
    margin: ${t.space} 0 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    height: calc(${t.controlHeight} - 4px);
    padding-inline-start: ${t.space};
    white-space: nowrap;
  }
  .name {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  li > .icon,
  .size {
    color: ${t.textMuted};
  }
  .name,
  .size {
    unicode-bidi: plaintext;
  }
  .size {
    font-size: ${t.fontSizeSmall};
  }
`;
