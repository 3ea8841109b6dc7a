import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  .box {
    position: relative;
    align-items: center;
  }
  #control {
    height: 100%;
  }
  button#control {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    padding-inline-end: calc(${t.controlHeight} - 4px);
    color: inherit;
    text-align: start;
    white-space: nowrap;
  }
  button#control:has(+ .icon-button) {
    padding-inline-end: max(${t.controlHeight} + 20px, ${t.controlHeight} * 2 - 12px);
  }
  #control > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  /* In a flex row, an empty one would be as narrow as its arrow. */
  #control > span::after {
    content: '';
    display: block;
    width: 6em;
    max-width: 100%;
  }
  #control > :is(.icon, .placeholder),
  .box > .icon {
    color: ${t.textMuted};
  }
  :host(:state(disabled)) .box * {
    color: ${t.textDisabled} !important;
    cursor: not-allowed;
  }
  @media (forced-colors: active) {
    :host(:state(disabled)) .box * {
      color: GrayText !important;
    }
  }
  .box > .icon {
    position: absolute;
    inset-inline-end: ${t.gap(2)};
    pointer-events: none;
  }
  button#control + .icon-button {
    position: absolute;
    inset-inline-end: calc(${t.controlHeight} - 4px);
  }
  [part='toggle'] {
    margin-inline-end: ${t.space};
  }
`;
