import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { unrolledStyles } from '../../theme/shared.styles.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .bar {
    display: flex;
    flex: none;
    align-items: center;
    box-shadow: inset 0 -1px ${t.border};
  }
  .strip {
    flex: auto;
    min-width: 0;
    overflow: auto hidden;
    scrollbar-width: none;
  }
  .strip > * {
    display: flex;
    width: max-content;
    padding-inline: ${t.space};
  }
  [role='tab'] {
    position: relative;
    display: flex;
    align-items: center;
    gap: ${t.gap(1.5)};
    height: calc(${t.controlHeight} + ${t.gap(2)});
    padding: 0 ${t.gap(3)};
    border: 0;
    border-radius: ${t.radius};
    background: none;
    color: ${t.textMuted};
    font: inherit;
    font-weight: 500;
    white-space: nowrap;
    cursor: pointer;
    outline-offset: -4px;
  }
  [role='tab']:is(:hover, [aria-selected='true']) {
    color: ${t.text};
  }
  [role='tab'][aria-disabled] {
    color: ${t.textDisabled};
    cursor: not-allowed;
  }
  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: auto ${t.gap(2)} 0;
    border-top: 2px solid ${t.focusColor};
  }
  .label {
    max-width: ${t.rem(16)};
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .close {
    display: flex;
    margin-inline-end: ${t.gap(-1)};
    padding: 3px;
    border-radius: calc(${t.radius} - 2px);
    color: ${t.textMuted};
    font-size: 0.875em;
  }
  .close:hover {
    background: ${t.pressed};
    color: ${t.text};
  }
  :host(:dir(rtl)) [part='scroll-icon'] {
    scale: -1 1;
  }
  #panel {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    [role='tab'][aria-disabled] {
      color: GrayText;
    }
  }
  ${unrolledStyles}
`;
