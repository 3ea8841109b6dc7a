import { css } from 'lit';
import * as t from './tokens.js';

/** Adopted by the trees that hold our elements, because these attributes may be on any ancestor. */
export const switchStyles = css`
  @layer guiraffe {
    [data-g-theme='light'] {
      color-scheme: light;
    }
    [data-g-theme='dark'] {
      color-scheme: dark;
    }
    @media print {
      [data-g-theme='dark'] {
        color-scheme: light;
      }
    }
    [data-g-density='normal'] {
      --g-control-height: ${t.rem(2)};
    }
    [data-g-density='compact'] {
      --g-control-height: ${t.rem(1.75)};
    }
    @media (pointer: coarse) {
      :root,
      [data-g-density] {
        --g-control-height: ${t.rem(2.75)};
      }
    }
  }
`;

const undoReset = css`
  :where(g-table, g-tree, g-panel, g-status-bar, g-menu-bar, g-toolbar, g-desktop > [slot='top']) {
    padding: revert-layer;
    border: revert-layer;
  }
  :where(g-separator, g-border-layout > [slot], g-icon[slot]) {
    margin: revert-layer;
  }
`;

/**
 * Any rule of the page wins over an element's own, even a reset such as `* { border: 0; padding: 0 }`. These rules are
 * as unspecific as a reset and come after it, so they undo it, and lose to each rule that names the element. A rule can
 * undo only its own layer, so they also stand in the layers that resets usually have.
 */
export const resetStyles = css`
  @layer reset {
    ${undoReset}
  }
  @layer base {
    ${undoReset}
  }
  ${undoReset}
`;

/** The declarations of the one focus ring. */
export const focusRing = css`
  outline: 2px solid ${t.focusColor};
  outline-offset: 1px;
`;

/** `.visually-hidden`: read by assistive technology only. */
export const visuallyHiddenStyles = /* @__PURE__ */ css`
  .visually-hidden {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
`;

/** The first styles of every visible element. */
export const baseStyles = css`
  :host {
    box-sizing: border-box;
    color: ${t.text};
    font: ${t.fontSize} / ${t.lineHeight} ${t.font};
    overflow-wrap: break-word;
  }
  :host([hidden]),
  :host(:state(hidden)),
  [hidden] {
    display: none !important;
  }
  /* Not inherited, and not for ::before and ::after: either makes every style recalculation far slower. */
  * {
    box-sizing: border-box;
  }
  :focus-visible {
    ${focusRing}
  }
  .icon {
    flex: none;
    width: 1.143em;
    height: 1.143em;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon.filled {
    fill: currentColor;
    stroke: none;
  }
  /* A printer leaves backgrounds out, and with them the state of a checkbox or a switch. */
  @media print {
    :host {
      -webkit-print-color-adjust: exact;
      print-color-adjust: exact;
    }
  }
  @media (prefers-reduced-motion) {
    :host,
    *,
    ::before,
    ::after {
      animation: none !important;
      transition: none !important;
    }
  }
`;
