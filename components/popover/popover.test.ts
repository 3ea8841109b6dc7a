import { row } from '../../testing/menu.js';
import {
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import '../button/index.js';
import '../dialog/index.js';
import '../form/index.js';
import '../select/index.js';
import '../text-field/index.js';
import '../toolbar/index.js';

elementContract({
  tags: ['g-popover'],
  load: () => import('./index.js'),
  markup: `<button id="help" aria-haspopup="dialog" aria-expanded="false">Help</button>
    <g-popover for="help" label="Totals"><p>With tax.</p></g-popover>`,
  async works({ $ }) {
    await click($('button'));
    expect([$('p').checkVisibility(), $('button').ariaExpanded]).to.eql([true, 'true']);
    await click($('button'));
    expect([$('p').checkVisibility(), $('button').ariaExpanded]).to.eql([false, 'false']);
  },
});

const INPUTS = '<input id="a" aria-label="A"><input id="b" aria-label="B">';

async function mount(content = INPUTS, attributes = '') {
  const page = await fixture(`<g-button id="opener" style="margin: 150px 250px">Filters</g-button>
    <input id="next" aria-label="Next"><input id="last" aria-label="Last">
    <g-popover for="opener" ${attributes}>${content}</g-popover>`);
  await click(page.$('#opener'));
  return { page, $: page.$, popover: page.$('g-popover') };
}

describe('g-popover', () => {
  it('is a dialog with the name of its button, and focuses its first control', async () => {
    const { page, $, popover } = await mount();
    expect([deep('[role=dialog]', popover).ariaLabel, focusedElement().id]).to.eql(['Filters', 'a']);
    expect([deep('button', $('#opener')).ariaExpanded, popover.state.open]).to.eql(['true', true]);
    await expectAccessible(page);
  });

  it('prefers what has `autofocus`', async () => {
    await mount(INPUTS.replace('id="b"', 'id="b" autofocus'));
    expect(focusedElement().id).to.equal('b');
  });

  it('follows its button in the tab order, wherever it is written', async () => {
    const { popover } = await mount();
    await press('Tab', 'Tab');
    expect([popover.open, focusedElement().id]).to.eql([false, 'next']);
    await press('Shift+Tab', 'Enter', 'Shift+Tab');
    expect([popover.open, document.activeElement.id]).to.eql([false, 'opener']);
  });

  it('closes on a press outside and when the focus moves away, but not on a press inside', async () => {
    const { $, popover } = await mount('<p>Text</p>');
    const closes = record(popover, 'g-close');
    await click($('p'));
    expect(popover.open).to.equal(true);
    await click([5, 5]);
    expect(popover.open).to.equal(false);
    popover.show();
    $('#last').focus();
    await until(() => !popover.open);
    expect([closes.length, focusedElement().id]).to.eql([2, 'last']);
  });

  it('leaves Escape to a list that is open inside it', async () => {
    const { $, popover } = await mount('<g-select label="Size"><g-option>Small</g-option></g-select>');
    await press('ArrowDown');
    await until(() => $('g-select').open);
    await press('Escape');
    expect([$('g-select').open, popover.open]).to.eql([false, true]);
    await press('Escape');
    expect([popover.open, document.activeElement.id]).to.eql([false, 'opener']);
  });

  it('stays open behind a question, and is closed by a command', async () => {
    const { $, popover } = await mount(
      `<g-action name="drop" label="Drop" confirm="Sure?" command="close" commandfor="it"></g-action><g-button action="drop"></g-button>`,
      'id="it"',
    );
    await press('Enter');
    await until(() => deep('dialog:modal'));
    await settle();
    await press('Escape');
    await until(() => !deep('dialog:modal'));
    expect([popover.open, document.activeElement === $('[action=drop]')]).to.eql([true, true]);
    $('g-action').confirm = '';
    await settle();
    await press('Enter');
    await until(() => !popover.open);
  });

  for (const [placement, direction, isPlaced] of [
    ['bottom', 'ltr', (popup, button) => popup.top >= button.bottom],
    ['top', 'ltr', (popup, button) => popup.bottom <= button.top],
    ['end', 'ltr', (popup, button) => popup.left >= button.right],
    ['end', 'rtl', (popup, button) => popup.right <= button.left],
  ]) {
    it(`shows at the ${placement} of its button, ${direction}`, async () => {
      const { $, popover } = await mount('Text', `placement="${placement}" dir="${direction}"`);
      const boxes = [deep('[part=popup]', popover), $('#opener')].map((element) => element.getBoundingClientRect());
      expect(isPlaced(...boxes)).to.equal(true);
    });
  }

  it('closes when its button goes, and leaves that as it was written', async () => {
    const { $, popover } = await mount();
    const button = $('#opener');
    button.remove();
    await until(() => !popover.open);
    expect([button.ariaHasPopup, button.ariaExpanded]).to.eql([null, null]);
    await expectErrors('opener');
  });

  it('closes when what is around it is hidden, and does not open there', async () => {
    const { page, popover } = await mount();
    page.hidden = true;
    await until(() => !popover.open);
    popover.show();
    expect(popover.open).to.equal(false);
  });

  it('does not submit the form that it is in, and opens for an error inside it', async () => {
    const { $ } = await fixture(`<g-form><g-button id="more">More</g-button>
      <g-popover for="more"><input aria-label="A"><g-text-field name="b" label="B" required></g-text-field></g-popover></g-form>`);
    await click($('#more'));
    expect($('g-text-field').matches(':state(invalid)')).to.equal(false);
    await press('Escape');
    await $('g-form').submit();
    expect([$('g-popover').open, document.activeElement.localName]).to.eql([true, 'g-text-field']);
  });

  it('keeps a form inside it from closing the dialog behind', async () => {
    const { $ } = await fixture(`<g-dialog label="Order" open><g-button id="add">Add</g-button>
      <g-action name="note" label="Note"></g-action>
      <g-popover for="add"><g-form action="note"><g-text-field name="a" label="A"></g-text-field></g-form></g-popover></g-dialog>`);
    const runs = record($('g-action'), 'g-action');
    await click($('#add'));
    await press('x', 'Enter');
    await until(() => runs.length);
    await press('Escape');
    expect([$('g-popover').open, $('g-dialog').open]).to.eql([false, true]);
  });

  it('keeps its buttons to itself in a toolbar, and opens from the More menu', async () => {
    const { $ } = await fixture(`<g-toolbar label="Tools" style="width: 150px">
      <g-button style="width: 100px">New</g-button><g-button id="filters" style="width: 100px">Filters</g-button>
      <g-popover for="filters"><g-button id="a">A</g-button><g-button id="b">B</g-button></g-popover></g-toolbar>`);
    await click(await until(() => deep('[part=more]', $('g-toolbar'))));
    await click(row('Filters'));
    await until(() => document.activeElement.id === 'a');
    await press('Tab');
    expect(document.activeElement.id).to.equal('b');
    await press('Shift+Tab', 'Shift+Tab');
    expect([$('g-popover').open, focusedElement()?.textContent.trim()]).to.eql([false, 'More']);
  });

  it('reports that it has no button', async () => {
    await fixture('<g-popover>Text</g-popover>');
    await expectErrors('It needs a "for"');
  });
});
