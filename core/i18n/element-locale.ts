import { languageRevision, resolveLocale } from './locale.js';

const watched = new WeakSet<Node>();
let observer: MutationObserver | undefined;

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
    current = root instanceof ShadowRoot ? root.host : undefined;
  }
  return resolveLocale();
}
