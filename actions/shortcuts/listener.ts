import { isA, listenInEveryWindow } from '../../core/windows.js';
import type { ActionRepository } from '../repository.js';
import { Keymap } from './keymap.js';
import {
  followPresses,
  hasModifier,
  isModifierKey,
  mayBeShortcut,
  reachWithin,
  scopeInReach,
  workplaceOf,
} from './reach.js';
import { readingsOf } from './reading.js';

/** Runs shortcuts for the whole page, from the focused element outwards. It comes last, so widgets keep their keys. */
export function listenForShortcuts(root: ActionRepository): void {
  const keymap = new Keymap();
  followPresses();
  listenInEveryWindow('keydown', (event: KeyboardEvent) => {
    if (isModifierKey(event)) return;
    if (!mayBeShortcut(event)) return keymap.reset();
    const path = event.composedPath().filter((node) => isA(node, Element));
    const source = workplaceOf(path[0]);
    const modal = path.find((element) => element.matches('dialog:modal'));
    const match = keymap.press(
      readingsOf(event),
      scopeInReach(source, root, !!modal),
      event.timeStamp,
      modal && reachWithin(modal, root),
    );
    if (!match) return;
    // A disabled Mod+S must not bring up the browser's own Save, but a disabled Space may still scroll.
    if (match === 'chord' || match.enabled || hasModifier(event) || /^F\d/.test(event.key)) event.preventDefault();
    if (match !== 'chord' && !event.repeat) void match.execute(undefined, { event, source });
  });
}
