import { unknownName, UsageError } from '../../../../core/diagnostics.js';
import { batch, Revision } from '../../../../core/signals.js';
import { rootsOf } from '../../dom/dom.js';

type Root = Document | ShadowRoot;

interface Slot {
  /** Weak, because a slot outlives the elements that pass through it. */
  element?: WeakRef<Element>;
  readonly revision: Revision;
}

/** Follows the elements that were asked for by id in one tree. */
class IdWatcher {
  readonly #root: Root;
  readonly #slots = new Map<string, Slot>();

  constructor(root: Root) {
    this.#root = root;
    new MutationObserver(() => this.#refresh()).observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['id'],
    });
  }

  find(id: string): Element | null {
    const element = this.#root.getElementById(id);
    const slot = this.#slots.get(id) ?? {
      element: element ? new WeakRef(element) : undefined,
      revision: new Revision(),
    };
    this.#slots.set(id, slot);
    slot.revision.track();
    return element;
  }

  /** A slot that has changed is dropped; whoever still cares asks again and gets a new one. */
  #refresh(): void {
    batch(() => {
      for (const [id, { element, revision }] of this.#slots) {
        if (element?.deref() === (this.#root.getElementById(id) ?? undefined)) continue;
        this.#slots.delete(id);
        revision.bump();
      }
    });
  }
}

const watchers = new WeakMap<Root, IdWatcher>();

/** The element with an id, in the tree of `from` and then outwards. Observable: it may come, go or be replaced. */
export function findById(from: Node, id: string): Element | undefined {
  for (const root of rootsOf(from)) {
    if (!watchers.has(root)) watchers.set(root, new IdWatcher(root));
    const element = watchers.get(root)!.find(id);
    if (element) return element;
  }
  return undefined;
}

const idsAround = (from: Node) =>
  [...rootsOf(from)].flatMap((root) => [...root.querySelectorAll('[id]')].map((element) => element.id));

/** The error for an id that `findById` does not find. */
export function unknownId(from: Node, id: string): Error {
  return unknownName('element id', id, idsAround(from));
}

/** As `unknownId`. In an expression, `first-name` is `first` minus `name`, so the error is about the hyphen. */
export function unknownIdInExpression(from: Node, name: string): Error {
  const hyphenated = idsAround(from).find((id) => id.includes('-') && id.split('-').includes(name));
  if (!hyphenated) return unknownId(from, name);
  const renamed = hyphenated.replace(/-+(.?)/g, (_, letter: string) => letter.toUpperCase());
  return new UsageError(
    `Unknown element id. An expression reads the hyphen in "${hyphenated}" as a minus, so give that element an id such as "${renamed}".`,
  );
}
