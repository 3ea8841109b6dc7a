import { expect } from 'chai';
import fc from 'fast-check';
import { describe, it } from 'node:test';
import { email, integer, length, pattern, range, registerValidators, required, url } from './index.js';
import { checkText } from './pipeline.js';
import { validatorNamed } from './registry.js';

const accepts = (validator, value) => checkText(value, { validators: [validator] }).valid;

describe('the pipeline', () => {
  it('refuses what a schema fails without naming an issue', () => {
    expect(accepts({ '~standard': { validate: () => ({ issues: [] }) } }, 'a')).to.equal(false);
  });

  it('goes from syntax to parsing to logic, and stops at the first error', () => {
    const rules = {
      locale: 'en-US',
      syntax: [(text) => !text.includes('#') || 'No hashes'],
      transformer: integer(),
      validators: [() => ({ message: 'Noted', level: 'warning' }), range({ max: 5 }), (n) => n < 5 || 'Never five'],
      messages: { max: '{label}: up to {max}' },
      label: 'Size',
    };
    const texts = (text) => checkText(text, rules).messages.map((message) => message.text);
    expect(texts('#x')).to.deep.equal(['No hashes']);
    expect(texts('x')).to.deep.equal(['Enter a number, such as 1,234.']);
    expect(texts('6')).to.deep.equal(['Size: up to 5', 'Noted']);
    expect(checkText('4', rules)).to.include({ value: 4, valid: true });
  });

  it('finds validators by name, and objects to an unknown one', async () => {
    registerValidators({ even: (value) => value % 2 === 0 });
    expect(checkText(3, { validators: [validatorNamed('even')] }).messages[0].rule).to.equal('even');
    const valid = async (name) => (await checkText('a@b.example', { validators: [validatorNamed(name)] })).valid;
    expect([await valid('email'), await valid('odd')]).to.deep.equal([true, false]);
  });
});

describe('validators', () => {
  for (const [name, validator, good, bad] of [
    ['required', required(), [0, false, 'a', [0]], [null, undefined, '', ' ', []]],
    ['pattern', pattern('a|bc'), ['', null, 'a', 'bc'], ['ab', 'abc']],
    ['pattern, with flags', pattern(/a+/gi), ['Aa', 'Aa'], ['a\nb']],
    ['length', length({ min: 2, max: 3 }), ['', 'ab', 'abc'], ['a', 'abcd']],
    ['range', range({ min: 1, max: 9, step: 2 }), [null, 1, 9], [0, 2, 11]],
    [
      'email',
      email(),
      ['', "o'neil+x@example.org", 'jörg@bücher.example'],
      ['a', 'a@', 'a b@c.d', 'a@b..c', 'a@b,c@d'],
    ],
    ['url', url(), ['', 'https://example.org/a?b'], ['example.org', '/a']],
  ]) {
    it(name, () => {
      expect(good.filter((value) => !accepts(validator, value))).to.deep.equal([]);
      expect(bad.filter((value) => accepts(validator, value))).to.deep.equal([]);
    });
  }

  it('finds every amount in cents on a step of 0.01', () => {
    const cents = range({ step: 0.01 });
    const property = fc.property(fc.integer(), (n) => accepts(cents, n / 100) && !accepts(cents, (n + 0.5) / 100));
    fc.assert(property, { seed: 1 });
  });
});
