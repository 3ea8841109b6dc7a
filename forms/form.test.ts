import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { HttpError } from '../remote/http-error.js';
import { registerMessages } from '../core/i18n/localize.js';
import { deferred, flush } from '../testing/async.js';
import { add } from '../testing/form.js';
import { Form, integer, number, range, required } from './index.js';

function person(options) {
  const form = new Form({ locale: 'en-US', ...options });
  const name = add(form, 'name', { label: 'Name', validators: [required()] });
  const qty = add(form, 'items[0].qty', { label: 'Quantity', transformer: integer(), validators: [range({ min: 1 })] });
  form.load(Object.freeze({ id: 7, name: 'Ada', items: Object.freeze([Object.freeze({ sku: 'a', qty: 1000 })]) }));
  return { form, name, qty };
}

describe('Form', () => {
  it('edits a draft, in which properties with no field survive', () => {
    const { form, qty } = person();
    expect(qty.text).to.equal('1,000');
    qty.type('1000');
    expect(form.dirty).to.equal(false);
    qty.type('5');
    expect([form.dirty, form.value]).to.deep.equal([true, { id: 7, name: 'Ada', items: [{ sku: 'a', qty: 5 }] }]);
    form.reset();
    expect([form.dirty, qty.text]).to.deep.equal([false, '1,000']);
  });

  it('shows a message after blur, keeps bad text, and clears the message on the next edit', () => {
    const { form, qty } = person();
    qty.type('1.5');
    expect([form.valid, qty.shown]).to.deep.equal([false, []]);
    qty.blur();
    expect([qty.text, qty.shown]).to.deep.equal(['1.5', ['Enter a whole number, such as 1,234.']]);
    qty.type('0');
    expect(qty.shown).to.deep.equal([]);
    expect(form.errors[0]).to.include({ field: 'items[0].qty', text: 'Quantity must be at least 1.', rule: 'range' });
  });

  it('translates messages, with the label', async () => {
    registerMessages('de', { 'validation.required': '{label} fehlt.' });
    const { form, name } = person({ locale: 'de-AT' });
    name.type(' ');
    expect([await form.validate(), name.shown]).to.deep.equal([false, ['Name fehlt.']]);
  });

  it('runs only the rules that read the edited field', async () => {
    const form = new Form();
    const runs = [];
    const [a] = ['a', 'b', 'c'].map((name) =>
      add(form, name, { validators: [(_, { get }) => void runs.push(name === 'b' ? `b${get('a')}` : name)] }),
    );
    await form.validate();
    runs.length = 0;
    a.type('x');
    expect([form.valid, runs.sort()]).to.deep.equal([true, ['a', 'bx']]);
  });

  it('runs form validators once the fields pass; a warning blocks nothing', async () => {
    const rule = ({ items }) => ({ field: 'name', message: 'Hm', level: items[0].qty > 5 ? 'error' : 'warning' });
    const { form, name, qty } = person({ validators: [rule] });
    expect([await form.validate(), name.shown]).to.deep.equal([false, ['Hm']]);
    qty.type('x');
    expect(name.shown).to.deep.equal([]);
    qty.type('2');
    expect([await form.validate(), name.shown]).to.deep.equal([true, ['Hm']]);
  });

  it('does not validate a disabled field, and submits no bad value of it', async () => {
    const { form, qty } = person();
    qty.type('0');
    qty.field.enabled = false;
    expect([await form.validate(), form.value.items[0].qty]).to.deep.equal([true, 1000]);
  });

  it('lets only the newest async check count, in whatever order they end', async () => {
    const orders = fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 });
    const property = fc.asyncProperty(orders, async (order) => {
      const checks = [];
      const form = new Form();
      const ask = (_, { signal }) => checks[checks.push(Object.assign(deferred(), { signal })) - 1];
      const control = add(form, 'a', { validators: [ask] });
      for (const typed of 'wxyz') control.type(typed);
      expect(checks.map(({ signal }) => signal.aborted)).to.deep.equal([true, true, true, false]);
      for (const [turn, index] of order.entries()) {
        checks[index].resolve(`answer ${index}`);
        await flush();
        const done = order.indexOf(3) <= turn;
        expect([form.validating, form.errors.map(({ text }) => text)]).to.deep.equal([!done, done ? ['answer 3'] : []]);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('blocks on a check that fails, and tries it again', async (test) => {
    const logged = test.mock.method(console, 'error', () => {});
    const form = new Form();
    let online = false;
    add(form, 'a', { validators: [async () => online || Promise.reject(new Error('offline'))] });
    expect([await form.validate(), logged.mock.callCount()]).to.deep.equal([false, 1]);
    online = true;
    expect(await form.validate()).to.equal(true);
  });

  it('tells listeners of one field or of all, and names the nearest field', () => {
    const { form, name, qty } = person();
    const heard = [];
    const stop = form.on('change', (event) => heard.push(event.name));
    form.on('blur', (event) => heard.push(event.type), { field: 'name' });
    name.type('B');
    stop();
    for (const step of [() => name.type('C'), qty.blur, name.blur]) step();
    expect(heard).to.deep.equal(['name', 'blur']);
    expect(() => form.setErrors({ nmae: 'x' })).to.throw('Did you mean "name"?');
    form.removeField('name');
    expect(form.value.name).to.equal('Ada');
  });

  it('keeps any number through a load, a blur and a change of locale', () => {
    const values = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value || 0);
    const property = fc.property(values, fc.constantFrom('de-DE', 'sv-SE', 'ar-EG'), (value, locale) => {
      const form = new Form({ locale: 'en-IN' });
      const control = add(form, 'n', { transformer: number() });
      form.load({ n: value });
      control.blur();
      control.field.configure({ locale });
      expect([form.value, form.dirty]).to.deep.equal([{ n: value }, false]);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('Form.submit', () => {
  it('sends once, and leaves what was typed meanwhile dirty', async () => {
    const { form, name, qty } = person();
    const answer = deferred();
    name.type('Grace');
    const first = form.submit(() => answer);
    expect([form.submitting, (await form.submit(() => 'again')).status]).to.deep.equal([true, 'blocked']);
    qty.type('2');
    answer.resolve('ok');
    expect(await first).to.deep.equal({ status: 'done', value: 'ok' });
    expect([name.field.dirty, qty.field.dirty, qty.text]).to.deep.equal([false, true, '2']);
    form.reset();
    expect([name.text, qty.text]).to.deep.equal(['Grace', '1,000']);
  });

  it('leaves a record alone that was loaded meanwhile', async () => {
    const { form } = person();
    await form.submit(() => form.load({ id: 8, name: 'Bo' }));
    expect([form.value.id, form.dirty]).to.deep.equal([8, false]);
  });

  it('loses nothing on a failure, and can be tried again', async () => {
    const { form, name } = person();
    name.type('Grace');
    const error = new HttpError(500, { errors: { name: ['No'] } });
    expect(await form.submit(() => Promise.reject(error))).to.deep.equal({ status: 'failed', error });
    expect([name.text, form.dirty, form.valid, form.submitting]).to.deep.equal(['Grace', true, true, false]);
  });

  it('puts a 400 or 422 on the fields, until they are edited', async () => {
    for (const errors of [
      [{ pointer: '#/items/0/qty', detail: 'Sold out' }],
      [{ pointer: '/items/0/qty', detail: 'Sold out' }],
      { 'items[0].qty': ['Sold out'] },
      { 'items.0.qty': 'Sold out' },
    ]) {
      const { form, qty } = person();
      const { error } = await form.submit(() => Promise.reject(new HttpError(400, { errors })));
      expect([qty.shown, form.shows(error)]).to.deep.equal([['Sold out'], true]);
      qty.type('1');
      expect(form.valid).to.equal(true);
    }
  });

  it('matches the names of a server in any case, an exact one first', async () => {
    const form = new Form();
    const fields = ['url', 'URL', 'home.city', 'message'].map((name) => add(form, name));
    const body = { url: ['Lower'], URL: ['Upper'], 'home.City': ['Full'], message: ['Blank'] };
    await form.submit(() => Promise.reject(new HttpError(409, body)));
    expect(fields.map(({ shown }) => shown)).to.deep.equal([['Lower'], ['Upper'], ['Full'], ['Blank']]);
  });

  it('explains the failure by the errors that no field shows', async () => {
    const { form, name } = person();
    const body = { errors: { name: ['Taken'], team: ['Is full'] } };
    const { error } = await form.submit(() => Promise.reject(new HttpError(422, body)));
    expect([name.shown, form.shows(error)]).to.deep.equal([['Taken'], false]);
    expect(error).to.include({ message: 'team: Is full (422)', status: 422, body });
  });
});
