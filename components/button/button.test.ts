import { actions, signal } from '../../actions/index.js';
import { actionControlContract } from '../../testing/action-control-contract.js';
import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  hover,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-button'],
  load: () => import('./index.js'),
  markup: `<g-button variant="primary" icon="save">Save</g-button>`,
  async works({ $ }) {
    const clicks = record($('g-button'), 'click');
    await click($('g-button'));
    await press('Space', 'Enter');
    expect(clicks).to.have.length(3);
  },
});

actionControlContract({ tag: 'g-button' });

const inner = (button) => deep('[part=button]', button);
const tooltip = () => deep('[role=tooltip]');

describe('g-button with an action', () => {
  it('shows the action, and follows its changes', async () => {
    const action = testAction({ name: 'save', label: 'Save', icon: 'save' });
    const button = (await fixture(`<g-button action="save">\n</g-button>`)).$('g-button');
    expect(textOf(button)).to.equal('Save');
    await until(() => deep('path', button).getAttribute('d'));
    action.label = 'Store';
    await settle();
    expect(textOf(button)).to.equal('Store');
    action.visible = false;
    await settle();
    expect(button.checkVisibility()).to.equal(false);
  });

  it('prefers its own content and attributes', async () => {
    testAction({ name: 'save', label: 'Save' });
    const { $$ } = await fixture(
      `<g-button action="save">Keep</g-button><g-button action="save" label="Store"></g-button>`,
    );
    expect($$('g-button').map(textOf)).to.deep.equal(['Keep', 'Store']);
  });

  it('follows content that comes and goes', async () => {
    testAction({ name: 'save', label: 'Save' });
    const { $$ } = await fixture(`<g-button action="save"></g-button><g-button tooltip="Keep">Other</g-button>`);
    const [bound, plain] = $$('g-button');
    const shown = () => [textOf(bound), inner(plain).getAttribute('aria-description')];
    expect(shown()).to.deep.equal(['Save', 'Keep']);
    bound.textContent = plain.textContent = 'Keep';
    await settle();
    expect(shown()).to.deep.equal(['Keep', null]);
    bound.textContent = plain.textContent = '';
    await settle();
    expect(shown()).to.deep.equal(['Save', 'Keep']);
  });

  it('runs it once for each press, with its payload', async () => {
    const { runs } = testAction({ name: 'save' });
    const button = (await fixture(`<g-button action="save"></g-button>`)).$('g-button');
    button.payload = 7;
    await click(button);
    await press('Enter');
    button.click();
    expect(runs.map(({ payload }) => payload)).to.deep.equal([7, 7, 7]);
    expect(runs[0].source).to.equal(button);
    expect(runs[0].event.type).to.equal('click');
  });

  it('does not run it for a cancelled click, but does for one that is only stopped', async () => {
    const { runs } = testAction({ name: 'save' });
    const container = await fixture(`<g-button action="save"></g-button>`);
    container.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click(container.$('g-button'));
    expect(runs).to.have.length(0);
    container.addEventListener('click', (event) => event.stopPropagation());
    await click(container.$('g-button'));
    expect(runs).to.have.length(1);
  });

  it('stays focusable while the action is disabled, and says why on focus and on hover', async () => {
    const online = signal(false);
    const { runs } = testAction({ name: 'sync', enabled: () => online.value || 'You are offline' });
    const button = (await fixture(`<g-button action="sync"></g-button>`)).$('g-button');
    const clicks = record(button, 'click');
    await press('Tab');
    expect(focusedElement()).to.equal(inner(button));
    expect(inner(button).ariaDisabled).to.equal('true');
    expect(inner(button).getAttribute('aria-description')).to.equal('You are offline');
    expect(textOf(await until(tooltip))).to.equal('You are offline');
    await press('Enter', 'Escape');
    expect(tooltip()).to.equal(undefined);
    await hover(button);
    await until(tooltip);
    await click(button);
    expect([runs.length, clicks.length]).to.deep.equal([0, 0]);

    online.value = true;
    await until(() => !tooltip());
    expect(button.matches(':state(disabled)')).to.equal(false);
  });

  it('is busy while the action runs, keeps its width and focus, and ignores presses', async () => {
    const work = deferred();
    const { runs } = testAction({ name: 'save', run: () => work });
    const button = (await fixture(`<g-button action="save"></g-button>`)).$('g-button');
    const width = button.offsetWidth;
    await click(button);
    await click(button);
    expect(button.matches(':state(busy):focus')).to.equal(true);
    expect([runs.length, button.offsetWidth]).to.deep.equal([1, width]);
    work.resolve();
    await until(() => !button.matches(':state(busy)'));
  });

  it('is disabled until its action exists', async () => {
    const button = (await fixture(`<g-button action="later"></g-button>`)).$('g-button');
    expect(button.matches(':state(disabled)')).to.equal(true);
    const action = testAction({ name: 'later' });
    await settle();
    expect(button.matches(':state(disabled)')).to.equal(false);
    actions.remove(action);
    await settle();
    expect(button.matches(':state(disabled)')).to.equal(true);
  });

  it('reports an action that never arrives, with the nearest name', async () => {
    testAction({ name: 'save' });
    await fixture(`<g-button id="b" action="svae"></g-button>`);
    await expectErrors('<g-button id="b">: Unknown action "svae". Did you mean "save"?');
  });

  it('renders only the buttons of the action that changed', async () => {
    const first = testAction({ name: 'first' });
    testAction({ name: 'second' });
    const { $$ } = await fixture(`<g-button action="first"></g-button><g-button action="second"></g-button>`);
    const updated = [];
    for (const button of $$('g-button')) button.addController({ hostUpdated: () => updated.push(button.action) });
    first.enabled = 'Not now';
    testAction({ name: 'third' });
    await settle();
    expect(updated).to.deep.equal(['first']);
  });
});

