import type { ColumnOptions } from '../../../data/table/values/column-options.js';
import type { Transformer } from '../../../forms/types.js';
import { messages } from '../../base/choice/choice-element.js';

/** Reads the text of an option, or those of several with commas between them if the cells are `like` a list. */
export function optionTransformer(options: ColumnOptions, like: unknown): Transformer {
  const isList = Array.isArray(like);
  return {
    format: (value) => options.textOf(value),
    parse(raw) {
      if (!raw.trim() && !isList) return { value: typeof like === 'string' ? '' : null };
      const candidates = isList ? options.eachNamed(raw) : [options.named(raw)];
      const unclear = candidates.find(({ length }) => length !== 1);
      if (unclear) return { problem: unclear.length ? messages.ambiguous() : messages.unknown() };
      const values = candidates.map(([option]) => options.cellValueOf(option!, isList ? like[0] : like));
      return { value: isList ? values : values[0] };
    },
  };
}
