/** Which presses may be shortcuts, where the user is working, and which actions are within reach from there. */
import { isFreeKey, isTyping } from '../../core/key-events.js';
import { shared } from '../../core/shared.js';
import { isA, listenInEveryWindow, windowInUse } from '../../core/windows.js';
import type { Action } from '../action.js';
import type { ActionRepository } from '../repository.js';
import { scopeAround } from '../scope.js';
import { belongsToField } from './reading.js';

export const hasModifier = ({ ctrlKey, altKey, metaKey }: KeyboardEvent): boolean => ctrlKey || altKey || metaKey;

/** Such a press neither is a stroke nor ends a chord. Autofill sends key events that have no key. */
export const isModifierKey = ({ key }: KeyboardEvent): boolean =>
  !key || /^(Shift|Control|Alt|AltGraph|Meta|CapsLock)$/.test(key);

/** Native controls act on these keys by default, after every listener. */
function belongsToControl(event: KeyboardEvent, target: Element): boolean {
  if (hasModifier(event)) return false;
  if (event.key === 'Enter' || event.key === ' ') return target.matches('button, input, a[href], summary');
  return /^(Arrow|Home|End|Page)/.test(event.key) && target.matches('input[type=radio], input[type=range]');
}

/** Whether a press is left over: nothing has handled it, and the focused control or field has no use for it. */
export function mayBeShortcut(event: KeyboardEvent): boolean {
  const [target] = event.composedPath();
  if (!isFreeKey(event) || (isA(target, Element) && belongsToControl(event, target))) return false;
  return !(isTyping(event) && belongsToField(event));
}

let pressed: WeakRef<Element> | undefined;

function onPress(event: Event): void {
  pressed = new WeakRef(event.composedPath()[0] as Element);
}

/** Starts following the pointer, for `workplaceOf`. */
export function followPresses(): void {
  listenInEveryWindow('pointerdown', onPress, true);
}

/** Says that what was last pressed has gone out of sight. */
export function forgetPress(): void {
  pressed = undefined;
}

/** The focused element. With none, a click on something that takes no focus still says where the user is working. */
export function workplaceOf(focused: Element = windowInUse().document.body): Element {
  const last = pressed?.deref();
  return last?.isConnected && focused === last.ownerDocument.body ? last : focused;
}

/** By document, the scope of the `<g-page>` that shows. */
const pageScopes = shared('pageScopes', () => new WeakMap<Document, ActionRepository>());

/** Puts a page's actions within reach from all that is round the page, until the returned function is called. */
export function offerScope(page: Document, repository: ActionRepository): () => void {
  pageScopes.set(page, repository);
  return () => {
    if (pageScopes.get(page) === repository) pageScopes.delete(page);
  };
}

/**
 * Whose actions a user can reach who works at `source`. From the navigation, or with no focus at all, that is the page
 * that shows. From a modal dialog it is not, unless the dialog is in it.
 */
export function scopeInReach(source: Element, root: ActionRepository, isInModal: boolean): ActionRepository {
  const own = scopeAround(source) ?? root;
  const shown = isInModal ? undefined : pageScopes.get(source.ownerDocument);
  return shown?.chain.includes(own) ? shown : own;
}

/** The page behind a modal dialog is inert, and so are its actions, unless the dialog declares or names them. */
export function reachWithin(modal: Element, root: ActionRepository): (action: Action) => boolean {
  const tree = modal.getRootNode();
  // Where the dialog is part of an element, its content is that element's children.
  const content = [
    modal,
    ...[...modal.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements({ flatten: true })),
  ];
  const outside = (scopeAround(isA(tree, ShadowRoot) && content.length > 1 ? tree.host : modal) ?? root).chain;
  let named: Set<unknown> | undefined;
  return (action) => {
    if (!outside.includes(action.repository)) return true;
    named ??= new Set(
      content
        .flatMap((part) => [part, ...part.querySelectorAll('*')])
        .flatMap((element) => [element, (element as { action?: unknown }).action ?? element]),
    );
    return named.has(action.owner) || named.has(action.name);
  };
}
