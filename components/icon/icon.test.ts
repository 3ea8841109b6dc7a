import {
  deep,
  elementContract,
  endGrace,
  expect,
  expectErrors,
  fixture,
  parse,
  settle,
  until,
} from '../../testing/index.js';
import { iconPacks } from '../../theme/icon-packs.js';
import { commonIcons } from '../../theme/icon-set.js';
import { registerIcons } from '../../theme/icons.js';

elementContract({
  tags: ['g-icon'],
  load: () => import('./index.js'),
  markup: `<g-icon name="save" label="Saved"></g-icon>`,
  works({ $ }) {
    expect(deep('path', $('g-icon')).getBBox().width).to.be.closeTo(18, 0.01);
    expect(deep('[role=img]', $('g-icon')).ariaLabel).to.equal('Saved');
  },
});

describe('g-icon', () => {
  it('draws every common icon within its grid', async () => {
    const { $$ } = await fixture([...commonIcons.keys()].map((name) => `<g-icon name="${name}"></g-icon>`).join(''));
    for (const icon of $$('g-icon')) {
      const path = deep('path', icon);
      expect(path.getTotalLength(), icon.name).to.be.above(10);
      const { x, y, width, height } = path.getBBox();
      expect(Math.min(x, y, 24 - x - width, 24 - y - height), icon.name).to.be.at.least(0);
    }
  });

  it('fetches one pack for another name of Lucide, and has its size meanwhile', async () => {
    const page = await fixture('');
    page.style.fontSize = '14px';
    page.append(
      parse('<g-icon name="shopping-bag"></g-icon><g-icon name="shopping-bag"></g-icon><g-icon name="x"></g-icon>'),
    );
    const icons = page.$$('g-icon');
    await icons[0].updateComplete;
    const looks = () =>
      icons.map((icon) => [icon.offsetWidth, icon.offsetHeight, deep('path', icon).hasAttribute('d')].join());
    expect(looks()).to.deep.equal(['16,16,false', '16,16,false', '16,16,true']);
    endGrace();
    await until(() => looks().every((look) => look === '16,16,true'));
    const fetched = () => performance.getEntriesByType('resource').filter(({ name }) => name.includes('icon-packs'));
    await until(() => fetched().length);
    expect(fetched()).to.have.length(1);
  });

  it('finds the names at the edges of packs, former names, and names with digits', async () => {
    const edges = [iconPacks[0], iconPacks[40], iconPacks.at(-1)].map(async ([, load]) => {
      const names = Object.keys((await load()).default);
      return [names[0], names.at(-1)];
    });
    const names = [...(await Promise.all(edges)).flat(), 'home', 'trash-2', 'grid-2x2', 'arrow-down-0-1'];
    const { $$ } = await fixture(names.map((name) => `<g-icon name="${name}"></g-icon>`).join(''));
    await until(() => $$('g-icon').every((icon) => deep('path', icon).getTotalLength() > 10));
  });

  it('draws a late icon in the rows of a table, a tree and a list', async () => {
    await Promise.all([import('../table/index.js'), import('../tree/index.js'), import('../list-box/index.js')]);
    const { $, $$ } = await fixture(`<g-table label="A"><g-column field="kind" type="icon"></g-column></g-table>
      <g-tree label="B"><g-tree-item label="Leaf" icon="banana"></g-tree-item></g-tree>
      <g-list-box label="C"><g-option icon="carrot">Root</g-option></g-list-box>`);
    $('g-table').rows = [{ kind: 'pizza' }];
    const drawn = (element) =>
      deep('[role=gridcell] path, [role=treeitem] [part=icon] path, [part=option-icon] path', element);
    await until(() => $$('g-table, g-tree, g-list-box').every((element) => drawn(element)?.hasAttribute('d')));
  });

  it('takes the size and colour of its text', async () => {
    const icon = (await fixture(`<p style="font-size: 28px; color: red"><g-icon name="x"></g-icon></p>`)).$('g-icon');
    expect([icon.offsetWidth, getComputedStyle(deep('svg', icon)).color]).to.deep.equal([32, 'rgb(255, 0, 0)']);
  });

  it('shows an icon that is registered later', async () => {
    const icon = (await fixture(`<g-icon name="block"></g-icon>`)).$('g-icon');
    registerIcons({ block: { path: 'M0 0h8v8H0z', viewBox: '0 0 8 8', filled: true } });
    await settle();
    expect(deep('.filled[viewBox="0 0 8 8"] path', icon).getBBox().width).to.equal(8);
  });

  it('refuses markup as an icon, and reports an unknown name', async () => {
    expect(() => registerIcons({ bad: '<svg></svg>' })).to.throw('must be SVG path data');
    await fixture(`<g-icon name="trsah"></g-icon>`);
    await expectErrors('Unknown icon "trsah". Did you mean "trash"?');
  });

  it('reports a name that no pack has, once', async () => {
    for (const [name, error] of [
      ['shopping-crat', 'Did you mean "shopping-cart"?'],
      ['constructor', 'Unknown icon "constructor".'],
      ['ShoppingCart', 'Unknown icon "ShoppingCart".'],
    ]) {
      const icon = (await fixture(`<g-icon name="${name}"></g-icon>`)).$('g-icon');
      await expectErrors(error);
      icon.label = 'Again';
      await settle();
      endGrace();
    }
  });
});
