/** What markup can name without registering it. Loaded on first need, so that a field does not carry them all. */
import { andThen } from '../core/maybe-async.js';
import { memoize } from '../core/memoize.js';
import { issuesOf } from './pipeline.js';
import { bigint } from './transformers/bigint.js';
import { currency } from './transformers/currency.js';
import { dateTime } from './transformers/date-time.js';
import { date } from './transformers/date.js';
import { fileSize } from './transformers/file-size.js';
import { json } from './transformers/json.js';
import { list } from './transformers/list.js';
import { integer, number } from './transformers/number.js';
import { percent } from './transformers/percent.js';
import { text } from './transformers/text.js';
import { time } from './transformers/time.js';
import type { Transformer, Validator } from './types.js';
import { after } from './validators/after.js';
import { before } from './validators/before.js';
import { oneOf } from './validators/one-of.js';
import { isLimit, type Limit } from './validators/order.js';
import { required } from './validators/required.js';
import { sameAs } from './validators/same-as.js';
import { email, url } from './validators/text.js';

/** Finds `name` among the `plain` ones, and makes `name:argument` once. `examples` stand for those in suggestions. */
function catalog(plain: object, makers: Record<string, (argument: string) => unknown>, examples: string[]) {
  const ready = new Map<string, unknown>(Object.entries(plain));
  const make = memoize((name) => {
    const [, maker = '', argument = ''] = /^(\w+):(.+)$/.exec(name) ?? [];
    try {
      return Object.hasOwn(makers, maker) ? makers[maker]!(argument) : undefined;
    } catch {
      // With a bad argument, it is reported as an unknown name.
      return undefined;
    }
  });
  return { get: (name: string) => ready.get(name) ?? make(name), keys: () => [...ready.keys(), ...examples] };
}

const plain: Record<string, Transformer<unknown>> = {
  text: text(),
  integer: integer(),
  bigint: bigint(),
  number: number(),
  percent: percent(),
  date: date(),
  time: time(),
  dateTime: dateTime(),
  list: list(),
  fileSize: fileSize(),
  json,
};

export const transformers = catalog(
  plain,
  {
    currency: (code) => currency({ currency: code }),
    list: (name) => (Object.hasOwn(plain, name) ? list({ of: plain[name] }) : undefined),
  },
  ['currency:EUR', 'list:number'],
);

const limitOf = (argument: string): Limit => (isLimit(argument) ? argument : { field: argument });

/** Markup has only text, so that is what a number is compared as. */
function oneOfTexts(texts: string): Validator {
  const check = oneOf(texts.split('|'));
  return (value, context) => check([value ?? []].flat().map(String).filter(Boolean), context);
}

/** Gives a validator's issues the name that markup knows it by, which is the one that `<rule>-message` uses. */
function named<Value>(rule: string, validator: Validator<Value>): Validator<Value> {
  return (value, context) =>
    andThen(validator(value, context), (verdict) => issuesOf(verdict).map((issue) => ({ ...issue, rule })));
}

export const validators = catalog(
  { required: required(), email: email(), url: url() },
  {
    sameAs,
    oneOf: oneOfTexts,
    before: (limit) => before(limitOf(limit)),
    after: (limit) => after(limitOf(limit)),
    notBefore: (limit) => named('notBefore', after(limitOf(limit), { inclusive: true })),
    notAfter: (limit) => named('notAfter', before(limitOf(limit), { inclusive: true })),
  },
  ['sameAs:field', 'oneOf:a|b', 'before:field', 'after:field', 'notBefore:field', 'notAfter:field'],
);
