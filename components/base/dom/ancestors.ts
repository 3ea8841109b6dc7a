/** Walking outwards across slots and shadow roots. */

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
    current = root instanceof ShadowRoot ? root.host : undefined;
  }
}
