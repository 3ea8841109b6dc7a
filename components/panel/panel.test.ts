import { click, deep, elementContract, expect, fixture, focusedElement, press, record } from '../../testing/index.js';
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
