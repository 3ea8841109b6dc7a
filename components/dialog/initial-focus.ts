import { focusedElement } from '../base/dom/dom.js';

const contentOf = (part: Element) =>
  part
    .querySelector('slot')!
    .assignedElements({ flatten: true })
    .flatMap((element) => [element, ...element.querySelectorAll('*')]) as HTMLElement[];

/**
 * Focuses the first that will take it: what has `autofocus`, a control in view in the body, a body that scrolls, a
 * control in the footer. Failing all, the focus is on the dialog itself.
 */
export function focusInside(dialog: HTMLElement): void {
  const body = dialog.querySelector<HTMLElement>('.body')!;
  const [content, footer] = [contentOf(body), contentOf(dialog.querySelector('.footer')!)];
  const { bottom } = body.getBoundingClientRect();
  // Safari does not let the keyboard into a scroller by itself.
  if (body.scrollHeight > body.clientHeight) body.tabIndex = 0;
  else body.removeAttribute('tabindex');
  dialog.focus();
  body.scrollTop = 0;
  [
    ...[...content, ...footer].filter((element) => element.autofocus),
    ...content.filter((element) => !element.matches('[tabindex="-1"]') && element.getBoundingClientRect().top < bottom),
    body,
    ...footer,
  ].some((element) => (element.focus(), focusedElement(dialog) !== dialog));
}
