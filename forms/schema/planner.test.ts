import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { markupOf } from './markup.js';
import { planOf } from './planner.js';
import { readSchema } from './read.js';
import { accepts } from './schema.js';

const propertyOf = (schema, { required = true, ...rest } = {}) =>
  planOf(readSchema({ properties: { my_value: schema }, required: required ? ['my_value'] : [], ...rest }))
    .properties[0];

function html(markup) {
  if (typeof markup !== 'object') return markup;
  const attributes = Object.entries(markup.attributes).map(([name, value]) =>
    value === true ? name : `${name}=${value}`,
  );
  return `<${[markup.tag, ...attributes].join(' ')}>${markup.children.map(html).join('')}`;
}
const written = (schema, options?) =>
  html(markupOf(propertyOf(schema, options)))?.replace(' name=my_value label=My value', '');

describe('the markup of a property', () => {
  const text = { type: 'string' };
  const cases = [
    [{ ...text, maxLength: 9, pattern: '^a+$' }, '<g-text-field required maxlength=9 pattern=a+>'],
    [{ ...text, maxLength: 900 }, '<g-text-area required maxlength=900>'],
    [{ ...text, format: 'email', description: 'Help' }, '<g-text-field hint=Help required type=email>'],
    [{ ...text, format: 'date-time' }, '<g-date-time-field required instant>'],
    [{ ...text, readOnly: true }, '<g-text-field readonly>'],
    [{ ...text, nullable: true }, '<g-text-field>'],
    [{ type: ['string', 'null'] }, '<g-text-field>'],
    [{ anyOf: [text, { type: 'null' }] }, '<g-text-field>'],
    [{ type: 'integer', exclusiveMinimum: 0, default: 2 }, '<g-number-field required transform=integer min=1 value=2>'],
    [{ type: 'number', minimum: 1, multipleOf: 5 }, '<g-number-field required min=1>'],
    [{ ...text, format: 'decimal', pattern: '^-?\\d{0,4}(?:\\.\\d{0,2})?$' }, '<g-number-field required step=0.01>'],
    [
      {
        description: 'Help\n\n* `d` - Draft',
        oneOf: [{ enum: ['d', 'p'], description: '* `p` - Paid' }, { enum: [''] }],
        nullable: true,
      },
      '<g-select hint=Help clearable><g-option value=d>Draft<g-option value=p>Paid',
    ],
    [{ type: 'boolean', default: true }, '<g-checkbox checked>'],
    [{ enum: ['a', 'b'] }, '<g-radio-group required appearance=segmented><g-radio value=a>a<g-radio value=b>b'],
    [
      { oneOf: [{ const: 'a', title: 'Ant' }, { const: 'b' }, { type: 'null' }] },
      '<g-select clearable><g-option value=a>Ant<g-option value=b>b',
    ],
    [
      { items: { enum: ['a', 'b'] }, default: ['b'] },
      '<g-checkbox-group><g-option value=a>a<g-option value=b selected>b',
    ],
    [{ items: text, minItems: 1 }, '<g-combo-box required multiple free-text>'],
    [
      { items: { type: 'number' }, maxItems: 3 },
      '<g-field-array max=3><template><g-number-field aria-label=Value required>',
    ],
    [{ properties: { 'a.b': text } }, '<g-fieldset><g-text-field name=["a.b"] label=A.b>'],
    [
      { allOf: [{ properties: { a: text } }, { required: ['a'] }] },
      '<g-fieldset><g-text-field name=a label=A required>',
    ],
    [{ prefixItems: [text], type: 'array' }, '<g-text-area required transform=json>'],
    [{}, '<g-text-area transform=json>'],
  ];
  for (const [schema, expected] of cases) it(JSON.stringify(schema), () => assert.equal(written(schema), expected));

  it('is missing for what plain HTML cannot express', () => {
    const kinds = [
      [{ enum: [1, 2] }, 'field'],
      [{ const: 'x' }, 'constant'],
      [{ type: ['string', 'number'] }, 'variants'],
      [{ properties: { a: text }, nullable: true }, 'variants'],
      [{ additionalProperties: text }, 'map'],
      [{ items: { $ref: '#' } }, 'list'],
    ];
    for (const [schema, kind] of kinds)
      assert.deepEqual([propertyOf(schema).plan.kind, written(schema)], [kind, undefined]);
  });
});

