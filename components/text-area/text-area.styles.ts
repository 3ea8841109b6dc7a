import { css } from 'lit';
import * as t from '../../theme/tokens.js';

/** A hidden copy of the text shares a grid cell with the control, and so sets its height at any width. */
export const styles = css`
  .box {
    height: auto;
    padding: 0;
  }
  .sizer {
    display: grid;
    flex: auto;
    grid-template-columns: minmax(0, 1fr);
    align-self: stretch;
  }
  .sizer::after,
  #control {
    grid-area: 1 / 1;
    box-sizing: content-box;
    height: auto;
    margin: 0;
    padding: calc((${t.controlHeight} - 1lh) / 2 - 1px) ${t.gap(2.5)};
    white-space: pre-wrap;
    overflow-wrap: break-word;
    letter-spacing: inherit;
    word-spacing: inherit;
    text-transform: inherit;
  }
  .sizer::after {
    content: attr(data-text) ' ';
    max-height: calc(var(--_max-rows) * 1lh);
    overflow: hidden;
    visibility: hidden;
  }
  #control {
    resize: none;
  }
  textarea {
    color: inherit;
  }
  @media print {
    .sizer::after {
      max-height: none;
    }
  }
  @media (pointer: coarse) {
    .sizer {
      font-size: max(1em, 16px);
    }
  }
`;
