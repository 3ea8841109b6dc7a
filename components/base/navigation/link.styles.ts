import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

/** The declarations of a row of the navigation. */
export const rowDeclarations = css`
  box-sizing: border-box;
  display: flex;
  align-items: center;
  gap: ${t.gap(2.5)};
  min-width: 0;
  min-height: ${t.controlHeight};
  padding: 0 calc((${t.controlHeight} - 1.143em) / 2);
  border: 0;
  border-radius: ${t.radius};
  background: none;
  font: inherit;
  font-weight: 500;
  text-align: start;
  white-space: nowrap;
  cursor: pointer;
`;

/** For an `<a>` among the items. A page's rule for all links would outweigh a colour that is not important. */
export const slottedLinkStyles = css`
  ::slotted(a) {
    ${rowDeclarations}
    overflow: hidden;
    color: ${t.text} !important;
    text-decoration: none !important;
  }
  ::slotted(a:hover) {
    background: ${t.hover};
  }
  ::slotted(a[aria-current]:not([aria-current='false'])) {
    background: ${t.accentTint};
    color: ${t.accentText} !important;
  }
  @media (forced-colors: active) {
    ::slotted(a[aria-current]:not([aria-current='false'])) {
      text-decoration: underline !important;
    }
  }
`;
