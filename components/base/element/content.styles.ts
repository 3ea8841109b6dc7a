import { css } from 'lit';

/** For a column of slotted content: what is made to fill takes the room that is left, and in `.flush` has no frame. */
export const contentStyles = css`
  slot:not([name])::slotted(*) {
    flex: none;
    margin-block: 0;
  }
  slot:not([name])::slotted(:is(g-table, g-tree, g-tabs, g-splitter, g-border-layout, g-desktop)) {
    flex: auto;
    min-height: 0;
  }
  slot:not([name])::slotted(:is(g-button, g-toggle-button, g-menu-button, g-badge)) {
    align-self: start;
  }
  .flush ::slotted(:is(g-table, g-tree)) {
    border: 0;
    border-radius: 0;
  }
`;
