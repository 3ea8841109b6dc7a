import { css } from 'lit';
import { visuallyHiddenStyles } from '../../../theme/base.styles.js';
import * as t from '../../../theme/tokens.js';
import { retryStyles } from '../element/retry.styles.js';
import { virtualScrollStyles } from './virtual-scroll.js';

/**
 * What table and tree share: the frame, `.row` with `aria-selected`, and the view of `renderStatus`. The host is
 * about twelve rows high, unless it is given a height or is stretched by its layout.
 */
export const collectionStyles = /* @__PURE__ */ css`
  ${virtualScrollStyles}
  ${retryStyles}
  ${visuallyHiddenStyles}
  :host {
    position: relative;
    isolation: isolate;
    display: flex;
    flex-direction: column;
    overflow: hidden;
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.surface};
  }
  .scroller {
    flex: auto;
    min-height: 0;
    contain: strict;
    contain-intrinsic-size: ${t.rem(12)} calc(12.5 * var(--_row-height));
    outline-offset: -2px;
    scrollbar-width: thin;
    scrollbar-color: ${t.borderControl} #0000;
  }
  .row {
    white-space: nowrap;
    cursor: default;
    outline-offset: -2px;
  }
  .row[aria-selected] {
    user-select: none;
    -webkit-user-select: none;
  }
  .row[aria-selected='true'] {
    background-color: ${t.accentTint};
  }
  @media (hover: hover) {
    .row:hover {
      background-image: linear-gradient(${t.hover} 0 0);
    }
  }
  .notice {
    position: absolute;
    inset: var(--_header-height, 0) 0 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    padding: ${t.gap(4)};
    color: ${t.textMuted};
    text-align: center;
    pointer-events: none;
  }
  .notice > * {
    pointer-events: auto;
  }
  [role='status'] > .note {
    unicode-bidi: plaintext;
    padding: ${t.gap(1.5)} ${t.gap(3)};
    border-top: 1px solid ${t.border};
    background: ${t.surfaceMuted};
    color: ${t.textMuted};
    font-size: ${t.fontSizeSmall};
  }
  .error {
    display: flex;
    align-items: center;
    gap: ${t.gap(2)};
    overflow-wrap: anywhere;
  }
  .error:not(.notice) {
    padding: ${t.gap(2)} ${t.gap(3)};
    border-top: 1px solid ${t.border};
    background: ${t.dangerTint};
  }
  .error .icon {
    color: ${t.dangerText};
  }
  .error b {
    color: ${t.text};
    font-weight: 600;
  }
  .error.notice .icon {
    font-size: 1.5em;
  }
  .error.notice b {
    display: block;
  }
  .error:not(.notice) button {
    margin-inline-start: auto;
  }
  .progress {
    position: absolute;
    inset: 0 0 auto;
  }
  .progress > * {
    position: relative;
    width: 30%;
    border-top: 2px solid ${t.focusColor};
    animation: sweep 1.2s linear infinite;
  }
  /* A sign of work stays hidden at first, so that quick work causes no flicker. */
  .delayed {
    animation: wait 0.2s step-end;
  }
  @keyframes sweep {
    from {
      inset-inline-start: -30%;
    }
    to {
      inset-inline-start: 100%;
    }
  }
  @keyframes wait {
    from {
      opacity: 0;
    }
  }
  @media (forced-colors: active) {
    .row[aria-selected='true'] {
      forced-color-adjust: none;
      background: SelectedItem;
      color: SelectedItemText;
      --g-focus-color: SelectedItemText;
    }
  }
`;
