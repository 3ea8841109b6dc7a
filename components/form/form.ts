import type { StandardSchemaV1 } from '@standard-schema/spec';
import { html, nothing, type TemplateResult } from 'lit';
import type { ActionInput, ActionResult, Origin, RecordEdit } from '../../actions/types.js';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { lazy } from '../../core/lazy.js';
import { warnOnLeave } from '../../core/leave-warning.js';
import { computed, signal, untracked } from '../../core/signals.js';
import { Form } from '../../forms/form.js';
import { StoredRecord } from '../../forms/records/stored-record.js';
import type { Rule } from '../../forms/types.js';
import type { Reply } from '../../remote/request.js';
import { visuallyHiddenStyles } from '../../theme/base.styles.js';
import { ActionController } from '../base/actions/action-controller.js';
import { commands, type Commands } from '../base/element/commands.js';
import { retryStyles } from '../base/element/retry.styles.js';
import { flatContains, focusedElement } from '../base/dom/dom.js';
import { spendGesture } from '../base/dom/gestures.js';
import { publishState } from '../base/element/state.js';
import { messageStyles } from '../base/field/field.styles.js';
import { renderMessage } from '../base/field/field-message.js';
import { formContext } from '../base/field/form/form-context.js';
import { gFormAround, submits } from '../base/field/form/form-owner.js';
import { gives } from '../base/element/expressions/gives.js';
import { property } from '../base/element/property.js';
import { Provider } from '../base/element/provider.js';
import { adoptSheet } from '../base/dom/sheets.js';
import { makeLazyFields } from '../base/field/form/native-submission.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { watch } from '../base/element/watch.js';
import { noteEdits } from '../base/navigation/edits.js';
import { isOnHiddenPage } from '../base/navigation/hidden-pages.js';
import { askToDiscard, FormDialog } from './form-dialog.js';
import type { FormDraft } from './draft/form-draft.js';
import { FormLock } from './form-lock.js';
import { FormSource } from './form-source.js';
import { outerStyles, styles } from './form.styles.js';
import { NativeFields } from './native-fields.js';
import { NativeForm } from './native-form.js';
import { renderProblem } from '../base/field/form/problem.js';
import { ReadOnlyMode } from './read-only.js';
import { Roster, rosterContext } from '../base/field/form/roster.js';

const drafts = lazy('drafts of forms', () => import('./draft/form-draft.js'));

type Model = Record<string, unknown>;

interface FormState {
  readonly value: Model;
  readonly dirty: boolean;
  readonly valid: boolean;
  readonly submitting: boolean;
  readonly isNew: boolean;
  readonly loading: boolean;
}

/**
 * Collects the fields below it into a typed model, and is the input of its action: however that is started, the form
 * validates first, and its model is the payload. Around a native `<form>`, it validates and lets the browser submit.
 * Native controls and other libraries' form-associated elements are fields too. In a dialog, it loads the payload of
 * `show-modal`, closes the dialog after success, and asks before edits are discarded.
 *
 * Its state, for expressions: `value`, `dirty`, `valid`, `submitting`, `isNew`, `loading`.
 * Its commands: `load` (the payload becomes the record, or what `src` reads; with none, the record is empty), `reload`,
 * `reset`, `submit`.
 *
 * @tag g-form
 * @slot - The fields and buttons, at any depth.
 * @csspart messages - The messages that no field shows: those of the form as a whole, and of native controls.
 * @csspart message - One of them.
 * @csspart message-icon - Its icon.
 * @csspart link - Its link to a native control.
 * @csspart progress - The bar that shows while `src` loads.
 * @csspart error - Why loading failed, with the Retry button.
 * @csspart error-icon - The icon in it.
 * @csspart draft - A notice about a draft, such as the offer to restore one.
 * @csspart draft-icon - The icon in it.
 * @csspart draft-restore - The button that restores the draft.
 * @csspart draft-discard - The button that discards it.
 * @cssstate readonly - It shows its values as text.
 */
