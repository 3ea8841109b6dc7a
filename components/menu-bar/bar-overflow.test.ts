import { testAction } from '../../testing/actions.js';
import { click, deep, expect, expectAccessible, fixture, press, record, settle, until } from '../../testing/index.js';
import { focusLabel, openMenus, row, rows, shownIn, walk } from '../../testing/menu.js';
import './index.js';

const WIDE = 'style="width: 100.25px"';
const MARKUP = `<g-menu-bar label="Main">
  <g-menu label="File" ${WIDE}><g-menu-item>New</g-menu-item></g-menu>
  <g-menu label="Edit" ${WIDE}><g-menu-item>Cut</g-menu-item></g-menu>
  <g-menu label="View" mnemonic="v" ${WIDE}><g-menu-item type="checkbox">Ruler</g-menu-item></g-menu>
  <g-menu-item ${WIDE}>Help</g-menu-item>
</g-menu-bar>`;

/** What shows in the bar, with `-` for a separator. */
const inBar = (bar) =>
  rows(deep('[role=menubar]', bar))
    .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
    .map((element) => (element.role === 'separator' ? '-' : element.getRootNode().host.face.label))
    .join(' ');

async function resized(box, width, expected) {
  box.style.width = `${width}px`;
  await until(() => inBar(box) === expected, `"${expected}" at ${width}px`);
}

const mount = async (markup = MARKUP) => (await fixture(markup)).$('g-menu-bar');

describe('g-menu-bar when it is narrow', () => {
  it('keeps what fits, on one line', async () => {
    const bar = await mount();
    const { offsetHeight } = bar;
    await resized(bar, 406, 'File Edit View More');
    await resized(bar, 150, 'File More');
    expect([bar.offsetHeight, bar.matches(':state(overflowing)')]).to.eql([offsetHeight, true]);
    await expectAccessible(bar);
    await resized(bar, 407, 'File Edit View Help');
  });

  it('grows back where its content gives it its width', async () => {
    const { $ } = await fixture(`<div style="display: flex">${MARKUP}</div>`);
    await resized($('div'), 150, 'File More');
    await resized($('div'), 500, 'File Edit View Help');
  });

  it('reaches the rest by keys, through the More menu', async () => {
    const bar = await mount();
    await resized(bar, 260, 'File Edit More');
    await press('Tab', 'End');
    expect(await walk('ArrowDown', 'ArrowRight')).to.equal('View Ruler');
    await press('Enter');
    await until(() => bar.querySelector('[type=checkbox]').checked);
    expect([openMenus().length, inBar(bar)]).to.eql([0, 'File Edit More']);
  });

  it('does the same by mouse, for items and for menus from data', async () => {
    const bar = await mount();
    const payloads = [];
    testAction({ name: 'run', label: 'Run', run: ({ payload }) => payloads.push(payload) });
    bar.items = [null, { label: 'Tools', payload: 7, items: ['run'] }];
    const clicks = record(bar.querySelector(':scope > g-menu-item'), 'click');
    await resized(bar, 280, 'File Edit - More');
    await click(deep('[part=more]', bar));
    expect(shownIn()).to.equal('View Help - Tools');
    await click(row('Help'));
    await click(deep('[part=more]', bar));
    await click(row('Tools'));
    await click(row('Run'));
    expect([clicks.length, payloads]).to.eql([1, [7]]);
  });

  it('brings a menu back for its mnemonic or `show()`, until the focus leaves', async () => {
    const { $ } = await fixture(`${MARKUP}<input aria-label="Text">`);
    const bar = $('g-menu-bar');
    await resized(bar, 260, 'File Edit More');
    $('input').focus();
    expect([await walk('Alt+v'), inBar(bar)]).to.eql(['Ruler', 'File View More']);
    await press('Escape', 'Escape');
    await until(() => inBar(bar) === 'File Edit More');
    $('[label=View]').show();
    await settle();
    expect(focusLabel()).to.equal('Ruler');
  });

  it('keeps the focus when the More menu goes', async () => {
    const bar = await mount();
    await resized(bar, 260, 'File Edit More');
    await press('Tab', 'End');
    await resized(bar, 500, 'File Edit View Help');
    expect(focusLabel()).to.equal('Help');
  });
});
