import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { add } from '../../testing/form.js';
import { Rows } from '../branch.js';
import { Form, integer } from '../index.js';
import { DraftKeeper } from './keeper.js';

const DAY = 24 * 60 * 60 * 1000;
const NOW = 1_790_000_000_000;
const items = new Map();
let room;
let now;

Object.defineProperty(globalThis, 'localStorage', {
  value: {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (name) => items.get(name) ?? null,
    removeItem: (name) => items.delete(name),
    setItem(name, text) {
      if (!items.has(name) && items.size >= room) throw new DOMException('Full', 'QuotaExceededError');
      items.set(name, text);
    },
  },
});

beforeEach(({ mock }) => {
  items.clear();
  [room, now] = [Infinity, NOW];
  mock.method(Date, 'now', () => now++);
});

/** A tab with a form for an order. */
function open(record, options = {}) {
  const form = new Form({ locale: 'en' });
  const note = add(form, 'note');
  const count = add(form, 'count', { transformer: integer() });
  const lines = new Rows(() => {
    const row = new Form();
    add(row, 'qty', { transformer: integer() });
    return row;
  });
  form.attach('lines', lines);
  form.load(record);
  const keeper = new DraftKeeper(form, { key: 'order', isSecret: () => false, ...options });
  const step =
    (work) =>
    (...given) => (work(...given), keeper.followResets(), keeper.save());
  keeper.save();
  return {
    form,
    keeper,
    count,
    lines,
    type: step(note.type),
    restore: step(() => keeper.restore()),
    reset: step(() => form.reset()),
  };
}

describe('a draft of version 1', () => {
  // What a release has stored. These texts never change.
  const ORDER = `{"version":1,"data":{"record":{"id":"7","src":"/api/orders/7/"},"savedAt":1789999000000,"edits":[
    {"name":"note","was":"Old","value":"Ring twice"},
    {"name":"count","was":1,"raw":"1x"},
    {"name":"days","option":"tu","was":false,"value":true},
    {"name":"city","nth":1,"was":"","value":"Oslo"},
    {"name":"lines","was":[{"id":1,"qty":1},{"id":2,"qty":2}],"rows":[
      {"from":1,"edits":[{"name":"qty","was":2,"value":5}]},
      {"item":{"sku":"X"},"edits":[{"name":"qty","was":null,"value":9}]}]}]}}`;
  const HASHED = `{"version":1,"data":{"record":{"hash":"b43ca19e"},"savedAt":1789999000000,"edits":[{"name":"note","was":"Größe","value":"Size"}]}}`;

  it('opens whole', () => {
    items.set('guiraffe:draft:order:k3f9', ORDER);
    const record = { id: 7, note: 'Old', count: 1, lines: [1, 2].map((id) => ({ id, qty: id })) };
    const { form, keeper, count, restore } = open(record, { src: '/api/orders/7/' });
    const attach = (name, initial, options) => {
      const { field } = add(new Form(), name, { transformer: undefined, initial });
      form.attach(name, field, options);
    };
    for (const day of ['mo', 'tu']) attach('days', false, { choice: { item: () => day, list: true } });
    for (const initial of ['Rome', '']) attach('city', initial);
    expect(keeper.offer).to.eql({ savedAt: 1789999000000, conflicts: [] });
    restore();
    const lines = [
      { id: 2, qty: 5 },
      { sku: 'X', qty: 9 },
    ];
    expect(form.value).to.eql({ id: 7, note: 'Ring twice', count: null, days: ['tu'], city: 'Oslo', lines });
    expect(count.text).to.equal('1x');
  });

  it('finds a record with no id by its hash', () => {
    items.set('guiraffe:draft:order:k3f9', HASHED);
    expect(open({ note: 'Größe', code: 'B' }).keeper.offer).to.equal(undefined);
    expect(open({ note: 'Größe', code: 'A' }).keeper.offer).not.to.equal(undefined);
  });

  it('leaves a newer or a damaged one alone, however old', () => {
    const foreign = [
      ORDER.replace('"version":1', '"version":2'),
      ORDER.slice(0, 99),
      ORDER.replace('"rows":[', '"rows":[1,'),
      'null',
    ];
    foreign.forEach((text, index) => items.set(`guiraffe:draft:order:${index}`, text));
    for (const days of [0, 30]) {
      now += days * DAY;
      const { keeper, type, reset } = open({ id: 7 });
      type('Mine');
      expect([keeper.offer, items.size]).to.eql([undefined, 5]);
      reset();
      expect([...items.values()]).to.eql(foreign);
    }
  });
});

