import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    vertical-align: middle;
  }
  span {
    --_size: ${t.rem(2)};
    position: relative;
    display: grid;
    place-items: center;
    width: var(--_size);
    height: var(--_size);
    overflow: clip;
    border: 1px solid #0000;
    border-radius: 50%;
    background: ${t.pressed};
    color: ${t.textMuted};
    font-size: calc(var(--_size) * 0.4);
    font-weight: 600;
    line-height: 1;
    white-space: nowrap;
    user-select: none;
    -webkit-user-select: none;
  }
  .small {
    --_size: ${t.rem(1.5)};
  }
  .large {
    --_size: ${t.rem(3)};
  }
  .named {
    background: light-dark(oklch(0.93 0.045 var(--_hue)), oklch(0.34 0.06 var(--_hue)));
    color: light-dark(oklch(0.4 0.08 var(--_hue)), oklch(0.88 0.06 var(--_hue)));
  }
  .icon {
    width: 1.4em;
    height: 1.4em;
  }
  img {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
  }
  /* A lazy picture that is not displayed would never load. */
  .awaited {
    opacity: 0;
  }
`;
