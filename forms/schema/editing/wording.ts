/** The message for each keyword that a value can break. */
import type { Message } from '../../../core/i18n/messages.js';
import { messages as general } from '../../messages.js';
import { messages as ranges } from '../../validators/range.js';
import { messages as requirements } from '../../validators/required.js';
import { messages as texts } from '../../validators/text.js';
import { messages } from '../messages.js';
import type { Schema } from '../schema.js';

export const missing = requirements.required;

/** In the order in which they are told. The keywords that hold other schemas are not among them. */
export const WORDING: { readonly [Keyword in keyof Schema]?: (schema: Schema, value: unknown) => Message } = {
  type: (_, value) => (value === null ? missing() : general.invalid()),
  enum: () => general.invalid(),
  format: ({ format }) => (format === 'email' ? texts.email() : format === 'uri' ? texts.url() : texts.pattern()),
  minLength: ({ minLength: count }) => texts.minlength({ count }),
  maxLength: ({ maxLength: count }) => texts.maxlength({ count }),
  pattern: () => texts.pattern(),
  minimum: ({ minimum: min }) => ranges.min({ min }),
  maximum: ({ maximum: max }) => ranges.max({ max }),
  exclusiveMinimum: ({ exclusiveMinimum: limit }) => messages.above({ limit }),
  exclusiveMaximum: ({ exclusiveMaximum: limit }) => messages.below({ limit }),
  multipleOf: ({ multipleOf: step }) => messages.multiple({ step }),
  minItems: ({ minItems: limit }) => messages.tooFew({ limit }),
  maxItems: ({ maxItems: limit }) => messages.tooMany({ limit }),
  minProperties: ({ minProperties: limit }) => messages.tooFew({ limit }),
  maxProperties: ({ maxProperties: limit }) => messages.tooMany({ limit }),
  uniqueItems: () => messages.repeated(),
  not: (schema) => (Object.keys(schema.not!).length ? general.invalid() : messages.unexpected()),
};
