/** What native controls, and other libraries' form-associated elements, hold and mean. */
import { isA } from '../../../../core/windows.js';
import { asList, typedLike } from '../../../../forms/choices.js';
import { transformerNamed } from '../../../../forms/registry.js';
import { truth } from '../../../../forms/transformers/truth.js';
import type { Transformer } from '../../../../forms/types.js';

/** Another library's element has some of these properties. */
export type NativeControl = HTMLInputElement;

export type Kind = 'text' | 'number' | 'moment' | 'choice' | 'choices' | 'radios' | 'checkbox' | 'files' | 'any';

export function kindOf(control: NativeControl): Kind {
  const { localName, type, multiple } = control;
  if (localName === 'select') return multiple ? 'choices' : 'choice';
  if (type === 'radio' || (/radio$/.test(localName) && 'checked' in control)) return 'radios';
  // Some libraries give every input `checked`, as the native one has it.
  if (type === 'checkbox' || (!type && typeof control.checked === 'boolean')) return 'checkbox';
  if (type === 'file' && 'files' in control) return 'files';
  if (type === 'number' || type === 'range') return 'number';
  if (/^(date|time|month|week|datetime-local)$/.test(type)) return 'moment';
  if (type === 'hidden') return 'choice';
  return localName.includes('-') && !control.hasAttribute('transform') ? 'any' : 'text';
}

const optionsOf = (select: NativeControl) => [...(select as unknown as HTMLSelectElement).options];

/** Only radios are more than one control. */
export function readControls(kind: Kind, controls: readonly NativeControl[]): unknown {
  const control = controls[0]!;
  if (kind === 'radios') return controls.find(({ checked }) => checked)?.value ?? null;
  if (kind === 'choices') return optionsOf(control).flatMap(({ selected, value }) => (selected ? [value] : []));
  if (kind === 'files') return [...(control.files ?? [])];
  if (kind === 'checkbox') return control.checked;
  return kind === 'any' ? (control.value ?? null) : String(control.value ?? '');
}

export function writeControls(kind: Kind, controls: readonly NativeControl[], raw: unknown): void {
  const control = controls[0]!;
  if (kind === 'radios') for (const radio of controls) radio.checked = radio.value === raw;
  else if (kind === 'choices')
    for (const option of optionsOf(control)) option.selected = asList(raw).includes(option.value);
  else if (kind === 'checkbox') control.checked = !!raw;
  else if (kind === 'files') {
    const transfer = new DataTransfer();
    for (const file of asList(raw)) if (isA(file, File)) transfer.items.add(file);
    control.files = transfer.files;
  }
  // Writing the same text again would move the caret.
  else if (control.value !== raw) control.value = (raw ?? (typeof control.value === 'string' ? '' : null)) as string;
}

/** The `value` of a choice or a number input is in no locale. */
const NEUTRAL = { locale: 'en' };

const textOf = (value: unknown) => String(value ?? '');

/** Reads a choice with a named transformer, or else in the type that the record's value had. */
function choice(named: Transformer | undefined): Transformer<unknown, string | null> {
  let model: unknown;
  return {
    parse(text) {
      if (named && text !== null) return named.parse(text, NEUTRAL);
      return { value: text ? typedLike(model, text) : text === '' && typeof (model ?? '') === 'string' ? '' : null };
    },
    format(value) {
      model = value ?? model;
      return textOf(value);
    },
  };
}

function several(each: Transformer<unknown, string | null>): Transformer<unknown, string[]> {
  return {
    parse(texts, context) {
      const results = texts.map((text) => each.parse(text, context));
      return (
        results.find((result) => 'problem' in result) ?? {
          value: results.map((result) => (result as { value: unknown }).value),
        }
      );
    },
    format: (values, context) => asList(values).map((value) => each.format(value, context)!),
  };
}

/** Observable. */
export function transformerFor(kind: Kind, control: NativeControl): Transformer<unknown, never> | undefined {
  const name = control.getAttribute('transform');
  const named = name ? transformerNamed(name) : undefined;
  const each = choice(named);
  const transformers: Record<Kind, Transformer<unknown, unknown> | undefined> = {
    any: undefined,
    checkbox: truth,
    choice: each,
    choices: several(each),
    radios: { parse: each.parse, format: (value, context) => (value == null ? null : each.format(value, context)) },
    text: named ?? { parse: (value) => ({ value }), format: textOf },
    moment: { parse: (text) => ({ value: text || null }), format: textOf },
    files: { parse: (files: File[]) => ({ value: control.multiple ? files : (files[0] ?? null) }), format: asList },
    number: {
      parse: (text: string) => named?.parse(text, NEUTRAL) ?? { value: text ? Number(text) : null },
      format: (value) => named?.format(value, NEUTRAL).replace(/[^\d.-]/g, '') ?? textOf(value),
    },
  };
  return transformers[kind] as Transformer<unknown, never> | undefined;
}

/** The names of radios that a field array had to make unique, as they were written. */
export const writtenNames = new WeakMap<Element, string>();
