import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  centreOf,
  click,
  deep,
  devtools,
  drag,
  expect,
  expectAccessible,
  fixture,
  focusedElement,
  hover,
  isChromium,
  mouseDown,
  mouseUp,
  passTime,
  press,
  record,
  settle,
  textOf,
  touch,
  type,
  until,
} from '../../testing/index.js';
import { row as menuRow, shownIn } from '../../testing/menu.js';
import { labels, node, NODES, row, rows, selected, treeOf, walk } from '../../testing/tree.js';
import { file, folder, folderOpen } from '../../theme/lucide.js';
import '../context-menu/index.js';
import '../icon/index.js';
import './index.js';

const lazy = (id) => ({ id, label: id, hasChildren: true });
const shape = (nodes) =>
  nodes.map(({ label, children }) => (children ? `${label}(${shape(children)})` : label)).join(' ');

describe('g-tree with lazy children', () => {
  it('shows loading, failed and empty, and retries', async () => {
    const tree = await treeOf('', [lazy('a')]);
    const loads = [];
    tree.loadChildren = () => loads[loads.push(deferred()) - 1];
    await press('Tab', 'ArrowRight');
    expect(rows(tree)[0].ariaBusy).to.equal('true');
    loads[0].reject(new Error('Offline'));
    await tree.settled;
    expect([labels(tree), rows(tree)[0].ariaExpanded]).to.deep.equal(['a Could not be loaded: Offline Retry', 'false']);
    await expectAccessible(tree.parentElement);
    await click(deep('.retry', tree));
    loads[1].resolve([]);
    await tree.settled;
    await press('ArrowLeft', 'ArrowRight');
    expect([labels(tree), loads.length]).to.deep.equal(['a Empty', 2]);
  });

  it('asks again when a branch that failed is expanded again', async () => {
    const tree = await treeOf('', [lazy('a')]);
    const answers = [() => Promise.reject(new Error('Offline')), () => [node('a1')]];
    tree.loadChildren = () => answers.shift()();
    await press('Tab', 'ArrowRight');
    await until(() => labels(tree).includes('Offline'));
    await press('ArrowRight');
    await until(() => labels(tree) === 'a a1');
  });

  it('aborts a load when its branch closes', async () => {
    const tree = await treeOf('', [lazy('a')]);
    let signal;
    tree.loadChildren = (_, context) => ({ signal } = context) && deferred();
    await press('Tab', 'ArrowRight', 'ArrowLeft');
    expect([signal.aborted, tree.state.loading]).to.deep.equal([true, false]);
  });

  it('follows a path, and loads a branch again with what is open below it', async () => {
    const tree = await treeOf('', [lazy('r')]);
    let extra = [];
    tree.loadChildren = async ({ id }) => [lazy(`${id}x`), ...(id === 'r' ? extra : [])];
    tree.selection = ['rxx'];
    await tree.expandPath(['r', 'rx', 'rxx']);
    expect(tree.state.path.map(({ id }) => id)).to.deep.equal(['r', 'rx', 'rxx']);
    extra = [node('new')];
    await tree.reloadChildren('r');
    await tree.settled;
    expect([labels(tree), selected(tree)]).to.deep.equal(['r rx rxx new', 'rxx']);
  });
});

describe('g-tree with checkboxes', () => {
  const states = (tree) =>
    rows(tree)
      .map(({ ariaChecked }) => ariaChecked[0])
      .join('');

  it('checks down and up, shows mixed, and moves without checking', async () => {
    const tree = await treeOf('selection-mode="checkbox"');
    tree.expandAll();
    await settle();
    await click(row(tree, 'a2x'));
    await press('ArrowUp', 'ArrowUp');
    expect(states(tree)).to.equal('mfttfff');
    await expectAccessible(tree.parentElement);
    await press('Space');
    expect(states(tree)).to.equal('ttttfff');
    tree.selection = ['b'];
    expect(selected(tree)).to.equal('b b1');
  });

  it('checks only what the filter leaves', async () => {
    const tree = await treeOf('selection-mode="checkbox" query="a1"');
    await click(row(tree, 'a'));
    expect([labels(tree), states(tree), selected(tree)]).to.deep.equal(['a a1', 'mt', 'a1']);
    await click(row(tree, 'a'));
    expect(selected(tree)).to.equal('');
  });
});

