import { html, nothing, type TemplateResult } from 'lit';
import type { ActionInput, ActionResult, Origin } from '../../actions/types.js';
import { UsageError } from '../../core/diagnostics.js';
import { signal, untracked } from '../../core/signals.js';
import type { Field } from '../../forms/field.js';
import { Form } from '../../forms/form.js';
import { ActionController } from '../base/action-controller.js';
import { commands, type Commands } from '../base/commands.js';
import { flatContains, focusedElement } from '../base/dom.js';
import { messageStyles } from '../base/field.styles.js';
import { renderMessage } from '../base/field-message.js';
import { formContext } from '../base/form-context.js';
import { gFormAround } from '../base/form-owner.js';
import { reportIfLasting, reportMistake } from '../base/mistakes.js';
import { property } from '../base/property.js';
import { Provider } from '../base/provider.js';
import { focusField, submits } from '../base/submission.js';
import { VisibleElement } from '../base/visible-element.js';
import { watch } from '../base/watch.js';
import { outerStyles, styles } from './form.styles.js';
import { guardSubmit } from './native-submit.js';

type Model = Record<string, unknown>;

/**
 * Collects the fields below it into a typed model, and is the input of its action: however that is started, the form
 * validates first, and its model is the payload. Around a native `<form>`, it validates and lets the browser submit.
 *
 * Its state, for expressions: `value`, `dirty`, `valid`, `submitting`.
 * Its commands: `load` (the payload becomes the record; with none, an empty one does), `reset`, `submit`.
 *
 * @tag g-form
 * @slot - The fields and buttons, at any depth.
 * @csspart messages - The messages of form validators that belong to no field.
 * @csspart message - One of them.
 * @csspart message-icon - Its icon.
 */
export class GForm extends VisibleElement {
  static override styles = [VisibleElement.styles, messageStyles, styles];

  /** The name of the action that gets the model. */
  @property() action = '';

  /** What expressions can read. */
  readonly state = stateOf(() => this.form);

  readonly #form = signal(new Form());
  readonly #binding = new ActionController(this);
  readonly #elements = new Map<Field, HTMLElement>();
  #namesUnchecked = false;

  readonly #input: ActionInput = {
    claim: (source) => {
      if (this.#holds(source)) return 3;
      return this.#holds(focusedElement()) ? 2 : +this.checkVisibility();
    },
    submit: (send) => this.#submitTo(send),
    shows: (error) => this.form.shows(error) && this.checkVisibility(),
  };

