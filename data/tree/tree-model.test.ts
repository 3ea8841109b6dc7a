import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { completed, mixedAbove, withChecked } from './tree-checks.js';
import { indexAfterMove, move, rename } from './tree-edits.js';
import { TreeModel } from './tree-model.js';

const node = (id, ...children) => ({ id, label: id, ...(children.length && { children }) });
const modelOf = (...nodes) => Object.assign(new TreeModel(), { nodes });
const shown = (model) => Array.from({ length: model.count }, (_, index) => model.keyAt(index));

describe('TreeModel', () => {
  it('reports a filter that throws, and shows every node', async ({ mock }) => {
    const logged = mock.method(console, 'error', () => {});
    const model = modelOf({ id: 'a', label: Object.create(null) }, node('b'));
    model.query = 'b';
    await model.settled;
    expect([shown(model), logged.mock.callCount()]).to.eql([['a', 'b'], 1]);
  });

  it('shows what a naive walk shows, after any openings and closings', () => {
    const step = fc.tuple(fc.constantFrom('open', 'close', 'reveal', 'all', 'replace'), fc.nat(), fc.boolean());
    fc.assert(
      fc.property(
        fc.array(fc.nat(), { minLength: 1, maxLength: 30 }),
        fc.array(step, { maxLength: 30 }),
        (links, steps) => {
          // Each node hangs below an earlier one, or is a root.
          const parents = links.map((link, id) => (link % (id + 1)) - 1);
          const childrenOf = (parent) => parents.flatMap((own, id) => (own === parent ? id : []));
          const build = (parent) =>
            childrenOf(parent).map((id) => Object.freeze({ id, label: '', children: Object.freeze(build(id)) }));
          const open = new Set();
          const naive = (parent) => childrenOf(parent).flatMap((id) => [id, ...(open.has(id) ? naive(id) : [])]);
          const model = modelOf(...build(-1));
          const set = (id, on) => (on ? open.add(id) : open.delete(id));

          for (const [kind, pick, on] of steps) {
            const id = pick % links.length;
            if (kind === 'replace') model.nodes = build(-1);
            else if (kind === 'all') {
              model.setAllExpanded(on);
              parents.forEach((_, each) => set(each, on));
            } else if (kind === 'reveal') {
              model.reveal(id);
              for (let up = parents[id]; up >= 0; up = parents[up]) open.add(up);
            } else {
              model.setExpanded(id, kind === 'open');
              set(id, kind === 'open');
            }
            expect(shown(model)).to.deep.equal(naive(-1));
            expect(model.indexOf(id)).to.equal(naive(-1).indexOf(id));
          }
        },
      ),
      { seed: 1, numRuns: 200 },
    );
  });

  it('keeps the selection by id, with the fresh node', () => {
    const model = modelOf(node('a'), node('b'));
    model.selection.pick(1);
    model.nodes = [{ id: 'b', label: 'Fresh' }];
    expect(model.selectedNodes).to.deep.equal([{ id: 'b', label: 'Fresh' }]);
    model.nodes = [node('c')];
    expect(model.selection.keys.size).to.equal(0);
  });

  it('moves the current row to the ancestor that hides it', () => {
    const model = modelOf(node('a'), node('b', node('c', node('d'))));
    model.reveal('d');
    expect(model.currentIndex).to.equal(3);
    model.setExpanded('b', false);
    expect(model.currentIndex).to.equal(1);
  });

  it('remembers what was asked before the nodes came, and throws for an unknown id after', () => {
    const model = new TreeModel();
    model.setExpanded('docs', true);
    model.nodes = [node('docs', node('a'))];
    expect(shown(model)).to.deep.equal(['docs', 'a']);
    expect(() => model.setExpanded('dcos', true)).to.throw('Did you mean "docs"?');
  });

  it('refuses a cycle, a repeated id and a missing one, and keeps its nodes', () => {
    const model = modelOf(node('kept'));
    const loop = node('loop', node('x'));
    loop.children.push(loop);
    expect(() => (model.nodes = [loop])).to.throw('"loop" contains itself');
    expect(() => (model.nodes = [node('a', node('b')), node('b')])).to.throw('"b" is used twice');
    expect(() => (model.nodes = [node('a', { label: 'x' })])).to.throw('child of node "a" has no "id"');
    expect(() => (model.nodes = [{ id: 'a', children: 'b' }])).to.throw('must be an array');
    expect(shown(model)).to.deep.equal(['kept']);
  });

  it('refuses more than 5,000,000 nodes', () => {
    const withChildren = (count) => () => modelOf({ id: 'root', label: '', children: new Array(count) });
    expect(withChildren(5_000_000)).to.throw('at most 5000000 nodes');
    // One fewer is within the limit, and so is looked at.
    expect(withChildren(4_999_999)).to.throw('has no "id"');
  });

  it('knows a node that has never been shown, and keeps its expansion through new nodes', () => {
    const nodesWith = (expanded) => [node(1, node('1', { ...node(0, node('leaf')), expanded }))];
    const model = modelOf(...nodesWith(true));
    expect(model.size).to.equal(4);
    model.nodes = nodesWith(false);
    expect(model.pathOf('leaf').map(({ id }) => id)).to.deep.equal([1, '1', 0, 'leaf']);
    expect(model.pathOf('other')).to.deep.equal([]);
    model.reveal(0);
    expect(shown(model)).to.deep.equal([1, '1', 0, 'leaf']);
  });

  it('takes any depth', () => {
    let deepest = node(0);
    for (let id = 1; id < 50_000; id++) deepest = node(id, deepest);
    const model = modelOf(deepest);
    model.reveal(0);
    expect(model.indexOf(0)).to.equal(49_999);
  });
});

