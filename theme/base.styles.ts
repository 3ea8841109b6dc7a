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
    [data-g-density='normal'] {
      --g-control-height: 32px;
    }
    [data-g-density='compact'] {
      --g-control-height: 28px;
    }
    @media (pointer: coarse) {
      :root,
      [data-g-density] {
        --g-control-height: 44px;
      }
    }
  }
`;

/** The declarations of the one focus ring. */
export const focusRing = css`
  outline: 2px solid ${t.focusColor};
  outline-offset: 1px;
`;

/** The first styles of every visible element. */
export const baseStyles = css`
  :host {
    box-sizing: border-box;
    color: ${t.text};
    font: ${t.fontSize} / ${t.lineHeight} ${t.font};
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
