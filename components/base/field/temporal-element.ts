import { css } from 'lit';
import { UsageError } from '../../../core/diagnostics.js';
import type { Rules, Transformer, Validator } from '../../../forms/types.js';
import { after } from '../../../forms/validators/after.js';
import { before } from '../../../forms/validators/before.js';
import { required } from '../../../forms/validators/required.js';
import { InputElement, type InputAttributes } from './input-element.js';

/** A `check` for `min` and `max`. `reads` is asked only about ISO text, so that no locale can change a limit. */
export function limitCheck(shape: RegExp, example: string, reads: (limit: string) => unknown) {
  return (limit: string): void => {
    if (limit === '' || (shape.test(limit) && reads(limit))) return;
    throw new UsageError(`"min" and "max" must be written as in ${example}, not "${limit}".`);
  };
}

/** What the fields for dates and times share. The value is ISO text. */
export abstract class TemporalElement extends InputElement<string | null> {
  static override styles = [
    ...InputElement.styles,
    css`
      input {
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  abstract min: string;
  abstract max: string;

  /** The ISO text that a native form submits; empty while the text does not parse. */
  override get value(): string {
    return this.modelValue ?? '';
  }
  override set value(value: string | null | undefined) {
    super.value = value;
  }

  /** @internal The same one each time, since a new one rewrites the text. */
  protected abstract get ownTransformer(): Transformer<string | null>;

  /** @internal */
  protected get limits(): Validator<string | null>[] {
    return [after(this.min ?? '', { inclusive: true }), before(this.max ?? '', { inclusive: true })];
  }

  protected get rules(): Rules<string | null, string> {
    return { transformer: this.#transformer, validators: [...(this.required ? [required()] : []), ...this.limits] };
  }

  /** Text that is no ISO value is shown as it is, and read as if it were typed. */
  protected rawOf(value: string): string {
    return this.#transformer.format(value || null, { locale: this.locale });
  }

  protected get inputAttributes(): InputAttributes {
    return { autocomplete: this.autocomplete || 'off', spellcheck: 'false' };
  }

  get #transformer(): Transformer<string | null> {
    return this.namedTransformer ?? this.ownTransformer;
  }
}
