import type { CSSResult } from 'lit';

/** Gives a tree a style sheet, unless it has it. With `first`, the sheets that it has already win a tie. */
export function adoptSheet(root: Document | ShadowRoot, { styleSheet }: CSSResult, { first = false } = {}): void {
  const sheets = root.adoptedStyleSheets;
  // A constructed sheet belongs to the document that made it.
  if ((root.ownerDocument ?? root) !== document || sheets.includes(styleSheet!)) return;
  sheets[first ? 'unshift' : 'push'](styleSheet!);
}