describe('a plan', () => {
  it('unfolds a recursive schema one level at a time', () => {
    const { plan } = propertyOf({ $ref: '#' }, { required: false });
    assert.equal(plan.kind, 'variants');
    assert.equal(plan.variants[0].plan().properties[0].plan.kind, 'variants');
  });

  it('takes the tags of branches from a discriminator', () => {
    const $defs = {
      Cat: { properties: { lives: { type: 'integer' } } },
      GuideDog: { properties: { pet: { type: 'string' } } },
    };
    const oneOf = [{ $ref: '#/$defs/Cat' }, { $ref: '#/$defs/GuideDog' }];
    const discriminator = { propertyName: 'pet', mapping: { cat: '#/$defs/Cat' } };
    const { plan } = propertyOf({ oneOf, discriminator }, { $defs });
    const tags = plan.variants.map(({ label, plan }) => [
      label,
      plan().properties.find(({ key }) => key === 'pet').plan.value,
    ]);
    assert.deepEqual(tags, [
      ['Cat', 'cat'],
      ['Guide dog', 'GuideDog'],
    ]);
    assert.equal(plan.question, 'Pet');
  });

  it('gives the properties of a condition that condition', () => {
    const { properties } = planOf(
      readSchema({
        properties: { ship: { type: 'boolean' }, card: { type: 'string' }, code: { type: 'string' } },
        dependentRequired: { card: ['code'] },
        if: { properties: { ship: { const: true } } },
        then: { properties: { city: { type: 'string' } } },
      }),
    );
    const facts = properties.map(({ key, when, requiredWhen, decides }) => [key, !!when, requiredWhen.length, decides]);
    assert.deepEqual(facts, [
      ['ship', false, 0, true],
      ['card', false, 0, true],
      ['code', false, 1, false],
      ['city', true, 0, false],
    ]);
  });
});

describe('reading a schema', () => {
  it('understands the older spellings', () => {
    assert.equal(accepts(readSchema({ minimum: 1, exclusiveMinimum: true }), 1), false);
    assert.equal(accepts(readSchema({ items: [{ type: 'string' }], additionalItems: false }), ['a', 'b']), false);
    assert.equal(accepts(readSchema({ dependencies: { a: ['b'] } }), { a: 1 }), false);
    assert.equal(accepts(readSchema({ enum: ['a'], nullable: true }), null), true);
  });

  it("takes Python's patterns", () => {
    const schema = readSchema({ pattern: '^[\\w\\-\\_]+\\Z' });
    assert.deepEqual([accepts(schema, 'a-b'), accepts(schema, 'a b')], [true, false]);
  });

  it('follows pointers, anchors and ids', () => {
    const $defs = { 'a/b c': { $anchor: 'n', $id: 'urn:n', type: 'number' } };
    for (const $ref of ['#/$defs/a~1b%20c', '#n', 'urn:n'])
      assert.equal(accepts(readSchema({ $ref, $defs }), 'x'), false);
  });

  it('refuses what it cannot or must not read', () => {
    const chain = (length, link) => ({
      $ref: '#/$defs/0',
      $defs: { ...Array.from({ length }, (_, index) => link({ $ref: `#/$defs/${index + 1}` })), [length]: {} },
    });
    const nested = Array.from({ length: 70 }).reduce((inner) => ({ properties: { inner } }), {});
    const refused = [
      [{ $ref: 'https://example.org/a.json' }, /another document/],
      [{ $ref: '#/constructor' }, /nothing at/],
      [{ allOf: [{ $ref: '#' }] }, /defined by itself/],
      [{ type: 'string' }, /must describe an object/],
      [{ properties: { a: 5 } }, /must be an object/],
      [nested, /64 levels/],
      [chain(20, (next) => ({ anyOf: [next, next] })), /5,000/],
      [chain(20, (next) => ({ properties: { a: next, b: next }, required: ['a', 'b'] })), /2,000 fields/],
      [{ properties: { ...Array.from({ length: 50_001 }, () => ({})) } }, /50,000/],
    ];
    for (const [schema, message] of refused) assert.throws(() => planOf(readSchema(schema)), message);
  });
});