export class GForm extends VisibleElement {
  static override styles = [VisibleElement.styles, messageStyles, visuallyHiddenStyles, retryStyles, styles];

  /** The name of the action that gets the model. */
  @property() action = '';

  /**
   * The URL of the record, which loads at each opening of the form's dialog. `{…}` inserts an expression, which may read
   * `payload`. While that lacks a value, the form holds a new record.
   */
  @property() src = '';

  /**
   * A key under which the browser keeps unsent edits, for each record, so that the user can restore them after a reload
   * or a crash. `{…}` inserts an expression.
   */
  @property() draft = '';

  /** Has the browser ask before the page is left while there are edits. */
  @property({ type: Boolean, attribute: 'warn-on-leave' }) warnOnLeave = false;

  /** Leaves the dialog around it alone, as a search form inside one should. */
  @property({ type: Boolean, attribute: 'ignore-dialog' }) ignoreDialog = false;

  /** Shows the values as text. The form can then be neither edited nor submitted. */
  @property({ type: Boolean, attribute: 'readonly' }) readOnly = false;

  /** An expression; the form is read-only while it is true. */
  @property({ attribute: 'readonly-when', onChange: gives('readOnly', { as: Boolean }) }) readOnlyWhen = '';

  /** What expressions can read. */
  readonly state: FormState = publishState({
    value: () => this.form.value,
    dirty: () => this.form.dirty,
    valid: () => this.form.valid,
    submitting: () => this.form.submitting,
    isNew: () => this.form.isNew,
    loading: () => this.#source.loading,
  });

