/** Random schemas for property tests. Each comes with the arbitrary of its valid values, as `{ schema, values }`. */
import fc from 'fast-check';

const KEYS = ['a', 'name', 'first name', 'a.b', 'x[0]', ']', 'say "hi".', 'constructor', '__proto__', 'ünï'];

const text = (options = {}) =>
  fc.string({ unit: fc.constantFrom('a', 'B', ' ', ',', '<', 'é', '😀'), maxLength: 4, ...options });
const sample = (schema, values) => ({ schema, values });
const among = (...values) => fc.constantFrom(...values);

const PLAIN = [
  sample({ type: 'string' }, text()),
  sample({ type: 'string', minLength: 2, maxLength: 3, default: 'abc' }, text({ minLength: 2, maxLength: 3 })),
  sample({ type: 'string', pattern: 'a\\d' }, among('a1', 'xa2y')),
  sample({ type: 'string', maxLength: 900 }, among('', 'two\r\nlines')),
  sample({ type: 'string', format: 'email' }, among('ada@example.org')),
  sample({ type: 'string', format: 'date' }, among('2024-02-29')),
  sample({ type: 'string', format: 'date-time' }, among('2024-03-04T10:00:00.123456+02:00', '2024-03-04T10:00:00Z')),
  sample({ type: 'integer', minimum: -5, maximum: 50 }, fc.integer({ min: -5, max: 50 })),
  sample({ type: 'number', exclusiveMinimum: 0, default: 2 }, among(0.1 + 0.2, 1e-7, 12345.678)),
  sample({ type: 'number', multipleOf: 0.25 }, among(0, -0.75, 3)),
  sample({ type: 'boolean' }, fc.boolean()),
  sample({ type: 'boolean', default: true }, fc.boolean()),
  sample({ enum: ['red', 'green', ''] }, among('red', 'green', '')),
  sample({ enum: [0, 1, 2, 3, 4] }, among(0, 4)),
  sample(
    {
      oneOf: [
        { const: 's', title: 'Small' },
        { const: 'l', title: 'Large' },
      ],
    },
    among('s', 'l'),
  ),
  sample({ const: 'fixed' }, among('fixed')),
  sample({ type: 'array', items: { enum: ['x', 'y', 'z'] }, uniqueItems: true }, fc.shuffledSubarray(['x', 'y', 'z'])),
  sample({ type: ['string', 'integer'] }, among('7', 7, '')),
  sample({ type: 'array', prefixItems: [{ type: 'number' }], minItems: 1 }, among([1], [2, 'more'])),
  sample({}, among(null, '', [], {}, { deep: [1, null] }, false)),
];

const nullable = ({ schema, values }) => sample({ anyOf: [schema, { type: 'null' }] }, fc.option(values, { freq: 3 }));

const list = ({ schema, values }) =>
  sample({ type: 'array', items: schema, maxItems: 3 }, fc.array(values, { maxLength: 2 }));

const entriesOf = (keys, values) => fc.uniqueArray(fc.tuple(keys, values), { selector: ([key]) => key, maxLength: 2 });

const map = ({ schema, values }) =>
  sample({ type: 'object', additionalProperties: schema }, entriesOf(among(...KEYS), values).map(Object.fromEntries));

/** Its values may have a property that the schema does not know. */
function object(properties, tag?) {
  const all = [...properties, ...(tag ? [['kind', sample({ const: tag }, among(tag)), true]] : [])];
  const schema = {
    type: 'object',
    properties: Object.fromEntries(all.map(([key, { schema }]) => [key, schema])),
    required: all.filter(([, , required]) => required).map(([key]) => key),
  };
  const entries = [...all, ['unknown', sample({}, among(1, { kept: true })), false]].map(
    ([key, { values }, required]) => {
      const entry = values.map((value) => [[key, value]]);
      return required ? entry : fc.oneof(entry, among([]));
    },
  );
  return sample(
    schema,
    fc.tuple(...entries).map((found) => Object.fromEntries(found.flat())),
  );
}

const union = (keyword, branches) =>
  sample({ [keyword]: branches.map(({ schema }) => schema) }, fc.oneof(...branches.map(({ values }) => values)));

/** While `more` is true, it needs `extra`. */
function conditional(base, extra) {
  const rule = {
    properties: { more: { type: 'boolean' } },
    if: { properties: { more: { const: true } }, required: ['more'] },
    then: { properties: { extra: extra.schema }, required: ['extra'] },
  };
  const added = fc.oneof(
    among({}, { more: false }),
    extra.values.map((extra) => ({ more: true, extra })),
  );
  return sample(
    { allOf: [base.schema, rule] },
    fc.tuple(base.values, added).map(([a, b]) => ({ ...a, ...b })),
  );
}

function objectsAt(depth) {
  const property = fc.tuple(among(...KEYS), samplesAt(depth), fc.boolean());
  const properties = fc.uniqueArray(property, { selector: ([key]) => key, minLength: 1, maxLength: 3 });
  const tagged = (keyword, a, b) => union(keyword, [object(a, 'one'), object(b, 'two')]);
  return fc.oneof(
    { weight: 3, arbitrary: properties.map((found) => object(found)) },
    fc.tuple(among('oneOf', 'anyOf'), properties, properties).map((parts) => tagged(...parts)),
    fc.tuple(properties, samplesAt(depth)).map(([found, extra]) => conditional(object(found), extra)),
  );
}

function samplesAt(depth) {
  const plain = among(...PLAIN);
  if (!depth) return plain;
  const inner = fc.oneof(plain, objectsAt(depth - 1));
  return fc.oneof(plain, plain, inner, inner.map(nullable), inner.map(list), inner.map(map));
}

/** A schema of a record, and a record that passes it. */
export const validRecords = objectsAt(2).chain(({ schema, values }) => values.map((record) => ({ schema, record })));

/** A copy of a value, in which one part is replaced or removed. It may or may not still be valid. */
function damage(value, [step, ...steps], part) {
  const keys = value && typeof value === 'object' ? Object.keys(value) : [];
  if (step === undefined || !keys.length) return part;
  const entries = Object.entries(value)
    .map(([key, item]) => [key, key === keys[step % keys.length] ? damage(item, steps, part) : item])
    .filter(([, item]) => item !== undefined);
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** As `validRecords`, with one part of the record damaged. */
export const damagedRecords = fc
  .tuple(
    validRecords,
    fc.array(fc.nat(9), { minLength: 1, maxLength: 3 }),
    among(undefined, 'x', 99.5, -9, true, [], {}),
  )
  .map(([{ schema, record }, steps, part]) => ({ schema, record: damage(record, steps, part) ?? {} }))
  .filter(({ record }) => typeof record === 'object' && !Array.isArray(record));
