import { unknownName } from '../core/diagnostics.js';
import { Gate } from '../core/gate.js';
import { isOwnControl } from './own-control.js';
import type { Enabler } from './types.js';

type Component = Element & { disabled?: boolean; inert?: boolean };

const enablers = new WeakMap<Element, Enabler>();

function createEnabler(element: Component): Enabler {
  const flag = 'disabled' in element ? 'disabled' : 'inert';
  const gate = new Gate();
  const isHeld = () => gate.state !== true;
  /** The flag as the application wants it, while holds have taken it over. */
  let wanted = false;
  const show = () => {
    if (isOwnControl(element)) element.held = isHeld() ? (gate.state as string) : undefined;
    else element[flag] = isHeld() || wanted;
  };
  return {
    apply(enabled) {
      wanted = !enabled;
      if (isOwnControl(element) || !isHeld()) element[flag] = wanted;
    },
    hold(reason) {
      if (!isHeld()) wanted = !!element[flag];
      const release = gate.hold(reason);
      show();
      return () => {
        if (!isHeld()) return;
        release();
        show();
      };
    },
  };
}

/** The one enabler of an element: it sets `disabled`, or `inert` on an element that has no such property. */
export function componentEnabler(element: Element): Enabler {
  if (!enablers.has(element)) enablers.set(element, createEnabler(element));
  return enablers.get(element)!;
}

/** The element with an id, or else the nearest fields with that name, looking outwards from `origin`. */
export function findComponents(name: string, origin: EventTarget | undefined): Element[] {
  const known: string[] = [];
  const start = (origin as Node | undefined)?.isConnected ? (origin as Node) : globalThis.document;
  for (let node: Node | undefined = start; node; node = (node.getRootNode() as Partial<ShadowRoot>).host) {
    const root = node.getRootNode() as Document | ShadowRoot;
    const element = root.getElementById(name);
    if (element) return [element];
    for (const scope of [(node as Partial<Element>).closest?.('g-form, form, g-action-scope'), root]) {
      const fields = [...(scope?.querySelectorAll(`[name="${CSS.escape(name)}"]`) ?? [])];
      if (fields.some(isField)) return fields.filter(isField);
    }
    for (const other of root.querySelectorAll('[id], [name]')) known.push(other.id || other.getAttribute('name')!);
  }
  throw unknownName('component', name, known);
}

function isField(element: Element): boolean {
  return !element.matches('g-action, g-icon, meta, slot');
}
