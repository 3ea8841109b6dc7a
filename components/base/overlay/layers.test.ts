import '../../../index.js';
import { testAction } from '../../../testing/actions.js';
import {
  click,
  deep,
  devtools,
  expect,
  fixture,
  focusedElement,
  isChromium,
  parse,
  press,
  settle,
  until,
} from '../../../testing/index.js';
import { focusLabel, walk } from '../../../testing/menu.js';
import { FRUIT, optionNamed } from '../../../testing/options.js';

const POPUPS = {
  'g-select': `<g-select label="Fruit">${FRUIT}</g-select>`,
  'g-combo-box': `<g-combo-box label="Fruit">${FRUIT}</g-combo-box>`,
  'g-date-field': '<g-date-field label="Day"></g-date-field>',
  'g-menu-button': '<g-menu-button label="Export"><g-menu-item>CSV</g-menu-item></g-menu-button>',
};

const popupOf = (element) => deep(':popover-open', element);

async function open(element) {
  element.focus();
  await press('ArrowDown');
  await until(() => popupOf(element));
  await settle();
  return popupOf(element);
}

async function expectToFollow(element, scroller) {
  const popup = await open(element);
  const top = (of) => of.getBoundingClientRect().top;
  const [start, distance] = [top(element), top(popup) - top(element)];
  scroller.scrollTop += 30;
  expect(top(element)).to.be.closeTo(start - 30, 1);
  await until(() => Math.abs(top(popup) - top(element) - distance) <= 1);
}

const TALL = '<p style="height: 2000px"></p>';

for (const [tag, markup] of Object.entries(POPUPS)) {
  describe(`the popup of ${tag}`, () => {
    it('takes the first Escape in a g-dialog, which takes the second', async () => {
      const { $ } = await fixture(`<g-dialog open label="Edit">${markup}</g-dialog>`);
      await open($(tag));
      await press('Escape');
      expect([!!popupOf($(tag)), $('g-dialog').open]).to.deep.equal([false, true]);
      await press('Escape');
      expect($('g-dialog').open).to.equal(false);
    });

    it('follows when the dialog that it is slotted into scrolls', async () => {
      const { $ } = await fixture(
        `<g-dialog open label="Edit"><p style="height: 30px"></p>${markup}${TALL}</g-dialog>`,
      );
      await until(() => !$('g-dialog').shadowRoot.getAnimations().length);
      await expectToFollow($(tag), deep('#body', $('g-dialog')));
    });

    it('follows when something outside its shadow root scrolls', async () => {
      const { $ } = await fixture(
        `<section style="height: 200px; padding-top: 50px; overflow: auto; transform: translate(20px, 10px)"><div></div>${TALL}</section>`,
      );
      const root = $('div').attachShadow({ mode: 'open' });
      root.append(parse(markup));
      await settle();
      await expectToFollow(root.firstChild, $('section'));
    });

    it('closes when it is scrolled out of its pane', async () => {
      const { $ } = await fixture(`<section style="height: 200px; overflow: auto">${markup}${TALL}</section>`);
      await open($(tag));
      $('section').scrollTop = 300;
      await until(() => !popupOf($(tag)));
      expect([!!deep('[aria-expanded=true]', $(tag)), $('section').scrollTop]).to.deep.equal([false, 300]);
    });

    it('leaves no layer behind when it is taken out while open, and opens and closes once it is back', async () => {
      const page = await fixture(markup);
      const element = page.$(tag);
      await open(element);
      element.remove();
      await settle();
      const escape = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, cancelable: true });
      expect(document.body.dispatchEvent(escape), 'Escape is free').to.equal(true);
      page.append(element);
      await settle();
      expect([!!popupOf(element), !!deep('[aria-expanded=true]', element)]).to.deep.equal([false, false]);
      for (const close of [() => press('Escape'), () => click([700, 550])]) {
        await open(element);
        await close();
        expect(!!popupOf(element)).to.equal(false);
      }
    });
  });
}

describe('a list in a native modal dialog that clips', () => {
  it('can be clicked outside the dialog’s box', async () => {
    const { $ } = await fixture(`<dialog style="overflow: hidden; transform: scale(1)">${POPUPS['g-select']}</dialog>`);
    $('dialog').showModal();
    await open($('g-select'));
    const option = await optionNamed($('g-select'), 'Cherry');
    expect(option.getBoundingClientRect().top).to.be.above($('dialog').getBoundingClientRect().bottom);
    await click(option);
    expect($('g-select').value).to.equal('c');
  });
});

describe('the focus, when a dialog closes', () => {
  it('returns to the menu button whose item has gone', async () => {
    const { $ } = await fixture(
      `<g-menu-button label="File"></g-menu-button><g-dialog label="Rename"><button>OK</button></g-dialog>`,
    );
    testAction({ name: 'Rename', run: () => $('g-dialog').showModal() });
    $('g-menu-button').items = ['Rename'];
    expect(await walk('Tab', 'Enter', 'Enter')).to.equal('File Rename OK');
    $('g-menu-button').items = [];
    await press('Escape');
    expect(focusLabel()).to.equal('File');
  });

  it('returns along the chain, past a dialog that has closed meanwhile', async () => {
    const { $, $$ } = await fixture(`<button>Start</button>
      <g-dialog label="First"><button>Next</button></g-dialog><g-dialog label="Second"><button>Done</button></g-dialog>`);
    const [first, second] = $$('g-dialog');
    $('button').focus();
    first.showModal();
    second.showModal();
    first.close();
    await settle();
    expect(focusLabel()).to.equal('Done');
    await press('Escape');
    expect(focusedElement() === $('button')).to.equal(true);
  });
});

it('the page stays where it is for as long as any modal dialog is open', async function () {
  // Only its driver has a wheel.
  if (!isChromium) this.skip();
  const { $$ } = await fixture(`<g-dialog label="A">A</g-dialog><g-dialog label="B">B</g-dialog>${TALL}`);
  const [first, second] = $$('g-dialog');
  const wheel = () =>
    devtools('Input.synthesizeScrollGesture', {
      x: 5,
      y: 300,
      yDistance: -50,
      speed: 5000,
      gestureSourceType: 'mouse',
    });
  for (const step of [() => first.showModal(), () => second.showModal(), () => first.close()]) {
    step();
    await settle();
    await wheel();
    expect(scrollY).to.equal(0);
  }
  second.close();
  await settle();
  await wheel();
  await until(() => scrollY > 0);
  scrollTo(0, 0);
});
