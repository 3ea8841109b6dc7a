import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { contentStyles } from '../base/element/content.styles.js';

export const styles = css`
  :host {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: ${t.gap(4)};
    min-height: 0;
  }
  :host(:not(:state(active))) {
    display: none !important;
  }
  [part='header'] {
    flex: none;
  }
  .row,
  [name='actions'] {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: ${t.gap(2)};
  }
  .row {
    min-height: ${t.controlHeight};
  }
  h1 {
    position: relative;
    /* Its text has no say in where the actions go, so that they stay when it arrives. */
    flex: 1 1 7em;
    min-width: 0;
    margin: 0;
    font-size: 1.43em;
    font-weight: 600;
    letter-spacing: -0.015em;
    line-height: 1.25;
  }
  /* It is no control: the focus is there so that the page is announced, and Tab starts at its top. */
  h1:focus-visible {
    outline: none;
  }
  .skeleton {
    display: block;
    width: min(7em, 100%);
    height: 1lh;
    border-radius: ${t.radius};
    background: ${t.hover};
  }
  ${contentStyles}
`;
