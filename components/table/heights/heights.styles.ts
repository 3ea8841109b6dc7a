import { css } from 'lit';
import * as t from '../../../theme/tokens.js';

export const styles = css`
  .scroller {
    /* The height of a row of one line, without its border. */
    --_line: calc(var(--_row-height) - 1px);
  }
  .wrap {
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  /* The line breaks of markup are not the user's. */
  .wrap .rendered {
    white-space: normal;
  }

  /* The second track is for a detail. */
  .scroller[data-rows] .row {
    grid-template-rows: var(--_line) max-content;
    height: auto;
    contain: layout style;
  }
  [data-rows='given'] .row > .cell:not(.editing) {
    overflow: clip;
  }

  .scroller[data-rows='auto'] .row {
    grid-template-rows: minmax(var(--_line), auto) max-content;
    line-height: ${t.lineHeight};
  }
  /* A cell's first line lies where it would in a row of one line. */
  [data-rows='auto'] .row > .cell {
    padding-block: max(0px, (var(--_line) - 1lh) / 2);
  }
  /* Controls reach into the padding, so that they leave a row as high as its text. */
  [data-rows='auto'] .rendered :where(g-button, g-toggle-button, g-menu-button, input, button) {
    margin-block: calc((1lh - var(--_line)) / 2 - 2px) calc((1lh - var(--_line)) / 2);
  }
  [data-rows='auto'] .row > .cell > :is([role='img'], .row-check) {
    height: 1lh;
  }
  [data-rows='auto'] .twisty {
    height: var(--_line);
  }
  [data-rows='auto'] .row > .cell.editing {
    padding-block: 0;
    contain: size;
  }
  [data-rows='auto'] .editor:not(:has(g-text-area)) {
    height: var(--_line);
  }
  /* A text area that reaches upwards ends with its cell, not with the cell's first line. */
  [data-rows='auto'] .cell:has(> .above > g-text-area) {
    display: flex;
    align-items: flex-end;
  }
  [data-rows='auto'] .cell > .editor.above:has(g-text-area) {
    translate: none;
  }

  /* In rows of a given height, text wraps into the lines that fit. */
  .wrap:has(> .lines) {
    display: flex;
    align-items: center;
  }
  .lines {
    display: -webkit-box;
    flex: auto;
    overflow: hidden;
    line-height: ${t.lineHeight};
    unicode-bidi: inherit;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--_lines, 1);
  }
`;
