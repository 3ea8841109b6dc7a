import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { z } from 'zod';
import { add } from '../../testing/form.js';
import { Rows } from '../branch.js';
import { dateTime, Form, list, number } from '../index.js';

function orderForm(options) {
  const form = new Form({ locale: 'en-US', ...options });
  const controls = {
    number: add(form, 'number'),
    note: add(form, 'note'),
    price: add(form, 'price', { transformer: number() }),
    at: add(form, 'at', { transformer: dateTime() }),
    tags: add(form, 'tags', { transformer: list() }),
    city: add(form, 'address.city'),
    zip: add(form, 'address.zip'),
  };
  return { form, ...controls };
}

/** The bodies of a submit that succeeds. */
async function bodiesOf(form) {
  const extents = ['whole', 'known', 'changed'];
  const send = (submission) => Object.fromEntries(extents.map((extent) => [extent, submission.body(extent)]));
  return (await form.submitWith(send)).value;
}

describe('what a form submits', () => {
  it('has each untouched value as it was loaded, also in a second submit', async () => {
    const { form, note } = orderForm();
    const record = {
      number: 12345,
      note: null,
      price: '12.50',
      at: '2024-03-04T10:00:00.123456',
      tags: null,
      address: { city: 'Rome', zip: 7 },
    };
    form.load(record);
    for (const text of ['First', 'Second']) {
      note.type(text);
      expect((await form.submit((value) => value)).value).to.deep.equal({ ...record, note: text });
    }
  });

  it('is checked by a schema in its typed form, and keeps what the schema has changed', async () => {
    const schema = z
      .looseObject({ price: z.number(), note: z.string().trim() })
      .transform((order) => ({ ...order, checked: true }));
    const { form } = orderForm({ validators: [schema] });
    form.load({ id: 1, price: '12.50', note: ' A ' });
    const { known, changed } = await bodiesOf(form);
    expect(known).to.deep.equal({ id: 1, price: '12.50', note: 'A', checked: true });
    expect(changed).to.deep.equal({ checked: true });
  });

  it('can leave out what the record lacked and the user has not touched, time and again', async () => {
    const { form, number, zip } = orderForm();
    form.load({ id: 1, number: 'A', price: 3 });
    number.type('B');
    const first = await bodiesOf(form);
    expect(first.whole).to.include({ note: '' });
    expect([first.known, first.changed]).to.deep.equal([{ id: 1, number: 'B', price: 3 }, { number: 'B' }]);
    zip.type('7');
    const second = await bodiesOf(form);
    expect(second.known).to.deep.equal({ id: 1, number: 'B', price: 3, address: { zip: '7' } });
    expect(second.changed).to.deep.equal({ address: { zip: '7' } });
  });

  it('counts emptying a field as a change, and sends a changed object whole', async () => {
    const { form, note, city } = orderForm();
    form.load({ note: 'Old', address: { city: 'Rome', zip: 7, floor: 2 } });
    note.type('');
    city.type('Oslo');
    expect((await bodiesOf(form)).changed).to.deep.equal({ note: '', address: { city: 'Oslo', zip: 7, floor: 2 } });
  });

  it('leaves nothing out of a form that has no record', async () => {
    const { form } = orderForm();
    expect((await bodiesOf(form)).known).to.include({ number: '', note: '' });
  });

  it('sends a list of rows whole once one has changed, and not at all if the record lacked it', async () => {
    const quantities = [];
    const form = new Form({ locale: 'en-US' });
    const rows = new Rows(() => {
      const row = new Form({ locale: 'en-US' });
      quantities.push(add(row, 'qty', { transformer: number() }));
      add(row, 'note');
      return row;
    });
    form.attach('lines', rows);
    form.load({ id: 1 });
    expect((await bodiesOf(form)).known).to.deep.equal({ id: 1 });
    form.load({
      id: 1,
      lines: [
        { id: 5, qty: '1.0' },
        { id: 6, qty: '2.0' },
      ],
    });
    expect((await bodiesOf(form)).changed).to.deep.equal({});
    quantities.at(-1).type('3');
    expect((await bodiesOf(form)).changed).to.deep.equal({
      lines: [
        { id: 5, qty: '1.0' },
        { id: 6, qty: 3 },
      ],
    });
    rows.raw = rows.forms.toReversed();
    expect((await bodiesOf(form)).changed).to.deep.equal({
      lines: [
        { id: 6, qty: 3 },
        { id: 5, qty: '1.0' },
      ],
    });
  });

  it('leaves a server that applies the changes with the record and the edits, and nothing else', async () => {
    const values = {
      number: fc.oneof(fc.nat(), fc.constant(null)),
      note: fc.constantFrom(null, '', 'a'),
      price: fc.constantFrom('1.50', 2, null),
      extra: fc.jsonValue(),
    };
    const edits = fc.array(fc.record({ name: fc.constantFrom('number', 'note'), text: fc.constantFrom('x', 'y') }), {
      maxLength: 4,
    });
    const agrees = async (record, steps, extent) => {
      const { form, ...controls } = orderForm();
      const [stored, expected] = [{ ...record }, { ...record }];
      form.load({ ...record });
      for (const { name, text } of steps) {
        controls[name].type(text);
        expected[name] = text;
        Object.assign(stored, (await bodiesOf(form))[extent]);
      }
      expect(stored).to.deep.equal(expected);
    };
    const property = fc.asyncProperty(
      fc.record(values, { requiredKeys: [] }),
      edits,
      fc.constantFrom('known', 'changed'),
      agrees,
    );
    await fc.assert(property, { seed: 12, numRuns: 150 });
  });
});
