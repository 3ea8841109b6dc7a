import { describe, it } from 'node:test';
import { expect } from 'chai';
import fc from 'fast-check';
import { TreeModel } from './tree-model.js';

const node = (id, ...children) => ({ id, label: id, ...(children.length && { children }) });
const modelOf = (...nodes) => Object.assign(new TreeModel(), { nodes });
const shown = (model) => Array.from({ length: model.count }, (_, index) => model.keyAt(index));

describe('TreeModel', () => {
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

  it('takes any depth', () => {
    let deepest = node(0);
    for (let id = 1; id < 50_000; id++) deepest = node(id, deepest);
    const model = modelOf(deepest);
    model.reveal(0);
    expect(model.indexOf(0)).to.equal(49_999);
  });
});
