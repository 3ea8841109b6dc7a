/** What buttons and fields do to the form that they are in, be it a native `<form>` or a `<g-form>`. */
import { flatAncestors } from '../../dom/dom.js';

/** The nearest `<g-form>`, as far as a button needs to know it. */
interface FormElement extends Element {
  action?: string;
  submit(origin?: { event?: Event; source?: EventTarget }): unknown;
  reset(): void;
}

export function gFormAround(element: Element): FormElement | undefined {
  return [...flatAncestors(element)].find(({ localName }) => localName === 'g-form') as FormElement | undefined;
}

/** A native control, or one of ours. */
export type Control = HTMLElement & {
  type?: string;
  form?: HTMLFormElement | null;
  action?: string;
  href?: string;
  commandfor?: string;
};

/** Read through the prototype, because a field named "elements" would hide it. */
export const controlsOf = (form: HTMLFormElement): Control[] =>
  [...Reflect.get(HTMLFormElement.prototype, 'elements', form)] as Control[];

/**
 * Whether a control submits its form. One that runs an action does not, unless that is the form's `action`. As in HTML,
 * one with `commandfor` does so only if its `type` says so.
 */
export function submits(control: Control, action = ''): boolean {
  if (control.action) return control.action === action;
  if (control.localName === 'g-toggle-button') return false;
  return control.type === 'submit' && !control.href && (!control.commandfor || control.hasAttribute('type'));
}

/** The properties that a submitter gives its form. Their attributes have the same names, in any case. */
const SETTINGS = ['formAction', 'formEnctype', 'formMethod', 'formNoValidate', 'formTarget'] as const;

/**
 * Submits a native form as `button` would if it were native. Only a native button can be the `submitter`, so one stands
 * in for it, with its name, value, id, `data-…` attributes and settings.
 */
export function submitAs(button: Element, form: HTMLFormElement): void {
  const source = button as HTMLButtonElement;
  const submitter = Object.assign(document.createElement('button'), { hidden: true, value: source.value });
  for (const { name, value } of button.attributes) {
    if (/^(name$|id$|data-)/.test(name)) submitter.setAttribute(name, value);
  }
  for (const name of SETTINGS) {
    // The properties of a native button have defaults, which would replace the form's own settings.
    const isSet = button.localName.includes('-') ? source[name] : button.hasAttribute(name);
    if (isSet) submitter.setAttribute(name, `${source[name]}`);
  }
  // Called through the prototypes, because a field named "append" would hide the form's own method.
  Element.prototype.append.call(form, submitter);
  HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  submitter.remove();
}
