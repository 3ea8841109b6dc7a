import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { changeColumns, completeLayout, moveColumn, resolveLayout } from './column-layout.js';
import { spansOf } from './column-spans.js';

const entries = (ids) => [...ids].map((id) => ({ id }));
const order = (layout) => layout.map(({ id }) => id).join('');

describe('column layout', () => {
  it('puts a new column after its declared neighbour, and remembers one that has gone', () => {
    assert.equal(order(completeLayout(entries('dxa'), [...'zabd'])), 'zdxab');
    assert.equal(order(resolveLayout(entries('dxa'), entries('zabd'))), 'zdab');
  });

  it('moves and changes columns', () => {
    assert.equal(order(moveColumn(entries('abc'), 'a', 'after', 'c')), 'bca');
    assert.equal(order(moveColumn(entries('abc'), 'c', 'before', 'b')), 'acb');
    assert.deepEqual(changeColumns([{ id: 'a', width: 60 }], [{ id: 'a', hidden: true }]), [
      { id: 'a', width: 60, hidden: true },
    ]);
  });

  it('makes a usable table of any stored layout', () => {
    const id = fc.constantFrom(...'abcde');
    const entry = fc.record(
      { id, width: fc.jsonValue(), hidden: fc.boolean(), frozen: fc.boolean() },
      { requiredKeys: ['id'] },
    );
    const property = fc.property(fc.array(entry), fc.uniqueArray(id, { minLength: 1 }), (layout, ids) => {
      const columns = resolveLayout(layout, entries(ids));
      assert.deepEqual([...order(columns)].sort(), ids.toSorted());
      assert.ok(columns.some(({ hidden }) => !hidden));
      assert.doesNotMatch(columns.map(({ frozen }) => +frozen).join(''), /01/);
      assert.ok(columns.every(({ width }) => width === undefined || (width >= 48 && width <= 4000)));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

it('spans the headers of groups over neighbours, and splits them at the frozen edge', () => {
  const columns = [
    { groups: ['a', 'x'], frozen: true },
    { groups: ['a', 'x'] },
    { groups: ['a'] },
    { groups: [] },
    { groups: ['a'] },
  ];
  const rows = spansOf(columns).map((spans) => spans.map(({ group = '', count }) => group + count).join());
  assert.deepEqual(rows, ['a1,a2,1,a1', 'x1,x1,1,1,1']);
});
