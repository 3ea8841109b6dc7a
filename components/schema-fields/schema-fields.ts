import { html, nothing, type PropertyDeclaration, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../core/diagnostics.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { translate, type Message } from '../../core/i18n/messages.js';
import { lazy } from '../../core/lazy.js';
import { signal, untracked } from '../../core/signals.js';
import { namesIn } from '../../core/text/names.js';
import { NONE, UNCHECKED } from '../../forms/pipeline.js';
import { circleAlert } from '../../theme/lucide.js';
import { statusMessages } from '../base/collection/collection-status.js';
import { filledSrcOf, SourceController } from '../base/collection/source-controller.js';
import { Consumer } from '../base/element/context.js';
import { renderGlyph } from '../base/element/icons.js';
import { reportIfLasting } from '../base/element/mistakes.js';
import { property } from '../base/element/property.js';
import { retryStyles } from '../base/element/retry.styles.js';
import { VisibleElement } from '../base/element/visible-element.js';
import { watch, whileConnected } from '../base/element/watch.js';
import { formContext } from '../base/field/form/form-context.js';
import { addressOf, fetchDocument } from './documents.js';
import type { Editor } from './editor.js';
import { Gate, pending } from './gate.js';
import { styles } from './schema-fields.styles.js';

const editors = lazy('fields of a schema', () => import('./editor.js'));

const readNames = (names: unknown) => (typeof names === 'string' ? namesIn(names) : (names ?? NONE));

function checkNames(names: unknown): void {
  if (!Array.isArray(names)) throw new UsageError('"only" and "except" must be lists of names.');
}

function checkSchema(schema: unknown): void {
  if (Object(schema) !== schema) throw new UsageError('"schema" must be an object. For an address, use "src".');
}

/**
 * Makes a field for each property of a schema for which the `<g-form>` around it has none, and has that form validated
 * by the schema. The fields are its children.
 *
 * @tag g-schema-fields
 * @csspart progress - The text that shows while the schema loads.
 * @csspart error - Why there are no fields, with the Retry button.
 * @csspart error-icon - The icon in it.
 * @cssstate empty - It shows nothing, as when the form has a field for every property.
 * @example
 * <g-form action="save">
 *   <g-schema-fields src="/openapi.json#/components/schemas/Order"></g-schema-fields>
 * </g-form>
 */
export class GSchemaFields extends VisibleElement {
  static override styles = [VisibleElement.styles, retryStyles, styles];

  /** The URL of a JSON document, with a JSON Pointer to the schema after `#`. `{…}` inserts an expression. */
  @property() src = '';

  /** A JSON Schema, or a Standard JSON Schema such as Zod's. It takes the place of `src`. */
  @property({ attribute: false, check: checkSchema }) schema: object | null = null;

  /** The properties that get a field here, in this order. In the attribute, spaces separate them. */
  @property({ read: readNames, check: checkNames }) only: readonly string[] = NONE;

  /** The properties that get no field here. */
  @property({ read: readNames, check: checkNames }) except: readonly string[] = NONE;

  readonly #form = new Consumer(this, formContext);
  readonly #names = signal({ only: this.only, except: this.except });
  readonly #editor = signal<Editor>();

  readonly #source = new SourceController<Editor>(this, {
    url: () => (this.schema ? addressOf(this.schema) : filledSrcOf(this)),
    isFixed: () => true,
    load: async (url, { fresh }) => {
      const [address = '', pointer = ''] = url.split(/#(.*)/s);
      const [document, { Editor }] = await Promise.all([this.schema ?? fetchDocument(address, fresh), editors.load()]);
      return new Editor(this, { document, pointer, outer: () => this.#form.value, names: () => this.#names.value });
    },
    receive: (editor) => {
      this.#editor.peek()?.remove();
      this.#editor.value = editor;
    },
  });

  /** Holds a submit until the schema is there, and refuses it if that has failed, so that nothing goes out unchecked. */
  readonly #gate = new Gate(
    () => (this.#source.loading ? pending() : this.#source.error && UNCHECKED),
    () => this.renderRoot.querySelector('button')?.focus(),
  );

  constructor() {
    super();
    watch(this, () => this.#editor.value?.start(this.#gate.takeMissedReveal()));
    watch(this, () => this.#form.value?.join('', this.#gate, this));
    whileConnected(this, () => {
      reportIfLasting(this, () => !this.#form.value?.hasForm() && new UsageError('It has to be inside a <g-form>.'));
      // A submit may come before the first update.
      untracked(() => this.#source.hostUpdate());
    });
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    // A submit may come before the update. Initial values come before the controller exists.
    if ((name === 'schema' || name === 'src') && #source in this) untracked(() => this.#source?.hostUpdate());
  }

  /** Also waits for the schema and its fields. */
  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#source.settled;
    return super.getUpdateComplete();
  }

  protected override willUpdate(changes: PropertyValues): void {
    const { only, except } = this;
    if (changes.has('only') || changes.has('except')) this.#names.value = { only, except };
  }

  protected override render(): TemplateResult {
    const { loading, error } = this.#source;
    const editor = this.#editor.value;
    const say = (message: Message | string) => translate(message, localeOf(this));
    this.setState('empty', !loading && !error && !editor?.showsFields);
    const failure = html`<div part="error">
      ${renderGlyph(circleAlert, 'error-icon')}
      <div role="alert" dir="auto"><b>${say(statusMessages.failed())}</b> ${error && say(error)}</div>
      <button class="retry" type="button" @click=${() => this.#source.reload()}>${say(statusMessages.retry())}</button>
    </div>`;
    const progress = html`<div part="progress" role="status">${say(statusMessages.loading())}</div>`;
    return html`${error ? failure : loading && !editor ? progress : nothing}<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-schema-fields': GSchemaFields;
  }
}
