import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { localeOf } from '../../../core/i18n/element-locale.js';
import { defineMessages, translate, type Message } from '../../../core/i18n/messages.js';
import { warnOnLeave } from '../../../core/leave-warning.js';
import { signal, untracked } from '../../../core/signals.js';
import { DraftKeeper, type KeeperOptions, type Offer } from '../../../forms/drafts/keeper.js';
import { rotateCcw, triangleAlert } from '../../../theme/lucide.js';
import { spendGesture } from '../../base/dom/gestures.js';
import { adoptSheet } from '../../base/dom/sheets.js';
import { tabStopsIn } from '../../base/dom/tab-stops.js';
import { expressions, hasHoles } from '../../base/element/expressions/gives.js';
import { renderGlyph } from '../../base/element/icons.js';
import { all, listen, watch, whileConnected } from '../../base/element/watch.js';
import { makeLazyFields } from '../../base/field/form/native-submission.js';
import type { Roster } from '../../base/field/form/roster.js';
import type { FormSource } from '../form-source.js';
import type { GForm } from '../form.js';
import type { NativeForm } from '../native-form.js';
import { styles } from './form-draft.styles.js';
import { holdsSecret } from './secrets.js';

const messages = defineMessages('draft', {
  offer: 'You have unsaved changes from {time}.',
  conflict: 'Restoring them may replace newer values in: {fields}',
  restore: 'Restore',
  discard: 'Discard',
  restored: 'Your changes have been restored.',
  replaced: 'The draft has replaced newer values in: {fields}',
  waiting: 'The draft also has changes for fields that the form lacks at present: {fields}',
  failed: 'This browser cannot keep a draft. Save your changes before you leave.',
});

/** An empty field that lost the focus to one of the buttons would complain. */
const keepFocus = (event: Event) => event.preventDefault();

/** Gives a `<g-form draft>` a keeper for each record that it holds, and shows what that has to say. */
export class FormDraft implements ReactiveController {
  readonly #host: GForm;
  readonly #source: FormSource;
  readonly #roster: Roster;
  readonly #native: NativeForm;
  readonly #keeper = signal<DraftKeeper>();
  #offer?: Offer;
  #hasRestored = false;

  constructor(host: GForm, source: FormSource, roster: Roster, native: NativeForm) {
    this.#host = host;
    this.#source = source;
    this.#roster = roster;
    this.#native = native;
    adoptSheet(host.shadowRoot!, styles);
    host.addController(this);
    const refresh = () => this.#keeper.peek()?.refresh();
    whileConnected(host, () => {
      untracked(refresh);
      // A page that the browser has put aside for the way Back hears of no change.
      return all(listen(globalThis, 'storage', refresh), listen(globalThis, 'pageshow', refresh));
    });
    watch(host, () => this.#keeper.value?.followResets());
    watch(host, () => (this.#keeper.value?.failed ? warnOnLeave() : undefined));
  }

  /** The edits are read here, so each change of them updates the form, and is stored before the next task. */
  hostUpdate(): void {
    const host = this.#host;
    this.#offer = undefined;
    // Its fields have left, which is no edit.
    if (!host.isConnected) return;
    const { locked } = this.#source;
    const key = this.#key;
    // Reading this has every load update the form.
    void host.form.restarts.value;
    untracked(() => this.#choose(key, locked));
    const keeper = this.#keeper.value;
    if (!keeper || locked) return;
    keeper.save(this.#native.leaving);
    if (!host.readOnly) this.#offer = keeper.offer;
  }

  hostUpdated(): void {
    // A draft is compared with every field, also those of tabs that have not been shown.
    if (this.#offer) untracked(() => makeLazyFields(this.#host));
  }

  /** Call it when a submit starts, and the returned function after its success. */
  noteSubmit(): (() => void) | undefined {
    // The last edit may be of this very task.
    untracked(() => this.hostUpdate());
    return this.#keeper.peek()?.noteSubmit();
  }

  render(): TemplateResult {
    const { failed, replaced = [], waiting = [] } = this.#keeper.value ?? {};
    const warnings = [
      failed && messages.failed(),
      replaced.length && messages.replaced({ fields: this.#list(replaced) }),
      waiting.length && messages.waiting({ fields: this.#list(waiting) }),
    ].filter((warning) => !!warning);
    return html`${this.#offer ? this.#renderOffer(this.#offer) : nothing}
      ${warnings.length ? this.#renderNotice(warnings, true) : nothing}
      <div class="visually-hidden" role="status">${this.#hasRestored ? this.#say(messages.restored()) : nothing}</div>`;
  }

  #renderOffer({ savedAt, conflicts }: Offer): TemplateResult {
    const time = new Date(savedAt).toLocaleString(localeOf(this.#host), { dateStyle: 'medium', timeStyle: 'short' });
    const texts = [messages.offer({ time })];
    if (conflicts.length) texts.push(messages.conflict({ fields: this.#list(conflicts) }));
    const button = (answer: 'restore' | 'discard') =>
      html`<button
        class="retry"
        part="draft-${answer}"
        type="button"
        aria-describedby="offer"
        @mousedown=${keepFocus}
        @click=${() => this.#answer(answer)}
      >
        ${this.#say(messages[answer]())}
      </button>`;
    const buttons = html`<div class="answers">${button('restore')}${button('discard')}</div>`;
    return this.#renderNotice(texts, conflicts.length > 0, buttons);
  }

  #renderNotice(texts: Message[], warns: boolean, buttons?: TemplateResult): TemplateResult {
    return html`<div class="draft ${warns ? 'warns' : ''}" part="draft">
      <div class="says">
        ${renderGlyph(warns ? triangleAlert : rotateCcw, 'draft-icon')}
        <div id=${buttons ? 'offer' : nothing} role="alert">
          ${texts.map((text) => html`<p>${this.#say(text)}</p>`)}
        </div>
      </div>
      ${buttons}
    </div>`;
  }

  /** `undefined` while it is empty or lacks a value. Observable. */
  get #key(): string | undefined {
    const { draft } = this.#host;
    return hasHoles(draft) ? expressions.value?.fillUrl(this.#host, draft) : draft || undefined;
  }

  #choose(key: string | undefined, locked: boolean): void {
    const { form } = this.#host;
    const last = this.#keeper.value;
    if (last?.serves(form, key)) return;
    last?.leave();
    this.#hasRestored = false;
    const isSecret: KeeperOptions['isSecret'] = (field) => holdsSecret(this.#roster.elementOf(field));
    this.#keeper.value = key && !locked ? new DraftKeeper(form, { key, src: this.#source.url, isSecret }) : undefined;
  }

  async #answer(answer: 'restore' | 'discard'): Promise<void> {
    const host = this.#host;
    // The next draft may take this one's place, under the same button.
    spendGesture();
    this.#keeper.value?.[answer]();
    this.#hasRestored = answer === 'restore';
    await host.updateComplete;
    if (host.matches(':focus-within')) return;
    const [first] = tabStopsIn(host);
    first?.focus();
  }

  #list(names: readonly string[]): string {
    return new Intl.ListFormat(localeOf(this.#host)).format(new Set(names));
  }

  #say(message: Message): string {
    return translate(message, localeOf(this.#host));
  }
}
