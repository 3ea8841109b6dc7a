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

/** Submits a native form as `button` would if it were native: with its name, value and `form…` attributes. */
export function submitAs(button: Element, form: HTMLFormElement): void {
  const submitter = document.createElement('button');
  submitter.hidden = true;
  for (const { name, value } of button.attributes) {
    if (/^(name|form(action|enctype|method|novalidate|target))$/.test(name)) submitter.setAttribute(name, value);
  }
  submitter.value = (button as HTMLButtonElement).value;
  // Called through the prototypes, because a field named "append" would hide the form's own method.
  Element.prototype.append.call(form, submitter);
  HTMLFormElement.prototype.requestSubmit.call(form, submitter);
  submitter.remove();
}
