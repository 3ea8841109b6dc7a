import { ContextProvider } from '@lit/context';
import { shared } from '../../core/shared.js';
import type { Form } from '../../forms/form.js';
import { formContext, type FormHost } from '../base/field/form/form-context.js';
import { stamp } from './stamp.js';

const keys = shared('rows', () => ({ last: 0 }));

/** The content of each row. It stands among the array's children, where the page's styles and labels reach it. */
export class RowViews {
  readonly #array: HTMLElement;
  readonly #hostOf: (row: Form) => FormHost;
  readonly #views = new Map<Form, HTMLElement>();
  #template?: HTMLTemplateElement | null;

  constructor(array: HTMLElement, hostOf: (row: Form) => FormHost) {
    this.#array = array;
    this.#hostOf = hostOf;
  }

  get(row: Form | undefined): HTMLElement | undefined {
    return row && this.#views.get(row);
  }

  /** Makes the children those of `rows`, in order. The row with the focus is never the one that is moved. */
  show(rows: readonly Form[], template: HTMLTemplateElement | null): void {
    const kept = new Set(template === this.#template ? rows : []);
    this.#template = template;
    for (const [row, view] of this.#views) if (!kept.has(row) && this.#views.delete(row)) view.remove();
    if (!template) return;
    const views = rows.map((row) => this.get(row) ?? this.#create(row, template));
    const isPlaced = (view: HTMLElement) => view.parentNode === this.#array;
    const anchor = views.find((view) => view.matches(':focus-within')) ?? views.find(isPlaced) ?? views[0];
    if (!anchor) return;
    if (!isPlaced(anchor)) this.#array.append(anchor);
    const at = views.indexOf(anchor);
    for (let index = at - 1; index >= 0; index--) {
      if (views[index]!.nextElementSibling !== views[index + 1]) views[index + 1]!.before(views[index]!);
    }
    for (let index = at + 1; index < views.length; index++) {
      if (views[index]!.previousElementSibling !== views[index - 1]) views[index - 1]!.after(views[index]!);
    }
  }

  #create(row: Form, template: HTMLTemplateElement): HTMLElement {
    const view = document.createElement('div');
    view.slot = `row-${++keys.last}`;
    new ContextProvider(view, { context: formContext, initialValue: this.#hostOf(row) });
    view.append(stamp(template, keys.last));
    // In another document, the elements would not be upgraded when they connect.
    customElements.upgrade(view);
    this.#views.set(row, view);
    return view;
  }
}
