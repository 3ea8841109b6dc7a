import {
  click,
  deep,
  elementContract,
  expect,
  fixture,
  focusedElement,
  parse,
  press,
  record,
  settle,
} from '../../testing/index.js';
import { persistKey } from '../../testing/layout.js';
import '../form/index.js';
import '../text-field/index.js';

elementContract({
  tags: ['g-panel'],
  load: () => import('./index.js'),
  markup: `<g-panel label="Billing" collapsible><p>Content</p></g-panel>`,
  async works({ $ }) {
    const toggles = record($('g-panel'), 'g-toggle');
    await click(deep('button', $('g-panel')));
    expect([$('p').checkVisibility(), $('g-panel').state.collapsed, focusedElement().ariaExpanded]).to.deep.equal([
      false,
      true,
      'false',
    ]);
    await press('Enter');
    expect([$('p').checkVisibility(), toggles.length]).to.deep.equal([true, 2]);
  },
});

describe('g-panel', () => {
  it('opens for an error inside it', async () => {
    const { $ } = await fixture(
      `<g-form><g-panel label="More" collapsible collapsed><g-text-field name="a" label="A" required></g-text-field></g-panel></g-form>`,
    );
    await $('g-form').submit();
    expect([$('g-panel').collapsed, document.activeElement]).to.deep.equal([false, $('g-text-field')]);
  });

  it('remembers that it is collapsed', async () => {
    const markup = `<g-panel label="More" collapsible persist="${persistKey()}">Text</g-panel>`;
    await click(deep('button', (await fixture(markup)).$('g-panel')));
    expect((await fixture(markup)).$('g-panel').matches(':state(collapsed)')).to.equal(true);
  });
});

describe('a group of panels', () => {
  const panel = (label, attributes = '') => `<g-panel label="${label}" group="a" ${attributes}>Text</g-panel>`;
  const openIn = async (page) => {
    await settle();
    return page
      .$$('g-panel:not(:state(collapsed))')
      .map(({ label }) => label)
      .join(' ');
  };

  it('starts with the first that is open, and leaves other groups alone', async () => {
    const page = await fixture(
      `${panel('A', 'collapsed')}${panel('B')}${panel('C')}<g-panel label="D" group="b"></g-panel>`,
    );
    expect(await openIn(page)).to.equal('B D');
  });

  it('folds the open one when the user or a script opens another, and may have none open', async () => {
    const page = await fixture(`${panel('A')}<div>${panel('B')}</div>${panel('C')}`);
    const [a, b, c] = page.$$('g-panel');
    const toggles = record(page, 'g-toggle');
    await click(deep('button', b));
    expect(await openIn(page)).to.equal('B');
    expect(toggles.map(({ target, detail }) => `${target.label} ${detail.collapsed}`)).to.eql(['A true', 'B false']);
    a.collapsed = false;
    c.collapsed = false;
    expect(await openIn(page)).to.equal('C');
    await click(deep('button', c));
    expect(await openIn(page)).to.equal('');
  });

  it('folds a newcomer, even one that comes first', async () => {
    const page = await fixture(`<g-panel label="A"></g-panel>${panel('B')}`);
    page.$('g-panel').group = 'a';
    page.prepend(parse(panel('New')));
    expect(await openIn(page)).to.equal('B');
  });

  it('remembers which one is open', async () => {
    const markup = ['A', 'B'].map((label) => panel(label, `persist="${persistKey()}"`)).join('');
    const first = await fixture(markup);
    await click(deep('button', first.$$('g-panel')[1]));
    first.remove();
    expect(await openIn(await fixture(markup))).to.equal('B');
  });
});
