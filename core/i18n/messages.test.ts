import { describe, it } from 'node:test';
import { expect } from 'chai';
import { registerMessages } from './localize.js';
import { BUNDLES } from './locales/index.js';
import { defineMessages, loadMessages, translate } from './messages.js';
import { computed } from '../signals.js';

const messages = defineMessages('test', {
  rows: { one: '{count} row', other: '{count} rows' },
  hello: 'Hello, {name}',
});

describe('translate', () => {
  it('picks the plural and formats numbers for the locale', () => {
    expect(translate(messages.rows({ count: 1 }), 'en')).to.equal('1 row');
    expect(translate(messages.rows({ count: 1234 }), 'de')).to.equal('1.234 rows');
  });

  it('uses English plurals for English text in another locale', () => {
    expect(translate(messages.rows({ count: 0 }), 'fr')).to.equal('0 rows');
  });

  it('falls back from region to language to English, and follows new bundles', () => {
    const text = computed(() => translate(messages.hello({ name: 'Ada' }), 'pt-BR'));
    expect(text.value).to.equal('Hello, Ada');
    registerMessages('pt', { 'test.hello': 'Olá, {name}' });
    expect(text.value).to.equal('Olá, Ada');
    registerMessages('pt-BR', { 'test.hello': 'Oi, {name}' });
    expect(text.value).to.equal('Oi, Ada');
  });

  it('asks again for a language that has failed to load, and reports it once', async ({ mock }) => {
    const logged = mock.method(console, 'error', () => {});
    let tries = 0;
    BUNDLES.xx = async () => {
      if (++tries < 3) throw new Error('Offline');
      return { default: { 'test.hello': 'Hi' } };
    };
    for (let count = 0; count < 4; count++) await loadMessages('xx');
    expect([translate(messages.hello(), 'xx'), tries, logged.mock.callCount()]).to.eql(['Hi', 3, 1]);
  });

  it('leaves what a parameter says alone', () => {
    expect(translate(messages.hello({ name: '{name} $&' }), 'en')).to.equal('Hello, {name} $&');
  });
});
