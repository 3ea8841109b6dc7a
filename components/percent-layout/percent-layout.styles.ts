import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
  }
  .grid {
    display: grid;
    place-content: start;
    height: 100%;
  }
  .flow {
    grid-template-columns: repeat(auto-fit, minmax(min(var(--_least), 100%), 1fr));
  }
  /* Without what weights share out. */
  .natural {
    width: max-content;
    height: auto;
  }
  .cell {
    display: grid;
    grid-template: 1fr / minmax(0, 1fr);
    min-width: min-content;
  }
  .side-label,
  .side-label::slotted(*) {
    display: grid;
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
  }
  .side-label {
    --_label-gap: 0;
    align-self: start;
  }
  i {
    pointer-events: none;
  }
`;
