import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { unrolledStyles } from '../../theme/shared.styles.js';

export const styles = css`
  :host {
    display: block;
  }
  :host(:state(viewport)) {
    height: 100dvh;
  }
  div {
    display: grid;
    grid-template: auto minmax(0, 1fr) auto / auto minmax(0, 1fr) auto;
    height: 100%;
  }
  slot {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .center {
    grid-area: center;
    overflow: auto;
  }
  .center::slotted(*) {
    flex: auto;
    min-height: 0;
  }
  /* The window is their frame. */
  .flush > .center::slotted(:is(g-table, g-tree, g-panel)) {
    border: 0;
    border-radius: 0;
  }
  [name='north'] {
    grid-area: north;
  }
  [name='south'] {
    grid-area: south;
  }
  [name='west'] {
    grid-area: west;
    flex-direction: row;
  }
  [name='east'] {
    grid-area: east;
    flex-direction: row;
  }
  [name='north']::slotted(*) {
    margin-bottom: var(--_gap);
  }
  [name='north']::slotted(:is(g-menu-bar, g-toolbar)) {
    padding: ${t.space} ${t.gap(2)};
    border-bottom: 1px solid ${t.border};
    background: ${t.surface};
  }
  [name='south']::slotted(*) {
    margin-top: var(--_gap);
  }
  [name='west']::slotted(*) {
    margin-inline-end: var(--_gap);
  }
  [name='east']::slotted(*) {
    margin-inline-start: var(--_gap);
  }
  ${unrolledStyles}
`;
