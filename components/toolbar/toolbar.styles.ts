import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: block;
  }
  /* The strut asks for the width of everything, so that a toolbar that is sized by its content can grow back. */
  .frame {
    display: grid;
    flex: auto;
    grid-template: auto 0 / minmax(0, 1fr);
  }
  .strut {
    visibility: hidden;
  }
  .strut-clip {
    overflow: hidden;
  }
  .toolbar {
    display: flex;
    align-items: center;
    gap: ${t.space};
  }
  .wraps {
    flex-wrap: wrap;
  }
  [aria-orientation='vertical'] {
    flex-flow: column;
    align-items: stretch;
  }
  .cell {
    display: contents;
  }
  .cell > *,
  ::slotted(*) {
    flex-shrink: 0;
  }
  .wraps ::slotted(*) {
    flex-shrink: 1;
    min-width: 0;
  }
  /* What has no box to stretch leaves the room to its neighbours. */
  .wraps ::slotted(:not(g-button, g-toggle-button, g-menu-button, g-radio-group, g-checkbox, g-switch)) {
    flex-grow: 1;
  }
  /* A separator might start or end a line. */
  .wraps:not(.measuring) ::slotted(g-separator),
  .wraps:not(.measuring) g-separator {
    display: none;
  }
  .more {
    display: flex;
    flex: none;
    min-width: ${t.controlHeight};
    min-height: ${t.controlHeight};
    margin-inline-start: auto;
  }
  .parked {
    display: none;
  }
  .measuring > * {
    display: flex;
    flex: none;
    gap: inherit;
    width: max-content;
  }
`;
