import type { ReactiveElement } from 'lit';
import { windowOf } from '../../core/windows.js';
import { ActionRepository } from '../../actions/repository.js';
import { Keymap } from '../../actions/shortcuts/keymap.js';
import { followPresses, isModifierKey, mayBeShortcut } from '../../actions/shortcuts/reach.js';
import { readingsOf } from '../../actions/shortcuts/reading.js';
import { listen, whileConnected } from '../base/element/watch.js';

/** Calls `run` on the host's shortcut. Unlike an action's, it works in every scope and inside modal dialogs. */
export function listenForHotkey(host: ReactiveElement, shortcut: () => string, run: () => void): void {
  const keymap = new Keymap();
  const scope = new ActionRepository();
  const binding = scope.add({ name: 'hotkey' });
  const onKey = (event: KeyboardEvent) => {
    if (isModifierKey(event)) return;
    if (!mayBeShortcut(event)) return keymap.reset();
    binding.shortcut = shortcut();
    const match = keymap.press(readingsOf(event), scope, event.timeStamp);
    if (match) event.preventDefault();
    if (match === binding && !event.repeat) run();
  };
  whileConnected(host, () => {
    followPresses();
    return listen(windowOf(host), 'keydown', onKey);
  });
}
