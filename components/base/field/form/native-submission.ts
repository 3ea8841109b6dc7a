/** The parts of a native form's submission that a form-associated element has to bring itself. */
import { isA, listenInEveryWindow } from '../../../../core/windows.js';
import type { GTab } from '../../../tabs/tab.js';
import { flatAncestors } from '../../dom/dom.js';
import { controlsOf, submits, type Control } from './form-owner.js';

/** The key of the method with which a field reads its control again. */
export const reread = Symbol.for('guiraffe.reread');

type Rereader = Control & { [reread]?(): void };

/** The user's attempt to submit, for as long as its task lasts. */
let attempt: { focused?: boolean } | undefined;

function rereadAll(form: HTMLFormElement): void {
  for (const control of controlsOf(form) as Rereader[]) control[reread]?.();
}

/** Makes the fields of lazy tabs that were never shown, which would otherwise pass unchecked. */
export function makeLazyFields(form: Element): void {
  const tabs = () => [...Element.prototype.querySelectorAll.call(form, 'g-tab:defined')] as GTab[];
  // What a tab makes may hold further tabs.
  if (tabs().filter((tab) => tab.makeFields()).length) makeLazyFields(form);
}

function beginAttempt(form: HTMLFormElement): void {
  makeLazyFields(form);
  const current = {};
  attempt = current;
  const end = () => {
    if (attempt === current) attempt = undefined;
  };
  // A button may finish its click in a timer of its own, so the attempt lasts for two.
  setTimeout(() => setTimeout(end));
  rereadAll(form);
}

function onClick(event: Event): void {
  const button = (event.composedPath() as Control[]).find(({ type, form }) => type === 'submit' && form);
  if (isA(button?.form, HTMLFormElement)) beginAttempt(button.form);
}

const watched = new WeakSet<HTMLFormElement>();

const onSubmit = (event: Event) => rereadAll(event.currentTarget as HTMLFormElement);

/** Has the fields of `form` read again before it submits, since a password manager may fill them without an event. */
export function watchSubmission(form: HTMLFormElement): void {
  if (watched.has(form)) return;
  watched.add(form);
  listenInEveryWindow('click', onClick, true);
  // Reading any property of a form searches its controls for that name, which would make mounting quadratic.
  EventTarget.prototype.addEventListener.call(form, 'submit', onSubmit, true);
}

/** What Enter in a field does: it presses the default button, or submits a form that has none and only one field. */
export function submitImplicitly(form: HTMLFormElement): void {
  const controls = controlsOf(form);
  const button = controls.find((control) => submits(control));
  if (button) return button.click();
  const typed = controls.filter(({ type = '' }) => /^(text|search|url|tel|email|password|number|date|time)/.test(type));
  if (typed.filter(({ type }) => type !== 'textarea').length > 1) return;
  beginAttempt(form);
  HTMLFormElement.prototype.requestSubmit.call(form);
}

/**
 * The key of the method with which an element that hides content, such as tabs, shows a descendant. It gets the
 * descendant, and returns a promise if that shows only later.
 */
export const disclose = Symbol.for('guiraffe.disclose');

/** Focuses a field, after opening all that hides it, from the outside in. */
export function focusField(field: HTMLElement, focus = () => field.focus()): void {
  const ancestors = [...flatAncestors(field)].reverse() as (Element & { [disclose]?(descendant: Element): unknown })[];
  const opening = ancestors.map((ancestor) => {
    if (!isA(ancestor, HTMLDetailsElement)) return ancestor[disclose]?.(field);
    ancestor.open = true;
    return undefined;
  });
  focus();
  if (opening.some(Boolean)) void Promise.all(opening).then(focus);
}

/**
 * Answers a field's `invalid` event. When the user submits, the field's own message replaces the browser's bubble.
 * From a script, a mere check fires the same event; only a report goes on to move the focus.
 */
export function reportInvalid(event: Event, field: HTMLElement, reveal: () => void): void {
  if (!attempt) {
    const root = field.getRootNode();
    root.addEventListener('focusin', reveal, { once: true });
    setTimeout(() => root.removeEventListener('focusin', reveal));
    return;
  }
  event.preventDefault();
  reveal();
  if (!attempt.focused) focusField(field);
  attempt.focused = true;
}
