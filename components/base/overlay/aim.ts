/**
 * A drag with no button held. What is moved follows the pointer until a click or a tap puts it down. Escape calls it
 * off, and so does any other key, which is then free to do its own work.
 */
import { css } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { defineMessages, translate } from '../../../core/i18n/messages.js';
import { windowOf } from '../../../core/windows.js';
import * as t from '../../../theme/tokens.js';
import type { DragOptions } from '../dom/drag.js';
import { scaleOf } from '../dom/scale.js';
import { adoptSheets } from '../dom/sheets.js';
import { all, listen } from '../element/watch.js';

const messages = defineMessages('menu', { aim: 'Click or tap the new position.' });

const styles = css`
  .aim {
    inset: 0;
    width: auto;
    height: auto;
    padding: ${t.gap(4)};
    border: 0;
    background: none;
    color: ${t.text};
    cursor: crosshair;
    text-align: center;
  }
  .aim > span {
    display: inline-block;
    padding: ${t.gap(2)} ${t.gap(3)};
    border: 1px solid ${t.border};
    border-radius: ${t.radius};
    background: ${t.surfaceRaised};
    box-shadow: ${t.shadow};
  }
`;

/** It lies over the whole window, so that the click reaches nothing else, and no frame takes the pointer. */
function showShield(host: HTMLElement): HTMLElement {
  const shield = Object.assign(document.createElement('div'), { className: 'aim', popover: 'manual' });
  const hint = Object.assign(document.createElement('span'), { role: 'alert' });
  hint.textContent = translate(messages.aim(), localeOf(host));
  shield.append(hint);
  adoptSheets(host.shadowRoot!, styles);
  host.shadowRoot!.append(shield);
  shield.showPopover();
  return shield;
}

/** `origin` is the point of the viewport that goes to where the user points. */
export function followAim(
  host: HTMLElement,
  origin: { readonly x: number; readonly y: number },
  { area, move, end }: Pick<DragOptions, 'area' | 'move' | 'end'>,
): void {
  const shield = showShield(host);
  const follow = ({ x, y }: MouseEvent) => {
    const scale = scaleOf(area);
    move({ x, y, dx: (x - origin.x) / scale.x, dy: (y - origin.y) / scale.y });
  };
  const finish = (dropped: boolean) => {
    stop();
    end(dropped);
  };
  const onClick = (event: MouseEvent) => {
    event.stopPropagation();
    // The second click of a double click on the menu's item is no choice of a place.
    if (event.detail > 1) return;
    follow(event);
    finish(true);
  };
  const onKey = (event: KeyboardEvent) => {
    if (event.key === 'Escape' && shield.isConnected) {
      event.preventDefault();
      event.stopPropagation();
    }
    finish(false);
  };
  const stop = all(
    listen(shield, 'pointermove', follow),
    // The focus stays where it is.
    listen(shield, 'mousedown', (event) => event.preventDefault()),
    listen(shield, 'click', onClick),
    listen(windowOf(host), 'keydown', onKey, { capture: true }),
    () => shield.remove(),
  );
}
