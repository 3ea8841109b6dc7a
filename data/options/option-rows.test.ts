import assert from 'node:assert/strict';
import { it } from 'node:test';
import { OptionList } from './option-list.js';
import { OptionRows } from './option-rows.js';

const rowsOf = (...groups) =>
  new OptionRows(new OptionList(groups.map((group, value) => ({ value, label: '', group }))));
const contentOf = (rows) => Array.from({ length: rows.count }, (_, row) => rows.at(row));

it('puts a heading wherever a group starts', () => {
  const rows = rowsOf(undefined, 'A', 'A', 'B', undefined, 'A');
  assert.deepEqual(contentOf(rows), [0, 'A', 1, 2, 'B', 3, 4, 'A', 5]);
  assert.deepEqual([rows.rowOf(3), rows.rowOf(-1), rows.at(-1)], [5, -1, -1]);
});

it('has a row for each option, where there are no groups', () => {
  assert.deepEqual(contentOf(rowsOf(undefined, '')), [0, 1]);
});
