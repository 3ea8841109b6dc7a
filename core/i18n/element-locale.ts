import { languageRevision, resolveLocale } from './locale.js';
import { isA } from '../windows.js';

const watched = new WeakSet<Node>();
let observer: MutationObserver | undefined;

/** A frame or a popped-out window that names no language has that of the page. */
function outside(root: Node): Element | undefined {
  if (isA(root, ShadowRoot)) return root.host;
  return root !== document && isA(root, Document) ? document.documentElement : undefined;
}

/** The locale of the nearest `lang`, across shadow roots, or else the browser's. Observable. */
export function localeOf(element: Element): string {
  languageRevision.track();
  for (let current: Element | undefined = element; current;) {
    const root = current.getRootNode();
    if (!watched.has(root)) {
      watched.add(root);
      observer ??= new MutationObserver(() => languageRevision.bump());
      observer.observe(root, { subtree: true, attributeFilter: ['lang', 'dir'] });
    }
    const marked = current.closest('[lang]');
    if (marked) return resolveLocale(marked.getAttribute('lang'));
    current = outside(root);
  }
  return resolveLocale();
}
