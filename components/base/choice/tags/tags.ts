/**
 * The tags of a select or a combo box with `multiple`. It loads when a field first has that attribute, hears the field's
 * events before the field does, and lies idle if the attribute goes.
 */
import { html, nothing, type ReactiveElement, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { localeOf } from '../../../../core/i18n/element-locale.js';
import { defineMessages, translate, type Message } from '../../../../core/i18n/messages.js';
import { signal } from '../../../../core/signals.js';
import { isA } from '../../../../core/windows.js';
import { keyOf, labelOf, type Option } from '../../../../data/options/option-list.js';
import { asList } from '../../../../forms/choices.js';
import type { Field } from '../../../../forms/field.js';
import { visuallyHiddenStyles } from '../../../../theme/base.styles.js';
import { x } from '../../../../theme/lucide.js';
import { spendGesture } from '../../dom/gestures.js';
import { isFreeKey, isTab, logicalKey } from '../../dom/keys.js';
import { adoptSheets } from '../../dom/sheets.js';
import { renderGlyph, renderIcon } from '../../element/icons.js';
import { asSavedList, distinct, typedAsSaved } from '../chosen-list.js';
import type { OptionHost, OptionSource } from '../option-source.js';
import { styles } from './tags.styles.js';

const messages = defineMessages('choice', {
  added: 'Added: {name}',
  loading: 'Loading…',
  remove: 'Remove {name}',
  removed: 'Removed: {name}',
});

export interface TagHost extends ReactiveElement, OptionHost {
  readonly multiple: boolean;
  readonly freeText?: boolean;
  readonly open: boolean;
  close(): void;
}

/** What the field keeps to itself, and lends to its tags. */
export interface TagHooks {
  readonly field: Pick<Field, 'raw' | 'reveal'> & { readonly savedValue: unknown };
  readonly source: OptionSource;
  editable(): boolean;
  commit(raw: readonly unknown[]): void;
}

export interface Tag {
  readonly label: string;
  readonly icon?: string;
  readonly state?: 'pending' | 'wrong';
}

export class Tags {
  protected readonly host: TagHost;
  protected readonly hooks: TagHooks;
  readonly #news = signal<Message>();

  constructor(host: TagHost, hooks: TagHooks) {
    this.host = host;
    this.hooks = hooks;
    adoptSheets(host.shadowRoot!, visuallyHiddenStyles, styles);
    this.listen('keydown', (event) => this.#onKey(event));
    this.listen('mousedown', (event) => this.#onPress(event));
  }

  /** Adds an option that the user has picked in the list, or takes it away if it is there. */
  pick({ value }: Option): void {
    spendGesture();
    if (this.items.some((item) => keyOf(item) === keyOf(value))) this.#remove(value);
    else this.add([this.heldFor(value)]);
  }

  /**
   * For the end of the field's box, since a dialog or `autofocus` takes the first button there for the control. The styles
   * put the tags in front. `#chosen` names them all, for a control that does not show them itself.
   */
  render(): TemplateResult {
    const { items } = this;
    const news = this.#news.value;
    return html`<div id="chosen" hidden>${this.#labelsOf(items)}</div>
      <div class="visually-hidden" role="status">${news ? this.#say(news) : nothing}</div>
      <div class=${this.isTyping ? 'tags typing' : 'tags'} role=${items.length ? 'list' : nothing}>
        ${repeat(items, keyOf, (item) => this.#renderTag(item))}
      </div>`;
  }

  /** What the tags stand for. Observable. */
  protected get items(): readonly unknown[] {
    return distinct(asList(this.hooks.field.raw));
  }

  /** Whether the control holds text, which needs room. Observable. */
  protected get isTyping(): boolean {
    return false;
  }

  protected get control(): HTMLInputElement {
    return this.host.shadowRoot!.getElementById('control') as HTMLInputElement;
  }

  /** Observable. */
  protected tagOf(value: unknown): Tag {
    const { source } = this.hooks;
    if (source.awaits(value) && !this.#mayBeText(value)) {
      return { label: this.#say(messages.loading()), state: 'pending' };
    }
    return source.find(value) ?? { label: labelOf(value, this.host.labelKey) };
  }

  /** What the field holds for an option's value. */
  protected heldFor(value: unknown): unknown {
    return typedAsSaved(value, this.hooks.field.savedValue);
  }

  /** Gives the field these items, as the user's edit. */
  protected write(items: readonly unknown[]): void {
    this.hooks.commit(asSavedList(items, this.hooks.field.savedValue));
  }

  protected add(items: readonly unknown[]): void {
    if (items.length) this.#news.value = messages.added({ name: this.#labelsOf(items) });
    this.write([...this.items, ...items]);
  }

  /** Hears an event on its way to the field's parts, while the user can edit the tags. */
  protected listen<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (event: HTMLElementEventMap[Type]) => void,
  ): void {
    const whileInUse = (event: Event) => {
      if (this.host.multiple && this.hooks.editable()) listener(event as HTMLElementEventMap[Type]);
    };
    this.host.shadowRoot!.addEventListener(type, whileInUse, true);
  }

  /** What Tab does before the focus leaves. It must not pick the active option, which would take a new tag away again. */
  protected onTab(): void {
    this.host.close();
  }

  get #buttons(): HTMLElement[] {
    return [...this.host.shadowRoot!.querySelectorAll<HTMLElement>('.tag > button')];
  }

  #mayBeText(value: unknown): boolean {
    return !!this.host.freeText && typeof value === 'string';
  }

  #say(message: Message): string {
    return translate(message, localeOf(this.host));
  }

  #labelsOf(items: readonly unknown[]): string {
    return items.map((item) => this.tagOf(item).label).join(', ');
  }

  #remove(item: unknown): void {
    this.#news.value = messages.removed({ name: this.tagOf(item).label });
    this.write(this.items.filter((each) => keyOf(each) !== keyOf(item)));
  }

  /** A focus that is on the tag passes to the one beside it, or else to the control. */
  #removeAt(index: number, direction: 1 | -1): void {
    const buttons = this.#buttons;
    if (buttons[index]!.matches(':focus')) {
      (buttons[index + direction] ?? buttons[index + 1] ?? this.control).focus();
    }
    spendGesture();
    this.#remove(this.items[index]);
  }

  #renderTag(item: unknown): TemplateResult {
    const { label, icon, state = '' } = this.tagOf(item);
    const button = html`<button
      class="icon-button"
      part="tag-remove"
      tabindex="-1"
      aria-label=${this.#say(messages.remove({ name: label }))}
      @click=${this.#onRemove}
    >
      ${renderGlyph(x, 'tag-remove-icon')}
    </button>`;
    return html`<span class="tag ${state}" part="tag" role="listitem">
      ${renderIcon(this.host, icon, 'tag-icon')}<bdi>${label}</bdi>${this.hooks.editable() ? button : nothing}
    </span>`;
  }

  readonly #onRemove = (event: Event): void => {
    // A label around the field would otherwise click it again.
    event.preventDefault();
    this.#removeAt(this.#buttons.indexOf(event.currentTarget as HTMLElement), 1);
  };

  /** A press anywhere in the box is for the control. One that removes a tag does not call up a phone's keyboard. */
  #onPress(event: MouseEvent): void {
    const target = event.target as Element;
    if (target === this.control || !target.closest('.box')) return;
    event.preventDefault();
    if (!target.closest('.tag > button')) this.control.focus();
  }

  #onKey(event: KeyboardEvent): void {
    if (!isFreeKey(event)) return;
    if (isTab(event)) return this.onTab();
    const index = this.#buttons.indexOf(event.target as HTMLElement);
    const isUsed = index < 0 ? this.#onControlKey(event) : this.#onTagKey(event, index);
    if (isUsed) event.preventDefault();
  }

  #onControlKey(event: KeyboardEvent): boolean {
    const { control, items } = this;
    const key = logicalKey(event, this.host);
    if (event.altKey && key === 'ArrowUp') {
      this.host.close();
      return true;
    }
    const isInText = isA(control, HTMLInputElement) && !!control.selectionEnd;
    // A key that is held stops at the start of the text.
    if (!items.length || isInText || event.repeat || hasModifier(event)) return false;
    if (key === 'ArrowLeft') {
      this.host.close();
      this.#buttons.at(-1)?.focus();
    } else if (key === 'Backspace' && !control.value) this.#remove(items.at(-1));
    else return false;
    return true;
  }

  #onTagKey(event: KeyboardEvent, index: number): boolean {
    const buttons = this.#buttons;
    const key = logicalKey(event, this.host);
    if (event.altKey || event.ctrlKey || event.metaKey) return false;
    const moves: Record<string, number> = {
      ArrowLeft: Math.max(0, index - 1),
      ArrowRight: index + 1,
      Home: 0,
      End: buttons.length,
      ArrowDown: buttons.length,
    };
    if (key in moves) (buttons[moves[key]!] ?? this.control).focus();
    else if (key === 'Backspace' || key === 'Delete') {
      if (!event.repeat) this.#removeAt(index, key === 'Delete' ? 1 : -1);
    } else {
      // A letter goes on to the control. Space and Enter press the button.
      if (/^\S$/u.test(key)) this.control.focus();
      return false;
    }
    return true;
  }
}

const hasModifier = (event: KeyboardEvent) => event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
