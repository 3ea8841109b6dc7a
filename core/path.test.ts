import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { UsageError } from './diagnostics.js';
import { getPath, parsePath, setPath, setPaths } from './path.js';

describe('paths', () => {
  it('splits names and indexes', () => {
    expect(parsePath('items[0].unit price')).to.deep.equal(['items', 0, 'unit price']);
    expect(parsePath('[1][2]')).to.deep.equal([1, 2]);
  });

  it('refuses what is malformed or past a limit', () => {
    for (const path of ['', '.a', 'a.', 'a..b', 'a[', 'a[x]', 'a[-1]', 'a[0]b', 'a[100001]', 'a.'.repeat(32) + 'a']) {
      expect(() => parsePath(path), path).to.throw(UsageError, 'Bad path');
    }
    expect(parsePath('a.'.repeat(30) + 'a[100000]')).to.have.length(32);
  });

  it('reads through gaps and getters, but not what every object inherits', () => {
    expect(getPath({ a: null }, 'a.b[0]')).to.equal(undefined);
    expect(getPath({ url: new URL('https://example.org/a') }, 'url.pathname')).to.equal('/a');
    for (const path of ['__proto__', 'constructor', 'constructor.prototype']) {
      expect(getPath({}, path)).to.equal(undefined);
    }
    expect(getPath({ constructor: 'Ferrari' }, 'constructor')).to.equal('Ferrari');
  });

  it('writes to a copy, which shares the rest', () => {
    const model = { address: { city: 'Oslo' }, tags: ['a'] };
    const next = setPaths(model, [
      ['address.zip', '0150'],
      ['items[0].qty', 2],
    ]);
    expect(next).to.deep.equal({ address: { city: 'Oslo', zip: '0150' }, tags: ['a'], items: [{ qty: 2 }] });
    expect(next.tags).to.equal(model.tags);
    expect(model).to.deep.equal({ address: { city: 'Oslo' }, tags: ['a'] });
  });

  it('reads back what it wrote, and never reaches a prototype', () => {
    const names = fc.array(fc.constantFrom('a', '__proto__', 'constructor', 'prototype', 'a[1]'), { minLength: 1 });
    const property = fc.property(names, (names) => {
      const path = `${names.join('.')}.marker`;
      const model = setPath({}, path, 1);
      expect(getPath(model, path)).to.equal(1);
      expect(Object.getPrototypeOf(model)).to.equal(Object.prototype);
      expect([{}.marker, [].marker, Object.marker]).to.deep.equal([undefined, undefined, undefined]);
    });
    fc.assert(property, { seed: 1 });
  });
});

describe('a quoted name', () => {
  it('may hold dots, brackets and quotes, or nothing', () => {
    expect(parsePath('a["b.c[0]"][1][""]["\\"\\\\"].d')).to.deep.equal(['a', 'b.c[0]', 1, '', '"\\', 'd']);
  });
});
