import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { contentStyles } from '../base/element/content.styles.js';
import { unrolledStyles } from '../../theme/shared.styles.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-height: 0;
    overflow: clip;
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.surface};
  }
  :host(:state(collapsed)) {
    flex: none !important;
  }
  .header {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: end;
    gap: ${t.space};
    min-height: calc(${t.controlHeight} + ${t.gap(2)} - 1px);
    padding-inline: ${t.gap(4)} ${t.space};
  }
  .title,
  button {
    display: flex;
    flex: auto;
    align-items: center;
    gap: ${t.gap(2)};
    min-width: 0;
    font-weight: 600;
  }
  button {
    min-height: ${t.controlHeight};
    margin-inline-start: ${t.gap(-3)};
    padding: 0 ${t.gap(2)};
    border: 0;
    border-radius: calc(${t.radius} - 2px);
    background: none;
    color: inherit;
    font-family: inherit;
    font-size: inherit;
    text-align: start;
    cursor: pointer;
  }
  button:hover {
    background: ${t.hover};
  }
  [part='label'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .icon {
    color: ${t.textMuted};
  }
  :host(:dir(rtl)) [aria-expanded='false'] [part='toggle-icon'] {
    scale: -1 1;
  }
  [aria-expanded='true'] [part='toggle-icon'] {
    rotate: 90deg;
  }
  #body {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: ${t.gap(4)};
    min-height: 0;
    padding: ${t.gap(4)};
    overflow: auto;
    outline-offset: -2px;
  }
  .header:not([hidden]) + #body {
    border-top: 1px solid ${t.border};
  }
  #body.flush {
    gap: 0;
    padding: 0;
  }
  ${contentStyles}
  ${unrolledStyles}
`;
