import { isTab, isTyping, logicalKey } from '../../base/dom/keys.js';
/** Links, buttons and fields in cells, with the keys of the ARIA grid pattern. */

const FOCUSABLE = 'a[href], button, input, select, textarea, summary, [tabindex], [action]';
const PRESSED = 'a, button, g-button, g-toggle-button, [type=checkbox]';

function isWidget(element: Element): boolean {
  const { formAssociated } = element.constructor as { formAssociated?: boolean };
  return element.matches(FOCUSABLE) || !!formAssociated || !!element.shadowRoot?.delegatesFocus;
}

/** The outermost ones, so not the items of a menu button. */
export function widgetsIn(parent: Element): HTMLElement[] {
  return [...parent.children].flatMap((child) => (isWidget(child) ? (child as HTMLElement) : widgetsIn(child)));
}

const usableIn = (content: Element) =>
  widgetsIn(content).filter((widget) => !widget.matches(':disabled') && widget.getClientRects().length);

/** Enter or F2 on a cell goes to its first widget. Enter presses a button or link that is alone. */
export function enterCell({ key, repeat, altKey, ctrlKey, metaKey }: KeyboardEvent, content: Element): boolean {
  if ((key !== 'Enter' && key !== 'F2') || altKey || ctrlKey || metaKey) return false;
  const [first, second] = usableIn(content);
  if (!first || repeat) return !!first;
  if (key === 'F2' || second || !first.matches(PRESSED)) first.focus();
  else (first.shadowRoot?.querySelector<HTMLElement>('a, button') ?? first).click();
  return true;
}

/** Tab and the arrows move among a cell's widgets. Escape and F2 go back to the cell. */
export function moveInCell(event: KeyboardEvent, cell: HTMLElement, content: Element): boolean {
  const widgets = usableIn(content);
  // A key from deeper down, such as an open menu, is that widget's own.
  const at = widgets.indexOf(event.target as HTMLElement);
  const key = logicalKey(event, cell);
  if (at < 0 || event.altKey || event.ctrlKey || event.metaKey) return false;
  const arrows: Record<string, number> = isTyping(event)
    ? {}
    : { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };
  const step = arrows[key];
  let next: HTMLElement | undefined;
  if (key === 'Escape' || key === 'F2') next = cell;
  else if (isTab(event)) next = event.shiftKey ? (widgets[at - 1] ?? cell) : widgets[at + 1];
  else if (step) next = widgets[at + step] ?? cell;
  // After the last one, the browser goes on from the cell, and so leaves the table.
  (next ?? (isTab(event) ? cell : undefined))?.focus();
  return !!next;
}
