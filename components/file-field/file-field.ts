import { html, nothing, type TemplateResult } from 'lit';
import { translate, type Message } from '../../core/i18n/messages.js';
import { isA } from '../../core/windows.js';
import { labelOf } from '../../data/options/option-list.js';
import type { Rules, Transformer } from '../../forms/types.js';
import { required } from '../../forms/validators/required.js';
import { file as fileIcon, upload, x } from '../../theme/lucide.js';
import { iconButtonStyles } from '../../theme/shared.styles.js';
import type { FormValue } from '../base/field/field-controller.js';
import { FieldElement } from '../base/field/field-element.js';
import { inputStyles } from '../base/field/field.styles.js';
import { spendGesture } from '../base/dom/gestures.js';
import { renderGlyph } from '../base/element/icons.js';
import { property } from '../base/element/property.js';
import { droppedFiles } from './dropped.js';
import { styles } from './file-field.styles.js';
import { allowedFiles, parseMaxSize, roughSize } from './file-rules.js';
import { messages } from './messages.js';

/** A file, or whatever the record holds for one that is stored already, such as its name. */
type Item = unknown;

const MAX_LISTED = 20;

const format = (value: unknown): readonly Item[] => (Array.isArray(value) ? value : value ? [value] : []);
const several: Transformer<unknown, readonly Item[]> = { parse: (value) => ({ value }), format };
const single: Transformer<unknown, readonly Item[]> = {
  parse: (items) => (items.length > 1 ? { problem: messages.onlyOne() } : { value: items[0] ?? null }),
  format,
};

