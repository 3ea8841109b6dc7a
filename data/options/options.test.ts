import { describe, it } from 'node:test';
import { expect } from 'chai';
import { deferred, flush } from '../../testing/async.js';
import { filterOptions, optionsNamed } from './option-filter.js';
import { OptionList } from './option-list.js';
import { OptionQuery } from './option-query.js';

const labels = (options) => options.map(({ label }) => label).join(' ');

describe('OptionList', () => {
  it('takes plain values, options and records, and finds equal values', () => {
    const record = { id: 7, name: 'Seven' };
    const list = OptionList.from([3, { value: false, label: 'No' }, record]);
    expect(labels(list.options)).to.equal('3 No Seven');
    expect(['3', 'false', { id: 7 }, 7, 8].map((value) => list.indexOf(value))).to.deep.equal([0, 1, 2, 2, -1]);
    expect(list.find(7).value).to.equal(record);
    expect(OptionList.from([record], { valueKey: 'id' }).options[0]).to.include({ value: 7, label: 'Seven' });
    expect(() => OptionList.from([record], { labelKey: 'title' })).to.throw('no "title". It has: id, name');
  });

  it('steps over disabled options, and turns round at an end', () => {
    const list = OptionList.from([true, false, true, false, true].map((disabled, value) => ({ value, disabled })));
    expect([
      list.enabledFrom(2, 1),
      list.enabledFrom(2, -1),
      list.enabledFrom(9, 1),
      list.enabledFrom(-1, -1),
    ]).to.deep.equal([3, 1, 3, 1]);
  });

  it('filters whatever the case and accents, with beginnings first', () => {
    const list = OptionList.from(['Tromsø', 'Córdoba', 'Bangor', 'Örebro', 'Orebro']);
    expect(labels(filterOptions(list, ' OR').options)).to.equal('Örebro Orebro Córdoba Bangor');
    expect([labels(optionsNamed(list, 'cordoba')), labels(optionsNamed(list, 'Orebro'))]).to.deep.equal([
      'Córdoba',
      'Orebro',
    ]);
  });
});

describe('OptionQuery', () => {
  it('aborts a question that is overtaken, and ignores its answer', async () => {
    const asked = [];
    const load = (text, { signal }) => asked[asked.push(Object.assign(deferred(), { signal })) - 1];
    const query = new OptionQuery();
    for (const text of ['a', 'ab']) await flush(query.ask(load, text));
    asked[1].resolve(['new']);
    asked[0].resolve(['old']);
    await flush();
    expect([asked[0].signal.aborted, query.state]).to.deep.equal([true, { items: ['new'] }]);
  });

  it('answers a question that is changed and changed back within the delay', async () => {
    const asked = [];
    const load = (text) => asked.push(text) && [text];
    const query = new OptionQuery();
    for (const text of ['a', 'ab', 'a']) query.ask(load, text, 5);
    await query.state.pending;
    expect([asked, query.state.items]).to.deep.equal([['a'], ['a']]);
    for (const text of ['ab', 'a']) query.ask(load, text, 5);
    await query.state.pending;
    expect([asked.includes('ab'), query.state]).to.deep.equal([false, { items: ['a'] }]);
  });

  it('ends in an error, and asks again after one', async () => {
    const answers = [() => Promise.reject(new Error('Down')), () => ['up']];
    const load = () => answers.shift()();
    const query = new OptionQuery();
    await flush(query.ask(load, ''));
    expect(query.state.error).to.equal('Down');
    await flush(query.ask(load, ''));
    expect(query.state).to.deep.equal({ items: ['up'] });
  });
});