  constructor() {
    super();
    new Provider(this, formContext, {
      join: (name, field, element) => this.#join(name, field, element),
      submitFrom: (element, event) => this.#submitFrom(element, event),
    });
    watch(this, () => this.#binding.action?.addInput(this.#input));
    watch(this, () => void (this.form.locale = this.locale));
    this.addEventListener('submit', this.#onNativeSubmit, true);
    this.addEventListener('click', this.#onClick);
  }

  /** The model behind the element. Set it to bring a `Form` of your own. */
  @property({ attribute: false, noAccessor: true })
  get form(): Form {
    return this.#form.value;
  }
  set form(form: Pick<Form, 'validate' | 'reset'> | null | undefined) {
    if (form != null && !form.validate) throw new UsageError('"form" must be a Form.');
    this.#form.value = (form as Form | null) ?? new Form();
  }

  /** The record with the typed values of the fields. Setting it loads a record, which is never mutated. */
  @property({ attribute: false, noAccessor: true })
  get value(): Model {
    return this.form.value;
  }
  set value(record: object | null | undefined) {
    // Frameworks echo each edit.
    untracked(() => record === this.value || this.form.load(record as Model));
  }

  /** @internal */
  get [commands](): Commands {
    return {
      load: ({ payload }) => this.form.load(payload as Model),
      reset: () => this.reset(),
      submit: async ({ event, signal }) => {
        const { status } = await this.submit({ event });
        // The form has told the user why. The command ends as cancelled, so that no `then` follows.
        if (status !== 'done' && !signal.aborted) throw new DOMException('The form was not submitted.', 'AbortError');
      },
    };
  }

  /** Shows every message, waits for async validators, and says whether the form is valid. */
  validate(): Promise<boolean> {
    return this.form.validate();
  }

  /** Runs the action, or submits the native form inside. With neither it validates, and the result has the model. */
  async submit({ event, source }: Origin = {}): Promise<ActionResult> {
    this.#binding.hostUpdate();
    if (this.action) {
      const origin = { event, source: this.#holds(source) ? source : this };
      return (await this.#binding.action?.execute(undefined, origin)) ?? { status: 'blocked' };
    }
    if (!(await this.validate())) {
      this.#focusFirstError();
      return { status: 'blocked' };
    }
    const native = this.querySelector('form');
    if (native) HTMLFormElement.prototype.requestSubmit.call(native);
    return { status: 'done', value: this.value };
  }

  /** Returns to the record that was last loaded or submitted. */
  reset(): void {
    const native = this.querySelector('form');
    if (native) HTMLFormElement.prototype.reset.call(native);
    this.form.reset();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#namesUnchecked = false;
    const sheets = (this.getRootNode() as Document | ShadowRoot).adoptedStyleSheets;
    // A constructed sheet belongs to the document that made it.
    if (this.ownerDocument === document && !sheets.includes(outerStyles.styleSheet!))
      sheets.push(outerStyles.styleSheet!);
  }

  protected override render(): TemplateResult {
    const messages = this.form.shownMessages;
    return html`${
        messages.length
          ? html`<div role="alert" part="messages" tabindex="-1">${messages.map(renderMessage)}</div>`
          : nothing
      }<slot></slot>`;
  }

  #holds(target: EventTarget | undefined): boolean {
    return flatContains(this, target) && gFormAround(target as Element) === this;
  }

  #join(name: string, field: Field, element: HTMLElement): () => void {
    const { form } = this;
    let detach: () => void;
    try {
      detach = form.attach(name, field);
    } catch (error) {
      // A name such as "tags[]" is no path, but is right for a form that the browser submits.
      if (!this.#leavesToBrowser(element)) reportMistake(element, error);
      detach = form.attach('', field);
    }
    this.#elements.set(field, element);
    if (!this.#namesUnchecked) reportIfLasting(this, () => this.#repeatedName());
    this.#namesUnchecked = true;
    return () => {
      this.#elements.delete(field);
      detach();
    };
  }

  #leavesToBrowser(element: Element): boolean {
    return !this.action && !!(element as Partial<HTMLInputElement>).form;
  }

  #repeatedName(): UsageError | undefined {
    this.#namesUnchecked = false;
    const seen = new Set<string>();
    const repeated = this.form.members.find(({ name, field }) => {
      if (!name || !field.active || this.#leavesToBrowser(this.#elements.get(field) ?? this)) return false;
      return seen.has(name) || !seen.add(name);
    });
    return repeated && new UsageError(`Several fields are named "${repeated.name}"; only the last one is submitted.`);
  }

  async #submitTo(send: (payload: unknown) => Promise<ActionResult>): Promise<ActionResult> {
    const { form } = this;
    const locked = form.submitting;
    let result: ActionResult = { status: 'blocked' };
    const outcome = await form.submit(async (value) => {
      result = await send(value);
      if (result.status !== 'done') throw result.error;
    });
    if (outcome.status !== 'done' && !locked && !form.valid) this.#focusFirstError();
    // The form may have added to the error's explanation.
    return outcome.error === undefined || outcome.error === result.error ? result : outcome;
  }

  #focusFirstError(): void {
    const invalid = this.form.members.map(({ field }) => field).filter((field) => !field.valid);
    const elements = invalid.flatMap((field) => this.#elements.get(field) ?? []);
    if (elements.length) return focusField(elements.reduce((a, b) => (this.#precedes(b, a) ? b : a)));
    if (invalid[0]) return invalid[0].focus();
    void this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>('[role=alert]')?.focus());
  }

  /** A field in a shadow root below stands where its host does. */
  #precedes(a: Node, b: Node): boolean {
    const lift = (node: Node): Node => {
      const root = node.getRootNode();
      return root instanceof ShadowRoot && root !== this.getRootNode() ? lift(root.host) : node;
    };
    const [first, second] = a.getRootNode() === b.getRootNode() ? [a, b] : [lift(a), lift(b)];
    return !!(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING);
  }

  #submitFrom(element: HTMLElement, event: Event): boolean {
    if (this.#leavesToBrowser(element)) return false;
    const buttons = [...this.querySelectorAll<HTMLElement>('g-button, button, input[type=submit]')];
    const own = buttons.filter((button) => submits(button, this.action) && this.#holds(button));
    const button = own.find((candidate) => (candidate as { action?: string }).action) ?? own[0];
    if (button) button.click();
    else void this.submit({ event, source: element });
    return true;
  }

  #onNativeSubmit(event: SubmitEvent): void {
    if (!this.#holds(event.target ?? undefined)) return;
    if (!this.action) return guardSubmit(event, this.form, () => this.#focusFirstError());
    event.preventDefault();
    void this.submit({ event });
  }

  /** A native button with no native form serves this one. */
  #onClick(event: Event): void {
    const button = (event.target as Element).closest<HTMLButtonElement>('button, input');
    if (!button || button.form || !this.#holds(button)) return;
    // As a default action: after every listener has had its chance to cancel.
    setTimeout(() => {
      if (event.defaultPrevented) return;
      if (button.type === 'submit') void this.submit({ event, source: button });
      else if (button.type === 'reset') this.reset();
    });
  }
}

function stateOf(form: () => Form) {
  return {
    get value() {
      return form().value;
    },
    get dirty() {
      return form().dirty;
    },
    get valid() {
      return form().valid;
    },
    get submitting() {
      return form().submitting;
    },
  };
}

declare global {
  interface HTMLElementTagNameMap {
    'g-form': GForm;
  }
}
