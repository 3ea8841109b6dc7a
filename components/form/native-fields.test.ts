import { testAction } from '../../testing/actions.js';
import { HttpError } from '../../remote/http-error.js';
import {
  click,
  deep,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  parse,
  press,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import '../button/index.js';
import '../checkbox/index.js';
import './index.js';

const CONTROLS = `
  <label>Name <input name="name" required></label>
  <label>Age <input name="age" type="number" min="18" min-message="Adults only."></label>
  <input aria-label="Born" name="born" type="date">
  <input aria-label="Size" name="size" transform="fileSize">
  <input aria-label="Level" name="level" type="range">
  <input aria-label="Active" name="active" type="checkbox">
  <input aria-label="1" name="roles" type="checkbox" value="1"><input aria-label="2" name="roles" type="checkbox" value="2">
  <fieldset><legend>Plan</legend><label><input name="plan" type="radio" value="free" required>Free</label><label><input name="plan" type="radio" value="pro">Pro</label></fieldset>
  <select aria-label="Team" name="team"><option value="">None</option><option value="3">A</option><option value="4">B</option></select>
  <select aria-label="Tags" name="tags" multiple><option>a</option><option>b</option></select>
  <textarea aria-label="Note" name="note"></textarea>
  <input aria-label="Photo" name="photo" type="file">
  <input name="token" type="hidden" value="t"><input name="go" type="submit">`;

const RECORD = {
  name: 'Ada',
  age: 36,
  born: '1815-12-10',
  size: 1500,
  level: 7,
  active: true,
  roles: [9, 2],
  plan: 'pro',
  team: 3,
  tags: ['b'],
  note: 'x',
  photo: '/ada.png',
  token: 'u',
};

async function mount(markup = CONTROLS, attributes = '') {
  const page = await fixture(`<g-form ${attributes}>${markup}</g-form>`);
  return { page, $: page.$, $$: page.$$, form: page.$('g-form'), named: (name) => page.$(`[name="${name}"]`) };
}

describe('native controls in a g-form', () => {
  it('have typed values', async () => {
    const { form } = await mount();
    await until(() => form.value.size === null && form.form.field('size').parsed);
    expect(form.value).to.deep.equal({
      name: '',
      age: null,
      born: null,
      size: null,
      level: 50,
      active: false,
      roles: [],
      plan: null,
      team: '',
      tags: [],
      note: '',
      photo: null,
      token: 't',
    });
  });

  it('give a record back as it came, and take edits in its types', async () => {
    const { $, form, named } = await mount();
    form.value = RECORD;
    await until(() => named('size').value === '1.5 kB');
    expect([await form.validate(), form.state.dirty, form.value]).to.deep.equal([true, false, RECORD]);
    await click(named('roles'));
    await click($('[value=free]'));
    named('team').focus();
    await press('ArrowDown');
    const transfer = new DataTransfer();
    transfer.items.add(new File(['x'], 'x.png'));
    named('photo').files = transfer.files;
    await form.validate();
    const { roles, plan, team, photo } = form.value;
    expect([roles, plan, team, photo.name]).to.deep.equal([[9, 2, 1], 'free', 4, 'x.png']);
    form.reset();
    expect([form.value, named('team').value, $('[value=pro]').checked]).to.deep.equal([RECORD, '3', true]);
  });

  it('show their constraints without a new child, and link to them', async () => {
    const { page, $$, form, named } = await mount();
    const count = $$('*').length;
    named('age').focus();
    await type('7');
    await press('Tab');
    expect([named('age').ariaInvalid, named('age').ariaDescription]).to.deep.equal(['true', 'Adults only.']);
    named('go').focus();
    await press('Enter');
    await until(() => document.activeElement === named('name'));
    expect(textOf(deep('[role=alert]', form))).to.equal('Name is required. Age: Adults only. Plan is required.');
    expect($$('*').length).to.equal(count);
    await expectAccessible(page);
    await type('A');
    expect(named('name').ariaInvalid).to.equal(null);
    deep('a', form).scrollIntoView();
    await click(deep('a', form));
    expect(document.activeElement).to.equal(named('age'));
  });

  it('do not take bad text in a number input for nothing', async () => {
    const { form, named } = await mount('<input name="n" type="number">');
    named('n').focus();
    await type('1e');
    expect(await form.validate()).to.equal(false);
  });

  it('take named validators, a custom validity, and being disabled', async () => {
    const { form, named } = await mount('<input name="a" value="x"><input name="b" validate="sameAs:a">');
    expect(await form.validate()).to.equal(false);
    named('b').disabled = true;
    expect(await form.validate()).to.equal(true);
    named('a').setCustomValidity('No');
    expect([await form.validate(), named('a').ariaDescription]).to.deep.equal([false, 'No']);
  });

  it('keep a value whose option comes late, and follow controls that come and go', async () => {
    const { $, form, named } = await mount('<select name="team"><option>a</option></select>');
    form.value = { team: 'c', city: 'Rome' };
    named('team').append(new Option('b'));
    expect([await form.validate(), form.value.team, form.state.dirty]).to.deep.equal([true, 'c', false]);
    named('team').append(new Option('c'));
    form.append(parse('<input name="city"><input name="zip" required>'));
    await settle();
    expect([named('team').value, named('city').value, form.state.valid]).to.deep.equal(['c', 'Rome', false]);
    $('[required]').remove();
    expect(await form.validate()).to.equal(true);
  });

  for (const wrap of [(markup) => markup, (markup) => `<form>${markup}</form>`]) {
    it(`submit once on Enter, and show a server's errors: ${wrap('…')}`, async () => {
      const action = testAction({
        name: 'save',
        run: () => Promise.reject(new HttpError(422, { errors: { a: ['Taken'] } })),
      });
      const { form, named } = await mount(
        wrap('<input name="a" required><input name="b"><g-button action="save"></g-button>'),
        'action="save"',
      );
      named('b').focus();
      await press('Enter');
      await until(() => document.activeElement === named('a'));
      await type('x');
      await press('Enter');
      await until(() => named('a').ariaDescription === 'Taken');
      expect([action.runs.length, textOf(deep('[role=alert]', form))]).to.deep.equal([1, 'a: Taken']);
    });
  }

  it('return to the record on a native reset', async () => {
    const { $, form, named } = await mount(
      '<form><input name="a" value="default"><button type="reset">Reset</button></form>',
    );
    form.value = { a: 'saved' };
    named('a').focus();
    await type('!');
    await click($('button'));
    await until(() => named('a').value === 'saved');
  });

  it('report an unknown transformer', async () => {
    await mount('<input name="a" transform="nubmer">');
    await expectErrors('Did you mean "number"');
  });
});

describe('another library’s element in a g-form', () => {
  it('joins once it is defined, with its own value and validity', async () => {
    const { $, form } = await mount('<x-stars name="stars" label="Stars">*</x-stars>');
    form.value = { stars: 4 };
    customElements.define(
      'x-stars',
      class extends HTMLElement {
        static formAssociated = true;
        #internals = this.attachInternals();
        value = 0;
        constructor() {
          super();
          this.onclick = () => (this.value++, this.dispatchEvent(new Event('change', { bubbles: true })));
        }
        get validity() {
          this.#internals.setValidity({ rangeOverflow: this.value > 5 }, 'Five at most');
          return this.#internals.validity;
        }
        get validationMessage() {
          return this.#internals.validationMessage;
        }
      },
    );
    await until(() => $('x-stars').value === 4);
    await click($('x-stars'));
    expect([form.value, form.state.valid]).to.deep.equal([{ stars: 5 }, true]);
    await click($('x-stars'));
    await form.submit();
    await until(() => deep('[role=alert]', form));
    expect(textOf(deep('[role=alert]', form))).to.equal('Stars: Five at most');
  });
});

describe('g-checkboxes of one name', () => {
  const boxes = (name, ...values) =>
    values.map((value) => `<g-checkbox name="${name}" value="${value}">${value}</g-checkbox>`).join('');

  it('give a list, and so does one whose name ends in []', async () => {
    const { $$, form } = await mount(boxes('days', 'mo', 'tu') + boxes('one[]', 'x'));
    expect(form.value).to.deep.equal({ days: [], one: [] });
    form.value = { days: ['tu'] };
    expect($$('g-checkbox').map(({ checked }) => checked)).to.deep.equal([false, true, false]);
    form.form.setErrors({ days: 'Pick two' });
    await settle();
    await click(deep('input', $$('g-checkbox')[0]));
    expect([form.value.days, form.state.valid]).to.deep.equal([['tu', 'mo'], true]);
  });
});
