import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { rowDeclarations, slottedLinkStyles } from '../base/navigation/link.styles.js';

export const styles = css`
  :host {
    display: block;
  }
  .row {
    display: flex;
    align-items: center;
    gap: ${t.space};
  }
  .item {
    ${rowDeclarations}
    position: relative;
    flex: auto;
    margin: 0;
    color: inherit;
    text-decoration: none;
  }
  .item:hover {
    background: ${t.hover};
  }
  .icon {
    color: ${t.textMuted};
  }
  .item:is([aria-current], [aria-pressed='true']) {
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  .item[aria-disabled] {
    background: none;
    color: ${t.textDisabled};
    cursor: not-allowed;
  }
  .item:is([aria-current], [aria-pressed='true'], [aria-disabled]) > .icon {
    color: inherit;
  }
  .label {
    flex: auto;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  :host(:dir(rtl)) [aria-expanded='false'] [part='toggle-icon'] {
    scale: -1 1;
  }
  [aria-expanded='true'] [part='toggle-icon'] {
    rotate: 90deg;
  }

  .folded .item {
    justify-content: center;
    padding: 0;
  }
  /* These stay a part of the item's name. */
  .folded :is(.label, .end) {
    position: absolute;
    display: block;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  .folded [part='toggle-icon'] {
    display: none;
  }
  .initials {
    font-size: ${t.fontSizeSmall};
    font-weight: 600;
  }

  /* Its line falls from the middle of the icon, and its labels start below the group's. */
  .group {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(0.5)};
    margin-block-start: ${t.gap(0.5)};
    margin-inline-start: calc(${t.controlHeight} / 2);
    padding-inline-start: calc(1.143em + ${t.gap(2.5)} - ${t.controlHeight} / 2 - 1px);
    border-inline-start: 1px solid ${t.border};
  }
  ${slottedLinkStyles}
  @media (forced-colors: active) {
    .item:is([aria-current], [aria-pressed='true']) {
      border: 1px solid Highlight;
    }
    .item[aria-disabled] {
      color: GrayText;
    }
  }
`;
