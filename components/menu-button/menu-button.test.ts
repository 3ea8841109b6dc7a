import { testAction } from '../../testing/actions.js';
import {
  centreOf,
  click,
  deep,
  elementContract,
  expect,
  expectErrors,
  fixture,
  press,
  settle,
  until,
} from '../../testing/index.js';
import { focusLabel, openMenus, row, walk } from '../../testing/menu.js';

const menuButton = (attributes = '', content = '') => `<g-menu-button label="Export" ${attributes}>
  <g-menu-item>CSV</g-menu-item>${content}<g-menu-item>PDF</g-menu-item></g-menu-button>`;

elementContract({
  tags: ['g-menu-button'],
  load: () => import('./index.js'),
  markup: menuButton('icon="download"'),
  async works({ $ }) {
    await click($('g-menu-button'));
    expect(deep('[part=button]', $('g-menu-button')).ariaExpanded).to.equal('true');
    expect(await walk('ArrowUp', 'Enter')).to.equal('PDF Export');
    expect(openMenus().length).to.equal(0);
  },
});

describe('g-menu-button', () => {
  it('opens at the first or the last item, and Tab leaves from the button', async () => {
    await fixture(`<button>Before</button>${menuButton()}<button>After</button>`);
    expect(await walk('Tab', 'Tab', 'Space', 'Escape', 'ArrowUp', 'Tab')).to.equal(
      'Before Export CSV Export PDF After',
    );
    expect(await walk('Shift+Tab', 'ArrowDown', 'Shift+Tab')).to.equal('Export CSV Before');
    expect(openMenus().length).to.equal(0);
  });

  it('reports text that was meant as its label', async () => {
    await fixture(`<g-menu-button>Export<g-menu-item>CSV</g-menu-item></g-menu-button>`);
    await expectErrors('It needs a "label"');
  });

  it('toggles on a click, and closes when it is disabled', async () => {
    const button = (await fixture(menuButton())).$('g-menu-button');
    await click(button);
    expect(focusLabel()).to.equal('[Export]');
    await click(button);
    expect(openMenus().length).to.equal(0);
    await click(button);
    button.disabled = true;
    await settle();
    await click(button);
    expect(openMenus().length).to.equal(0);
  });

  it('has closed and returned the focus when the action runs, within the click', async () => {
    const seen = [];
    testAction({
      name: 'Print',
      run: ({ event }) => seen.push(openMenus().length, focusLabel(), event.eventPhase > 0),
    });
    const { $ } = await fixture(
      menuButton('', `<g-menu label="More"><g-menu-item action="Print"></g-menu-item></g-menu>`),
    );
    await click($('g-menu-button'));
    await click(row('More'));
    await click(row('Print'));
    expect(seen).to.deep.equal([0, 'Export', true]);
  });

  it('gets the focus back from a dialog that an item opened', async () => {
    const { $ } = await fixture(`${menuButton()}<dialog><button>OK</button></dialog>`);
    $('g-menu-item').addEventListener('click', () => $('dialog').showModal());
    expect(await walk('Tab', 'Enter', 'Enter', 'Escape')).to.equal('Export CSV OK Export');
  });

  it('shows beside its button in a transformed, clipping modal dialog, which its Escape leaves open', async () => {
    const { $ } = await fixture(
      `<dialog style="transform: translate(40px, 30px); overflow: hidden">${menuButton()}</dialog>`,
    );
    $('dialog').showModal();
    await click($('g-menu-button'));
    const [menu, button] = [openMenus()[0], $('g-menu-button')].map((element) => element.getBoundingClientRect());
    expect(menu.left).to.be.closeTo(button.left, 1);
    expect(menu.top).to.be.closeTo(button.bottom + 4, 1);
    expect(document.elementFromPoint(...centreOf(row('PDF'))).textContent).to.equal('PDF');
    await press('Escape');
    expect([openMenus().length, $('dialog').open]).to.deep.equal([0, true]);
  });

  it('opens upwards where its items need that, and scrolls to the last of too many', async () => {
    testAction({ name: 'open' });
    const button = (await fixture(menuButton('style="position: fixed; bottom: 120px"'))).$('g-menu-button');
    button.items = () => Array.from({ length: 40 }, (_, index) => ({ action: 'open', label: `File${index}` }));
    expect(await walk('Tab', 'ArrowUp')).to.equal('Export File39');
    const isInView = () => {
      const [menu, last] = [openMenus()[0], row('File39')].map((element) => element.getBoundingClientRect());
      return menu.top >= 0 && menu.bottom <= button.getBoundingClientRect().top && last.bottom <= menu.bottom;
    };
    await until(isInView);
  });
});
