/** What the views of a plan have in common. */
import { untracked } from '../../core/signals.js';
import type { Attributes, Option, Plan } from '../../forms/schema/plan.js';
import { lockOf } from '../../forms/schema/markup.js';
import type { ChoiceElement } from '../base/choice/choice-element.js';
import type { Scope } from './scope.js';

/** The elements for one value. */
export interface View {
  readonly element: HTMLElement;
  /** Brings the element itself up to date, which need not be connected yet. Observable. */
  prepare(required: boolean): void;
  /** Brings its content up to date, once it is connected and so has its value. Observable. */
  fill?(): void;
}

export function create<E extends HTMLElement>(tag: string, attributes: Attributes = {}): E {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value === true ? '' : value);
  return element as E;
}

/** The attributes that the element of any plan has. */
export function commonOf(plan: Plan, name: string): Attributes {
  return { name, ...(plan.hint && { hint: plan.hint }), ...(plan.readOnly && lockOf(plan)) };
}

/** Sets an attribute, or removes it for nothing. A field is configured anew only if that changes it. */
export function setAttribute(element: Element, name: string, value: string | boolean | undefined): void {
  const text = value === true ? '' : value || null;
  if (element.getAttribute(name) === text) return;
  untracked(() => (text === null ? element.removeAttribute(name) : element.setAttribute(name, text)));
}

/** Gives a field its options, in the present language. Observable. */
export function setOptions(element: HTMLElement, options: readonly Option[], { setting }: Scope): void {
  const field = element as ChoiceElement;
  const worded = options.map((option) => ({ ...option, label: setting.say(option.label) }));
  if (JSON.stringify(worded) !== JSON.stringify(field.options)) untracked(() => (field.options = worded));
}

/** Makes `elements` the children of `parent`. Those that are in their place stay, and so keep the focus. */
export function setChildren(parent: Element, elements: readonly Element[]): void {
  untracked(() => {
    const wanted = new Set(elements);
    for (const child of [...parent.children]) if (!wanted.has(child)) child.remove();
    let next = parent.firstElementChild;
    for (const element of elements) {
      if (element === next) next = next.nextElementSibling;
      else parent.insertBefore(element, next);
    }
  });
}
