import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  .frame {
    display: flex;
    flex-direction: column;
    gap: ${t.gap(4)};
  }
  ol {
    display: flex;
    gap: ${t.gap(2)};
    margin: 0;
    padding: 0;
    container-type: inline-size;
    list-style: none;
    scroll-margin: ${t.gap(4)};
  }
  /* A few steps stay on one line, and shorten their names. */
  ol:has(> :nth-child(7)) {
    flex-wrap: wrap;
  }
  li {
    position: relative;
    display: flex;
    flex: auto;
    align-items: center;
    gap: ${t.gap(2)};
    min-width: 0;
    color: ${t.textMuted};
  }
  li:last-child {
    flex-grow: 0;
  }
  li:not(:last-child)::after {
    content: '';
    flex: 1 0 ${t.gap(2)};
    border-top: 1px solid ${t.borderControl};
  }
  .item {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    min-width: 0;
    min-height: ${t.controlHeight};
    padding: 0;
    border: 0;
    border-radius: ${t.radius};
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
  }
  .name {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  button {
    cursor: pointer;
  }
  button:hover .name {
    text-decoration: underline;
    text-underline-offset: 0.15em;
  }
  [part='marker'] {
    display: grid;
    flex: none;
    place-items: center;
    width: ${t.rem(1.5)};
    height: ${t.rem(1.5)};
    border: 1px solid ${t.borderControl};
    border-radius: 50%;
    font-size: ${t.fontSizeSmall};
    font-weight: 600;
    line-height: 1;
  }
  .done,
  [aria-current] {
    color: ${t.text};
  }
  .done [part='marker'] {
    border-color: #0000;
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  [aria-current] [part='marker'] {
    border-color: #0000;
    background: ${t.accentFill};
    color: ${t.textOnFill};
  }
  .failed {
    color: ${t.dangerText};
  }
  .failed [part='marker'] {
    border-color: currentColor;
    background: ${t.dangerTint};
  }
  /* Where the names have no room, the circles are enough. Screen readers still get the names. */
  @container (width < 420px) {
    .name {
      position: absolute;
      width: 1px;
      height: 1px;
      clip-path: inset(50%);
    }
  }
  @container (width < 600px) {
    ol:has(> :nth-child(4)) .name {
      position: absolute;
      width: 1px;
      height: 1px;
      clip-path: inset(50%);
    }
  }
  h2 {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 ${t.gap(3)};
    margin: 0;
    font-size: 1.07em;
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  h2:focus-visible {
    outline: none;
  }
  .position {
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
    font-weight: 400;
  }
  [part='buttons'] {
    display: flex;
    flex-wrap: wrap;
    gap: ${t.gap(2)};
  }
  [variant='primary'] {
    margin-inline-start: auto;
  }
  @media (forced-colors: active) {
    [aria-current] [part='marker'] {
      background: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
