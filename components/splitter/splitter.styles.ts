import { css } from 'lit';
import * as t from '../../theme/tokens.js';
import { unrolledStyles } from '../../theme/shared.styles.js';

export const styles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  .frame {
    display: grid;
    grid-template: minmax(0, 1fr) / var(--_size) 1px minmax(0, 1fr);
  }
  .vertical {
    grid-template: var(--_size) 1px minmax(0, 1fr) / minmax(0, 1fr);
  }
  slot {
    display: flex;
    flex-direction: column;
    overflow: auto;
  }
  ::slotted(*) {
    flex: auto;
    min-height: 0;
  }
  /* The divider is their frame. */
  ::slotted(:is(g-table, g-tree, g-panel)) {
    border: 0;
    border-radius: 0;
  }
  .divider {
    position: relative;
    z-index: 1;
    background: ${t.border};
    cursor: col-resize;
    outline: 0;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  .vertical > .divider {
    cursor: row-resize;
  }
  /* It is easier to hit than it is thick. */
  .divider::before {
    content: '';
    position: absolute;
    inset: 0 calc(${t.controlHeight} / -8);
  }
  .vertical > .divider::before {
    inset: calc(${t.controlHeight} / -8) 0;
  }
  /* With no cursor to tell that it moves, it has a handle, which is also wide enough for a finger. */
  @media (pointer: coarse) {
    .divider::after {
      content: '';
      position: absolute;
      top: 50%;
      left: 50%;
      padding: 16px 2.5px;
      border: 10px solid #0000;
      border-radius: 13px;
      background: ${t.borderControl} padding-box;
      translate: -50% -50%;
    }
    .vertical > .divider::after {
      padding: 2.5px 16px;
    }
  }
  .divider:is(:hover, :active, :focus-visible) {
    background: ${t.focusColor};
    outline: 1px solid ${t.focusColor};
    outline-offset: 0;
  }
  @media (forced-colors: active) {
    .divider {
      background: CanvasText;
    }
  }
  ${unrolledStyles}
`;
