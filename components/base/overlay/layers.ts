/** The one stack of everything that floats: tooltips, menus, lists and dialogs. */
import { shared } from '../../../core/shared.js';
import { listenInEveryWindow } from '../../../core/windows.js';
import { flatAncestors, flatContains, focusedElement } from '../dom/dom.js';
import { isFreeKey } from '../dom/keys.js';
import { listen } from '../element/watch.js';

export interface LayerOptions {
  /** What floats. */
  readonly element: Element;
  /** Asked to close the layer. It closes by calling the function that `openLayer` returned. */
  readonly dismiss: (cause: 'escape' | 'outside') => void;
  /** Presses on this element do not count as outside; it is usually the one that toggles the layer. */
  readonly opener?: Element;
  /**
   * A popup (the default) takes Escape before anything else does, and is dismissed by a press outside. A dialog
   * gets only the Escape that its content left alone.
   */
  readonly kind?: 'popup' | 'dialog';
}

interface Layer extends LayerOptions {
  /** Where focus may return to, best first. It goes on through the layers below, whose content may be gone by then. */
  readonly returnTo: readonly HTMLElement[];
}

const stack = shared('layers', () => {
  const layers: Layer[] = [];
  listenInEveryWindow('keydown', (event: KeyboardEvent) => onEscape(event, 'popup'), true);
  listenInEveryWindow('keydown', (event: KeyboardEvent) => onEscape(event, 'dialog'));
  listenInEveryWindow('pointerdown', onPress, true);
  return layers;
});

/** All that floats, the topmost first. */
export const openLayers = (): readonly LayerOptions[] => stack.toReversed();

/** The modal `<dialog>` that an element is in. Only what is inside it can be used. */
export function modalAround(element: Element | undefined): Element | undefined {
  return [...flatAncestors(element)].find((ancestor) => ancestor.matches('dialog:modal'));
}

function onEscape(event: KeyboardEvent, kind: Layer['kind']): void {
  if (event.key !== 'Escape' || !isFreeKey(event)) return;
  const { body } = (event.currentTarget as Window).document;
  const top = stack.findLast((layer) => isInReach(layer, body));
  if (!top || top.kind !== kind) return;
  // Cancelling the key also keeps a native dialog underneath from closing.
  event.preventDefault();
  event.stopPropagation();
  if (!event.repeat) top.dismiss('escape');
}

/**
 * For a key in the document of `body`, a layer is out of reach behind a modal dialog. So is a dialog in another
 * document, and one that is not modal while the focus is elsewhere.
 */
function isInReach({ element, kind }: Layer, body: Element): boolean {
  if (kind === 'dialog' && element.ownerDocument !== body.ownerDocument) return false;
  const focused = focusedElement(body);
  const modal = modalAround(focused);
  if (modal && !flatContains(modal, element)) return false;
  return kind === 'popup' || element.matches(':modal') || flatContains(element, focused);
}

function onPress(event: Event): void {
  const path = event.composedPath();
  for (const layer of stack.toReversed()) {
    if (path.includes(layer.element) || (layer.opener && path.includes(layer.opener))) return;
    if (layer.kind === 'popup') layer.dismiss('outside');
  }
}

/**
 * Puts a layer on top; call it before moving the focus in. Returns the function that takes it off again, to be
 * called after hiding it. That dismisses the popups opened from it, and gives the focus back if the layer had it.
 */
export function openLayer(options: LayerOptions): () => void {
  const focused = focusedElement(options.element);
  const below = stack.findLast(({ element }) => flatContains(element, focused));
  const layer: Layer = {
    kind: 'popup',
    ...options,
    returnTo: [...(focused ? [focused] : []), ...(below?.returnTo ?? [])],
  };
  stack.push(layer);
  let entered = false;
  const stopListening = listen(layer.element, 'focusin', () => {
    entered = true;
  });
  return () => {
    if (!stack.includes(layer)) return;
    stack.splice(stack.indexOf(layer), 1);
    for (const above of stack.toReversed()) {
      if (above.kind === 'popup' && flatContains(layer.element, above.element)) above.dismiss('outside');
    }
    stopListening();
    if (entered) restoreFocus(layer);
  };
}

function restoreFocus({ element, returnTo }: Layer): void {
  const lacksFocus = () => !focusedElement(element) || flatContains(element, focusedElement(element));
  for (const target of returnTo) if (lacksFocus()) target.focus({ preventScroll: true });
}