  readonly #form = signal(new Form());
  readonly #binding = new ActionController(this);
  readonly #readOnlyMode = new ReadOnlyMode(this);
  readonly #roster = new Roster(this);
  readonly #natives = new NativeFields(this);
  readonly #stored = computed(() => new StoredRecord(this.form));
  readonly #dialog: FormDialog = new FormDialog(this, {
    abort: () => this.#binding.action?.cancel(),
    open: (payload) => this.#source.open(payload),
  });
  readonly #source: FormSource = new FormSource(this, {
    isShown: () => this.#dialog.isShown,
    askToDiscard: () => askToDiscard(this),
    receive: (url, answer) => this.#stored.value.load(url, answer),
  });
  readonly #lock = new FormLock(this, this.#source);
  /** What the element was given, which outlasts a change of `form`. */
  #rules?: { validators?: readonly Rule<never>[] | null; schema?: StandardSchemaV1 | null };
  #draft?: FormDraft;
  readonly #warns = signal(false);
  readonly #isReadOnly = signal(false);
  readonly #native = new NativeForm(this, {
    holds: (target) => this.#holds(target),
    prepare: () => this.#gatherFields(),
    onInvalid: () => this.#focusFirstError(),
  });

  readonly #input: ActionInput = {
    claim: (source) => {
      const holds = (target?: EventTarget) => this.#holds(target) || this.#dialog.holds(target);
      if (holds(source)) return 3;
      return holds(focusedElement(this)) ? 2 : +this.checkVisibility();
    },
    submit: (send) => this.#submitTo(send),
    isLocked: () => this.#isReadOnly.value || this.#source.locked,
    shows: (error) => this.form.shows(error) && this.checkVisibility(),
  };

  constructor() {
    super();
    new Provider(this, formContext, {
      join: (...call) => this.#roster.join(...call),
      hasForm: () => true,
      textView: () => this.#readOnlyMode.textView,
      submitFrom: (element, event) => this.#submitFrom(element, event),
    });
    new Provider(this, rosterContext, this.#roster);
    watch(this, () => (this.#warns.value && !this.#native.leaving && this.form.dirty ? warnOnLeave() : undefined));
    watch(this, () => (this.form.dirty && this.#dialog.isShown ? this.#noteEdits() : undefined));
    watch(this, () => (isOnHiddenPage(this) ? () => this.#forgetCreated() : undefined));
    watch(this, () => this.#binding.action?.addInput(this.#input));
    watch(this, () => void (this.form.locale = localeOf(this)));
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
    this.#applyRules();
  }

  /** Rules over the whole model. An issue's `field` says where it shows. */
  @property({ attribute: false, noAccessor: true })
  get validators(): readonly Rule<never>[] {
    return this.#rules?.validators ?? [];
  }
  set validators(validators: readonly Rule<never>[] | null | undefined) {
    if (validators != null && !Array.isArray(validators)) throw new UsageError('"validators" must be an array.');
    this.#rules = { ...this.#rules, validators };
    this.#applyRules();
  }

  /** A Standard Schema for the whole model. Its output is what is submitted. */
  @property({ attribute: false, noAccessor: true })
  get schema(): StandardSchemaV1 | null {
    return this.#rules?.schema ?? null;
  }
  set schema(schema: StandardSchemaV1 | null | undefined) {
    if (schema != null && !schema['~standard']) throw new UsageError('"schema" must be a Standard Schema.');
    this.#rules = { ...this.#rules, schema };
    this.#applyRules();
  }

  /** The record with the typed values of the fields. Setting it loads a record, which is never mutated. */
  @property({ attribute: false, noAccessor: true })
  get value(): Model {
    this.#natives.flush();
    return this.form.value;
  }
  set value(record: object | null | undefined) {
    // Frameworks echo each edit.
    untracked(() => record === this.value || this.form.load(record as Model));
  }

  /** @internal */
  get [commands](): Commands {
    return {
      load: ({ payload }) => (this.src ? this.#source.open(payload) : this.form.load(payload as Model)),
      reload: () => this.src && this.#source.reload(),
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
    this.#gatherFields();
    return this.form.validate();
  }

  /** Runs the action, or submits the native form inside. With neither it validates, and the result has the model. */
  async submit({ event, source }: Origin = {}): Promise<ActionResult> {
    if (this.readOnly) return { status: 'blocked' };
    this.#binding.hostUpdate();
    const isPress = event?.type === 'click' || event?.type === 'keydown';
    if (isPress && (this.action || this.#dialog.closes)) spendGesture();
    if (this.action) {
      const origin = { event, source: this.#holds(source) ? source : this };
      return (await this.#binding.action?.execute(undefined, origin)) ?? { status: 'blocked' };
    }
    if (this.#isLocked) return { status: 'blocked' };
    const native = this.querySelector('form');
    if (!native && this.#dialog.closes) return this.#submitTo(async (value) => ({ status: 'done', value }));
    if (!(await this.validate())) {
      this.#focusFirstError();
      return { status: 'blocked' };
    }
    if (native) HTMLFormElement.prototype.requestSubmit.call(native);
    else this.#draft?.noteSubmit()?.();
    return { status: 'done', value: this.form.submission.value };
  }

  /** Returns to the record that was last loaded or submitted. */
  reset(): void {
    this.#native.reset();
    this.form.reset();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.hasUpdated) this.#roster.checkNames(true);
    adoptSheet(this.getRootNode() as Document | ShadowRoot, outerStyles);
  }

  protected override willUpdate(): void {
    this.#warns.value = this.warnOnLeave;
    this.#isReadOnly.value = this.readOnly;
    this.setState('readonly', this.readOnly);
    if (this.draft && drafts.value) {
      this.#draft ??= new drafts.value.FormDraft(this, this.#source, this.#roster, this.#native);
    }
  }

  protected override render(): TemplateResult {
    const messages = this.#roster.unshown.map((problem) => renderMessage({ ...problem, text: renderProblem(problem) }));
    // The outer wrapper is inert for `enabled-when`, and the inner one while the record is missing.
    return html`${this.#lock.render()}${this.#draft?.render()}${
        messages.length ? html`<div role="alert" part="messages" tabindex="-1">${messages}</div>` : nothing
      }
      <div class="content">
        <div class="content" ?inert=${this.#source.locked}><slot></slot></div>
      </div>`;
  }

  /** A form whose fields are all kept in the address, as those of a search are, has nothing to lose. */
  #noteEdits(): (() => void) | undefined {
    const fields = [...this.querySelectorAll('[name]:not(g-icon, g-action, g-button, button, slot)')];
    if (fields.length && fields.every((field) => (field as { urlKey?: string }).urlKey)) return undefined;
    return noteEdits({
      element: this,
      askToDiscard: async () => (await askToDiscard(this)) || !this.form.dirty,
      discard: () => this.reset(),
    });
  }

  /** A page for a new record has to make another one when it shows again, and not overwrite its last. */
  #forgetCreated(): void {
    if (this.#stored.value.wasCreated) this.form.loadNew();
  }

  #gatherFields(): void {
    makeLazyFields(this);
    this.#natives.flush();
  }

  #applyRules(): void {
    if (!this.#rules) return;
    this.#form.peek().validators = [...(this.schema ? [this.schema] : []), ...this.validators] as Rule<Model>[];
  }

  #holds(target: EventTarget | undefined): boolean {
    return flatContains(this, target) && gFormAround(target as Element) === this;
  }

  /** Also right after a change that the next update would answer with a load. */
  get #isLocked(): boolean {
    if (this.src && this.isConnected) this.performUpdate();
    return this.#source.locked;
  }

  async #submitTo(send: (payload: unknown, edit: RecordEdit) => Promise<ActionResult>): Promise<ActionResult> {
    if (this.readOnly || this.#isLocked) {
      this.#lock.pointOut();
      return { status: 'blocked' };
    }
    const { form } = this;
    const { submitting: locked, loads } = form;
    this.#gatherFields();
    let result: ActionResult = { status: 'blocked' };
    let saved: { reply: Reply; sent: unknown } | undefined;
    const stored = this.#stored.value;
    let dropDraft: (() => void) | undefined;
    const outcome = await form.submitWith(async (submission) => {
      dropDraft = this.#draft?.noteSubmit();
      result = await send(submission.value, {
        isNew: form.isNew,
        body: (extent) => submission.body(extent),
        etagFor: (url) => stored.etagFor(url, this.#source.wantedUrl),
        answered: (reply) => {
          saved = { reply, sent: submission.body('known') };
        },
      });
      if (result.status !== 'done') throw result.error;
    });
    if (outcome.status !== 'done' && !locked && !form.valid) this.#focusFirstError();
    if (outcome.status === 'done') dropDraft?.();
    if (outcome.status === 'done' && loads === form.loads) {
      if (saved) stored.saved(saved.reply, saved.sent);
      this.#dialog.submitted();
    }
    // The form may have added to the error's explanation.
    return outcome.error === undefined || outcome.error === result.error ? result : outcome;
  }

  #focusFirstError(): void {
    if (this.#roster.focusFirstError()) return;
    void this.updateComplete.then(() =>
      (this.#roster.summaries.peek()[0] ?? this.renderRoot.querySelector<HTMLElement>('[part=messages]'))?.focus(),
    );
  }

  #submitFrom(element: HTMLElement, event: Event): boolean {
    if ([...this.#roster.enterHandlers].some((handle) => handle(event))) return true;
    if (this.#roster.leavesToBrowser(element)) return false;
    const buttons = [...this.querySelectorAll<HTMLElement>('g-button, button, input[type=submit]')];
    const own = buttons.filter((button) => submits(button, this.action) && this.#holds(button));
    const button = own.find((candidate) => (candidate as { action?: string }).action) ?? own[0];
    if (button) button.click();
    else void this.submit({ event, source: element });
    return true;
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

declare global {
  interface HTMLElementTagNameMap {
    'g-form': GForm;
  }
}
