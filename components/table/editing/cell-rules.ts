/** What a column's cells are edited with: a field, and the rules of the form framework. */
import { andThen, type MaybePromise } from '../../../core/maybe-async.js';
import { translate } from '../../../core/i18n/messages.js';
import { foldText } from '../../../core/text/fold-text.js';
import { isInstant } from '../../../core/text/instant.js';
import { namesIn } from '../../../core/text/names.js';
import type { Option } from '../../../data/options/option-list.js';
import { isEmpty, meaningOf, readerOf } from '../../../data/table/cells.js';
import { copierOf, guard } from '../../../data/table/clipboard/cell-text.js';
import { sampleOf } from '../../../data/table/columns.js';
import type { CellReader, Checked } from '../../../data/table/editing/fill.js';
import { messages } from '../../../data/table/editing/messages.js';
import type { Notation } from '../../../data/reading/types.js';
import { checkText, describe, readValue } from '../../../forms/pipeline.js';
import { transformerNamed, validatorNamed } from '../../../forms/registry.js';
import { number } from '../../../forms/transformers/number.js';
import type { Rule, Transformer } from '../../../forms/types.js';
import { required } from '../../../forms/validators/required.js';
import { messagesOf } from '../../base/field/field-rules.js';
import type { Column } from '../columns/columns.js';
import { messages as tableMessages } from '../messages.js';
import { optionTransformer } from './option-transformer.js';

export type FieldTag =
  `g-${'text' | 'number' | 'date' | 'date-time'}-field` | 'g-text-area' | 'g-checkbox' | 'g-select';

/** With no groups, which would make 2,024 of a year. It still reads them. */
const plainNumber: Transformer = { ...number({ useGrouping: false }), parse: number().parse };

/** Reads what spreadsheets write, and what the table shows. */
const yesOrNo: Transformer = {
  format: (value) => (isEmpty(value) ? '' : String(value === 1 || value === 0 ? !!value : value)),
  parse(raw, { locale }) {
    const [yes, no] = [tableMessages.yes(), tableMessages.no()].map((word) => translate(word, locale));
    const word = foldText(raw.trim());
    if (['true', '1', 'yes', foldText(yes!)].includes(word)) return { value: true };
    if (['false', '0', 'no', '', foldText(no!)].includes(word)) return { value: false };
    return { problem: messages.notTruth({ yes, no }) };
  },
};

/** An instant is edited as it is shown, in the system's zone, and stays a `Date` or a text. */
const instantLike = (origin: unknown): Transformer => ({
  format: (value, context) => transformerNamed('dateTime').format(value, context),
  parse(raw, context) {
    const result = transformerNamed('dateTime').parse(raw, { ...context, origin });
    if (!('value' in result) || !result.value) return result;
    const date = new Date(result.value as string);
    return { value: origin instanceof Date ? date : date.toJSON() };
  },
});

const TAGS: Record<string, FieldTag> = {
  number: 'g-number-field',
  integer: 'g-number-field',
  percent: 'g-number-field',
  currency: 'g-number-field',
  date: 'g-date-field',
  dateTime: 'g-date-time-field',
};

export class CellRules implements CellReader {
  readonly field: string;
  readonly label: string;
  readonly check?: (value: unknown, row: object, signal?: AbortSignal) => MaybePromise<Checked>;
  readonly #column: Column;
  readonly #wording;
  readonly #copy: (value: unknown) => string;
  /** Says what kind of value an empty cell takes. */
  readonly #sample: unknown;

