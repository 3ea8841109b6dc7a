import { isA } from '../../core/windows.js';
import { controlsOf, submits } from '../base/field/form/form-owner.js';

/**
 * A listener for `keypress`, after which Enter in a native input presses its form's first submit button. The browser
 * counts only native ones. So if the first is ours, a native one takes its place for that moment, and passes the click on.
 */
export function standInForDefaultButton(event: Event): void {
  const { key, target } = event as KeyboardEvent;
  const form = key === 'Enter' && isA(target, HTMLInputElement) && target.form;
  const button = form && controlsOf(form).find((control) => submits(control));
  if (!button || !button.localName.includes('-')) return;
  const standIn = document.createElement('button');
  // No slot has this name, so it does not show.
  standIn.slot = 'stand-in';
  // A disabled default button blocks the submit.
  standIn.disabled = button.matches(':disabled');
  if (button.hasAttribute('form')) standIn.setAttribute('form', button.getAttribute('form')!);
  const passOn = (click: Event) => {
    if (click.target !== standIn) return;
    click.preventDefault();
    click.stopImmediatePropagation();
    standIn.remove();
    button.click();
  };
  const root = button.getRootNode();
  root.addEventListener('click', passOn, true);
  button.append(standIn);
  setTimeout(() => {
    standIn.remove();
    root.removeEventListener('click', passOn, true);
  });
}
