import { html, nothing } from 'lit';
import { commitBeforeActions } from '../../actions/open-editors.js';
import { localeOf } from '../../core/i18n/element-locale.js';
import { reasonOf } from '../../core/failure.js';
import { defineMessages, translate, type Message } from '../../core/i18n/messages.js';
import type { MaybePromise } from '../../core/maybe-async.js';
import { signal } from '../../core/signals.js';
import type { Entry, NodeId } from '../../data/tree/node-outline.js';
import { rename } from '../../data/tree/tree-edits.js';
import { circleAlert } from '../../theme/lucide.js';
import { approved } from '../../core/wait-until.js';
import { adoptSheet } from '../base/dom/sheets.js';
import { renderGlyph } from '../base/element/icons.js';
import { isComposing } from '../base/dom/keys.js';
import { whileConnected } from '../base/element/watch.js';
import { renameStyles } from './editing.styles.js';
import type { TreeFeature, TreeParts } from './feature.js';

const messages = defineMessages('tree', { name: 'Name', nameRequired: 'Enter a name.' });

interface Edit {
  readonly id: NodeId;
  readonly saving?: boolean;
  readonly error?: Message | string;
}

/** Renames a node in its row. Enter or leaving commits, Escape cancels, and a name that is refused stays, with the reason. */
export class Renaming implements TreeFeature {
  readonly #parts: TreeParts;
  readonly #edit = signal<Edit>();
  /** One input for good, so that the draft outlives any repainting. */
  readonly #input = Object.assign(document.createElement('input'), { className: 'editor', part: 'editor' });

  constructor(parts: TreeParts) {
    this.#parts = parts;
    adoptSheet(parts.host.shadowRoot!, renameStyles);
    this.#input.setAttribute('aria-describedby', 'rename-error');
    this.#input.addEventListener('keydown', (event) => this.#onEditorKey(event));
    // Not at once, since a repaint blurs it too; nor when the whole window loses the focus.
    this.#input.addEventListener('blur', () =>
      setTimeout(() => this.#hasFocus || this.#edit.value?.error || this.#commit()),
    );
    whileConnected(parts.host, () => commitBeforeActions(() => this.#commitForAction()));
    for (const type of ['click', 'dblclick', 'input', 'contextmenu'])
      this.#input.addEventListener(type, (event) => event.stopPropagation());
  }

  start(id: NodeId): void {
    const { host, model, virtual } = this.#parts;
    this.#input.value = model.require(id).node.label;
    this.#edit.value = { id };
    model.reveal(id);
    virtual.scrollToIndex(model.currentIndex);
    void host.updateComplete.then(() => {
      this.#input.focus({ preventScroll: true });
      this.#input.select();
    });
  }

  onKey({ key }: KeyboardEvent, { node }: Entry): boolean {
    if (key !== 'F2' || !this.#parts.host.editable) return false;
    this.start(node.id);
    return true;
  }

  decorate(_: HTMLElement, { node }: Entry): unknown {
    const edit = this.#edit.value;
    if (edit?.id !== node.id) return undefined;
    const ariaLabel = translate(messages.name(), localeOf(this.#parts.host));
    return Object.assign(this.#input, { ariaLabel, readOnly: !!edit.saving, ariaInvalid: edit.error ? 'true' : null });
  }

  render(): unknown {
    const { id, error } = this.#edit.value ?? {};
    if (!error || !this.#parts.model.entryOf(id!)) return nothing;
    return html`<div class="error" part="error">
      ${renderGlyph(circleAlert, 'error-icon')}
      <div id="rename-error" role="alert">${translate(error, localeOf(this.#parts.host))}</div>
    </div>`;
  }

  get #hasFocus(): boolean {
    return this.#parts.host.shadowRoot!.activeElement === this.#input;
  }

  #onEditorKey(event: KeyboardEvent): void {
    if (isComposing(event) || (event.key !== 'Enter' && event.key !== 'Escape')) return;
    event.preventDefault();
    if (event.key === 'Enter') void this.#commit();
    else if (!this.#edit.value?.saving) this.#end();
  }

  #end(): void {
    if (this.#hasFocus) this.#input.closest<HTMLElement>('.row')!.focus({ preventScroll: true });
    this.#edit.value = undefined;
  }

  /** A name that was refused holds up only the shortcuts of a user who is still at it. */
  #commitForAction(): MaybePromise<boolean> {
    const edit = this.#edit.peek();
    if (!edit || edit.saving || (edit.error && !this.#hasFocus)) return true;
    return this.#commit().then(() => !this.#edit.peek()?.error || !this.#hasFocus);
  }

  async #commit(): Promise<void> {
    const { host, model } = this.#parts;
    const edit = this.#edit.value;
    const node = edit && model.entryOf(edit.id)?.node;
    if (!node || edit.saving) return;
    const { id } = node;
    const label = this.#input.value.trim();
    if (!label) return void (this.#edit.value = { id, error: messages.nameRequired() });
    const saving = (this.#edit.value = { id, saving: true });
    try {
      // The application may have put in new nodes meanwhile.
      if (label !== node.label && (await approved(host, 'g-rename', { node, label })) && model.entryOf(id))
        rename(model, id, label);
      if (this.#edit.value === saving) this.#end();
    } catch (error) {
      this.#input.value = label;
      this.#edit.value = { id, error: reasonOf(error) };
    }
  }
}
