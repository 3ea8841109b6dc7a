import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { StagedRows } from './staged-rows.js';
import { arranger } from './standard-stages.js';

const COUNT = 20_000;
const columns = [
  { field: 'name', type: 'text' },
  { field: 'size', type: 'number' },
];
const bySize = (direction) => [{ field: 'size', direction }];

/** Rows that count how often each field is read. */
function setUp() {
  const reads = { name: 0, size: 0 };
  const rows = Array.from({ length: COUNT }, (_, id) => ({
    id,
    get name() {
      reads.name++;
      return `n${id}`;
    },
    get size() {
      reads.size++;
      return -id;
    },
  }));
  const view = new StagedRows();
  const settings = { rows, rowKey: 'id', columns, sort: [], filters: {}, query: '', locale: 'en' };
  const update = (changes, added) => {
    view.update({ ...Object.assign(settings, changes) }, added);
    return view.settled;
  };
  return { view, reads, update };
}

describe('StagedRows', () => {
  before(() => arranger.load());

  it('filters no row again for a new sort, and sorts none again for a new filter', async () => {
    const { view, reads, update } = setUp();
    await update({ filters: { name: 'n1999' }, sort: bySize('desc') });
    await update({ sort: bySize('asc') });
    assert.deepEqual([reads.name, reads.size, view.keyAt(0)], [COUNT, 2 * COUNT, 19_999]);
    await update({ filters: { name: 'n5' } });
    assert.deepEqual([reads.name, reads.size, view.keyAt(0)], [2 * COUNT, 2 * COUNT, 5999]);
  });

  it('takes up a sort where a new filter interrupted it', async (t) => {
    const { view, reads, update } = setUp();
    let now = 0;
    t.mock.method(performance, 'now', () => (now += 15));
    update({ sort: bySize('asc') });
    assert.ok(reads.size > 0 && reads.size < COUNT);
    await update({ filters: { name: 'n5' } });
    assert.deepEqual([reads.size, view.keyAt(0)], [COUNT, 5999]);
  });

  it('shows rows that need no work at once, however slow the machine is', (t) => {
    const { view, update } = setUp();
    let now = 0;
    t.mock.method(performance, 'now', () => (now += 1000));
    update({});
    assert.deepEqual([view.count, view.progress], [COUNT, undefined]);
  });

  it('runs an added stage in the place that its name gives it', async () => {
    const { view, update } = setUp();
    const firstTwo = (name) => ({
      name,
      plan: () => true,
      *run(input) {
        yield;
        return { ...input, order: Array.from(input.order).slice(0, 2) };
      },
    });
    const ids = () => view.rows.map(({ id }) => id);
    await update({ filters: { name: 'n5' }, sort: bySize('asc') }, [firstTwo('ancestors')]);
    assert.deepEqual(ids(), [50, 5]);
    await update({}, [firstTwo('tree')]);
    assert.deepEqual(ids(), [5999, 5998]);
  });

  it('reports a sort that fails, keeps its rows, and sorts the next ones', async (t) => {
    const { view, update } = setUp();
    const logged = t.mock.method(console, 'error', () => {});
    await update({ rows: [{ id: 1 }] });
    const broken = Object.defineProperty({ id: 2 }, 'size', { get: () => assert.fail('unreadable') });
    await update({ rows: [broken], sort: bySize('asc') });
    assert.deepEqual([logged.mock.callCount(), view.keyAt(0), view.progress], [1, 1, undefined]);
    await update({ rows: [{ id: 3 }] });
    assert.equal(view.keyAt(0), 3);
  });
});