describe('g-tree', () => {
  it('finds a node by its first letters, and leaves other letters to shortcuts', async () => {
    const { runs } = testAction({ name: 'new', shortcut: 'n' });
    await treeOf(
      '',
      ['Oslo', 'Örebro', 'Paris', 'Porto'].map((id) => node(id)),
    );
    await press('Tab');
    // The focus has started its load.
    await import('./extras.js');
    await press('n', 'Home');
    expect(await walk('o', 'Home', 'p', 'o')).to.equal('Örebro Oslo Paris Porto');
    expect(runs).to.have.length(1);
  });

  it('filters a million nodes without blocking, and reaches the last without the filter', async () => {
    const branch = (_, i) => ({
      id: `b${i}`,
      label: 'Shelf',
      children: Array.from({ length: 999 }, (_, j) => ({
        id: i * 1000 + j,
        label: i === 999 && j === 998 ? 'Last' : 'Box',
      })),
    });
    const tree = await treeOf('', Array.from({ length: 1000 }, branch));
    tree.query = 'last';
    await tree.settled;
    expect([labels(tree), row(tree, 'Last').ariaSetSize]).to.deep.equal(['Shelf Last', '1']);
    tree.query = '';
    await tree.settled;
    tree.expandAll();
    await settle();
    deep('.scroller', tree).scrollTop = 1e9;
    const last = await until(() => row(tree, 'Last'));
    expect(last.getBoundingClientRect().bottom).to.be.closeTo(tree.getBoundingClientRect().bottom, 8);
  });

  it('picks icons by state', async () => {
    const tree = await treeOf('leaf-icon="file" branch-icon="folder" expanded-icon="folder-open"');
    tree.expand('b');
    await settle();
    const icons = () => ['a', 'b', 'c'].map((label) => deep('[part=icon] path', row(tree, label)).getAttribute('d'));
    expect(icons()).to.deep.equal([folder, folderOpen, file]);
    tree.iconFor = (_, { leaf }) => (leaf ? 'folder' : undefined);
    await settle();
    expect(icons()).to.deep.equal([folder, folderOpen, folder]);
  });

  it('selects the node of a context menu, and passes it on', async () => {
    const { runs } = testAction({ name: 'open' });
    const tree = await treeOf();
    await fixture(`<g-context-menu for="tree"><g-menu-item action="open"></g-menu-item></g-context-menu>`);
    await click(row(tree, 'b'), { button: 'right' });
    await click(await until(() => deep('g-menu-item').checkVisibility() && deep('g-menu-item')));
    expect([runs[0].payload, selected(tree)]).to.deep.equal([NODES[1], 'b']);
  });
});

describe('an editable g-tree', () => {
  it('renames with F2 and Enter, cancels with Escape, and commits on leaving', async () => {
    const tree = await treeOf('editable');
    await press('Tab', 'F2');
    await type('one two');
    await press('Enter');
    expect([textOf(focusedElement()), NODES[0].label]).to.deep.equal(['one two', 'a']);
    await press('ArrowDown', 'F2', 'x', 'Escape', 'ArrowDown', 'F2', 'y');
    await click([700, 550]);
    await until(() => labels(tree) === 'one two b y');
  });

  it('keeps a name that is refused, with the reason', async () => {
    const tree = await treeOf('editable');
    tree.addEventListener(
      'g-rename',
      ({ detail }) => detail.label === 'b' && detail.waitUntil(Promise.reject(new Error('That name is taken.'))),
    );
    await tree.rename('a');
    await settle();
    await press('Delete', 'Enter');
    expect(textOf(deep('[role=alert]', tree))).to.equal('Enter a name.');
    await press('b', 'Enter');
    expect([textOf(deep('[role=alert]', tree)), focusedElement().value]).to.deep.equal(['That name is taken.', 'b']);
    await expectAccessible(tree.parentElement);
    await press('2', 'Enter');
    expect(labels(tree)).to.equal('b2 b c');
  });
});

