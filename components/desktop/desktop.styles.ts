import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    background: ${t.surface};
  }
  :host(:state(viewport)) {
    height: 100dvh;
  }
  .area {
    position: relative;
    isolation: isolate;
    flex: 1 1 ${t.rem(24)};
    min-height: 0;
    overflow: clip;
    outline: 0;
    background: ${t.canvas};
  }
  slot[name='top']::slotted(*) {
    padding: ${t.space} ${t.gap(2)};
    border-bottom: 1px solid ${t.border};
  }
  .tasks {
    display: flex;
    flex: none;
    gap: ${t.space};
    padding: ${t.space};
    overflow: auto hidden;
    border-top: 1px solid ${t.border};
    scrollbar-width: thin;
  }
  .task {
    display: flex;
    flex: 0 1 auto;
    align-items: center;
    gap: ${t.gap(1.5)};
    min-width: ${t.rem(4)};
    max-width: ${t.rem(12)};
    height: calc(${t.controlHeight} - 4px);
    padding: 0 ${t.gap(2.5)};
    border: 1px solid #0000;
    border-radius: ${t.radius};
    outline-offset: -1px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  .task:hover {
    background: ${t.hover};
  }
  .task[aria-pressed='true'] {
    background: ${t.accentTint};
    color: ${t.accentText};
  }
  .task span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  @media (forced-colors: active) {
    .task[aria-pressed='true'] {
      border: 2px solid Highlight;
    }
  }
`;
