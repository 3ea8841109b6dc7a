import { html, nothing, type PropertyDeclaration, type PropertyValues, type TemplateResult } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import { defineMessages, translate, type Message } from '../../../core/i18n/messages.js';
import { untracked } from '../../../core/signals.js';
import { isA } from '../../../core/windows.js';
import { keyOf, labelOf, type Option } from '../../../data/options/option-list.js';
import type { SingleOptionLoader } from '../../../data/options/option-lookup.js';
import { asList } from '../../../forms/choices.js';
import type { Rules, Transformer, Validator } from '../../../forms/types.js';
import { required } from '../../../forms/validators/required.js';
import type { FormValue } from '../field/field-controller.js';
import { FieldElement } from '../field/field-element.js';
import { gives } from '../element/expressions/gives.js';
import type { ShownMessage } from '../field/field-message.js';
import { checkHeader } from '../collection/reading-settings.js';
import { property } from '../element/property.js';
import { DependentChoice } from './dependent-choice.js';
import { OptionSource } from './option-source.js';
import { optionsChanged } from './child-options.js';

export const messages = defineMessages('choice', {
  clear: 'Clear',
  toggle: 'Show the options',
  loading: 'Loading…',
  none: 'No options',
  noMatch: 'Nothing matches',
  matches: { one: '{count} option', other: '{count} options' },
  unknown: 'Choose one of the options.',
  ambiguous: 'Several options have this name. Choose one from the list.',
});

function checkOptions(options: unknown): void {
  if (!Array.isArray(options)) throw new UsageError('"options" must be an array.');
}

const SOURCE_PROPERTIES: readonly PropertyKey[] = [
  'options',
  'src',
  'itemSrc',
  'filtering',
  'loadOptions',
  'loadOption',
  'valueKey',
  'labelKey',
];

/**
 * A field whose value is that of an option, or a list of them. The value that was asked for is kept, and matched whenever options arrive.
 * Its control holds the raw value in a property `choice`.
 */
export abstract class ChoiceElement<Value = unknown, Raw = unknown> extends FieldElement<Value, Raw> {
  /** The options as data, in place of children: plain values, `{ value, label }`, or records. */
  @property({ attribute: false, check: checkOptions }) options: readonly unknown[] | null = null;

  /** An expression that gives `options`. */
  @property({ attribute: 'options-from', onChange: gives('options') }) optionsFrom = '';

  /** The URL of the options, as JSON, CSV or a workbook. `{…}` inserts an expression. */
  @property() src = '';

  /** The path of the list in the answer, such as `data.users`. It is needed only where that cannot be found. */
  @property({ attribute: 'rows-key' }) rowsKey = '';

  /** For a file whose header cannot be found: the number of its line, or `none`. */
  @property({ check: checkHeader }) header = '';

  /** The code page of a file, such as `shift_jis`. It is needed only where that cannot be found. */
  @property() encoding = '';

  /** The name of a workbook's sheet. Defaults to the first that is neither hidden nor empty. */
  @property() sheet = '';

  /** The URL of one option, such as `/api/customers/{value}/`. It gives the label of a value that no answer has shown. */
  @property({ attribute: 'item-src' }) itemSrc = '';

  /** Gives the option for a value that no answer has shown, in place of `item-src`. */
  @property({ attribute: false }) loadOption: SingleOptionLoader | null = null;

  /** The property of a record that is its value. Without it, that is `value`, or else the record itself. */
  @property({ attribute: 'value-key' }) valueKey = '';

  /** The property of a record that is its label. Without it, that is `label` or `name`. */
  @property({ attribute: 'label-key' }) labelKey = '';

  /** @internal The values to start with, where no `selected` child can give them. Set it before the first update. */
  defaultList?: readonly unknown[];

  /** @internal */
  protected readonly source: OptionSource = new OptionSource(this);

