import { expect } from 'chai';
import { describe, it } from 'node:test';
import * as v from 'valibot';
import { z } from 'zod';
import { deferred, flush } from '../testing/async.js';
import { add } from '../testing/form.js';
import { validators as named } from './built-ins.js';
import {
  after,
  before,
  chain,
  date,
  debounce,
  Form,
  integer,
  length,
  oneOf,
  required,
  sameAs,
  warning,
} from './index.js';
import { checkText } from './pipeline.js';

const texts = (value, rule, options) =>
  checkText(
    value,
    { validators: [rule], label: 'It', locale: 'en-US', ...options },
    { get: () => '2024-03-04' },
  ).messages.map(({ text }) => text);

describe('validators', () => {
  it('compare dates, times and numbers with a limit', () => {
    expect(texts('2024-03-04', after('2024-03-04'))).to.deep.equal(['It must be after 03/04/2024.']);
    expect(texts('2024-03-05', before('2024-03-04', { inclusive: true }))).to.deep.equal([
      'It must be 03/04/2024 or earlier.',
    ]);
    expect(texts('14:30:00', after('14:30'))).to.have.length(1);
    expect(texts('2000-01-01', after('today'))).to.have.length(1);
    expect(texts(10, before(9))).to.deep.equal(['It must be before 9.']);
    expect(texts('2024-03-04T23:00', named.get('notAfter:end'))).to.deep.equal([]);
    expect(texts(null, after('today'))).to.deep.equal([]);
    expect(() => after('3/4/2024')).to.throw('Bad limit');
  });

  it('allow only some values', () => {
    expect(texts(['a', 'x'], oneOf(['a', 'b']))).to.deep.equal(['It must be a or b.']);
    expect([texts(0, oneOf([1])).length, texts(2, named.get('oneOf:1|2')).length]).to.deep.equal([1, 0]);
  });

  it('chain up to the first error, or past it', async () => {
    const rules = [warning(() => 'Hm'), () => 'One', () => 'Two'];
    expect(texts('', chain(rules))).to.deep.equal(['One', 'Hm']);
    expect(texts('', chain(rules, { all: true }))).to.deep.equal(['One', 'Two', 'Hm']);
    let calls = 0;
    const { valid } = await checkText('', { validators: [chain([async () => false, () => void calls++])] });
    expect([valid, calls]).to.deep.equal([false, 0]);
  });

  it('have messages that a field can replace', () => {
    const messages = { length: '{label}: {count} or more, please' };
    expect(texts('a', length({ min: 3 }), { messages })).to.deep.equal(['It: 3 or more, please']);
  });
});

describe('rules that read other fields', () => {
  it('run again when those change', () => {
    const form = new Form({ locale: 'en-US' });
    const end = add(form, 'end', { transformer: date(), validators: [after({ field: 'start' })] });
    end.type('3/4/2024');
    expect(form.valid).to.equal(true);
    const start = add(form, 'start', { transformer: date() });
    start.type('3/5/2024');
    expect(form.errors.map(({ field }) => field)).to.deep.equal(['end']);
    start.type('3/3/2024');
    expect(form.valid).to.equal(true);
  });

  it('see the draft of a whole object, and what they read after waiting', async () => {
    const form = new Form();
    const city = add(form, 'address.city');
    const seen = [];
    add(form, 'zip', { validators: [async (_, { get }) => void (await 0, seen.push(get('address')))] });
    form.load({ address: { city: 'Rome', country: 'IT' } });
    await form.validate();
    city.type('Pisa');
    await form.validate();
    await form.validate();
    expect(seen).to.deep.equal([
      { city: 'Rome', country: 'IT' },
      { city: 'Pisa', country: 'IT' },
    ]);
  });

  for (const size of [5, 500]) {
    it(`are the only others that a keystroke runs, among ${size} fields`, async () => {
      const form = new Form();
      let calls = [];
      const controls = Array.from({ length: size }, (_, index) =>
        add(form, `f${index}`, { validators: [() => void calls.push(index), ...(index === 3 ? [sameAs('f1')] : [])] }),
      );
      await form.validate();
      calls = [];
      controls[1].type('a');
      expect([form.errors.length, form.dirty, form.value.f1, calls.sort()]).to.deep.equal([1, true, 'a', [1, 3]]);
    });
  }
});