describe('a movable g-tree', () => {
  it('moves with Alt and the arrows, keeps the focus, and says where to', async () => {
    const tree = await treeOf('movable');
    await press('Tab', 'End', 'Alt+ArrowUp', 'Alt+ArrowRight');
    expect([shape(tree.nodes), textOf(focusedElement())]).to.deep.equal(['a(a1 a2(a2x) c) b(b1)', 'c']);
    expect(textOf(deep('.visually-hidden', tree))).to.equal('Moved to position 3 in a.');
    await press('Alt+ArrowLeft', 'Alt+ArrowDown');
    expect(shape(tree.nodes)).to.equal(shape(NODES));
  });

  it('moves a selection by cut and paste, but never into itself', async () => {
    const tree = await treeOf('movable selection-mode="multiple"');
    await press('Tab', 'End', 'Shift+ArrowUp', 'Control+x', 'Control+v');
    expect(tree.nodes).to.equal(NODES);
    await press('Control+x', 'Home', 'Control+v');
    expect(shape(tree.nodes)).to.equal('a(a1 a2(a2x) b(b1) c)');
  });

  it('moves by drag: into a branch, or beside a node', async () => {
    const tree = await treeOf('movable');
    const moves = record(tree, 'g-move');
    await drag(row(tree, 'c'), row(tree, 'b'));
    const [x, y] = centreOf(row(tree, 'a'));
    await drag(row(tree, 'b1'), [x, y - 11]);
    expect(shape(tree.nodes)).to.equal('b1 a(a1 a2(a2x)) b(c)');
    expect(moves.map(({ detail }) => [detail.nodes[0].id, detail.parent?.id, detail.index])).to.deep.equal([
      ['c', 'b', 1],
      ['b1', undefined, 0],
    ]);
  });

  it('can be vetoed before, during and after, and stops on Escape', async () => {
    const tree = await treeOf('movable');
    tree.canMove = ({ parent }) => parent?.id !== 'a';
    await drag(row(tree, 'c'), row(tree, 'a'));
    await hover(row(tree, 'c'));
    await mouseDown();
    await hover(row(tree, 'b'));
    expect(row(tree, 'b').dataset.move).to.equal('inside');
    await press('Escape');
    await mouseUp();
    tree.addEventListener('g-move', (event) => event.preventDefault(), { once: true });
    await drag(row(tree, 'c'), row(tree, 'b'));
    tree.addEventListener('g-move', ({ detail }) => detail.waitUntil(Promise.reject(new Error('Read-only'))));
    await drag(row(tree, 'c'), row(tree, 'b'));
    expect(textOf(await until(() => deep('g-toast')))).to.equal('The move failed Read-only');
    expect(tree.nodes).to.equal(NODES);
  });
});

describe('g-tree: the handle of a movable node', () => {
  const gripOf = (tree, label) => row(tree, label).querySelector('[part=grip]');
  async function choose(tree, label, item) {
    await click(gripOf(tree, label));
    await click(await until(() => menuRow(item)));
  }

  it('has a menu that steps, cuts and pastes, and offers only what is allowed', async () => {
    const tree = await treeOf('movable');
    await choose(tree, 'c', 'Move up');
    await until(() => labels(tree) === 'a c b');
    expect(textOf(focusedElement())).to.equal('c');
    await choose(tree, 'c', 'Cut');
    await choose(tree, 'b', 'Paste');
    await until(() => tree.pathOf('c').length === 2);
    tree.scrollToNode('c');
    tree.canMove = ({ parent }) => !parent;
    await settle();
    await click(gripOf(tree, 'c'));
    await until(() => menuRow('Cut'));
    expect(shownIn()).to.equal('Move up Move down Move out of “b” - Cut Paste');
    expect(menuRow('Move up').matches('[aria-disabled=true], :disabled')).to.equal(true);
    await click(menuRow('Move out of “b”'));
    await until(() => tree.nodes.at(-1).id === 'c');
  });

  (isChromium ? it : it.skip)('is dragged by a finger, and opens its menu on a tap', async () => {
    const tree = await treeOf('movable');
    const [x] = centreOf(gripOf(tree, 'c'));
    const y = row(tree, 'a').getBoundingClientRect().top + 3;
    await touch(gripOf(tree, 'c'), () =>
      devtools('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x, y }] }),
    );
    await until(() => labels(tree) === 'c a b');
    await touch(gripOf(tree, 'c'));
    await until(() => menuRow('Move down'));
  });
});

describe('g-tree: the count after a filter', () => {
  it('is that of the matches, without their ancestors', async () => {
    const tree = await treeOf();
    tree.query = '1';
    await tree.settled;
    await settle();
    passTime(500);
    await until(() => textOf(deep('[aria-live=polite]', tree)) === 'Results: 2');
  });
});
