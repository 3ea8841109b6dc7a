/**
 * The tags of a combo box, which are also typed. Text in the input is no part of the value until Enter, a comma, a paste
 * or leaving the field ends it. Each name in it then becomes a tag at once. While the tag's option is being sought, or if
 * there is none, the tag is a `TypedName`, which holds a submit back.
 */
import { commitBeforeActions } from '../../actions/open-editors.js';
import { defineMessages, type Message } from '../../core/i18n/messages.js';
import { isA } from '../../core/windows.js';
import { filterOptions, optionsNamed } from '../../data/options/option-filter.js';
import { keyOf, type Option } from '../../data/options/option-list.js';
import { asList } from '../../forms/choices.js';
import { list as listOfTexts } from '../../forms/transformers/list.js';
import type { Validator } from '../../forms/types.js';
import { asSavedList } from '../base/choice/chosen-list.js';
import { Tags, type Tag, type TagHooks, type TagHost } from '../base/choice/tags/tags.js';
import { isFreeKey } from '../base/dom/keys.js';
import { watch, whileConnected } from '../base/element/watch.js';
import { NameSearch, type Candidates } from './name-search.js';
import { isTypedText, TypedName, typedTextIn } from './typed-text.js';

const messages = defineMessages('choice', {
  ambiguous: 'Several options have this name. Choose one from the list.',
  pressEnter: 'Press Enter to add “{name}”.',
  unknown: 'Choose one of the options.',
});
const listMessages = defineMessages('list', { item: '“{item}”: {problem}' });

const COMMA_AT_END = /[,，、،]\s*$/;
const SEPARATOR = /[,，、،\t\r\n]/;

const isName = (item: unknown): item is TypedName => item instanceof TypedName;
const isSought = (item: unknown): item is TypedName => isName(item) && !item.problem;

/** The names in a text, which may stand in quotes. With a quote out of place there are none. */
function namesIn(text: string): string[] | undefined {
  const result = listOfTexts().parse(text.replaceAll('\t', '\n'), { locale: 'en' });
  return 'problem' in result ? undefined : (result.value ?? []).filter(Boolean);
}

export class TagInput extends Tags {
  readonly #search: NameSearch;

