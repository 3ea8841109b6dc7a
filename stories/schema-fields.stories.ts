import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { playground } from './playground.js';

export default { title: 'Forms/Schema fields', component: 'g-schema-fields' } satisfies Meta;

const text = { type: 'string' };

const order = {
  type: 'object',
  required: ['customer', 'status', 'lines'],
  properties: {
    id: { type: 'integer', readOnly: true },
    customer: { ...text, minLength: 2 },
    email: { ...text, format: 'email', description: 'The confirmation goes here.' },
    status: { oneOf: ['Draft', 'Placed', 'Paid'].map((title) => ({ const: title.toLowerCase(), title })) },
    deliver_on: { type: ['string', 'null'], format: 'date' },
    notify_by: { type: 'array', items: { enum: ['E-mail', 'Text message'] } },
    tags: { type: 'array', items: text },
    lines: {
      type: 'array',
      minItems: 1,
      items: {
        required: ['article'],
        properties: { article: text, quantity: { type: 'integer', minimum: 1, default: 1 } },
      },
    },
  },
};

const payment = {
  required: ['payment'],
  properties: {
    payment: {
      oneOf: [
        {
          properties: { method: { const: 'card' }, number: { ...text, pattern: '^\\d{16}$' } },
          required: ['method', 'number'],
        },
        { properties: { method: { const: 'transfer' }, IBAN: text }, required: ['method', 'IBAN'] },
      ],
    },
    invoice_address: { properties: { street: text, city: text }, required: ['city'] },
    gift: { type: 'boolean' },
  },
  if: { properties: { gift: { const: true } } },
  then: { properties: { greeting: { ...text, maxLength: 500 } }, required: ['greeting'] },
};

const folder = {
  required: ['name'],
  properties: {
    name: text,
    labels: { type: 'object', additionalProperties: text },
    settings: { description: 'Any JSON' },
    folders: { type: 'array', items: { $ref: '#' } },
  },
};

const ORDER = {
  id: 7,
  customer: 'Ada Lovelace',
  status: 'placed',
  tags: ['urgent'],
  lines: [{ article: 'Loom', quantity: 2 }],
};

const formOf = (schema: object, record: object) =>
  html`<g-form .value=${record}
    ><g-schema-fields .schema=${schema}></g-schema-fields><g-button>Check</g-button></g-form
  >`;

/** A field for each property of the schema, which also validates the form. Try `only` with `status customer`. */
export const Playground = playground(
  'g-schema-fields',
  {},
  (controls) =>
    html`<g-form .value=${ORDER}>
      <g-schema-fields ${controls} .schema=${order}></g-schema-fields>
      <g-button>Check</g-button>
    </g-form>`,
);

/** Each branch keeps what was typed. An optional object and a condition bring their fields when they apply. */
export const Variants: StoryObj = { render: () => formOf(payment, { payment: { method: 'card' } }) };

/** A recursive schema unfolds as rows are added. A map has rows too, and what has no field is edited as JSON. */
export const Recursive: StoryObj = {
  render: () => formOf(folder, { name: 'Projects', labels: { owner: 'Ada' }, folders: [{ name: 'Engine' }] }),
};
