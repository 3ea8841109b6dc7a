import { describe, it } from 'node:test';
import { expect } from 'chai';
import { reachOf } from './cell-range.js';
import { summarize } from './range-summary.js';
import { seriesOf } from './series.js';

describe('a fill', () => {
  const CASES = [
    ['repeats one number', [5], [5, 5], 5],
    ['counts on, with no binary error', [0.1, 0.2], [0.3, 0.4], 0],
    ['counts down', [10, 7, 4], [1, -2], 13],
    ['repeats unequal steps', [1, 2, 4], [1, 2], 4],
    ['repeats texts and gaps', ['a', null], ['a', null], null],
    ['goes on by weeks', ['2024-02-19', '2024-02-26'], ['2024-03-04', '2024-03-11'], '2024-02-12'],
    ['goes on by months', ['2024-01-15', '2024-02-15'], ['2024-03-15', '2024-04-15'], '2023-12-15'],
    ['keeps to the ends of months', ['2024-02-29', '2024-03-31'], ['2024-04-30', '2024-05-31'], '2024-01-31'],
    ['repeats what is no day', ['2024-02-28', '2024-02-30'], ['2024-02-28', '2024-02-30'], '2024-02-30'],
  ];
  for (const [name, values, after, before] of CASES) {
    it(name, () => {
      expect([values.length, values.length + 1, -1].map(seriesOf(values))).to.deep.equal([...after, before]);
    });
  }

  it('goes the way in which the pointer is further off', () => {
    const source = { top: 2, bottom: 3, left: 2, right: 2 };
    expect(reachOf(source, [3, 2])).to.equal(undefined);
    expect(reachOf(source, [5, 3])).to.deep.equal({ ...source, top: 4, bottom: 5 });
    expect(reachOf(source, [0, 2])).to.deep.equal({ ...source, top: 0, bottom: 1 });
    expect(reachOf(source, [4, 0])).to.deep.equal({ ...source, left: 0, right: 1 });
  });
});

it('a range counts the cells that are not empty, and adds up the numbers', () => {
  const rows = [
    { name: 'a', pay: 0.1 },
    { name: '7', pay: '0.2' },
    { name: '', pay: 'n/a' },
  ];
  const [name, pay] = [
    { field: 'name', type: 'text' },
    { field: 'pay', type: 'number' },
  ];
  expect(summarize(rows, [name, pay])).to.deep.equal({ count: 5, sum: 0.3, average: 0.15 });
  expect(summarize(rows, [name])).to.deep.equal({ count: 2, sum: null, average: null });
});