  constructor(column: Column, rows: readonly object[]) {
    const { validate = '', element } = column.definition;
    this.#column = column;
    this.field = column.field;
    this.label = column.label;
    this.#copy = copierOf(column);
    this.#sample = sampleOf(rows)
      .map(column.read)
      .find((value) => !isEmpty(value));
    this.#wording = { label: column.label, locale: column.locale, messages: element && messagesOf(element) };
    const own = typeof validate === 'string' ? namesIn(validate).map(validatorNamed) : [validate ?? []].flat();
    const validators = [...(column.definition.required ? [required()] : []), ...own] as Rule[];
    if (!validators.length) return;
    this.check = (value, row, signal) =>
      andThen(
        checkText(value, { ...this.#wording, validators }, { signal, get: (path) => readerOf(path)(row) }),
        ({ value, valid, messages: [first] }) => ({ value, [valid ? 'warning' : 'problem']: first?.text }),
      );
  }

  /** The field for a row's cell, and the `transform` to give it. */
  editorOf(row: object): { tag: FieldTag; transform?: string; options?: readonly Option[] } {
    const { options } = this.#column;
    if (options && !Array.isArray(this.#like(row))) {
      return {
        tag: 'g-select',
        options: options.list.options.map((option) => ({ ...option, value: options.textOf(option.value) })),
      };
    }
    const name = this.#nameOf(row);
    if (name === undefined) return { tag: 'g-text-field' };
    if (name === 'yesOrNo') return { tag: 'g-checkbox' };
    const tag = TAGS[name.split(':')[0]!];
    if (tag) return { tag, transform: name === 'number' || tag !== 'g-number-field' ? undefined : name };
    // An input would drop the line breaks, and show only the start of a text that wraps.
    const isMultiline = this.#column.definition.wrap || /[\r\n]/.test(this.textOf(row));
    return { tag: isMultiline ? 'g-text-area' : 'g-text-field' };
  }

  /** What an edit starts with. */
  textOf(row: object): string {
    const { read, notation, definition } = this.#column;
    const value = definition.transform ? meaningOf(read(row), notation) : read(row);
    return this.#transformerOf(row).format(value ?? null, this.#wording);
  }

  /** What is copied. With a `transform` that is its text, since a paste goes through it too. */
  copyOf(row: object): string {
    const value = this.#column.read(row);
    if (!this.#column.definition.transform) return this.#copy(value);
    const text = this.textOf(row);
    return typeof value === 'number' && /^-\p{Sc}?[\d.,\s]+[%\p{Sc}]?$/u.test(text) ? text : guard(text);
  }

  parse(text: string, row: object): Checked {
    const { value, parsed, issues } = readValue(text, { transformer: this.#transformerOf(row) }, this.#wording);
    return parsed ? { value } : { problem: describe(issues, this.#wording)[0]!.text };
  }

  /** The name of the transformer that suits a cell; none if the column brings its own. */
  #nameOf(row: object): string | undefined {
    const { type, definition } = this.#column;
    if (definition.transform) return typeof definition.transform === 'string' ? definition.transform : undefined;
    const like = this.#like(row);
    if (this.#notationOf(row)) return 'text';
    if (type === 'number') return typeof like === 'bigint' ? 'bigint' : 'number';
    if (type === 'date') return like instanceof Date || /\d:\d/.test(String(like)) ? 'dateTime' : 'date';
    return type === 'boolean' ? 'yesOrNo' : Array.isArray(like) ? 'list' : 'text';
  }

  #transformerOf(row: object): Transformer {
    const { options, definition } = this.#column;
    const { transform } = definition;
    if (options) return optionTransformer(options, this.#like(row) ?? (definition.type === 'number' ? 0 : undefined));
    if (transform && transform !== 'dateTime') {
      return typeof transform === 'string' ? transformerNamed(transform) : transform;
    }
    const notation = !transform && this.#notationOf(row);
    if (notation) return { ...transformerNamed('text'), parse: notation.accept };
    const name = this.#nameOf(row)!;
    const like = name === 'dateTime' && this.#like(row);
    if (isInstant(like)) return instantLike(like);
    return name === 'number' ? plainNumber : name === 'yesOrNo' ? yesOrNo : transformerNamed(name);
  }

  /** A cell that holds a number or a date as text is edited as that text, and stays one. */
  #notationOf(row: object): Notation | undefined {
    const like = this.#like(row);
    return typeof like === 'number' ? undefined : this.#column.notation;
  }

  #like(row: object): unknown {
    const value = this.#column.read(row);
    return isEmpty(value) ? this.#sample : value;
  }
}