describe('debounce', () => {
  it('checks only the last value, aborts a check under way, and holds a submit', async (test) => {
    test.mock.timers.enable({ apis: ['setTimeout'] });
    const pass = async (milliseconds) => (test.mock.timers.tick(milliseconds), new Promise(setImmediate));
    const form = new Form();
    const [runs, sent] = [[], []];
    const check = (value, { signal }) => (runs.push({ value, signal, answer: deferred() }), runs.at(-1).answer);
    const user = add(form, 'user', { validators: [required(), debounce(check, 100)] });
    user.type('a');
    await pass(99);
    user.type('ad');
    await pass(100);
    user.type('ada');
    const submit = form.submit((value) => sent.push(value));
    await pass(100);
    expect(runs.map(({ value, signal }) => [value, signal.aborted])).to.deep.equal([
      ['ad', true],
      ['ada', false],
    ]);
    expect(sent).to.deep.equal([]);
    runs[0].answer.resolve('Taken');
    runs[1].answer.resolve();
    expect([(await submit).status, sent, runs.length]).to.deep.equal(['done', [{ user: 'ada' }], 2]);
  });
});

const SCHEMAS = {
  Zod: {
    code: z.string().min(2, 'Too short').toUpperCase(),
    slow: z
      .string()
      .refine(async (text) => text !== 'no', 'Refused')
      .transform(Number),
    order: z.object({
      id: z.number('No id'),
      code: z.string(),
      items: z.array(z.object({ qty: z.number().max(9, 'Too many') })),
      unit: z.string().default('kg'),
    }),
  },
  Valibot: {
    code: v.pipe(v.string(), v.minLength(2, 'Too short'), v.toUpperCase()),
    slow: v.pipeAsync(
      v.string(),
      v.checkAsync(async (text) => text !== 'no', 'Refused'),
      v.transform(Number),
    ),
    order: v.object({
      id: v.number('No id'),
      code: v.string(),
      items: v.array(v.object({ qty: v.pipe(v.number(), v.maxValue(9, 'Too many')) })),
      unit: v.optional(v.string(), 'kg'),
    }),
  },
};

for (const [library, { code, slow, order }] of Object.entries(SCHEMAS)) {
  describe(`a schema of ${library}`, () => {
    it('checks a field, and its output is submitted while the draft stays', async () => {
      const form = new Form();
      const [a, b] = [add(form, 'a', { validators: [code] }), add(form, 'b', { validators: [slow] })];
      a.type('x');
      b.type('no');
      expect([await form.validate(), a.shown, b.shown]).to.deep.equal([false, ['Too short'], ['Refused']]);
      a.type('xy');
      b.type('12');
      expect((await form.submit((value) => value)).value).to.deep.equal({ a: 'XY', b: 12 });
      await flush();
      expect([form.value, form.dirty]).to.deep.equal([{ a: 'xy', b: '12' }, false]);
    });

    it('checks a form, and puts each issue on the field of its path', async () => {
      const form = new Form({ validators: [order] });
      add(form, 'code', { validators: [code] });
      const qty = add(form, 'items[0].qty', { transformer: integer() });
      form.load({ id: null, code: 'ab', items: [{ qty: 10 }] });
      await form.validate();
      expect([qty.shown, form.shownMessages.map(({ text }) => text)]).to.deep.equal([['Too many'], ['id: No id']]);
      form.load({ id: 1, code: 'ab', items: [{ qty: 2 }] });
      expect((await form.submit((value) => value)).value).to.deep.equal({
        id: 1,
        code: 'AB',
        items: [{ qty: 2 }],
        unit: 'kg',
      });
    });
  });
}
