import { testAction } from '../../testing/actions.js';
import {
  afterTest,
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  fixture,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import { focusLabel, row, shownIn, walk } from '../../testing/menu.js';
import '../radio-group/index.js';
import '../toggle-button/index.js';
import './index.js';

const LINE = '<g-separator></g-separator>';
const buttons = (...labels) => labels.map((label) => `<g-button style="width: 100.3px">${label}</g-button>`).join('');
const more = (toolbar) => toolbar.shadowRoot.querySelector('[part=more]');

/** What shows in the row, with `-` for a separator. */
const inRow = (toolbar) =>
  deepAll('[part=button], [role=separator]', toolbar)
    .filter((element) => element.checkVisibility())
    .sort((a, b) => a.getBoundingClientRect().x - b.getBoundingClientRect().x)
    .map((element) => textOf(element) || '-')
    .join(' ');

async function resized(toolbar, width, expected) {
  toolbar.style.width = `${width}px`;
  await until(() => inRow(toolbar) === expected, `"${expected}" at ${width}px`);
}

const mount = async (content) => (await fixture(`<g-toolbar label="Tools">${content}</g-toolbar>`)).$('g-toolbar');

describe('g-toolbar when it is narrow', () => {
  it('keeps what fits to a fraction of a pixel, and loads the menu only when something does not', async () => {
    const toolbar = await mount(buttons('A', 'B', 'C'));
    const written = toolbar.innerHTML;
    await resized(toolbar, 308.9, 'A B C');
    await settle();
    await settle();
    expect([inRow(toolbar), customElements.get('g-menu')]).to.deep.equal(['A B C', undefined]);
    await resized(toolbar, 308.6, 'A B More');
    await resized(toolbar, 140, 'A More');
    expect(toolbar.innerHTML).to.equal(written);
    await expectAccessible(toolbar.parentElement);
    await resized(toolbar, 400, 'A B C');
  });

  it('offers the rest in a menu that shows their state and presses them', async () => {
    const save = testAction({ name: 'Save' });
    const toolbar = await mount(`${buttons('A')}${LINE}<g-button action="Save"></g-button>${LINE}
      <g-toggle-button>Bold</g-toggle-button><g-button disabled>Off</g-button><g-button hidden>Gone</g-button>
      <g-menu-button label="Export"><g-menu-item>CSV</g-menu-item></g-menu-button>`);
    toolbar.querySelector('[action]').payload = 7;
    const picks = record(toolbar.querySelector('g-menu-item'), 'click');
    await resized(toolbar, 160, 'A More');
    expect(await walk('Tab', 'ArrowRight', 'Enter')).to.equal('A More Save');
    expect([shownIn(), row('Off').ariaDisabled]).to.deep.equal(['Save - Bold Off Export', 'true']);
    await press('Enter', 'Enter', 'ArrowDown', 'Enter', 'ArrowUp', 'ArrowRight', 'Enter');
    expect([save.runs.map(({ payload }) => payload), picks.length]).to.deep.equal([[7], 1]);
    await click(more(toolbar));
    save.disable('Not now');
    await settle();
    expect([row('Bold').ariaChecked, row('Save').getAttribute('aria-description')]).to.deep.equal(['true', 'Not now']);
  });

  it('keeps a field in the row, and the focus in the toolbar', async () => {
    const toolbar = await mount(`${buttons('A', 'B')}<input aria-label="Find" style="width: 80px; margin-left: auto">`);
    toolbar.children[1].focus();
    await resized(toolbar, 250, 'A More');
    await until(() => focusLabel() === 'More');
    expect(toolbar.querySelector('input').checkVisibility()).to.equal(true);
    await resized(toolbar, 400, 'A B');
    await until(() => focusLabel() === 'B');
  });

  it('keeps all that it is sized for, at any zoom', async () => {
    const labels = ['File', 'Edit', 'View', 'Window', 'Help'];
    const toolbar = await mount(labels.map((label) => `<g-button>${label}</g-button>`).join(''));
    toolbar.style.width = 'max-content';
    for (const zoom of [0.67, 0.9, 1.1, 1.33, 1.75]) {
      toolbar.parentElement.style.zoom = zoom;
      await settle();
      await settle();
      expect(inRow(toolbar), `at ${zoom}`).to.equal(labels.join(' '));
    }
  });

  it('grows back where it is sized by its content, and then rests', async () => {
    const { $ } = await fixture(`<div style="display: flex"><g-toolbar>${buttons('A', 'B', 'C')}</g-toolbar></div>`);
    $('div').style.width = '200px';
    await until(() => inRow($('g-toolbar')) === 'A More');
    $('div').style.width = '600px';
    await until(() => inRow($('g-toolbar')) === 'A B C');
    await settle();
    await settle();
    const changes = [];
    const observer = new MutationObserver((records) => changes.push(...records));
    observer.observe($('g-toolbar').shadowRoot, { attributes: true, subtree: true });
    afterTest(() => observer.disconnect());
    await settle();
    await settle();
    expect(changes.length).to.equal(0);
  });
});

describe('g-toolbar as data', () => {
  it('shows buttons and menus, tidies its separators, and overflows', async () => {
    const [cut, copy, paste] = ['Cut', 'Copy', 'Paste'].map((name) => testAction({ name }));
    const toolbar = await mount(LINE + buttons('A') + LINE);
    toolbar.items = () => [null, 'Cut', null, 'Copy', null, { label: 'Extra', payload: 7, items: ['Paste'] }, null];
    await until(() => inRow(toolbar) === 'A - Cut - Copy - Extra');
    copy.visible = false;
    await until(() => inRow(toolbar) === 'A - Cut - Extra');
    expect(await walk('Tab', 'ArrowRight', 'Enter', 'ArrowRight', 'Enter', 'Enter')).to.equal(
      'A Cut Cut Extra Paste Extra',
    );
    await resized(toolbar, 150, 'A More');
    await click(deep('button', more(toolbar)));
    await press('End', 'Enter', 'Enter');
    expect([cut.runs.length, paste.runs.map(({ payload }) => payload)]).to.deep.equal([1, [7, 7]]);
    expect(() => (toolbar.items = [7])).to.throw('items[0] must be');
  });

  it('keeps a separator beside a field or text', async () => {
    const toolbar = await mount(
      `Zoom${LINE}<input aria-label="Find">${LINE}${buttons('A')}${LINE}<template></template>`,
    );
    await until(() => inRow(toolbar) === '- - A');
  });
});

describe('g-toolbar whose fields need several lines', () => {
  it('has them fill their lines, and gives the buttons one of their own', async () => {
    const field = '<input aria-label="Text" style="width: 200px">';
    const toolbar = await mount(`${field}${field}${LINE}${buttons('A', 'B', 'C', 'D')}`);
    await resized(toolbar, 300, 'A B More');
    expect(toolbar.querySelector('input').offsetWidth).to.equal(300);
    await resized(toolbar, 600, '- A More');
  });

  it('leaves no gap beside a segmented control', async () => {
    const field = '<input aria-label="Text" style="width: 200px">';
    const segments = `<g-radio-group appearance="segmented" aria-label="Kind" style="width: 80px">
      <g-radio value="a">A</g-radio></g-radio-group>`;
    const toolbar = await mount(`${field}${segments}${field}`);
    toolbar.style.width = '400px';
    await until(() => toolbar.querySelector('input').offsetWidth > 250);
    expect(toolbar.querySelector('g-radio-group').offsetWidth).to.equal(80);
  });
});
