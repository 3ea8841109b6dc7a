import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  deepAll,
  doubleClick,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  holdKey,
  isChromium,
  parse,
  press,
  record,
  settle,
  slowDoubleClick,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import '../checkbox/index.js';
import '../dialog/index.js';
import '../error-summary/index.js';
import '../field-array/index.js';
import '../form/index.js';
import '../text-field/index.js';

const SAVE = '<g-action name="save" label="Save" request="POST /accounts"></g-action>';
const FORM = `<g-form action="save"><g-error-summary></g-error-summary><g-wizard>
  <g-step label="Account">
    <g-text-field name="name" label="Name" required></g-text-field>
    <g-checkbox id="business" name="business">Business</g-checkbox>
  </g-step>
  <g-step label="Company" visible-when="business.checked">
    <g-text-field name="company" label="Company" required></g-text-field>
  </g-step>
  <g-step label="Address"><label>City <input name="city" required></label></g-step>
</g-wizard></g-form>`;
const EMPTY = '<g-step label="A">A</g-step><g-step label="B">B</g-step><g-step label="C">C</g-step>';

const part = (page, name) => page.$('g-wizard').shadowRoot.querySelector(`[part=${name}]`);
const shown = (page) => page.$$('g-step').flatMap((step) => (step.checkVisibility() ? step.label : []));
const at = (page, label) => until(() => shown(page).join() === label && textOf(part(page, 'label')).startsWith(label));
const hasFocus = (page, name) => until(() => page.$(`[name=${name}]`).matches(':focus-within'));

async function fill(page, name, text) {
  const field = page.$(`[name=${name}]`);
  await click(deep('input', field) ?? field);
  await type(text);
}

async function fillToTheEnd(page) {
  await fill(page, 'name', 'Ada');
  await press('Enter');
  await at(page, 'Address');
  await fill(page, 'city', 'Oslo');
}

elementContract({
  tags: ['g-wizard', 'g-step'],
  load: () => import('./index.js'),
  markup: `<g-form><g-wizard>${EMPTY}</g-wizard></g-form>`,
  async works(page) {
    await click(part(page, 'next'));
    await at(page, 'B');
    await click(part(page, 'back'));
    await at(page, 'A');
  },
});

