/** What markup can name without registering it. Loaded on first need, so that a field does not carry them all. */
import { integer, number } from './transformers/number.js';
import { text } from './transformers/text.js';
import { required } from './validators/required.js';
import { email, url } from './validators/text.js';

export const transformers = new Map<string, unknown>(
  Object.entries({ text: text(), integer: integer(), number: number() }),
);

export const validators = new Map<string, unknown>(
  Object.entries({ required: required(), email: email(), url: url() }),
);