  readonly #single: Transformer<Value, unknown> = {
    parse: (raw) => ({ value: this.typed(raw) as Value }),
    format: (value) => value,
  };

  readonly #several: Transformer<Value, unknown> = {
    parse: (raw) => ({ value: asList(raw).map((value) => this.typed(value)) as Value }),
    format: (value) => asList(value),
  };

  constructor(empty: Raw) {
    super({ property: 'choice', empty, restores: 'value' });
    new DependentChoice(this, {
      source: this.source,
      field: () => this.field,
      choose: (values) =>
        this.commit((this.takesSeveral || Array.isArray(empty) ? values : (values[0] ?? null)) as Raw),
    });
  }

  /** What a native form submits: the value as text, or the `id` of a record. Of a list, it is the first. */
  override get value(): string {
    return this.textOf(this.chosenValues[0]);
  }
  override set value(value: string | null | undefined) {
    // Frameworks bind values of any type to this property.
    if (typeof value === 'string' || value == null) super.value = value;
    else if (keyOf(value) !== untracked(() => keyOf(this.modelValue))) this.modelValue = value;
  }

  /** @internal */
  [optionsChanged](): void {
    this.source.invalidate();
  }

  /** @internal */
  override formStateRestoreCallback(state: unknown): void {
    if (isA(state, FormData)) this.field.raw = [...state.values()] as Raw;
    else super.formStateRestoreCallback(state);
  }

  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    if (name && SOURCE_PROPERTIES.includes(name) && old !== this[name as keyof this]) this.source?.invalidate();
    super.requestUpdate(name, old, options);
  }

  /** @internal Whether its typed value is a list. */
  protected get takesSeveral(): boolean {
    return false;
  }

  /** @internal The items of such a list, or else the one value, even if that is `null`. Observable. */
  protected get chosenValues(): readonly unknown[] {
    return this.takesSeveral ? asList(this.modelValue) : [this.modelValue];
  }

  /** @internal A list gives one entry for each value. */
  protected override get formValue(): FormValue {
    if (!this.takesSeveral) return this.value;
    const data = new FormData();
    if (this.name) for (const value of this.chosenValues) data.append(this.name, this.textOf(value));
    return data;
  }

  /** @internal */
  protected override get readOnlyText(): string {
    const values = asList(this.modelValue);
    if (values.some((value) => this.awaitsLabel(value))) return translate(messages.loading(), this.locale);
    return values.map((value) => this.labelFor(value)).join(', ');
  }

  /** @internal */
  protected override get hasReadOnlyLook(): boolean {
    return true;
  }

  /** @internal */
  protected get requirement(): Validator[] {
    return this.required ? [required()] : [];
  }

  /** @internal The rules of a field whose raw value is what was chosen. */
  protected get choiceRules(): Rules<Value, unknown> {
    return { transformer: this.takesSeveral ? this.#several : this.#single, validators: this.requirement };
  }

  /** @internal What such a field starts with. */
  protected get defaultChoice(): unknown {
    if (this.defaultValue) return this.defaultValue;
    const preselected = this.defaultList ?? this.source.preselected;
    return this.takesSeveral ? preselected : (preselected.at(-1) ?? null);
  }

  /** @internal Observable. */
  protected isChosen({ value }: Option): boolean {
    return this.chosenValues.some((chosen) => keyOf(chosen) === keyOf(value));
  }

  /** @internal Text stands for the option's own value, and the empty text for none. */
  protected typed(value: unknown): unknown {
    if (typeof value !== 'string') return value ?? null;
    return value ? (this.source.list.find(value)?.value ?? value) : null;
  }

  /** @internal */
  protected textOf(value: unknown): string {
    const key = keyOf(value);
    return typeof key === 'string' ? key : this.labelFor(value);
  }

  /** @internal */
  protected labelFor(value: unknown): string {
    return this.source.find(value)?.label ?? labelOf(value, this.labelKey);
  }

  /** @internal Whether the label of a value is on its way. The bare value does not show meanwhile. */
  protected awaitsLabel(value: unknown): boolean {
    return this.source.awaits(value);
  }

  /** @internal What the user has to know about the options, beside the field's own messages. */
  protected get remarks(): (Message | string | undefined)[] {
    return [this.source.failure, this.source.query?.state.shortfall];
  }

  /** @internal */
  protected override get shownMessages(): readonly ShownMessage[] {
    const texts = this.remarks.flatMap((remark) => (remark ? translate(remark, this.locale) : []));
    return [...super.shownMessages, ...texts.map((text) => ({ level: 'warning' as const, text }))];
  }

  protected override update(changes: PropertyValues): void {
    this.source.lookUp(() => [this.field.raw, this.field.savedValue].flat());
    super.update(changes);
  }

  /** @internal An option's value, or the record's own spelling of it, so that choosing it again is no edit. */
  protected asSaved(value: unknown): unknown {
    return [this.field.savedValue].flat().find((saved) => saved != null && keyOf(saved) === keyOf(value)) ?? value;
  }

  /** @internal Takes the user's choice. */
  protected commit(raw: Raw): void {
    const control = Object.assign(this.control!, { choice: raw });
    for (const type of ['input', 'change']) control.dispatchEvent(new Event(type));
  }

  /** @internal */
  protected renderLabel(): TemplateResult {
    const focus = (event: Event) => {
      // As with a native select, the label does not open it.
      event.preventDefault();
      this.control!.focus();
    };
    return html`<label
      id="label"
      for="control"
      class=${this.required ? 'label required' : 'label'}
      part="label"
      ?hidden=${!this.label}
      @click=${focus}
      >${this.label || nothing}</label
    >`;
  }
}
