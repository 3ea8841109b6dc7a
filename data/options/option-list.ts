import { UsageError } from '../../core/diagnostics.js';

/** One thing that can be chosen. */
export interface Option<Value = unknown> {
  readonly value: Value;
  readonly label: string;
  /** The name of an icon. */
  readonly icon?: string;
  /** Shown beside the label, in a quieter colour. */
  readonly description?: string;
  readonly disabled?: boolean;
  /** @internal The label of the `<optgroup>` around it. */
  readonly group?: string;
}

/** Which properties of an object give its option's value and label. */
export interface OptionKeys {
  readonly valueKey?: string;
  readonly labelKey?: string;
}

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** What two values share if they mean the same option: 3 and "3" do, as do two objects with one `id`. */
export function keyOf(value: unknown): unknown {
  if (value instanceof Date) return value.toJSON();
  if (!isObject(value)) return String(value ?? '');
  return value.id == null ? value : String(value.id);
}

const ownLabelOf = (record: Record<string, unknown>, labelKey?: string) =>
  (labelKey ? record[labelKey] : undefined) ?? record.label ?? record.name;

/** How a value reads while no option has it. */
export function labelOf(value: unknown, labelKey?: string): string {
  return String((isObject(value) ? (ownLabelOf(value, labelKey) ?? value.id) : value) ?? '');
}

/** Whether a value is a bare id, or a record that has an id and no label. */
export function lacksLabel(value: unknown, labelKey?: string): boolean {
  return isObject(value) ? value.id != null && ownLabelOf(value, labelKey) == null : keyOf(value) !== '';
}

/** A plain value is its own label. An object with no value of its own is the value. */
function toOption(item: unknown, { valueKey, labelKey }: OptionKeys): Option {
  if (!isObject(item)) return { value: item, label: labelOf(item) };
  for (const key of [valueKey, labelKey]) {
    if (key && !(key in item))
      throw new UsageError(`An option has no "${key}". It has: ${Object.keys(item).join(', ')}.`);
  }
  const value = valueKey ? item[valueKey] : 'value' in item ? item.value : item;
  const { icon, description, disabled } = item as Partial<Option>;
  return {
    value,
    label: String(item[labelKey || 'label'] ?? item.name ?? labelOf(value)),
    icon,
    description,
    disabled,
  };
}

/** Options in their order, which can be found by value. */
export class OptionList {
  readonly options: readonly Option[];
  #indexes?: Map<unknown, number>;

  constructor(options: readonly Option[] = []) {
    this.options = options;
  }

  /** Throws a `UsageError` if an item lacks a key that was named. */
  static from(items: readonly unknown[], keys: OptionKeys = {}): OptionList {
    return new OptionList(items.map((item) => toOption(item, keys)));
  }

  /** The first option with a value; -1 if there is none. */
  indexOf(value: unknown): number {
    if (!this.#indexes) {
      this.#indexes = new Map();
      for (let index = this.options.length; index--;) this.#indexes.set(keyOf(this.options[index]!.value), index);
    }
    return this.#indexes.get(keyOf(value)) ?? -1;
  }

  find(value: unknown): Option | undefined {
    return this.options[this.indexOf(value)];
  }

  /** The enabled option nearest to `index`, looking first in `direction`; -1 if there is none. */
  enabledFrom(index: number, direction: 1 | -1): number {
    const { options } = this;
    const start = Math.max(0, Math.min(index, options.length - 1));
    for (const step of [direction, -direction]) {
      for (let at = start; options[at]; at += step) if (!options[at]!.disabled) return at;
    }
    return -1;
  }
}