describe('a random tree, against naive versions', () => {
  const deepFreeze = (nodes) =>
    Object.freeze(nodes.map((each) => Object.freeze({ ...each, children: deepFreeze(each.children) })));
  const anyTree = fc
    .array(fc.tuple(fc.nat(), fc.constantFrom('a', 'b', 'Áb')), { minLength: 1, maxLength: 25 })
    .map((links) => {
      const below = (parent) =>
        links.flatMap(([link, label], id) =>
          (link % (id + 1)) - 1 === parent ? { id, label, children: below(id) } : [],
        );
      return deepFreeze(below(-1));
    });
  const everyNode = (nodes) => nodes.flatMap((each) => [each, ...everyNode(each.children)]);
  const leavesOf = (top) => everyNode([top]).filter(({ children }) => !children.length);
  const check = (...parts) =>
    fc.assert(
      fc.asyncProperty(anyTree, ...parts.slice(0, -1), async (...values) => parts.at(-1)(...values)),
      { seed: 2, numRuns: 300 },
    );

  it('filters to the matches and their ancestors, and then returns to its expansion', () => {
    return check(async (nodes) => {
      const model = modelOf(...nodes);
      model.query = 'A';
      await model.settled;
      expect(shown(model)).to.deep.equal(
        everyNode(nodes)
          .filter((top) => everyNode([top]).some(({ label }) => label !== 'b'))
          .map(({ id }) => id),
      );
      model.query = '';
      expect(shown(model)).to.deep.equal(nodes.map(({ id }) => id));
    });
  });

  it('checks a branch exactly when all its leaves are checked', () => {
    return check(fc.array(fc.tuple(fc.nat(), fc.boolean())), (nodes, steps) => {
      const [model, all, leaves] = [modelOf(...nodes), everyNode(nodes), new Set()];
      const find = (id) => model.entryOf(id);
      let ids = new Set();
      for (const [pick, on] of steps) {
        const target = all[pick % all.length];
        ids = withChecked(ids, [find(target.id)], on);
        for (const leaf of leavesOf(target)) leaves[on ? 'add' : 'delete'](leaf);
      }
      const where = (test) =>
        all.filter((top) => test(leavesOf(top).map((leaf) => leaves.has(leaf)))).map(({ id }) => id);
      expect([...ids]).to.have.members(where((flags) => flags.every(Boolean)));
      expect([...completed(new Set([...leaves].map(({ id }) => id)), find)]).to.have.members([...ids]);
      expect([...mixedAbove(ids, find)].map((entry) => entry.node.id)).to.have.members(
        where((flags) => new Set(flags).size > 1),
      );
    });
  });

  it('moves and renames without mutating or losing a node, and never into itself', () => {
    return check(fc.nat(), fc.nat(), (nodes, from, to) => {
      const [model, all] = [modelOf(...nodes), everyNode(nodes)];
      const [moved, target] = [all[from % all.length], all[to % all.length]];
      const index = indexAfterMove(model, [model.entryOf(moved.id)], { parent: model.entryOf(target.id) });
      expect(index < 0).to.equal(everyNode([moved]).includes(target) || target.children.at(-1) === moved);
      if (index < 0) return;
      move(model, [moved.id], target.id, index);
      rename(model, moved.id, 'New');
      expect(model.entryOf(target.id).node.children.at(-1)).to.deep.equal({ ...moved, label: 'New' });
      expect(everyNode(model.nodes).map(({ id }) => id)).to.have.members(all.map(({ id }) => id));
    });
  });
});

describe('lazy branches', () => {
  it('keep their children through new roots, and take a move', async () => {
    const lazy = { id: 'lazy', label: '', hasChildren: true };
    const model = modelOf(lazy);
    model.loadChildren = () => [node('inner')];
    model.setExpanded('lazy', true);
    await model.settled;
    model.nodes = [lazy, node('outer')];
    move(model, ['outer'], 'lazy', 0);
    expect([shown(model), model.nodes]).to.deep.equal([['lazy', 'outer', 'inner'], [lazy]]);
  });

  it('fail on a repeated id, and leave no trace of that answer', async () => {
    const model = modelOf({ id: 'lazy', label: '', hasChildren: true }, node('twin'));
    model.loadChildren = () => [node('new'), node('twin')];
    model.setExpanded('lazy', true);
    await model.settled;
    expect([model.branches.errorOf('lazy'), model.size, shown(model)]).to.deep.equal([
      'The node id "twin" is used twice.',
      2,
      ['lazy', 'twin'],
    ]);
  });
});
