import { deep, elementContract, expect, expectErrors, fixture, settle } from '../../testing/index.js';
import { builtInIcons } from '../../theme/icon-set.js';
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
  it('draws every built-in icon within its grid', async () => {
    const { $$ } = await fixture([...builtInIcons.keys()].map((name) => `<g-icon name="${name}"></g-icon>`).join(''));
    for (const icon of $$('g-icon')) {
      const path = deep('path', icon);
      expect(path.getTotalLength(), icon.name).to.be.above(10);
      const { x, y, width, height } = path.getBBox();
      expect(Math.min(x, y, 24 - x - width, 24 - y - height), icon.name).to.be.at.least(0);
    }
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
});
