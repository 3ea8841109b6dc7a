import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { HttpError } from '../remote/http-error.js';
import { flush } from '../testing/async.js';
import { itCompiles } from '../testing/compiler.js';
import { add, fakeControl } from '../testing/form.js';
import { composite, Form, list, required } from './index.js';

describe('a sub-form', () => {
  function person(validators) {
    const address = new Form({ validators });
    const city = add(address, 'city', { label: 'City', validators: [required()] });
    const form = new Form();
    form.addForm('home', address);
    form.load({ id: 1, home: { city: 'Rome', zip: '00100' } });
    return { form, address, city };
  }

  it('loads, resets, validates and is submitted with its parent', async () => {
    const { form, address, city } = person();
    const names = [];
    form.on('change', ({ name }) => names.push(name));
    city.type('');
    expect([form.dirty, await form.validate(), form.errors[0].field, names]).to.deep.equal([
      true,
      false,
      'home.city',
      ['home.city'],
    ]);
    form.reset();
    expect([city.text, city.shown]).to.deep.equal(['Rome', []]);
    city.type('Pisa');
    expect((await form.submit((value) => value)).value).to.deep.equal({ id: 1, home: { city: 'Pisa', zip: '00100' } });
    form.reset();
    expect([form.dirty, address.dirty, form.field('home.city').value]).to.deep.equal([false, false, 'Pisa']);
  });

  it('has its own validators, and takes the errors of its parent and of a server', async () => {
    const { form, city } = person([({ city }) => city !== 'Oz' || 'No such place']);
    city.type('Oz');
    expect([await form.validate(), form.shownMessages[0].text]).to.deep.equal([false, 'No such place']);
    city.type('Pisa');
    await form.submit(() =>
      Promise.reject(new HttpError(422, { errors: [{ pointer: '/home/city', detail: 'Full' }] })),
    );
    expect(city.shown).to.deep.equal(['Full']);
    form.validators = [() => ({ field: 'home.city', message: 'Too far' })];
    await form.submit(() => {});
    expect(city.shown).to.deep.equal(['Too far']);
  });

  it('is part of one form only, until it is removed', () => {
    const { form, address } = person();
    expect(() => new Form().addForm('a', address)).to.throw('one other form');
    expect(() => address.addForm('a', form)).to.throw('not of itself');
    form.removeField('home');
    expect(() => new Form().addForm('a', address)).not.to.throw();
  });
});

describe('binding', () => {
  it('can be replaced, and then names need not be paths', async () => {
    const binding = {
      read: (record, name) => record.get(name),
      write: (record, values) => new Map([...(record ?? []), ...values]),
    };
    const form = new Form({ binding });
    const host = add(form, 'db..host');
    const record = new Map([
      ['db..host', 'a'],
      ['port', 1],
    ]);
    form.load(record);
    host.type(`${host.text}b`);
    expect([[...form.value], record.get('db..host')]).to.deep.equal([
      [
        ['db..host', 'ab'],
        ['port', 1],
      ],
      'a',
    ]);
  });

  it('lets no path reach a prototype', () => {
    const step = fc.constantFrom('__proto__', 'constructor', 'prototype', 'toString', 'a', 'a[0]');
    const property = fc.property(fc.array(step, { minLength: 1, maxLength: 4 }), (steps) => {
      const form = new Form();
      const control = add(form, `${steps.join('.')}.polluted`);
      form.load({ a: [{}] });
      expect(control.text).to.equal('');
      control.type('yes');
      expect(JSON.stringify(form.value)).to.include('"a"');
      expect(Object.getPrototypeOf(form.value)).to.equal(Object.prototype);
      for (const probe of [{}, [], Object, Object.prototype.toString]) expect(probe.polluted).to.equal(undefined);
    });
    fc.assert(property, { seed: 1 });
  });

  it('puts a server error for an item on the field of the list', async () => {
    const form = new Form();
    const tags = add(form, 'tags', { transformer: list() });
    tags.type('a, b');
    await form.submit(() => Promise.reject(new HttpError(422, { errors: { 'tags[1]': ['Unknown tag'] } })));
    expect(tags.shown).to.deep.equal(['Unknown tag']);
  });
});

describe('composite', () => {
  it('makes one value of several controls, and is left only once', async () => {
    const [area, line] = [fakeControl(), fakeControl()];
    const form = new Form();
    const transformer = {
      parse: (parts) => (parts.every(Boolean) ? { value: parts.join('-') } : { problem: { key: 'Fill in both.' } }),
      format: (value) => value?.split('-') ?? ['', ''],
    };
    form.addField('phone', composite(area.handler, line.handler), { transformer });
    form.load({ phone: '030-123' });
    area.type('');
    area.blur();
    line.emit('focus');
    await flush();
    expect([line.text, line.shown]).to.deep.equal(['123', []]);
    line.blur();
    await flush();
    expect([area.shown, line.shown]).to.deep.equal([[], ['Fill in both.']]);
    area.type('040');
    expect(form.value).to.deep.equal({ phone: '040-123' });
  });
});

describe('the types of paths', () =>
  itCompiles(
    import.meta.url,
    {
      prelude: `import { z } from 'zod';
        import { Form, integer, range, required, text, type FieldHandler } from './index.js';
        interface Address { city: string }
        interface Tree { name: string; children: Tree[] }
        interface Order { id: number; home?: Address; tags: string[]; items: { qty: number }[]; grid: number[][]; tree: Tree }
        declare const form: Form<Order>, input: FieldHandler<string>, index: number;`,
    },
    {
      accepted: [
        `form.addField('home.city', input, { transformer: text(), validators: [required(), z.string()] });`,
        `form.addField('items[0].qty', input, { transformer: integer(), validators: [range({ min: 1 })] });`,
        'const qty: number | null = form.field(`items[${index}].qty`).value;',
        `const cell: number | null = form.field('grid[1][2]').value;`,
        `const name: string | null = form.field('tree.children[0].children[1].name').value;`,
        `form.addForm('home', new Form<Address>());`,
        `form.setErrors({ 'tags[0]': 'No' }); form.on('blur', () => {}, { field: 'id' });`,
        `new Form().field('any.thing[0]');`,
      ],
      refused: [
        `form.field('home.town');`,
        `form.field('items.qty');`,
        `form.field('id.toFixed');`,
        `form.addField('items[0].qty', input, { transformer: text() });`,
        `const city: number | null = form.field('home.city').value;`,
        `form.addForm('home', new Form<Tree>());`,
        `form.setErrors({ nope: 'No' });`,
        `form.on('blur', () => {}, { field: 'nope' });`,
      ],
    },
  ));
