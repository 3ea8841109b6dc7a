import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { UsageError } from '../core/diagnostics.js';
import { parseExpression } from './expression.js';
import { Refusal } from './outcome.js';
import { parseTemplate } from './template.js';

const state = {
  people: { selection: [{ id: 7, name: 'Ada' }], selected: null, count: 3, big: 5n, run() {}, node: new EventTarget() },
  bare: Object.create(null),
};
const resolve = (name) => state[name];
const evaluate = (source) => parseExpression(source)(resolve);

describe('expressions', () => {
  for (const [source, value] of [
    ['people.selection.length == 1', true],
    ['people.selection[0].name', 'Ada'],
    ["people['count'] * 2 - 1 / 2 + -1", 4.5],
    ["people.count == '3'", false],
    ['people.count !== 3', false],
    ["people.selected.name.first ?? 'nobody'", 'nobody'],
    ['people.selected?.name', undefined],
    ['!people.selected && people.count >= 3 || false', true],
    ['people.count < 3 ? "few" : "many"', 'many'],
    ['people.big + 1', 6],
    ['bare + 1', NaN],
    ['nothing.at.all', undefined],
  ]) {
    it(`${source} is ${value}`, () => expect(evaluate(source)).to.deep.equal(value));
  }

  it('reach no prototype, function or DOM node', () => {
    for (const path of ['constructor', '__proto__', 'selection.map', 'selection[0].name.trim', 'run', 'node']) {
      expect(evaluate(`people.${path}`), path).to.equal(undefined);
    }
  });

  for (const [source, cause] of [
    ['a()', 'Calls'],
    ['a = 1', 'Compare with =='],
    ['a | b', 'operator |'],
    ['a b', 'exactly one'],
    ['', 'exactly one'],
    ['[1]', 'Lists'],
    ['(a', 'Unclosed'],
    [`${'('.repeat(33)}a${')'.repeat(33)}`, '32 levels'],
    [`${'!'.repeat(1500)}a`, '32 levels'],
    ['a+'.repeat(1000) + 'a', '2000 characters'],
  ]) {
    it(`refuse ${source.slice(0, 12)}: ${cause}`, () =>
      expect(() => parseExpression(source)).to.throw(UsageError, cause));
  }

  it('allow 2,000 characters and 32 levels', () => {
    expect(evaluate('people.count'.padEnd(2000))).to.equal(3);
    expect(evaluate(`${'('.repeat(32)}1${')'.repeat(32)}`)).to.equal(1);
  });

  it('allow a long run of alternatives', () => {
    expect(evaluate(Array.from({ length: 60 }, (_, index) => `people.count == ${index}`).join(' || '))).to.equal(true);
  });

  it('give a value or a UsageError for any text', () => {
    const token = fc.constantFrom(
      ...'people bare . [ ] ( ) ! - + ?? ? : == < " \' 1 1e count selection , ; \\ { }'.split(' '),
      ' ',
    );
    fc.assert(
      fc.property(
        fc.oneof(
          fc.string(),
          fc.array(token).map((tokens) => tokens.join('')),
        ),
        (source) => {
          for (const parse of [parseExpression, (text) => parseTemplate(text).text]) {
            let parsed;
            try {
              parsed = parse(source);
            } catch (error) {
              expect(error).to.be.instanceOf(UsageError);
            }
            parsed?.(resolve);
          }
        },
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe('templates', () => {
  const url = (source, value) => parseTemplate(source).url(() => value);

  it('insert values as text', () => {
    expect(parseTemplate("Delete {people.selection[0].name}{people.selected}{'}'}?").text(resolve)).to.equal(
      'Delete Ada}?',
    );
  });

  it('encode values in a URL', () => {
    expect(url('/a/{v}?q={v}', '../x?&#é')).to.equal('/a/..%2Fx%3F%26%23%C3%A9?q=..%2Fx%3F%26%23%C3%A9');
    expect([url('/a/{v}', 0), url('/a?q={v}', ''), url('/a?q={v}', '..'), url('/a/{v}', [1, 2])]).to.deep.equal([
      '/a/0',
      '/a?q=',
      '/a?q=..',
      '/a/1%2C2',
    ]);
  });

  it('refuse a missing value, and one that would change the path', () => {
    for (const value of [undefined, null, '', '.', '..', {}, [], NaN])
      expect(() => url('/a/{v}', value), String(value)).to.throw(Refusal);
  });
});
