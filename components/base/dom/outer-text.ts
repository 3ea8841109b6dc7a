/**
 * Labels and ARIA references cannot reach a native control in a shadow root, so the control is given their text. Both
 * functions here are observable: the elements may come, go and change.
 */
import { batch, Revision } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { flatAncestors, labelsOf } from './dom.js';

const UNSPOKEN = 'select, textarea, [aria-hidden=true]';

/** By the element whose text has been read. */
const texts = new WeakMap<Element, Revision>();
/** By tree, then by the id that has been asked about. */
const ids = new WeakMap<Node, Map<string, Revision>>();
let textObserver: MutationObserver | undefined;

function onTextChange(records: MutationRecord[]): void {
  const changed = new Set<Revision | undefined>();
  for (const { target } of records) {
    const start = isA(target, Element) ? target : (target.parentElement ?? (target.getRootNode() as ShadowRoot).host);
    for (const element of flatAncestors(start)) changed.add(texts.get(element));
  }
  batch(() => changed.forEach((revision) => revision?.bump()));
}

/** The ids that a change concerns: those of the elements that came or went, and those that such labels name. */
function idsIn({ target, attributeName, oldValue, addedNodes, removedNodes }: MutationRecord): (string | null)[] {
  if (attributeName) return [oldValue, (target as Element).getAttribute(attributeName)];
  return [...addedNodes, ...removedNodes]
    .flatMap((node) => (isA(node, Element) ? [node, ...node.querySelectorAll('[id], [for]')] : []))
    .flatMap((element) => [element.getAttribute('id'), element.getAttribute('for')]);
}

function watchIds(root: Node): Map<string, Revision> {
  const asked = new Map<string, Revision>();
  const onChange = (records: MutationRecord[]) => {
    for (const id of asked.size ? new Set(records.flatMap(idsIn)) : []) {
      const revision = asked.get(id!);
      // Whoever still cares asks again.
      asked.delete(id!);
      revision?.bump();
    }
  };
  const options = { subtree: true, childList: true, attributeFilter: ['id', 'for'], attributeOldValue: true };
  new MutationObserver((records) => batch(() => onChange(records))).observe(root, options);
  return asked;
}

function trackId(root: Node, id: string): void {
  if (!ids.has(root)) ids.set(root, watchIds(root));
  const asked = ids.get(root)!;
  if (!asked.has(id)) asked.set(id, new Revision());
  asked.get(id)!.track();
}

function observeText(node: Node): void {
  textObserver ??= new MutationObserver(onTextChange);
  textObserver.observe(node, { subtree: true, childList: true, characterData: true, attributes: true });
}

/** An element that is upgraded gets its text without a mutation. A tag that cannot be defined never will. */
function bumpOnceDefined(tag: string, revision: Revision): void {
  customElements.whenDefined(tag).then(
    () => revision.bump(),
    () => {},
  );
}

/** What a screen reader says for an element as a part of the name of `control`, which itself is left out. */
function spokenText(source: Element, control: Element): string {
  if (!texts.has(source)) texts.set(source, new Revision());
  const revision = texts.get(source)!;
  revision.track();
  observeText(source);

  const inside = (element: Element): string => {
    const { shadowRoot, localName } = element;
    if (shadowRoot) observeText(shadowRoot);
    else if (localName.includes('-') && !customElements.get(localName)) bumpOnceDefined(localName, revision);
    const assigned = isA(element, HTMLSlotElement) ? element.assignedNodes() : [];
    const children = assigned.length ? assigned : [...(shadowRoot ?? element).childNodes];
    return element.getAttribute('aria-label') || element.getAttribute('alt') || children.map(part).join('');
  };
  const part = (node: Node): string => {
    if (isA(node, Text)) return node.data;
    if (!isA(node, Element) || node.matches(UNSPOKEN)) return '';
    if (node === control) return ' ';
    const { display } = getComputedStyle(node);
    if (display === 'none') return '';
    return /^(inline|contents)$/.test(display) && node.localName !== 'br' ? inside(node) : ` ${inside(node)} `;
  };
  return inside(source);
}

const joined = (parts: string[]) => parts.join(' ').replace(/\s+/g, ' ').trim();

/** The text of a control's native labels. */
export function textOfLabels(control: HTMLElement): string {
  if (!control.isConnected) return '';
  if (control.id) trackId(control.getRootNode(), control.id);
  return joined(labelsOf(control).map((label) => spokenText(label, control)));
}

/** The text of the elements that a list of ids names. The control may name itself, which then stands for `ownName`. */
export function textOfReferences(control: Element, references: string, ownName: string): string {
  if (!control.isConnected) return '';
  const root = control.getRootNode() as Document | ShadowRoot;
  return joined(
    references.split(/\s+/).map((id) => {
      trackId(root, id);
      const element = root.getElementById(id);
      if (element === control) return ownName;
      return element ? spokenText(element, control) : '';
    }),
  );
}
