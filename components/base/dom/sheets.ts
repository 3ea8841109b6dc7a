import type { CSSResult } from 'lit';

type Root = Document | ShadowRoot;

/** Gives a tree a style sheet, unless it has it. With `first`, the sheets that it has already win a tie. */
export function adoptSheet(root: Root, styles: CSSResult | CSSStyleSheet, { first = false } = {}): void {
  const sheet = styles instanceof CSSStyleSheet ? styles : styles.styleSheet!;
  // eslint-disable-next-line no-restricted-properties -- This is the one place for it.
  const sheets = root.adoptedStyleSheets;
  // A constructed sheet belongs to the document that made it.
  if ((root.ownerDocument ?? root) !== document || sheets.includes(sheet)) return;
  if (first) sheets.unshift(sheet);
  else sheets.push(sheet);
}

/** `adoptSheet` for several, in their order. */
export function adoptSheets(root: Root, ...styles: CSSResult[]): void {
  for (const each of styles) adoptSheet(root, each);
}
