import { signal } from '../../actions/index.js';
import { testAction } from '../../testing/actions.js';
import {
  afterTest,
  click,
  elementContract,
  expect,
  expectAccessible,
  fixture,
  hover,
  isWebKit,
  settle,
} from '../../testing/index.js';
import { focusLabel, openMenus, row, walk } from '../../testing/menu.js';

const bar = (attributes = '') => `<g-menu-bar label="Main" ${attributes}>
  <g-menu label="File" mnemonic="f">
    <g-menu-item>New</g-menu-item><g-menu label="Recent"><g-menu-item>Notes</g-menu-item></g-menu>
  </g-menu>
  <g-menu label="Edit" mnemonic="e"><g-menu-item mnemonic="t">Cut</g-menu-item><g-menu-item>Paste</g-menu-item></g-menu>
  <g-menu-item>Help</g-menu-item>
</g-menu-bar>`;
const withEditor = () => fixture(`${bar()}<input aria-label="Text" style="margin-top: 200px">`);

elementContract({
  tags: ['g-menu-bar'],
  load: () => import('./index.js'),
  markup: bar(),
  async works() {
    expect(await walk('Alt+e', 'ArrowLeft', 'Escape')).to.equal('Cut New File');
  },
});

describe('g-menu-bar', () => {
  it('is one tab stop, with arrows, Home, End and letters inside', async () => {
    await withEditor();
    expect(await walk('Tab', 'ArrowRight', 'End', 'ArrowRight', 'h', 'Tab', 'Shift+Tab')).to.equal(
      'File Edit Help File Help Text Help',
    );
    expect(openMenus().length).to.equal(0);
  });

  it('takes the open menu along, from any depth, and Tab leaves it', async () => {
    const container = await withEditor();
    expect(await walk('Tab', 'ArrowUp', 'ArrowRight', 'ArrowRight')).to.equal('File Recent Notes Cut');
    expect(openMenus().length).to.equal(1);
    await expectAccessible(container);
    expect(await walk('ArrowRight', 'ArrowLeft', 'ArrowDown', 'Tab')).to.equal('Help Edit Cut Text');
    expect(openMenus().length).to.equal(0);
  });

  it('mirrors the arrows in right-to-left text', async () => {
    await fixture(bar('dir="rtl"'));
    expect(await walk('Tab', 'Enter', 'ArrowLeft', 'ArrowRight')).to.equal('File New Cut New');
  });

  it('follows the pointer only while a menu is open, and gives the focus back', async () => {
    const { $ } = await withEditor();
    $('input').focus();
    await hover(row('Edit'));
    expect([openMenus().length, focusLabel()]).to.deep.equal([0, 'Text']);
    await click(row('File'));
    await hover(row('Edit'));
    expect(openMenus().map((menu) => menu.ariaLabel)).to.deep.equal(['Edit']);
    await click(row('Paste'));
    expect([openMenus().length, focusLabel()]).to.deep.equal([0, 'Text']);
    await click(row('File'));
    await click(row('File'));
    expect([openMenus().length, focusLabel()]).to.deep.equal([0, 'Text']);
  });

  it('opens a menu with Alt and its letter, from a field too, and gives the focus back', async () => {
    const { $ } = await withEditor();
    $('input').focus();
    expect(await walk('Alt+f', 'Alt+e', 't', 'Alt+f', 'Escape', 'Escape')).to.equal('New Cut Text New File Text');
    expect($('input').value).to.equal('');
  });

  it('leaves AltGr and Option text alone, and finds the key behind another script', async () => {
    const { $ } = await withEditor();
    const takes = (target, init) =>
      !target.dispatchEvent(
        new KeyboardEvent('keydown', { code: 'KeyF', altKey: true, bubbles: true, cancelable: true, ...init }),
      );
    expect(takes($('input'), { key: 'f', ctrlKey: true })).to.equal(false);
    // WebKit cannot make an event with AltGr.
    if (!isWebKit) expect(takes($('input'), { key: 'f', modifierAltGraph: true })).to.equal(false);
    expect(takes($('input'), { key: 'а' })).to.equal(true);
    Object.defineProperty(navigator, 'platform', { value: 'MacIntel', configurable: true });
    afterTest(() => delete navigator.platform);
    expect(takes($('input'), { key: 'ƒ' })).to.equal(false);
    expect(takes(document.body, { key: 'ƒ' })).to.equal(true);
  });

  it('does not answer from behind a modal dialog', async () => {
    (await fixture(`${bar()}<dialog><button>OK</button></dialog>`)).$('dialog').showModal();
    // Left alone by the page, the real key would open the browser's own menu.
    const key = new KeyboardEvent('keydown', { key: 'f', altKey: true, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(key);
    expect([key.defaultPrevented, openMenus().length, focusLabel()]).to.deep.equal([false, 0, 'OK']);
  });

  it('takes its menus as data, and follows the signals of a function', async () => {
    const { runs } = testAction({ name: 'Cut' });
    const label = signal('Edit');
    (await fixture(`<g-menu-bar></g-menu-bar>`)).$('g-menu-bar').items = () => [{ label: label.value, items: ['Cut'] }];
    await settle();
    label.value = 'Change';
    expect(await walk('Tab', 'Enter', 'Enter')).to.equal('Change Cut Change');
    expect(runs.length).to.equal(1);
  });
});
