import { beforeEach, describe, it } from 'node:test';
import { expect } from 'chai';
import { readSetting, writeSetting } from './storage.js';

describe('stored settings', () => {
  let items;
  beforeEach(() => {
    items = new Map([['other', 'kept']]);
    globalThis.localStorage = {
      getItem: (name) => items.get(name) ?? null,
      setItem: (name, text) => items.set(name, text),
    };
  });

  it('are written in version 1 of the format, each under its own name', () => {
    writeSetting('tabs', 'main', { value: 'b' });
    expect([...items]).to.deep.equal([
      ['other', 'kept'],
      ['guiraffe:tabs:main', '{"version":1,"data":{"value":"b"}}'],
    ]);
    expect(readSetting('tabs', 'main')).to.deep.equal({ value: 'b' });
  });

  it('ignore, and replace, what is corrupt', () => {
    for (const text of ['{', 'null', '5', '{"version":1}', '{"version":1,"data":"x"}']) {
      items.set('guiraffe:tabs:main', text);
      expect([readSetting('tabs', 'main'), writeSetting('tabs', 'main', {})], text).to.deep.equal([undefined, true]);
    }
  });

  it('neither read nor overwrite a newer format', () => {
    const newer = '{"version":2,"data":{"value":"b"}}';
    items.set('guiraffe:tabs:main', newer);
    expect([
      readSetting('tabs', 'main'),
      writeSetting('tabs', 'main', {}),
      items.get('guiraffe:tabs:main'),
    ]).to.deep.equal([undefined, false, newer]);
  });

  it('survive a storage that is full or missing', () => {
    localStorage.setItem = () => null.full;
    expect(writeSetting('tabs', 'main', {})).to.equal(false);
    delete globalThis.localStorage;
    expect([readSetting('tabs', 'main'), writeSetting('tabs', 'main', {})]).to.deep.equal([undefined, false]);
  });
});