/** A stored file is often given as its address, of which only the end is its name. */
function nameOf(item: Item): string {
  if (isA(item, File)) return item.webkitRelativePath || item.name;
  const label = labelOf(item);
  const name = /^(?:https?:\/)?\/[^?#]*\/([^/?#]+)(?:[?#]|$)/.exec(label)?.[1];
  try {
    return name ? decodeURIComponent(name) : label;
  } catch {
    return name!;
  }
}

const identityOf = (item: Item) => (isA(item, File) ? `${item.size} ${item.lastModified} ${nameOf(item)}` : item);

/**
 * Files that are picked or dropped. The typed value is a `File` or `null`, or an array with `multiple` or `directory`.
 * A file that is not allowed stays in the list, with a message, until the user removes it.
 *
 * Its state, for expressions: `value`.
 *
 * @tag g-file-field
 * @attr required-message - Replaces a rule's message. Likewise `type` for `accept`, and `max` for `max-size`.
 * @fires input - The user has added or removed files.
 * @fires change - The user has added or removed files.
 * @csspart label - The label.
 * @csspart box - The area to press or drop on.
 * @csspart icon - Its icon.
 * @csspart file - A row of the list.
 * @csspart file-icon - Its icon.
 * @csspart remove - Its Remove button.
 * @csspart remove-icon - The icon of that.
 * @csspart hint - The hint.
 * @csspart message - An error or a warning.
 * @csspart message-icon - Its icon.
 * @cssstate dropping - Files are being dragged over it.
 * @cssstate invalid - An error is showing.
 * @cssstate disabled - It cannot be used, for whatever reason.
 */
export class GFileField<Value = File | File[]> extends FieldElement<Value, readonly Item[]> {
  static override styles = [FieldElement.styles, inputStyles, iconButtonStyles, styles];

  /** What kind of native input it stands for. */
  readonly type = 'file';

  /** The endings and types that are allowed, as on a native input: `.pdf, image/*`. */
  @property() accept = '';

  /** The greatest size of each file, such as `2 MB`. */
  @property({ attribute: 'max-size', check: parseMaxSize }) maxSize = '';

  /** Takes several files. Each pick or drop adds to them. */
  @property({ type: Boolean }) multiple = false;

  /** Takes all the files in a folder, each with its `webkitRelativePath`. */
  @property({ type: Boolean }) directory = false;

  /** Has a phone open a camera in place of its files: `user` or `environment`. */
  @property() capture: string | null = null;

  constructor() {
    super({ property: 'items', empty: [], restores: 'nothing' });
  }

  /** The files in the list. It can be set to a `FileList` too. */
  get files(): File[] {
    return this.field.raw.filter((item) => isA(item, File));
  }
  set files(files: Iterable<File> | null) {
    if (!files) return;
    this.assign(false, (field) => {
      field.raw = [...files];
    });
  }

  /** Opens the system's chooser. The browser allows it only in answer to the user. */
  showPicker(): void {
    this.renderedControl.showPicker();
  }

  /** As on a native input: a made-up path of the first file. Only the empty text can be set, which clears the list. */
  override get value(): string {
    return this.files[0] ? `C:\\fakepath\\${this.files[0].name}` : '';
  }
  override set value(value: string | null | undefined) {
    if (!value) this.modelValue = null;
  }

  protected get rules(): Rules<Value, readonly Item[]> {
    const validators = [
      ...(this.required ? [required()] : []),
      allowedFiles(this.accept ?? '', parseMaxSize(this.maxSize)),
    ];
    return { transformer: (this.#takesSeveral ? several : single) as Transformer<Value, readonly Item[]>, validators };
  }

  protected rawOf(): readonly Item[] {
    return [];
  }

  /** @internal With no file, a native input submits an empty one. */
  protected override get formValue(): FormValue {
    const { files, name } = this;
    const data = new FormData();
    const sent = files.length ? files : [new File([], '', { type: 'application/octet-stream' })];
    if (name) for (const file of sent) data.append(name, file, nameOf(file));
    return data;
  }

  /** @internal As with a native input, `click()` and a label open the chooser. */
  protected override activate(event: Event): void {
    super.activate(event);
    this.passClick(event);
  }

  /** @internal */
  protected override get readOnlyText(): string {
    return this.field.raw.map(nameOf).join(', ');
  }

  /** @internal */
  protected override get describesRequirement(): boolean {
    return true;
  }

  get #takesSeveral(): boolean {
    return this.multiple || this.directory;
  }

  protected override render(): TemplateResult {
    const { raw } = this.field;
    const prompt = this.directory ? messages.chooseFolder : this.multiple ? messages.chooseSeveral : messages.chooseOne;
    const rest = raw.slice(MAX_LISTED);
    return html`<label
        for="control"
        class=${this.required ? 'label required' : 'label'}
        part="label"
        ?hidden=${!this.label}
        >${this.label}</label
      >
      <div
        class="box"
        part="box"
        aria-disabled=${this.unavailable || nothing}
        @dragover=${this.#onDrag}
        @dragleave=${this.#onDrag}
        @drop=${this.#onDrag}
      >
        ${renderGlyph(upload)}<span aria-hidden="true">${translate(prompt(), this.locale)}</span>
        <input
          id="control"
          type="file"
          title=""
          aria-describedby="messages hint tip"
          accept=${this.accept || nothing}
          capture=${this.capture ?? nothing}
          ?multiple=${this.multiple}
          ?webkitdirectory=${this.directory}
          ?disabled=${this.unavailable}
          aria-label=${this.outerLabel ?? nothing}
          aria-required=${this.required || nothing}
          aria-invalid=${this.invalid || nothing}
          @input=${this.#onPick}
          @change=${this.#onChange}
        />
      </div>
      <ul ?hidden=${!raw.length}>
        ${raw.slice(0, MAX_LISTED).map((item) => this.#renderRow([item], nameOf(item), messages.remove({ name: nameOf(item) })))}
        ${rest.length ? this.#renderRow(rest, messages.more({ count: rest.length }), messages.removeRest()) : nothing}
      </ul>
      ${this.renderNotes()}`;
  }

  /** So that assistive technology, which reads the native input, hears of the same files. */
  protected override updated(): void {
    const transfer = new DataTransfer();
    for (const file of this.files) transfer.items.add(file);
    this.control!.files = transfer.files;
  }

  #renderRow(items: readonly Item[], text: Message | string, removal: Message): TemplateResult {
    const files = items.filter((item) => isA(item, File));
    const size = files.length
      ? roughSize(
          files.reduce((sum, file) => sum + file.size, 0),
          this.locale,
        )
      : nothing;
    const remove = () => {
      const gone = new Set(items);
      // The next file moves up into this very row.
      spendGesture();
      this.control!.focus();
      this.#commit(this.field.raw.filter((item) => !gone.has(item)));
    };
    return html`<li part="file">
      ${renderGlyph(fileIcon, 'file-icon')}<span class="name"><bdi>${translate(text, this.locale)}</bdi></span
      ><span class="size">${size}</span>
      <button
        class="icon-button"
        part="remove"
        aria-label=${translate(removal, this.locale)}
        ?disabled=${this.unavailable}
        @click=${remove}
      >
        ${renderGlyph(x, 'remove-icon')}
      </button>
    </li>`;
  }

  #withAdded(files: readonly File[]): readonly Item[] {
    if (!files.length) return this.field.raw;
    const items = this.#takesSeveral ? [...this.field.raw, ...files] : files;
    return [...new Map(items.map((item) => [identityOf(item), item])).values()];
  }

  #commit(items: readonly Item[]): void {
    const control = Object.assign(this.control!, { items });
    for (const type of ['input', 'change']) control.dispatchEvent(new CustomEvent(type));
  }

  /** Before the field reads the control. A picker that was cancelled takes nothing away. */
  #onPick(event: Event): void {
    if (isA(event, CustomEvent)) return;
    Object.assign(this.control!, { items: this.#withAdded([...this.control!.files!]) });
    this.requestUpdate();
  }

  /** There is no typing to wait for, so a file that is not allowed is objected to at once. */
  #onChange(): void {
    queueMicrotask(() => this.field.raw.length && this.field.reveal());
  }

  #onDrag(event: DragEvent): void {
    const transfer = event.dataTransfer;
    if (!transfer?.types.includes('Files')) return;
    // Also while it is disabled, or the browser would open the file in place of the page.
    event.preventDefault();
    transfer.dropEffect = this.editable ? 'copy' : 'none';
    this.setState('dropping', this.editable && event.type === 'dragover');
    if (event.type !== 'drop' || !this.editable) return;
    void droppedFiles(transfer, this.directory).then((files) => files.length && this.#commit(this.#withAdded(files)));
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'g-file-field': GFileField;
  }
}
