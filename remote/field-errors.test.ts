import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { errorsText, fieldErrorsOf } from './field-errors.js';

const read = (body, status = 400, hasField = undefined) => errorsText(fieldErrorsOf(status, body, hasField));

const SHAPES = [
  [
    'Django REST Framework',
    { name: ['Short.', 'Odd.'], items: [{}, { qty: ['Few.'] }], non_field_errors: ['Overlap.'] },
    'name: Short. · name: Odd. · items.1.qty: Few. · Overlap.',
  ],
  ['Django, a list by index', { items: { 1: { qty: ['Few.'] } } }, 'items.1.qty: Few.'],
  ['Django, a row as a whole', { items: [{ non_field_errors: ['Twice.'] }] }, 'items.0: Twice.'],
  ['Django, raised in a view', ['Closed.'], 'Closed.'],
  ['Django, a text for a field', { name: 'Taken.' }, 'name: Taken.'],
  ['Django, fields named as envelopes are', { title: ['No.'], data: ['Bad.'] }, 'title: No. · data: Bad.'],
  ['Rails', { name: ['is short'], base: ['Overlap'] }, 'name: is short · Overlap'],
  ['Laravel', { message: 'Short.', errors: { 'lines.0.name': ['Short.'] } }, 'lines.0.name: Short.'],
  [
    'ASP.NET Core',
    { title: 'Invalid', errors: { 'Address.City': ['Short.'], '$.a[0]': ['Bad.'], $: ['No JSON.'], '': ['All.'] } },
    'Address.City: Short. · a.0: Bad. · No JSON. · All.',
  ],
  ['FastAPI', { detail: [{ loc: ['body', 'lines', 0, 'name'], msg: 'Needed' }] }, 'lines.0.name: Needed'],
  ['FastAPI, the whole body', { detail: [{ loc: ['body', '__root__'], msg: 'Overlap' }] }, 'Overlap'],
  ['Spring Data REST', { errors: [{ entity: 'Order', property: 'name', message: 'Short' }] }, 'name: Short'],
  [
    'Spring Boot',
    { error: 'Bad Request', errors: [{ field: 'a[0].b', defaultMessage: 'Short' }, { defaultMessage: 'Overlap' }] },
    'a.0.b: Short · Overlap',
  ],
  [
    'JSON:API',
    {
      errors: [
        { source: { pointer: '/data/attributes/name' }, title: 'Invalid', detail: 'Short.' },
        { source: { pointer: '/data' }, title: 'Overlap.' },
      ],
    },
    'name: Short. · Overlap.',
  ],
  [
    'OData',
    { error: { message: 'Invalid', details: [{ target: 'Address/City', message: 'Short.' }] } },
    'Address.City: Short.',
  ],
  ['OData, one error', { error: { message: 'Short.', target: 'Name', details: [] } }, 'Name: Short.'],
  [
    'Strapi',
    { data: null, error: { message: 'Invalid', details: { errors: [{ path: ['name'], message: 'Short.' }] } } },
    'name: Short.',
  ],
  ['Directus', { errors: [{ message: 'Short.', extensions: { field: 'name' } }] }, 'name: Short.'],
  ['PocketBase', { message: 'Invalid.', data: { name: { code: 'required', message: 'Needed.' } } }, 'name: Needed.'],
  ['NestJS', { message: ['name is short'], error: 'Bad Request', statusCode: 400 }, 'name is short'],
  ['NestJS, the sentences alone', { message: ['name is short'] }, 'name is short'],
  ['PostgREST', { message: 'duplicate key', details: 'Key exists.', hint: null }, 'duplicate key · Key exists.'],
  [
    'RFC 9457',
    {
      errors: [
        { pointer: '#/a%20b/0/c~1d', detail: 'No' },
        { pointer: '#', detail: 'All' },
      ],
    },
    'a b.0.c/d: No · All',
  ],
  ['error objects by field', { errors: { title: 'No', a: [{ message: 'Bad' }] } }, 'title: No · a: Bad'],
];

describe('fieldErrorsOf', () => {
  for (const [name, body, expected] of SHAPES) {
    it(`reads ${name}`, () => {
      for (const status of [400, 409, 422]) expect(read(body, status)).to.equal(expected);
      for (const status of [200, 403, 500]) expect(read(body, status)).to.equal('');
    });
  }

  it('takes neither a summary nor a stored record for errors', () => {
    for (const body of [
      undefined,
      null,
      'Bad',
      { detail: 'Bad JSON.' },
      { title: 'Conflict', instance: '/orders/1' },
      { timestamp: '2024-03-04', status: 400, error: 'Bad Request', path: '/orders' },
      { id: 7, name: 'Bolts', tags: ['steel'] },
      { id: 'a7', name: 'Bolts' },
      { message: 'Changed meanwhile.', data: { name: 'Bolts' } },
    ]) {
      expect(read(body, 409)).to.equal('');
    }
  });

  it('gives `message` and `base` to fields of those names', () => {
    expect(read({ message: ['Blank.'], base: ['Low.'] }, 400, () => true)).to.equal('message: Blank. · base: Low.');
    expect(read({ message: ['name is short'], statusCode: 400 }, 400, () => true)).to.equal('name is short');
  });

  it('stops at 1,000 errors and at a depth of 16', () => {
    expect(fieldErrorsOf(400, { name: Array(50_000).fill('No') })).to.have.length(1000);
    let deep = ['Deep'];
    for (let level = 0; level < 50_000; level++) deep = { a: deep };
    expect(read({ deep, name: ['No'] })).to.equal('name: No');
  });

  it('gives only texts, whatever the body', () => {
    const key = fc.constantFrom('errors', 'error', 'detail', 'details', 'message', 'data', 'loc', 'path', 'source');
    const values = [fc.string(), fc.integer(), fc.constant(null)];
    const property = fc.property(fc.anything({ key, values, maxDepth: 4 }), (body) =>
      fieldErrorsOf(422, body).every(({ field, text }) => typeof field === 'string' && typeof text === 'string'),
    );
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});
