import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { StagedRows } from '../stages/staged-rows.js';
import { TreeRowStages } from './tree-row-stages.js';

const columns = [{ field: 'name', type: 'text' }];

async function treeOf(rows, changes = {}) {
  const settings = { rows, rowKey: 'id', childrenKey: 'kids', columns, sort: [], filters: {}, query: '', locale: 'en' };
  const view = new StagedRows();
  const tree = new TreeRowStages(view, (roots) => update({ rows: roots }));
  const update = (more) => {
    view.update({ ...Object.assign(settings, more) }, tree.stages);
    return view.settled;
  };
  await update(changes);
  return { view, tree, update, settings };
}

const forests = fc
  .array(fc.tuple(fc.nat(), fc.stringMatching(/^[abc]{1,2}$/)), { maxLength: 30, size: 'max' })
  .map((specs) => {
    const [roots, all] = [[], []];
    for (const [pick, name] of specs) {
      const parent = all[pick % (all.length + 3)];
      all.push({ id: all.length, name });
      (parent ? (parent.kids ??= []) : roots).push(all.at(-1));
    }
    return roots;
  });

function naive(rows, sign, query, isOpen, level = 1) {
  const stays = (row) => row.name.includes(query) || !!row.kids?.some(stays);
  const siblings = rows.filter(stays).sort((a, b) => sign * a.name.localeCompare(b.name));
  return siblings.flatMap((row, at) => {
    const expanded = row.kids?.some(stays) ? isOpen(row.id) : undefined;
    const line = { id: row.id, level, position: at + 1, siblingCount: siblings.length, expanded };
    return [line, ...(expanded ? naive(row.kids, sign, query, isOpen, level + 1) : [])];
  });
}

const linesOf = (view) => view.rows.map(({ id }) => ({ id, ...view.list.standingAt(view.indexOf(id)) }));

describe('TreeRowStages', () => {
  it('sorts, filters and expands as a recursive walk does', async () => {
    const keys = fc.array(fc.nat(30), { maxLength: 30, size: 'max' });
    const criteria = [fc.constantFrom(0, 1, -1), fc.constantFrom('a', 'bc')];
    const property = fc.asyncProperty(forests, keys, keys, ...criteria, async (rows, open, closed, sign, query) => {
      const sort = sign ? [{ field: 'name', direction: sign > 0 ? 'asc' : 'desc' }] : [];
      const { view, tree, update } = await treeOf(rows, { sort });
      tree.setExpanded(open, true);
      const unfiltered = naive(rows, sign, '', (id) => open.includes(id));
      assert.deepEqual(linesOf(view), unfiltered);
      await update(sign ? { query } : { filters: { name: query } });
      tree.setExpanded(closed, false);
      assert.deepEqual(
        linesOf(view),
        naive(rows, sign, query, (id) => !closed.includes(id)),
      );
      await update({ query: '', filters: {} });
      assert.deepEqual(linesOf(view), unfiltered);
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('opens and closes all rows, under a filter and for afterwards', async () => {
    const property = fc.asyncProperty(forests, fc.boolean(), async (rows, expanded) => {
      const { view, tree, update } = await treeOf(rows);
      tree.setAllExpanded(!expanded);
      await update({ query: 'a' });
      tree.setAllExpanded(expanded);
      await update({ rows: [...rows] });
      assert.deepEqual(
        linesOf(view),
        naive(rows, 0, 'a', () => expanded),
      );
      await update({ query: '' });
      assert.deepEqual(
        linesOf(view),
        naive(rows, 0, '', () => expanded),
      );
    });
    await fc.assert(property, { seed: 1 });
  });

  it('shows none of the rows that it refuses, though they were shown flat before', async () => {
    const { view, update, settings } = await treeOf([]);
    const rows = [{ id: 1, kids: [{ id: 1 }] }];
    view.update({ ...settings, rows });
    assert.equal(view.count, 1);
    await update({ rows });
    assert.equal(view.count, 0);
  });

  it('replaces rows at any depth, and mutates none', async () => {
    const property = fc.asyncProperty(forests, fc.array(fc.nat(30)), async (rows, ids) => {
      const before = structuredClone(rows);
      const rename = (row) => ({
        ...row,
        ...(ids.includes(row.id) && { name: 'new' }),
        ...(row.kids && { kids: row.kids.map(rename) }),
      });
      const { view, settings } = await treeOf(rows);
      view.replace(new Map(ids.map((id) => [id, { id, name: 'new' }])));
      assert.deepEqual([settings.rows, rows], [before.map(rename), before]);
    });
    await fc.assert(property, { seed: 1 });
  });

  it('refuses a cycle, a repeated key and children that are no rows, and keeps the rows before', async () => {
    const loop = { id: 1, kids: [{ id: 2, kids: [] }] };
    loop.kids[0].kids.push(loop);
    const { view, update } = await treeOf([{ id: 0 }]);
    const cases = [
      [[loop], /"1" contains itself/],
      [[{ id: 1, kids: [{ id: 1 }] }], /several rows have "1"/],
      [[{ id: 1, kids: Array(5_000_000) }], /5,000,000 rows at most/],
      [[{ id: 1, kids: 2 }], /"kids" must hold an array/],
      [[{ id: 1, kids: [null] }], /"kids" must hold an array/],
    ];
    for (const [rows, message] of cases) {
      await update({ rows });
      assert.match(view.failure.cause.message, message);
      assert.deepEqual(view.rows, [{ id: 0 }]);
    }
    await update({ rows: [] });
    assert.equal(view.failure, undefined);
  });

  it('takes 100,000 levels, and shows only the latest of overlapping updates', async () => {
    let row = { id: 0, name: 'leaf' };
    for (let id = 1; id < 100_000; id++) row = { id, name: 'branch', kids: [row] };
    const { view, update } = await treeOf([row]);
    void update({ query: 'nothing', sort: [{ field: 'name', direction: 'asc' }] });
    await update({ query: 'leaf' });
    assert.deepEqual([view.count, view.list.standingAt(99_999).level, view.progress], [100_000, 100_000, undefined]);
  });
});
