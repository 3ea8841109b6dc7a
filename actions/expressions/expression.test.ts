import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import jsep from 'jsep';
import { UsageError } from '../../core/diagnostics.js';
import { parseExpression } from './expression.js';
import { Refusal } from '../run/outcome.js';
import { parseTemplate } from './template.js';

const state = {
  people: { selection: [{ id: 7, name: 'Ada' }], selected: null, count: 3, big: 5n, run() {}, node: new EventTarget() },
  lines: [{ qty: 3, price: '19.90' }, null, { qty: null, price: 5 }, { qty: 1, price: 0.1 }, {}],
  long: Array(2000).fill(1),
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
    ["[1, 'a', [people.count],]", [1, 'a', [3]]],
    ["{ status: 'paid', 'a-b': { n: people.count > 1 ? 1 : 2 } }", { status: 'paid', 'a-b': { n: 1 } }],
    ["{ paid: 'success' }['paid']", 'success'],
    ['[3 * 19.9, 0.1 + 0.2, 0.3 - 0.1, 0.3 / 0.1, 1 / 3 * 3, 1 / 0]', [59.7, 0.3, 0.2, 3, 1, Infinity]],
    ["'19.90' + 1", '19.901'],
    ['sum(lines, item.qty * item.price)', 59.8],
    ["sum([0.1, '0.20', null, '', 'x', people.big])", 5.3],
    ['[sum(nothing), count(nothing), map(nothing), min(nothing), includes(nothing, 1)]', [0, 0, [], null, false]],
    ["[min([10, '9.50', null]), max(lines, item.price)]", [9.5, 19.9]],
    ["min(['2024-03-04', '', '2023-12-31', null])", '2023-12-31'],
    ['[count(lines), count(lines, item.qty > 0)]', [5, 2]],
    ['map(people.selection, { id: item.id, of: people.count })', [{ id: 7, of: 3 }]],
    ['map([[1, 2], [3]], sum(item, item * 2))', [6, 6]],
    ["[includes([1, 2], 2), includes([1, 2], '2')]", [true, false]],
    ["[round(1.005, 2), round(-2.5), round('1250', -2), round(-0.1), round(null)]", [1.01, -3, 1300, 0, null]],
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
    ['people.selection.map(1)', 'Calls'],
    ['constructor(1)', 'Calls'],
    ['max(1, 2)', 'such as [a, b]'],
    ['sum()', 'takes a list'],
    ['includes([1])', 'a list and a value'],
    ['round(1, 2, 3)', 'takes a number'],
    ['[1 2]', 'comma'],
    ['[1, , 2]', 'Expected a value'],
    ['{ a }', 'Expected :'],
    ['{ a: 1', 'comma'],
    ['{ __proto__: { a: 1 } }', '__proto__'],
    ["{ '__proto__': 1 }", '__proto__'],
    [`${'{a:'.repeat(33)}1${'}'.repeat(33)}`, '32 levels'],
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

  it('add and multiply amounts as whole cents would', () => {
    const line = fc.record({ qty: fc.integer({ min: 0, max: 999 }), cents: fc.integer({ min: -1e7, max: 1e7 }) });
    const total = parseExpression('sum(lines, item.qty * item.price)');
    fc.assert(
      fc.property(fc.array(line), (lines) => {
        const priced = lines.map(({ qty, cents }) => ({ qty, price: (cents / 100).toFixed(2) }));
        expect(total(() => priced)).to.equal(lines.reduce((sum, { qty, cents }) => sum + qty * cents, 0) / 100);
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  it('give no total, rather than one that leaves an amount out', (context) => {
    const logged = context.mock.method(console, 'error', () => {});
    expect(parseExpression("sum(['5', '1,150.00'])")(resolve)).to.equal(undefined);
    expect(logged.mock.calls[0].arguments[0]).to.include('"1,150.00" is no plain number');
  });

  it('give up on nested calls that visit too many items, and say so once', (context) => {
    const logged = context.mock.method(console, 'error', () => {});
    const expression = parseExpression('sum(long, item + sum(long, item + sum(long)))');
    expect([expression(resolve), expression(resolve)]).to.deep.equal([undefined, undefined]);
    expect(logged.mock.calls.map((call) => call.arguments[0]).join()).to.match(/^[^]*more than 2000000 items/);
    expect(logged.mock.callCount()).to.equal(1);
  });

  it("leave the application's jsep as it was", () => {
    evaluate('{ a: 1 }');
    expect(() => jsep('{ a: 1 }')).to.throw('Unexpected "{"');
  });

  it('allow a long run of alternatives', () => {
    expect(evaluate(Array.from({ length: 60 }, (_, index) => `people.count == ${index}`).join(' || '))).to.equal(true);
  });

  it('give a value or a UsageError for any text', () => {
    const token = fc.constantFrom(
      ...'people bare sum( map( round( item . [ ] ( ) ! - + ?? ? : == < " \' 1 1e count selection , ; \\ { }'.split(
        ' ',
      ),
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

  it('allow objects in a hole, and apostrophes outside one', () => {
    expect(parseTemplate("It's {{ a: { b: '}' } }.a.b}, isn't {count([{}])}").text(resolve)).to.equal(
      "It's }, isn't 1",
    );
    for (const source of ['{a', 'a}', '{{ a: 1 }']) expect(() => parseTemplate(source)).to.throw(UsageError, 'partner');
  });

  it('leave out a parameter whose optional value is empty', () => {
    for (const value of [undefined, null, '', [], NaN]) {
      expect(url('/a?s={v?}', value)).to.equal('/a');
      expect(url('/a?s=eq.{v?}&n=1&t={ v? }#top', value)).to.equal('/a?n=1#top');
    }
    expect([0, false, 'a&b\0'].map((value) => url('/a?s={v?}', value))).to.deep.equal([
      '/a?s=0',
      '/a?s=false',
      '/a?s=a%26b%00',
    ]);
    expect(() => url('/a?s={v?}', {})).to.throw(Refusal);
    expect(() => parseTemplate('/a/{v?}')).to.throw(UsageError, 'only stand in the query');
  });

  it('refuse a missing value, and one that would change the path', () => {
    for (const value of [undefined, null, '', '.', '..', {}, [], NaN])
      expect(() => url('/a/{v}', value), String(value)).to.throw(Refusal);
  });
});
