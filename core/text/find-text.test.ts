import { it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { finderOf } from './find-text.js';
import { foldText } from './fold-text.js';

it('finds a text whatever its case and accents', () => {
  const cities = ['São Paulo', 'SAO TOME', 'Sa\u0303o Luís', 'Ｓａｏ', 'Oslo', 'Straße'];
  expect(cities.filter(finderOf('sao'))).to.deep.equal(cities.slice(0, 4));
  expect(cities.filter(finderOf('ss'))).to.deep.equal(['Straße']);
});

it('finds just what folding every text would', () => {
  const unit = fc.constantFrom(...'aAäÅsSßæeﬁfİıiΣςσйЙиĳ東が😀 .\\]^-\n\u00a0\u0301');
  const agrees = (before, middle, after, other) => {
    const text = before + middle + after;
    return [middle, other].map(foldText).every((needle) => finderOf(needle)(text) === foldText(text).includes(needle));
  };
  const text = fc.string({ unit, maxLength: 3 });
  fc.assert(fc.property(text, text, text, text, agrees), { seed: 13, numRuns: 500 });
});
