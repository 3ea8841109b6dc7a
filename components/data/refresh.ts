import { flatAncestors, flatParent } from '../base/dom/dom.js';

/** How soon a refresh that is overdue follows once the element is in sight again. */
const LOOK_AGAIN_MS = 500;

/** For an element with no box of its own: whether its tab is in front, and the box around it is shown. */
function isInSight(element: Element): boolean {
  const box = [...flatAncestors(flatParent(element))].find((each) => getComputedStyle(each).display !== 'contents');
  return !element.ownerDocument.hidden && !!box?.checkVisibility({ visibilityProperty: true });
}

/** Calls `refresh` once: after some seconds, or as soon after that as the element is in sight. Returns what stops it. */
export function refreshInSight(element: Element, seconds: number, refresh: () => unknown): () => void {
  const look = () => {
    if (isInSight(element)) refresh();
    else timer = setTimeout(look, LOOK_AGAIN_MS);
  };
  let timer = setTimeout(look, seconds * 1000);
  return () => clearTimeout(timer);
}
