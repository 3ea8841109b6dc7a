import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { DetailStore, MAX_KEPT } from './detail-store.js';

function storeOf() {
  const store = new DetailStore();
  const disposed = [];
  const show = (key, hasEdits = false) => store.take(key, () => ({ hasEdits, dispose: () => disposed.push(key) }));
  return { store, disposed, show };
}

describe('DetailStore', () => {
  it('knows open rows by key, also after all have been opened', () => {
    const { store } = storeOf();
    store.setOpen(1, true);
    assert.deepEqual([store.isOpen(1), store.isOpen(2)], [true, false]);
    store.setAllOpen(true);
    store.setOpen(2, false);
    assert.deepEqual([store.isOpen(1), store.isOpen(2), store.isOpen(3)], [true, false, true]);
  });

  it('lets go of the details seen longest ago, but of none that shows or holds edits', () => {
    const { store, disposed, show } = storeOf();
    const shown = show('shown');
    show('edited', true);
    for (let key = 0; key < MAX_KEPT + 2; key++) show(key);
    show(0);
    store.trim(new Set([shown]));
    assert.deepEqual(disposed, [1, 2]);
  });

  it('forgets the rows that have gone, and follows one that gets another key', () => {
    const { store, disposed, show } = storeOf();
    const [detail] = ['new', 'gone'].map((key) => (store.setOpen(key, true), show(key, true)));
    store.carryOver('new', 7);
    store.retain([{ id: 7 }], ({ id }) => id);
    assert.deepEqual([disposed, store.isOpen('gone'), store.isOpen(7)], [['gone'], false, true]);
    assert.equal(show(7), detail);
  });
});
