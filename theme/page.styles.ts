import { css } from 'lit';
import * as t from './tokens.js';

/** The rules of `theme.css` for the page around the elements. */
export const pageStyles = css`
  :root {
    color-scheme: light dark;
  }
  body,
  [data-g-theme]:not(:root) {
    color: ${t.text};
  }
  body {
    margin: 0;
    background: ${t.canvas};
    font: ${t.fontSize} / ${t.lineHeight} ${t.font};
  }
  h1,
  h2,
  h3 {
    margin: 0;
    font-weight: 600;
    line-height: 1.25;
  }
  h1 {
    font-size: 1.43em;
    letter-spacing: -0.015em;
  }
  h2 {
    font-size: 1.14em;
  }
  h3 {
    font-size: 1em;
  }
  a {
    color: ${t.accentText};
    text-underline-offset: 0.15em;
  }
  :focus-visible {
    outline: 2px solid ${t.focusColor};
    outline-offset: 1px;
  }
`;
