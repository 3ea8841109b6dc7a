/** Finding elements, across slots and shadow roots. */
import { isA, windowInUse } from '../../../core/windows.js';

/** The parent in the tree as it is shown: the slot, the parent element or the shadow host. */
export function flatParent(node: Element): Element | undefined {
  return node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host;
}

/** `element` and all that it is shown inside, from the inside out. */
export function* flatAncestors(element: Element | null | undefined): Generator<Element> {
  for (let current = element; current; current = flatParent(current)) yield current;
}

/** The tree that holds `node`, then the tree that holds its host, and so on out to the document. */
export function* rootsOf(node: Node): Generator<Document | ShadowRoot> {
  for (let current: Node | undefined = node; current?.isConnected;) {
    const root = current.getRootNode() as Document | ShadowRoot;
    yield root;
    current = isA(root, ShadowRoot) ? root.host : undefined;
  }
}

/** Whether `target` is `container` or is shown inside it. */
export function flatContains(container: Element, target: EventTarget | null | undefined): boolean {
  return isA(target, Element) && [...flatAncestors(target)].includes(container);
}

/** The focused element, however deep in shadow roots: in the document of `near`, or else where the user works. */
export function focusedElement(near?: Element): HTMLElement | undefined {
  const page = near?.ownerDocument ?? windowInUse().document;
  let element = page.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element === page.body ? undefined : ((element as HTMLElement | null) ?? undefined);
}

/** Read at the time of use, so it is never stale. */
export function isRtl(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/**
 * The native labels of a control. Its own `labels` is a live list, and each such list slows every later change to the
 * page, so that mounting many fields would be quadratic.
 */
export function labelsOf(control: HTMLElement): HTMLLabelElement[] {
  const root = control.getRootNode() as ParentNode;
  const byId = control.id ? root.querySelectorAll<HTMLLabelElement>(`label[for="${CSS.escape(control.id)}"]`) : [];
  return [...new Set([control.closest('label'), ...byId])].filter(
    (label): label is HTMLLabelElement => label?.control === control,
  );
}