describe('DraftKeeper', () => {
  it('offers a draft for its own key and record alone', () => {
    open({ id: 1 }, { src: '/a/1' }).type('Hello');
    const offers = (...call) => !!open(...call).keeper.offer;
    expect([offers({ id: 1 }, { src: '/a/1' }), offers({ id: '1' })]).to.eql([true, true]);
    expect([
      offers({ id: 2 }),
      offers(),
      offers({ id: 1 }, { src: '/b/1' }),
      offers({ id: 1 }, { key: 'ord' }),
    ]).not.to.include(true);
  });

  it('removes the drafts of every key after seven days', () => {
    open().type('Hello');
    now += 7 * DAY - 1000;
    expect(open().keeper.offer).not.to.equal(undefined);
    now += 2000;
    open(undefined, { key: 'other' });
    expect(items.size).to.equal(0);
  });

  it('drops the draft when the edit is undone, or the record has caught up with it', () => {
    const { type } = open({ id: 1 });
    type('Hello');
    type('');
    expect(items.size).to.equal(0);
    type('Hello');
    expect([open({ id: 1, note: 'Hello' }).keeper.offer, items.size]).to.eql([undefined, 0]);
  });

  it('keeps the draft when another record is loaded, unless that is the new one, saved', () => {
    for (const [note, left] of [
      ['Hello', 0],
      ['Other', 1],
    ]) {
      const { form, keeper, type } = open();
      type('Hello');
      form.load({ id: 1, note });
      keeper.followResets();
      keeper.leave();
      expect(items.size).to.equal(left);
    }
  });

  it('files what is typed during a create under the new id', async () => {
    const { form, keeper, type } = open();
    type('Hello');
    const done = keeper.noteSubmit();
    await form.submit(() => type('Hello again'));
    done();
    form.adopt({ id: 3, note: 'Hello' });
    keeper.save();
    expect([open().keeper.offer, open({ id: 3, note: 'Hello' }, { src: '/o/3' }).keeper.offer?.conflicts]).to.eql([
      undefined,
      [],
    ]);
  });

  it('gives two tabs a draft each, which the other cannot take away', () => {
    const [first, second] = [open(), open()];
    first.type('First');
    second.type('Second');
    second.keeper.refresh();
    expect([items.size, second.keeper.offer.conflicts]).to.eql([2, ['note']]);
    second.keeper.discard();
    for (const { keeper } of [first, second]) keeper.refresh();
    expect([items.size, second.keeper.offer]).to.eql([2, undefined]);
    second.reset();
    expect([...items.values()].join())
      .to.include('First')
      .and.not.include('Second');
  });

  it('keeps a restored draft for as long as a full storage refuses its copy', () => {
    open().type('Hello');
    room = 1;
    const { keeper, restore, reset } = open();
    restore();
    expect([keeper.failed, items.size]).to.eql([true, 1]);
    reset();
    expect([keeper.failed, items.size]).to.eql([false, 0]);
  });

  it('copes with a record that refers to itself', () => {
    const record = { id: 1, lines: [] };
    record.lines.push({ qty: 1, order: record }, { qty: 2, order: record });
    const first = open(record);
    first.form.field('lines[1].qty').value = 20;
    first.keeper.save();
    const { form, restore } = open(record);
    restore();
    expect(form.value.lines.map(({ qty, order }) => [qty, order.id])).to.eql([
      [1, 1],
      [20, 1],
    ]);
  });

  it('finds rows by their id in a list that the server has changed', () => {
    const first = open({
      id: 1,
      lines: [
        { id: 1, qty: 1 },
        { id: 2, qty: 2 },
      ],
    });
    first.form.field('lines[1].qty').value = 20;
    first.keeper.save();
    const { form, keeper, restore } = open({
      id: 1,
      lines: [
        { id: 3, qty: 3 },
        { id: 2, qty: 2, price: 9 },
        { id: 1, qty: 10 },
      ],
    });
    expect(keeper.offer.conflicts).to.eql(['lines']);
    restore();
    expect(form.value.lines).to.eql([
      { id: 1, qty: 10 },
      { id: 2, qty: 20, price: 9 },
      { id: 3, qty: 3 },
    ]);
  });
});