  constructor(host: TagHost, hooks: TagHooks) {
    super(host, hooks);
    this.#search = new NameSearch(host, hooks.source);
    this.listen('keydown', (event) => this.#onEnter(event));
    this.listen('input', (event) => this.#onTyped(event));
    this.listen('compositionend', (event) => this.#onTyped(event));
    this.listen('paste', (event) => this.#onPaste(event));
    // The input's own `change` is about its text, and not about the value.
    this.listen('change', (event) => event.isTrusted && event.stopPropagation());
    // It waits, since a control that is being removed blurs in the middle of its parent's render.
    this.listen('focusout', () => queueMicrotask(() => this.#onLeave()));
    watch(host, () => this.#seek());
    whileConnected(host, () => {
      const release = commitBeforeActions(() => {
        if (host.multiple) this.#enter();
        return true;
      });
      return () => {
        release();
        this.#search.stop();
      };
    });
  }

  /** Objects to all that was typed and is no value. */
  readonly check: Validator = () => {
    const names = this.items.filter(isName);
    // The answer changes the items, which runs the check afresh.
    if (names.some(isSought)) return new Promise(() => {});
    const [wrong] = names;
    const message = wrong ? listMessages.item({ item: wrong.text, problem: wrong.problem! }) : this.advice;
    return message && { message, rule: 'parse', constraint: 'parse' };
  };

  /** What to do with the text in the input, if there is any. Observable. */
  get advice(): Message | undefined {
    const name = typedTextIn(this.hooks.field.raw)?.text.trim();
    return name ? messages.pressEnter({ name }) : undefined;
  }

  /** The text that has found the option has done its work, and so has its list. */
  override pick(option: Option): void {
    if (this.control.value) this.#dropText();
    super.pick(option);
  }

  protected override get items(): readonly unknown[] {
    return super.items.filter((item) => !isTypedText(item));
  }

  protected override get isTyping(): boolean {
    return !!typedTextIn(this.hooks.field.raw);
  }

  protected override tagOf(item: unknown): Tag {
    return isName(item) ? { label: item.text, state: item.problem ? 'wrong' : 'pending' } : super.tagOf(item);
  }

  /** The text in the input stays. */
  protected override write(items: readonly unknown[]): void {
    const { field, commit } = this.hooks;
    const typed = typedTextIn(Reflect.get(this.control, 'choice'));
    commit([...asSavedList(items, field.savedValue), ...asList(typed)]);
    if (items.some((item) => isName(item) && item.problem)) field.reveal();
  }

  /** After typing, Tab takes the active option, as it does in a plain combo box. */
  protected override onTab(): void {
    if (!this.control.value) super.onTab();
  }

  #dropText(): void {
    this.control.value = '';
    this.host.close();
  }

  /** Makes tags of the names in a text, which takes the place of that in the input. */
  #enter(text = this.control.value): void {
    if (!text) return;
    const { listed } = this.#search;
    const isOneName = listed && optionsNamed(listed.list, text).length > 0;
    const names = (!isOneName && namesIn(text)) || [text.trim()];
    this.#dropText();
    this.add(names.map((name) => this.#itemAtHand(name)));
  }

  /** A list that was searched for another text may lack a name that the server has. */
  #itemAtHand(name: string): unknown {
    const { listed, asksForEach } = this.#search;
    const isKnown = listed && (!asksForEach || optionsNamed(listed.list, name).length > 0);
    return isKnown ? this.#itemFor(name, listed) : new TypedName(name);
  }

  #itemFor(name: string, { list, error }: Candidates): unknown {
    const named = optionsNamed(list, name);
    if (named.length === 1) return this.heldFor(named[0]!.value);
    if (this.host.freeText) return name;
    return new TypedName(name, error ?? (named.length ? messages.ambiguous() : messages.unknown()));
  }

  /** Replaces the names that are being sought, in their order, as their options arrive. */
  #seek(): void {
    const sought = this.items.filter(isSought);
    if (!sought.length) return this.#search.stop();
    const candidates = this.#search.candidatesFor(sought[0]!);
    if (!candidates) return;
    const answered = new Set<unknown>(this.#search.asksForEach ? sought.slice(0, 1) : sought);
    const resolve = (item: unknown) =>
      isName(item) && answered.has(item) ? this.#itemFor(item.text, candidates) : item;
    queueMicrotask(() => {
      if (this.items.some((item) => answered.has(item))) this.write(this.items.map(resolve));
    });
  }

  #onEnter(event: KeyboardEvent): void {
    const { control } = this;
    const isPlainEnter = event.key === 'Enter' && !event.ctrlKey && !event.metaKey && isFreeKey(event);
    if (!isPlainEnter || event.target !== control || !control.value) return;
    // The field itself picks the active option.
    if (control.hasAttribute('aria-activedescendant')) return;
    event.preventDefault();
    const best = this.#bestMatch(control.value);
    if (!best) return this.#enter();
    this.#dropText();
    this.add([this.heldFor(best.value)]);
  }

  /** Where only options count, a text that names none stands for the first match that is no tag yet. */
  #bestMatch(text: string): Option | undefined {
    const { listed, asksForEach } = this.#search;
    if (!listed || this.host.freeText || !this.host.open || !text.trim()) return undefined;
    if (optionsNamed(listed.list, text).length) return undefined;
    const matches = (asksForEach ? listed.list : filterOptions(listed.list, text)).options.filter(
      ({ disabled }) => !disabled,
    );
    const held = new Set(this.items.map(keyOf));
    return matches.find(({ value }) => !held.has(keyOf(value))) ?? matches[0];
  }

  #onTyped(event: Event): void {
    const isTyped = isA(event, InputEvent) ? !event.isComposing : event.type === 'compositionend';
    const { data } = event as InputEvent;
    if (!isTyped || !COMMA_AT_END.test(data ?? '') || !this.#isEnded(this.control.value)) return;
    // The field would take it for a new search.
    event.stopPropagation();
    this.#enter();
  }

  /** A comma may also be a part of a name: in quotes, or in the label of an option, such as "Doe, Jane". */
  #isEnded(text: string): boolean {
    if (!COMMA_AT_END.test(text) || !namesIn(text)) return false;
    const { list } = this.hooks.source;
    if (filterOptions(list, text).options.length) return false;
    return !!this.host.freeText || optionsNamed(list, text.replace(COMMA_AT_END, '')).length > 0;
  }

  /** An input would join the lines of a pasted column. */
  #onPaste(event: ClipboardEvent): void {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    if (event.target !== this.control || !SEPARATOR.test(pasted)) return;
    event.preventDefault();
    const { value, selectionStart, selectionEnd } = this.control;
    this.#enter(value.slice(0, selectionStart!) + pasted + value.slice(selectionEnd!));
  }

  /** The text stays while the user is in another window, or among the tags. */
  #onLeave(): void {
    if (!this.host.shadowRoot!.activeElement) this.#enter();
  }
}
