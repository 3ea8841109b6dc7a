import { registerValidators } from '../../forms/index.js';
import { testAction } from '../../testing/actions.js';
import { deferred } from '../../testing/async.js';
import {
  click,
  deep,
  deepAll,
  doubleClick,
  expect,
  fixture,
  focusedElement,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import '../action/index.js';
import { disclose } from '../base/field/form/native-submission.js';
import '../button/index.js';
import '../dialog/index.js';
import '../text-field/index.js';
import './index.js';

const NAME = '<g-text-field name="name" label="Name" required></g-text-field>';
const save = (attributes = '') =>
  `<g-action name="save" label="Save" request="POST /api/people" ${attributes}></g-action>`;

describe('a submit that fails', () => {
  const failures = {
    'a server error': [() => new Response('', { status: 500 }), '500'],
    'a time-out': [() => new Promise(() => {}), 'in time'],
    'a lost connection': [() => Promise.reject(new TypeError('Failed to fetch')), 'could not be reached'],
  };
  for (const [name, [fail, reason]] of Object.entries(failures)) {
    it(`loses nothing on ${name}, and can be tried again`, async () => {
      const requests = stubFetch(() => (requests.length === 1 ? fail() : new Response(null, { status: 204 })));
      const { $ } = await fixture(
        `${save(name === 'a time-out' ? 'timeout="50"' : '')}<g-form action="save">${NAME}</g-form>`,
      );
      $('g-text-field').focus();
      await type('Ada');
      await press('Enter');
      await until(() => deep('g-toast') && textOf(deep('g-toast')).includes(reason));
      expect({ ...$('g-form').state }).to.deep.equal({
        value: { name: 'Ada' },
        dirty: true,
        valid: true,
        submitting: false,
        isNew: true,
        loading: false,
      });
      $('g-action').timeout = 0;
      await press('Enter');
      await until(() => !$('g-form').state.dirty);
      expect(await requests.at(-1).json()).to.deep.equal({ name: 'Ada' });
    });
  }
});

describe('g-form', () => {
  it('sends a double submit once, even if its action may run in parallel', async () => {
    const answer = deferred();
    const requests = stubFetch(() => answer);
    const { $ } = await fixture(
      `${save('concurrency="parallel"')}<g-form action="save">${NAME}<g-button>Go</g-button></g-form>`,
    );
    $('g-text-field').focus();
    await type('Ada');
    await press('Enter', 'Enter');
    await doubleClick($('g-button'));
    answer.resolve(Response.json({}));
    await until(() => !$('g-form').state.dirty);
    expect(requests).to.have.length(1);
  });

  it('takes the click that blurs a field under check, and sends only what has passed', async () => {
    const { runs } = testAction({ name: 'save' });
    const { $ } = await fixture(`<g-form action="save">${NAME}<g-button action="save"></g-button></g-form>`);
    const answers = { A: deferred(), Ab: deferred() };
    $('g-text-field').validators = [(name) => answers[name]];
    for (const [key, name, verdict] of [
      ['A', 'A', 'Taken'],
      ['b', 'Ab', true],
    ]) {
      $('g-text-field').focus();
      await press('End', key);
      await click($('g-button'));
      expect([$('g-form').state.submitting, runs.length]).to.deep.equal([true, 0]);
      answers[name].resolve(verdict);
      await until(() => !$('g-form').state.submitting);
    }
    expect(runs.map(({ payload }) => payload)).to.deep.equal([{ name: 'Ab' }]);
  });

  it('submits what a password manager filled in without an event', async () => {
    const { runs } = testAction({ name: 'save' });
    const { $ } = await fixture(
      `<g-form action="save">${NAME}<input name="secret" type="password" required><g-button>Go</g-button></g-form>`,
    );
    deep('input', $('g-text-field')).value = 'ada';
    $('input').value = 'hush';
    await click($('g-button'));
    await until(() => runs.length);
    expect(runs[0].payload).to.deep.equal({ name: 'ada', secret: 'hush' });
  });

  it('does nothing on Enter while its default button is disabled', async () => {
    const { runs } = testAction({ name: 'save' });
    for (const tag of ['g-button', 'button']) {
      const { $ } = await fixture(`<g-form action="save">${NAME}<${tag} disabled>Go</${tag}></g-form>`);
      $('g-text-field').focus();
      await press('A', 'Enter');
      await settle();
      expect(runs.length, tag).to.equal(0);
      $(tag).disabled = false;
      await press('Enter');
      await until(() => runs.splice(0).length === 1);
    }
  });

  it('is not blocked by empty required fields while their native fieldset is disabled', async () => {
    const { $ } = await fixture(`<g-form><fieldset disabled>${NAME}<input name="city" required></fieldset></g-form>`);
    expect(await $('g-form').validate()).to.equal(true);
    $('fieldset').disabled = false;
    expect([await $('g-form').validate(), $('g-form').form.errors.length]).to.deep.equal([false, 2]);
  });

  it('submits the output of its schema, after its validators', async () => {
    const { $ } = await fixture(`<g-form>${NAME}</g-form>`);
    const form = Object.assign($('g-form'), {
      schema: { '~standard': { validate: ({ name }) => ({ value: { upper: name.toUpperCase() } }) } },
      validators: [({ name }) => name !== 'x' || { field: 'name', message: 'Not x' }],
      value: { name: 'x' },
    });
    expect((await form.submit()).status).to.equal('blocked');
    form.value = { name: 'y' };
    expect((await form.submit()).value).to.deep.equal({ upper: 'Y' });
    expect(() => (form.schema = {})).to.throw('Standard Schema');
  });

  it('opens whatever hides the first error', async () => {
    const { $ } = await fixture(`<g-form><details><div hidden>${NAME}</div></details></g-form>`);
    $('div')[disclose] = async (field) => void (await settle(), ($('div').hidden = field !== $('g-text-field')));
    await $('g-form').submit();
    await until(() => focusedElement() === deep('input', $('g-text-field')));
  });

  it('warns on leaving the page only while it is dirty', async () => {
    const warns = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
    const { $ } = await fixture(`<g-form warn-on-leave>${NAME}</g-form>`);
    const states = [warns()];
    $('g-text-field').value = 'Ada';
    states.push(warns());
    $('g-form').remove();
    expect([...states, warns()]).to.deep.equal([false, true, false]);
  });

  it('shows a message that is replaced later', async () => {
    registerValidators({ never: () => false });
    const { $, $$ } = await fixture(`<g-form>${NAME}<g-text-field validate="never"></g-text-field></g-form>`);
    await $('g-form').validate();
    $$('g-text-field').forEach((field, index) =>
      field.setAttribute(`${['required', 'never'][index]}-message`, `Text ${index}`),
    );
    await settle();
    expect($$('g-text-field').map(textOf)).to.deep.equal(['Name Text 0', 'Text 1']);
  });

  for (const size of [5, 500]) {
    it(`checks and renders only the edited field and its reader, among ${size}`, async () => {
      const markup = Array.from(
        { length: size },
        (_, index) => `<g-text-field name="f${index}" label="F"></g-text-field>`,
      );
      const { $, $$ } = await fixture(`<g-form>${markup.join('')}</g-form>`);
      const [checked, rendered] = [[], new Set()];
      $$('g-text-field').forEach((field, index) => {
        field.validators = [(_, { get }) => (checked.push(index), index !== 3 || !get('f1'))];
        field.addController({ hostUpdated: () => rendered.add(index) });
      });
      $$('g-text-field')[1].focus();
      await $('g-form').validate();
      await settle();
      checked.length = 0;
      rendered.clear();
      await type('a');
      rendered.delete(1);
      expect([checked.sort(), [...rendered]]).to.deep.equal([[1, 3], [3]]);
    });
  }
});

for (const tag of ['g-dialog', 'dialog']) {
  describe(`a form in a ${tag}`, () => {
    const question = () => document.querySelector('body > g-dialog[open], body > g-dialog');
    async function answer(label) {
      await until(() => question()?.state.open);
      await settle();
      await click(deepAll('g-button', question()).find((button) => textOf(button) === label));
      await until(() => !question());
    }

    async function open(record, attributes = '') {
      const { $ } = await fixture(`${save()}
        <g-action name="edit" command="show-modal" commandfor="editor"></g-action>
        <g-action name="cancel" label="Cancel" command="close" commandfor="editor"></g-action>
        <${tag} id="editor" label="Person"><g-form action="save" ${attributes}>${NAME}</g-form>
          <g-button slot="footer" action="cancel"></g-button><g-button slot="footer" action="save"></g-button></${tag}>`);
      const edit = async (payload) => {
        await $('[name=edit]').execute(payload);
        await settle();
        $('g-text-field').focus();
        await press('End');
      };
      await edit(record);
      return { $, edit, dialog: $(tag), form: $('g-form') };
    }

    it('loads the payload, and closes only after its action has succeeded', async () => {
      const second = deferred();
      const requests = stubFetch(() =>
        requests.length === 1 ? Response.json({ errors: { name: ['Taken'] } }, { status: 422 }) : second,
      );
      const { $, dialog, edit, form } = await open(Object.freeze({ id: 7, name: 'Ada' }));
      await press('Enter');
      await until(() => textOf($('g-text-field')).includes('Taken'));
      await type('m');
      await click($('g-button[action=save]'));
      await until(() => requests.length === 2);
      expect([dialog.open, await requests[1].json()]).to.deep.equal([true, { id: 7, name: 'Adam' }]);
      second.resolve(Response.json({}));
      await until(() => !dialog.open);
      expect(dialog.returnValue).to.equal('ok');
      await edit();
      expect([form.value, textOf($('g-text-field'))]).to.deep.equal([{ name: '' }, 'Name']);
    });

    it('asks before Escape or Cancel discards an edit', async () => {
      const { $, dialog, form } = await open(Object.freeze({ name: 'Ada' }));
      await type('m');
      await press('Escape');
      await answer('Keep editing');
      expect([dialog.open, form.value]).to.deep.equal([true, { name: 'Adam' }]);
      await click($('g-button[action=cancel]'));
      await answer('Discard');
      await until(() => !dialog.open);
      expect(form.value).to.deep.equal({ name: 'Ada' });
    });

    it('closes at once while it is clean, and keeps a record that the application loaded', async () => {
      const { dialog, form, edit } = await open();
      await press('Escape');
      await until(() => !dialog.open);
      form.value = { name: 'Mine' };
      await edit();
      expect(form.value).to.deep.equal({ name: 'Mine' });
    });

    it('is left alone with ignore-dialog', async () => {
      const { dialog, form } = await open({ name: 'Ada' }, 'ignore-dialog');
      await type('x');
      await press('Escape');
      await until(() => !dialog.open);
      expect(form.value).to.deep.equal({ name: 'x' });
    });
  });
}
