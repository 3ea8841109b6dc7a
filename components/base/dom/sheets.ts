/**
 * A constructed style sheet belongs to one document, and a shadow root that moves to another loses its sheets. So each
 * further document gets copies, and what a root has been given is remembered, to be given again.
 */
import type { CSSResult, CSSResultOrNative } from 'lit';
import { isA } from '../../../core/windows.js';

type Root = Document | ShadowRoot;

const given = new WeakMap<Root, readonly CSSResultOrNative[]>();
const copies = new WeakMap<Document, WeakMap<CSSResultOrNative, CSSStyleSheet>>();

const textOf = (styles: CSSResultOrNative) =>
  isA(styles, CSSStyleSheet) ? [...styles.cssRules].map(({ cssText }) => cssText).join('') : styles.cssText;

/** There is none for a document without a window, such as that of a template. */
function sheetFor(root: Root, styles: CSSResultOrNative): CSSStyleSheet | undefined {
  const page = root.ownerDocument ?? root;
  if (page === document) return (styles as CSSResult).styleSheet ?? (styles as CSSStyleSheet);
  if (!page.defaultView) return undefined;
  if (!copies.has(page)) copies.set(page, new WeakMap());
  const sheets = copies.get(page)!;
  if (!sheets.has(styles)) {
    const copy = new page.defaultView.CSSStyleSheet();
    copy.replaceSync(textOf(styles));
    sheets.set(styles, copy);
  }
  return sheets.get(styles);
}

/* eslint-disable no-restricted-properties -- This is the one place for `adoptedStyleSheets`. */

/**
 * Gives a tree a style sheet, unless it has it, and returns the sheet that serves there. With `first`, the sheets that
 * it has already win a tie.
 */
export function adoptSheet(root: Root, styles: CSSResultOrNative, { first = false } = {}): CSSStyleSheet | undefined {
  const all = given.get(root) ?? [];
  if (!all.includes(styles)) given.set(root, first ? [styles, ...all] : [...all, styles]);
  const sheet = sheetFor(root, styles);
  const sheets = root.adoptedStyleSheets;
  if (sheet && !sheets.includes(sheet)) sheets[first ? 'unshift' : 'push'](sheet);
  return sheet;
}

/** `adoptSheet` for several, in their order. */
export function adoptSheets(root: Root, ...styles: CSSResult[]): void {
  for (const each of styles) adoptSheet(root, each);
}

/** Gives a shadow root these sheets and no others. By default they are those that it had in its last document. */
export function setSheets(root: ShadowRoot, styles = given.get(root) ?? []): void {
  given.set(root, styles);
  root.adoptedStyleSheets = styles.flatMap((each) => sheetFor(root, each) ?? []);
}

/** Appends a plain element whose shadow root has sheets, which it keeps if `parent` is in another document. */
export function appendWithSheets(parent: Element, element: Element): void {
  parent.append(element);
  setSheets(element.shadowRoot!);
}