describe('g-button as a native button', () => {
  it('submits with its name and value, and resets', async () => {
    const { $, $$ } = await fixture(`
      <form id="f"><input aria-label="A" name="a" value="1"><g-button name="go" value="now">Go</g-button>
        <g-button type="button">Nothing</g-button></form>
      <g-button type="reset" form="f">Reset</g-button>`);
    const submitted = [];
    $('form').addEventListener('submit', (event) => {
      event.preventDefault();
      submitted.push([...new FormData(event.target, event.submitter)]);
    });
    $('input').value = '2';
    for (const button of $$('g-button')) await click(button);
    expect(submitted).to.deep.equal([
      [
        ['a', '2'],
        ['go', 'now'],
      ],
    ]);
    expect($('input').value).to.equal('1');
    expect($('form').querySelector('button')).to.equal(null);
  });

  it('is skipped and deaf when it or its fieldset is disabled', async () => {
    const container = await fixture(`
      <g-button disabled>A</g-button><fieldset disabled><g-button>B</g-button></fieldset><g-button>C</g-button>`);
    const [own, inherited, enabled] = container.$$('g-button');
    const clicks = [record(own, 'click'), record(inherited, 'click')];
    await press('Tab');
    expect(document.activeElement).to.equal(enabled);
    await click(own);
    await click(inherited);
    expect(clicks.flat()).to.have.length(0);
    container.$('fieldset').disabled = own.disabled = false;
    await settle();
    expect(container.$$(':state(disabled)')).to.deep.equal([]);
  });

  it('follows enabled-when', async () => {
    const { $ } = await fixture(
      `<input id="agree" type="checkbox"><g-button enabled-when="agree.checked">Go</g-button>`,
    );
    expect($('g-button').matches(':state(disabled)')).to.equal(true);
    await click($('input'));
    await until(() => !$('g-button').matches(':state(disabled)'));
  });
});

describe('g-button appearance', () => {
  it('is a link with href, and refuses one that runs code', async () => {
    const { $$ } = await fixture(
      `<g-button href="#there">Go</g-button><g-button href=" java\tscript:alert(1)">Bad</g-button>`,
    );
    const [good, bad] = $$('g-button');
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    await expectErrors('"javascript:" addresses are refused');
    await click(good);
    expect(location.hash).to.equal('#there');
    expect(deep('[href]', bad)).to.equal(undefined);
    expect(() => (good.href = 'data:text/html,x')).to.throw('refused');
  });

  it('keeps its state as it turns into a link, and back', async () => {
    const button = (await fixture(`<g-button disabled aria-label="Leave">Go</g-button>`)).$('g-button');
    const states = [];
    for (const change of [{}, { href: '#there' }, { href: '' }, { disabled: false }]) {
      Object.assign(button, change);
      await settle();
      const control = inner(button);
      states.push([control.localName, control.hasAttribute('disabled'), control.ariaDisabled, control.ariaLabel]);
    }
    expect(states).to.deep.equal([
      ['button', true, null, 'Leave'],
      ['a', false, 'true', 'Leave'],
      ['button', true, null, 'Leave'],
      ['button', false, null, 'Leave'],
    ]);
  });

  it('is square with its icon alone, and keeps its name', async () => {
    const container = await fixture(`<g-button icon="trash" icon-only>Delete</g-button>`);
    const button = container.$('g-button');
    expect([button.offsetWidth, button.offsetHeight]).to.deep.equal([32, 32]);
    await expectAccessible(container);
    await hover(button);
    expect(textOf(await until(tooltip))).to.equal('Delete');
  });

  it('has readable text in every variant, and three sizes', async () => {
    const container = await fixture(`
      <g-button size="small">A</g-button><g-button variant="primary">B</g-button>
      <g-button variant="danger" size="large">C</g-button><g-button variant="quiet" data-g-density="compact">D</g-button>`);
    expect(container.$$('g-button').map((button) => button.offsetHeight)).to.deep.equal([26, 32, 40, 28]);
    await expectAccessible(container);
  });

  it('reports a wrong value or a misspelt attribute, and throws for one set from code', async () => {
    const { $ } = await fixture(
      `<g-button variant="primry">A</g-button><g-button acton="save" hx-get="/x">B</g-button>`,
    );
    await expectErrors(
      'Unknown variant "primry". Did you mean "primary"?',
      'Unknown attribute "acton". Did you mean "action"?',
    );
    expect($('g-button').matches(':state(disabled)')).to.equal(true);
    $('g-button').setAttribute('variant', 'primary');
    await settle();
    expect([$('g-button').variant, $('g-button').matches(':state(disabled)')]).to.deep.equal(['primary', false]);
    expect(() => ($('g-button').size = 'smal')).to.throw('Did you mean "small"?');
  });
});

