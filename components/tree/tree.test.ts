import { actions } from '../../actions/index.js';
import { testAction } from '../../testing/actions.js';
import {
  click,
  deep,
  doubleClick,
  elementContract,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  parse,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  until,
} from '../../testing/index.js';
import { labels, node, NODES, row, rows, selected, treeOf, walk } from '../../testing/tree.js';
import '../action/index.js';

elementContract({
  tags: ['g-tree', 'g-tree-item'],
  load: () => import('./index.js'),
  markup: `<g-tree label="Files"><g-tree-item label="Docs" icon="folder"><g-tree-item value="cv">CV</g-tree-item></g-tree-item></g-tree>`,
  async works({ $ }) {
    const tree = $('g-tree');
    await click(row(tree, 'Docs'));
    await press('ArrowRight', 'ArrowRight');
    expect([labels(tree), selected(tree)]).to.deep.equal(['Docs CV', 'cv']);
    await press('ArrowLeft', 'ArrowLeft');
    expect(labels(tree)).to.equal('Docs');
  },
});

describe('g-tree', () => {
  it('follows the keyboard pattern of a tree', async () => {
    const tree = await treeOf();
    expect(
      await walk('Tab', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft', 'End', 'ArrowDown', 'Home'),
    ).to.equal('a a a1 a1 a2 a c c a');
    await press('*');
    expect(labels(tree)).to.equal('a a1 a2 b b1 c');
    await press('Enter');
    expect([labels(tree), selected(tree)]).to.deep.equal(['a b b1 c', 'a']);
  });

  it('mirrors the arrows in right-to-left text', async () => {
    await treeOf('dir="rtl"');
    expect(await walk('Tab', 'ArrowLeft', 'ArrowLeft', 'ArrowRight')).to.equal('a a a1 a');
  });

  it('tells assistive technology the level and position of each row', async () => {
    const tree = await treeOf();
    tree.expandAll();
    await settle();
    expect(row(tree, 'a2')).to.include({ ariaLevel: '2', ariaPosInSet: '2', ariaSetSize: '2', ariaExpanded: 'true' });
    expect(row(tree, 'c')).to.include({ ariaLevel: '1', ariaExpanded: null, ariaSelected: 'false' });
  });

  it('opens by its arrow without selecting, unless that is cancelled', async () => {
    const tree = await treeOf();
    tree.addEventListener('g-expand', (event) => event.detail.node.id === 'b' && event.preventDefault());
    for (const label of ['a', 'b']) await click(deep('.toggle', row(tree, label)));
    expect([labels(tree), selected(tree)]).to.deep.equal(['a a1 a2 b c', '']);
  });

  it('selects several with Ctrl and Shift, and tells of the user’s changes only', async () => {
    const tree = await treeOf('selection-mode="multiple"');
    const changes = record(tree, 'g-selection-change');
    tree.selection = ['a'];
    await click(row(tree, 'c'), { holding: 'Control' });
    expect(selected(tree)).to.equal('a c');
    await press('Shift+ArrowUp');
    expect(selected(tree)).to.equal('b c');
    await press('Control+ArrowUp', 'Space');
    expect(selected(tree)).to.equal('b c a');
    expect(changes).to.have.length(3);
  });

  it('runs its action on Enter and double click, and publishes its selection', async () => {
    const { runs } = testAction({ name: 'open' });
    const tree = await treeOf('action="open"');
    await fixture(`<g-action name="rename" enabled-when="tree.selected.id == 'b' && tree.count == 7"></g-action>`);
    await doubleClick(row(tree, 'a'));
    await press('ArrowDown', 'Enter');
    expect(runs.map(({ payload }) => payload)).to.have.ordered.members(NODES.slice(0, 2));
    expect(actions.get('rename').enabled).to.equal(true);
  });

  it('moves the focus to the branch that closes over it', async () => {
    const tree = await treeOf();
    tree.scrollToNode('a2x');
    tree.focus();
    expect(textOf(focusedElement())).to.equal('a2x');
    tree.collapse('a');
    await settle();
    expect(textOf(focusedElement())).to.equal('a');
  });

  it('reaches the last of 400,000 nodes with a small DOM', async () => {
    const tree = await treeOf(
      '',
      Array.from({ length: 4000 }, (_, i) => node(`${i}`, ...Array.from({ length: 99 }, (_, j) => node(`${i}.${j}`)))),
    );
    tree.expandAll();
    tree.scrollToNode('3999.98');
    await settle();
    expect(row(tree, '3999.98').getBoundingClientRect().bottom).to.be.closeTo(tree.getBoundingClientRect().bottom, 8);
    expect(rows(tree).length).to.be.below(30);
  });

  it('loads src, keeps its state through a reload, and its nodes through a bad answer', async () => {
    const answers = [NODES, { nodes: [node('new'), ...NODES] }, [node('twin'), node('twin')]];
    stubFetch(() => Response.json(answers.shift()));
    const tree = (await fixture(`<g-tree label="Files"></g-tree>`)).$('g-tree');
    tree.src = '/nodes';
    tree.expand('b');
    await tree.settled;
    await click(row(tree, 'b1'));
    await tree.reload();
    expect([labels(tree), selected(tree), textOf(focusedElement())]).to.deep.equal(['new a b b1 c', 'b1', 'b1']);
    await tree.reload();
    expect(textOf(deep('[role=alert]', tree))).to.include('"twin" is used twice');
    expect(labels(tree)).to.equal('new a b b1 c');
  });

  it('reads the list that rows-key names, follows its next link, and says if nodes are missing', async () => {
    stubFetch(({ url }) => {
      const isFirst = !url.includes('?');
      return Response.json({
        owners: [{}],
        folders: [node(isFirst ? 'a' : 'b')],
        count: 9,
        next: isFirst ? '?2' : null,
      });
    });
    const tree = (await fixture(`<g-tree label="Files" src="/nodes"></g-tree>`)).$('g-tree');
    await tree.settled;
    expect(textOf(deep('[role=alert]', tree))).to.include('"rows-key"');
    tree.rowsKey = 'folders';
    await tree.settled;
    expect([labels(tree), textOf(deep('[part=shortfall]', tree))]).to.deep.equal(['a b', 'Showing 2 of 9.']);
  });

  it('reads a file by its header and encoding', async () => {
    stubFetch(() => new Response(Uint8Array.from('id,name\nid,label\n1,\xc4\xe0', (letter) => letter.charCodeAt(0))));
    const { $ } = await fixture('<g-tree label="Files" src="/nodes.csv" header="2" encoding="windows-1251"></g-tree>');
    await $('g-tree').settled;
    expect(labels($('g-tree'))).to.equal('Да');
  });

  it('follows its items, and shows markup in a label as text', async () => {
    const tree = (await fixture(`<g-tree label="Files"><g-tree-item>One</g-tree-item></g-tree>`)).$('g-tree');
    tree.append(parse(`<g-tree-item expanded>Two<g-tree-item>Three</g-tree-item></g-tree-item>`));
    tree.firstChild.label = '<b>1</b>';
    await until(() => labels(tree) === '<b>1</b> Two Three');
    tree.append(parse(`<g-tree-item value="x"></g-tree-item><g-tree-item value="x"></g-tree-item>`));
    await expectErrors('"x" is used twice');
    tree.replaceChildren();
    await until(() => textOf(tree) === 'Nothing to show');
  });
});