describe('g-wizard', () => {
  it('is walked by keyboard: Enter validates the step, then goes on, and at last submits', async () => {
    const requests = stubFetch(() => Response.json({}));
    const page = await fixture(SAVE + FORM);
    await fill(page, 'name', '');
    await press('Enter');
    await until(() => textOf(page.$('g-error-summary')).includes('There is a problem'));
    expect(shown(page)).to.eql(['Account']);

    await type('Ada');
    await press('Enter');
    await at(page, 'Address');
    expect(textOf(focusedElement())).to.equal('Address Step 2 of 2');
    expect(textOf(page.$('g-error-summary'))).to.equal('');
    expect(textOf(part(page, 'steps'))).to.equal('Account Completed 2 Address');
    expect(textOf(part(page, 'buttons'))).to.equal('Back Save');
    if (isChromium) await expectAccessible(page);
    await press('Tab');
    await type('Oslo');
    await press('Enter');
    await until(() => requests.length);
    expect(await requests[0].json()).to.eql({ name: 'Ada', business: false, company: '', city: 'Oslo' });
  });

  it('goes back with all that was typed, and takes in a step that appears', async () => {
    const page = await fixture(SAVE + FORM);
    await fillToTheEnd(page);
    await click(deep('button', part(page, 'steps')));
    await at(page, 'Account');
    await click(deep('input', page.$('#business')));
    await click(part(page, 'next'));
    await at(page, 'Company');
    await click(part(page, 'next'));
    await hasFocus(page, 'company');
    await click(part(page, 'back'));
    await at(page, 'Account');
    expect(textOf(focusedElement())).to.equal('Account Step 1 of 3');
    expect(page.$('g-form').value).to.include({ name: 'Ada', city: 'Oslo' });
  });

  it('skips a step that is hidden, with its fields', async () => {
    const page = await fixture(`<g-form><g-wizard>
      <g-step label="A" hidden><input name="a" aria-label="A" required></g-step><g-step label="B"></g-step>
    </g-wizard></g-form>`);
    expect([shown(page), textOf(part(page, 'buttons'))]).to.eql([['B'], 'Submit']);
    expect(await page.$('g-form').validate()).to.equal(true);
    page.$('g-step').hidden = false;
    await at(page, 'A');
  });

  it('follows a native control that a loaded record has changed', async () => {
    const page = await fixture(`<g-form><g-wizard><g-step label="A" visible-when="more.checked"></g-step>
      <g-step label="B"><input id="more" name="more" type="checkbox" aria-label="More"></g-step></g-wizard></g-form>`);
    await at(page, 'B');
    page.$('g-form').value = { more: true };
    await at(page, 'A');
  });

  it('waits for an async check, and stays if that objects', async () => {
    const page = await fixture(SAVE + FORM);
    const answer = deferred();
    page.$('[name=name]').validators = [() => answer];
    await fill(page, 'name', 'Ada');
    await click(part(page, 'next'));
    await until(() => part(page, 'next').busy);
    answer.resolve('That name is taken.');
    await hasFocus(page, 'name');
    await until(() => !part(page, 'next').busy);
    expect([shown(page), textOf(page.$('[name=name]'))]).to.eql([['Account'], 'Name That name is taken.']);
  });

  it("opens the step of a server's error, and that of a summary's link", async () => {
    stubFetch(() => Response.json({ name: ['Taken.'], city: ['Unknown.'] }, { status: 400 }));
    const page = await fixture(SAVE + FORM);
    await fillToTheEnd(page);
    await click(part(page, 'submit'));
    await at(page, 'Account');
    await hasFocus(page, 'name');
    expect(textOf(part(page, 'steps'))).to.include('Address Has errors');
    await click(deepAll('a', page.$('g-error-summary'))[1]);
    await at(page, 'Address');
    await hasFocus(page, 'city');
  });

  it('moves one step for a double click or a held key, and never submits by it', async () => {
    const page = await fixture(`${SAVE}<g-form action="save"><g-wizard>${EMPTY}</g-wizard></g-form>`);
    const runs = record(page, 'g-action');
    for (const [gesture, button, label] of [
      [doubleClick, 'next', 'B'],
      [slowDoubleClick, 'next', 'C'],
      [doubleClick, 'back', 'B'],
      [(target) => (target.focus(), holdKey('Enter')), 'next', 'C'],
    ]) {
      await gesture(part(page, button));
      await settle();
      expect([shown(page), runs.length]).to.eql([[label], 0]);
    }
  });

  it('starts again at a reset or another record, and takes the focus along only if it had it', async () => {
    const page = await fixture(`${SAVE}${FORM}<button id="other">Other</button>`);
    await fillToTheEnd(page);
    page.$('g-form').reset();
    await at(page, 'Account');
    expect(focusedElement()).to.equal(part(page, 'label'));
    await fillToTheEnd(page);
    page.$('#other').focus();
    page.$('g-form').value = { name: 'Alan' };
    await at(page, 'Account');
    expect(focusedElement()).to.equal(page.$('#other'));
  });

  it('closes its dialog at the end, and opens at the first field again', async () => {
    stubFetch(() => Response.json({}));
    const page = await fixture(`${SAVE}<g-action name="new" label="New" command="show-modal" commandfor="d"></g-action>
      <g-button action="new"></g-button><g-dialog id="d" label="Account">${FORM}</g-dialog>`);
    await click(page.$('g-button'));
    await hasFocus(page, 'name');
    await fillToTheEnd(page);
    await press('Enter');
    await until(() => !page.$('g-dialog').open);
    await click(page.$('g-button'));
    await at(page, 'Account');
    await hasFocus(page, 'name');
  });

  it('closes its dialog although a skipped step holds an edit that fails its rules', async () => {
    const requests = stubFetch(() => Response.json({}));
    const page = await fixture(`${SAVE}<g-dialog label="Account">${FORM}</g-dialog>`);
    page.$('g-dialog').showModal();
    Object.assign(page.$('[name=company]'), { pattern: '[a-z]+', value: '123' });
    await settle();
    await fillToTheEnd(page);
    await press('Enter');
    await until(() => requests.length && !page.$('g-form').state.submitting);
    expect(await requests[0].text()).not.to.include('123');
    expect(page.$('g-dialog').open).to.equal(false);
  });

  it('validates fields that come late, in rows and in shadow roots', async () => {
    const page = await fixture(`<g-form><g-wizard>${EMPTY}</g-wizard></g-form>`);
    const holder = page.$('g-step').appendChild(document.createElement('div'));
    holder.attachShadow({ mode: 'open' }).append(
      parse(`<g-field-array name="tags" label="Tags" min="1">
        <template><g-text-field label="Tag" required></g-text-field></template></g-field-array>`),
    );
    await settle();
    await click(part(page, 'next'));
    await until(() => deep('g-text-field', holder).matches(':focus-within'));
    await type('a');
    await press('Enter');
    await at(page, 'B');
  });

  it('leads through a native form, which the last step submits', async () => {
    const page = await fixture(`<g-form><form><g-wizard>
      <g-step label="A"><input name="a" aria-label="A"></g-step><g-step label="B"><input name="b" aria-label="B"></g-step>
    </g-wizard></form></g-form>`);
    const sent = [];
    page.addEventListener('submit', (event) => (event.preventDefault(), sent.push([...new FormData(event.target)])));
    await fill(page, 'a', '1');
    await press('Enter');
    await at(page, 'B');
    await fill(page, 'b', '2');
    await click(part(page, 'submit'));
    await until(() => sent.length);
    expect(sent.join()).to.equal('a,1,b,2');
  });

  it('pages through a read-only form, with nothing to submit', async () => {
    const page = await fixture(SAVE + FORM.replace('<g-form', '<g-form readonly'));
    await until(() => page.$('[name=name]').matches(':state(as-text)'));
    await click(part(page, 'next'));
    await at(page, 'Address');
    expect(textOf(part(page, 'buttons'))).to.equal('Back');
  });

  it('fits a phone, right to left', async () => {
    const steps = '<g-step label="A rather long name of a step">Text</g-step>'.repeat(7);
    const page = await fixture(`<g-form dir="rtl" style="width: 328px"><g-wizard>${steps}</g-wizard></g-form>`);
    const [first, ...rest] = deepAll('[part=marker]', page).map((marker) => marker.getBoundingClientRect());
    expect(rest.every(({ top, left }) => top === first.top && left < first.left)).to.equal(true);
    expect(page.$('g-form').scrollWidth).to.equal(328);
    expect(part(page, 'next').getBoundingClientRect().left).to.equal(page.$('g-form').getBoundingClientRect().left);
  });

  it('reports a wizard with no form, and a step with no wizard', async () => {
    await fixture('<g-wizard></g-wizard><g-step></g-step>');
    await expectErrors('inside a <g-form>', 'inside a <g-wizard>');
  });
});