describe('g-button as a native button', () => {
  /** Notes each submitter as `read` sees it, and keeps the page. */
  function submitsOf(form, read = (submitter) => submitter.value) {
    const submits = [];
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      submits.push(read(event.submitter));
    });
    return submits;
  }

  const SAVE = '<g-button name="do" value="save">Save</g-button>';
  const DELETE = '<button name="do" value="delete">Delete</button>';
  for (const [place, markup, expected] of [
    ['before a native one', `<form id="f"><input>${SAVE}${DELETE}</form>`, ['save']],
    ['after a native one', `<form id="f"><input>${DELETE}${SAVE}</form>`, ['delete']],
    ['outside a form of two inputs', `<form id="f"><input><input></form>${SAVE.replace('>', ' form="f">')}`, ['save']],
    ['disabled', `<form id="f"><input>${SAVE.replace('>', ' disabled>')}${DELETE}</form>`, []],
  ]) {
    it(`takes its turn as the default button of a native input: ${place}`, async () => {
      const { $ } = await fixture(markup);
      const submits = submitsOf($('form'));
      const clicks = record($('g-button'), 'click');
      $('input').focus();
      await press('Enter');
      await until(() => !$('g-button > button'));
      expect([submits, clicks.length]).to.deep.equal([expected, +expected.includes('save')]);
    });
  }

  it('gives the submitter its id, its data and its settings', async () => {
    const { $ } = await fixture(
      '<form><input required><g-button id="go" data-step="2" formmethod="post" formaction="/a">Go</g-button></form>',
    );
    const read = (by) => [by.id, by.dataset.step, by.formMethod, by.getAttribute('formaction'), by.formTarget];
    const submits = submitsOf($('form'), read);
    Object.assign($('g-button'), { formAction: '/b', formNoValidate: true }).click();
    expect(submits).to.deep.equal([['go', '2', 'post', '/b', '']]);
  });

  for (const attributes of ['type="button" popovertarget="it"', 'commandfor="it" command="toggle-popover"']) {
    it(`toggles a popover once for each press, with ${attributes}`, async () => {
      const { $ } = await fixture(`<form><g-button ${attributes}>More</g-button></form><p id="it" popover>Text</p>`);
      const submits = submitsOf($('form'));
      const button = $('g-button');
      const states = [];
      for (const act of [() => click(button), () => click(button), () => button.click(), () => press('Enter')]) {
        await until(() => inner(button).popoverTargetElement);
        button.focus();
        await act();
        await settle();
        states.push($('p').matches(':popover-open'));
      }
      expect([states, submits]).to.deep.equal([[true, false, true, false], []]);
    });
  }

  it('gives commands to a dialog, unless a listener cancels them', async () => {
    const { $, $$ } = await fixture(`<g-button commandfor="it" command="Show-Modal">Open</g-button>
      <dialog id="it"><g-button commandfor="it" command="close" value="done">Close</g-button></dialog>`);
    const [open, close] = $$('g-button');
    const commands = record($('dialog'), 'command');
    $('dialog').addEventListener('command', (event) => event.preventDefault(), { once: true });
    open.click();
    await until(() => commands.length);
    expect([$('dialog').open, commands[0].command, commands[0].source === open]).to.eql([false, 'show-modal', true]);
    open.click();
    expect($('dialog').open).to.equal(true);
    close.click();
    expect([$('dialog').open, $('dialog').returnValue]).to.deep.equal([false, 'done']);
  });

  it('reports a target that is missing, or is no popover', async () => {
    await fixture(`<g-button commandfor="noet" command="close">A</g-button>
      <g-button popovertarget="note">B</g-button><p id="note"></p>`);
    await expectErrors('Did you mean "note"?', 'has no "popover" attribute');
  });

  it('passes its ARIA states to the native button, and follows them', async () => {
    const { $ } = await fixture(
      '<g-button aria-expanded="false" aria-pressed="mixed" aria-haspopup="dialog">More</g-button>',
    );
    const button = $('g-button');
    const states = () => ['ariaExpanded', 'ariaPressed', 'ariaHasPopup'].map((name) => inner(button)[name]);
    expect(states()).to.deep.equal(['false', 'mixed', 'dialog']);
    Object.assign(button, { ariaExpanded: 'true', ariaPressed: null });
    await button.updateComplete;
    expect(states()).to.deep.equal(['true', null, 'dialog']);
  });
});
