import { css } from 'lit';
import * as t from '../../theme/tokens.js';

export const styles = css`
  :host {
    display: contents;
  }
  .room {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .window {
    --_top: max(0px, min(var(--_y), 100% - var(--_height, 96px)));
    position: absolute;
    top: var(--_top);
    inset-inline-start: max(0px, min(var(--_x), 100% - var(--_width)));
    display: flex;
    flex-direction: column;
    width: min(var(--_width), 100%);
    height: var(--_height, auto);
    max-height: calc(100% - var(--_top));
    border: 1px solid ${t.border};
    border-radius: calc(${t.radius} + 2px);
    outline: 0;
    background: ${t.surface};
    box-shadow: 0 1px 4px light-dark(#141e3c14, #0005);
    pointer-events: auto;
  }
  :host(:state(active)) .window {
    border-color: ${t.borderControl};
    box-shadow: ${t.shadow};
  }
  :host(:state(maximized)) .window {
    --_top: 0px;
    inset: 0;
    width: auto;
    height: auto;
    border: 0;
    border-radius: 0;
  }
  .title-bar {
    display: flex;
    flex: none;
    align-items: center;
    gap: 2px;
    padding-inline-end: ${t.gap(1.5)};
    border-bottom: 1px solid ${t.border};
    border-radius: inherit;
    border-bottom-right-radius: 0;
    border-bottom-left-radius: 0;
    background: ${t.surfaceMuted};
    color: ${t.textMuted};
  }
  :host(:state(active)) .title {
    color: ${t.text};
  }
  .title {
    display: flex;
    flex: 1;
    align-items: center;
    gap: ${t.gap(2)};
    min-width: 0;
    height: calc(${t.controlHeight} + 4px);
    padding-inline: ${t.gap(3)};
    border-radius: ${t.radius};
    outline-offset: -3px;
    font-weight: 600;
    cursor: default;
    touch-action: none;
    user-select: none;
    -webkit-user-select: none;
  }
  [part='label'] {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .icon-button {
    font-size: 0.875em;
  }
  .body {
    display: flex;
    flex: auto;
    flex-direction: column;
    gap: ${t.gap(4)};
    min-height: 0;
    padding: ${t.gap(4)};
    overflow: auto;
    border-radius: inherit;
    border-top-right-radius: 0;
    border-top-left-radius: 0;
    outline-offset: -2px;
  }
  .body.flush {
    gap: 0;
    padding: 0;
  }
  i {
    --_out: calc(${t.controlHeight} / -8);
    --_in: calc(100% - 3px);
    position: absolute;
    inset: 0;
    cursor: ns-resize;
    touch-action: none;
  }
  i[data-edges*=' '] {
    --_in: calc(100% - 10px);
  }
  [data-edges~='top'] {
    inset-block: var(--_out) var(--_in);
  }
  [data-edges~='bottom'] {
    inset-block: var(--_in) var(--_out);
  }
  [data-edges~='start'] {
    inset-inline: var(--_out) var(--_in);
    cursor: ew-resize;
  }
  [data-edges~='end'] {
    inset-inline: var(--_in) var(--_out);
    cursor: ew-resize;
  }
  i:is([data-edges='top start'], [data-edges='bottom end']),
  i:is([data-edges='top end'], [data-edges='bottom start']):dir(rtl) {
    cursor: nwse-resize;
  }
  i:is([data-edges='top end'], [data-edges='bottom start']),
  i:is([data-edges='top start'], [data-edges='bottom end']):dir(rtl) {
    cursor: nesw-resize;
  }
`;
