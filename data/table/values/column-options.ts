import { optionsNamed } from '../../options/option-filter.js';
import { keyOf, labelOf, type Option, type OptionList } from '../../options/option-list.js';
import { isEmpty } from '../cells.js';
import { isRecord } from '../columns.js';
import { itemsOf, listedFormOf } from './cell-values.js';

/** In one label of a list. */
const MAX_COMMAS = 4;

let made = 0;

/**
 * The options of a column, and the ways between a cell's value and its words. A value that no option has shows as it
 * is, unless more options are on their way. It never changes: other options make another object.
 */
export class ColumnOptions {
  readonly list: OptionList;
  readonly #labelKey?: string;
  readonly #isPending: boolean;
  readonly #serial = ++made;
  #texts?: Map<Option, string>;
  #byText?: Map<string, Option>;

  constructor(list: OptionList, { labelKey, isPending = false }: { labelKey?: string; isPending?: boolean } = {}) {
    this.list = list;
    this.#labelKey = labelKey;
    this.#isPending = isPending;
  }

  /** What a cell shows. */
  readonly labelOf = (cell: unknown): string => {
    if (Array.isArray(cell)) return cell.map(this.labelOf).join(', ');
    return this.list.find(cell)?.label ?? (this.#isPending && !isRecord(cell) ? '' : labelOf(cell, this.#labelKey));
  };

  /** What a cell is copied and edited as: its label, followed by its value if another option has the same label. */
  textOf(cell: unknown): string {
    const textOf = (item: unknown) => {
      const option = this.list.find(item);
      return option ? this.#allTexts.get(option)! : labelOf(item, this.#labelKey);
    };
    return itemsOf(cell).map(textOf).join(', ');
  }

  /** The options that a text may mean: by their own text, by their label in any case, or else by their value. */
  named(text: string): readonly Option[] {
    this.#byText ??= new Map([...this.#allTexts].map(([option, own]) => [own, option]));
    const exact = this.#byText.get(text);
    const byLabel = exact ? [exact] : optionsNamed(this.list, text);
    const found = byLabel.length ? byLabel : [this.list.find(text.trim()) ?? []].flat();
    return found.filter(({ disabled }) => !disabled);
  }

  /** For each item of a list with commas, the options that it may mean. A label may hold commas itself. */
  eachNamed(text: string): (readonly Option[])[] {
    const parts = text.split(',');
    const found: (readonly Option[])[] = [];
    for (let start = 0; start < parts.length;) {
      const namedUpTo = (end: number) => this.named(parts.slice(start, end).join().trim());
      let end = Math.min(parts.length, start + MAX_COMMAS + 1);
      while (end > start + 1 && !namedUpTo(end).length) end--;
      if (end > start + 1 || parts[start]!.trim()) found.push(namedUpTo(end));
      start = end;
    }
    return found;
  }

  /** An option's value in the form that the other cells have, such as `like`. An attribute can only give a text. */
  cellValueOf({ value }: Option, like: unknown): unknown {
    if (isRecord(like)) return value;
    const plain = isRecord(value) && 'id' in value ? listedFormOf(value) : value;
    if (isEmpty(plain) && typeof like !== 'string') return null;
    if (typeof like === 'number' && `${Number(plain)}` === plain) return Number(plain);
    if (typeof like === 'boolean' && (plain === 'true' || plain === 'false')) return plain === 'true';
    return typeof like === 'string' && typeof plain === 'number' ? `${plain}` : plain;
  }

  /** The plans of stages are compared as JSON, and have to differ for other options. */
  toJSON(): number {
    return this.#serial;
  }

  get #allTexts(): Map<Option, string> {
    if (this.#texts) return this.#texts;
    const { options } = this.list;
    const uses = new Map<string, number>();
    for (const { label } of options) uses.set(label, (uses.get(label) ?? 0) + 1);
    const textOf = ({ label, value }: Option) => (uses.get(label)! > 1 ? `${label} (${keyOf(value)})` : label);
    this.#texts = new Map(options.map((option) => [option, textOf(option)]));
    return this.#texts;
  }
}
