import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
    min-height: ${t.rem(1.5)};
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    column-gap: ${t.space};
    margin: 0;
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: ${t.space};
    min-width: 0;
  }
  /* The last name is cut short, so that one which arrives late starts no new line. */
  li:last-child {
    flex: 1 1 5em;
  }
  [aria-current] {
    color: ${t.text};
  }
  a,
  span,
  ::slotted(*) {
    overflow: hidden;
    border-radius: ${t.radius};
    line-height: ${t.rem(1.5)};
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  /* A page's rule for all links would outweigh a colour that is not important. */
  a,
  ::slotted(a) {
    color: inherit !important;
    text-decoration: none !important;
  }
  a:hover,
  ::slotted(a:hover) {
    color: ${t.text} !important;
    text-decoration: underline !important;
  }
  .icon {
    color: ${t.textMuted};
  }
  :host(:dir(rtl)) .icon {
    scale: -1 1;
  }
  @media (pointer: coarse) {
    a,
    span,
    ::slotted(*) {
      line-height: ${t.rem(2)};
    }
  }
  @media (forced-colors: active) {
    a,
    ::slotted(a) {
      color: LinkText !important;
    }
  }
`;
