import { isFreeKey, isTyping } from '../../core/key-events.js';
import type { Action } from '../action.js';
import type { ActionRepository } from '../repository.js';
import { scopeAround } from '../scope.js';
import { Keymap } from './keymap.js';
import { belongsToField, readingsOf } from './reading.js';

const isModifier = (key: string) => /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(key);
const hasModifier = ({ ctrlKey, altKey, metaKey }: KeyboardEvent) => ctrlKey || altKey || metaKey;

/** Native controls act on these keys by default, after every listener. */
function belongsToControl(event: KeyboardEvent, target: Element): boolean {
  if (hasModifier(event)) return false;
  if (event.key === 'Enter' || event.key === ' ') return target.matches('button, input, a[href], summary');
  return /^(Arrow|Home|End|Page)/.test(event.key) && target.matches('input[type=radio], input[type=range]');
}

/** The page behind a modal dialog is inert, and so are its actions, unless the dialog declares or names them. */
function reachWithin(modal: Element, root: ActionRepository): (action: Action) => boolean {
  const tree = modal.getRootNode();
  // Where the dialog is part of an element, its content is that element's children.
  const content = [
    modal,
    ...[...modal.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements({ flatten: true })),
  ];
  const outside = (scopeAround(tree instanceof ShadowRoot && content.length > 1 ? tree.host : modal) ?? root).chain;
  const elements = () => content.flatMap((part) => [part, ...part.querySelectorAll('*')]);
  return (action) =>
    !outside.includes(action.repository) ||
    elements().some((element) => element === action.owner || (element as { action?: unknown }).action === action.name);
}

/** Runs shortcuts for the whole page, from the focused element outwards. It comes last, so widgets keep their keys. */
export function listenForShortcuts(root: ActionRepository): void {
  const keymap = new Keymap();
  let pressed: WeakRef<Element> | undefined;

  addEventListener('pointerdown', (event) => (pressed = new WeakRef(event.composedPath()[0] as Element)), true);
  addEventListener('keydown', (event) => {
    // Autofill sends key events that have no key.
    if (!event.key || isModifier(event.key)) return;
    const path = event.composedPath().filter((node) => node instanceof Element);
    const [focused = document.body] = path;
    if (!isFreeKey(event) || belongsToControl(event, focused) || (isTyping(event) && belongsToField(event))) {
      return keymap.reset();
    }
    // A click on something that takes no focus still says where the user is working.
    const source = focused === document.body && pressed?.deref()?.isConnected ? pressed.deref()! : focused;
    const modal = path.find((element) => element.matches('dialog:modal'));
    const match = keymap.press(
      readingsOf(event),
      scopeAround(source) ?? root,
      event.timeStamp,
      modal && reachWithin(modal, root),
    );
    if (!match) return;
    // A disabled Mod+S must not bring up the browser's own Save, but a disabled Space may still scroll.
    if (match === 'chord' || match.enabled || hasModifier(event) || /^F\d/.test(event.key)) event.preventDefault();
    if (match !== 'chord' && !event.repeat) void match.execute(undefined, { event, source });
  });
}
