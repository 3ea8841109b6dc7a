import { expect } from 'chai';
import { focusedElement } from '../components/base/dom/dom.js';
import { expectAccessible } from './accessibility.js';
import { deferred } from './async.js';
import { click, press } from './input.js';
import { deep, fixture, isWebKit, record, settle, textOf, until } from './page.js';

/** WebKit leaves `:valid` of a form stale when a fieldset round a native control is enabled. */
const isValid = (form) =>
  isWebKit ? [...form.elements].every((each) => !each.willValidate || each.validity.valid) : form.matches(':valid');

/**
 * What every field does. Most tests take the same steps on the field and on its native twin, and compare the two.
 *
 * - `tag`, and `twin`: the attributes of the `<input>` that it stands for.
 * - `attributes`: those that the field has in every test, such as `multiple`.
 * - `twinTag`, `twinContent`: for a twin that is no `<input>`. `content`: the field's own children.
 * - `twinInitial`: the twin's attributes, or else its content, for the value of `initial`.
 * - `differs`: by some words of a test's title, the reason why the field is unlike its twin there.
 *   `required` and `restores` stand for all the tests that need an empty field, or a stored state.
 * - `control`: a selector for what takes the focus, if that is not `#control`.
 * - `initial`: attributes that give it a value to start with.
 * - `edit()`: changes the focused control with real keys; from empty, to a valid value.
 * - `fill(input)`: makes the same change to the native control, without any event. Only for what browsers fill in.
 * - `edited`: the typed value after that.
 */
export function fieldContract({
  tag,
  attributes: always = '',
  twin,
  twinTag = 'input',
  content = '',
  twinContent = '',
  initial,
  twinInitial = initial,
  edit,
  fill,
  edited,
  differs = {},
  readValue = (field) => field.value,
  control = '#control',
}) {
  const ours = (attributes) => `<${tag} class="field" name="x" ${always} ${attributes}>${content}</${tag}>`;
  const native = (attributes) => {
    const starts = attributes.includes(initial);
    const own = starts && twinTag === 'input' ? attributes.replace(initial, twinInitial) : attributes;
    const start = `<${twinTag} class="field" name="x" ${twin} ${own}>`;
    return twinTag === 'input' ? start : `${start}${starts ? twinInitial : twinContent}</${twinTag}>`;
  };
  const inputOf = (field) => (field.shadowRoot ? deep(control, field) : field);
  /** ARIA has no states for a plain group, so its inputs carry them. */
  const stateHolderOf = (field) => deep('#control[role=group] input', field) ?? deep('#control', field);
  const dataOf = (form) =>
    [...new FormData(form)].map(([name, value]) => [name, value instanceof File ? [value.name, value.size] : value]);

  async function mount(markup) {
    const page = await fixture(markup);
    const form = page.$('form');
    const submits = [];
    form?.addEventListener('submit', (event) => {
      event.preventDefault();
      submits.push([...new FormData(form, event.submitter)]);
    });
    return { ...page, page, field: page.$('.field'), form, submits };
  }

  /** `steps` gets the page, and `see`, which notes what a script can tell. `meaningful` guards against empty notes. */
  function likeTwin(title, markup, steps, meaningful) {
    if (Object.keys(differs).some((words) => title.includes(words))) return;
    it(title, async () => {
      const notes = [];
      for (const write of [native, ours]) {
        const mounted = await mount(markup(write));
        const { field, form, page } = mounted;
        const seen = [];
        const see = (extra) => seen.push({ data: dataOf(form), value: readValue(field), valid: isValid(form), extra });
        await steps({ ...mounted, see });
        notes.push(seen);
        page.remove();
      }
      expect(notes[1]).to.deep.equal(notes[0]);
      expect(meaningful(notes[0]), JSON.stringify(notes[0])).to.equal(true);
    });
  }

  async function editIn(field) {
    field.focus();
    await edit();
  }

  describe(`${`${tag} ${always}`.trim()}: the field contract`, () => {
    likeTwin(
      'submits its value, and resets to its attribute',
      (field) => `<form>${field(initial)}</form>`,
      async ({ field, form, see }) => {
        see();
        await editIn(field);
        see();
        form.reset();
        see();
      },
      ([first, second]) => String(first.data) !== String(second.data),
    );

    likeTwin(
      'fires input and change for the user alone, after the value has changed',
      (field) => `<form>${field('')}<button type="button">Next</button></form>`,
      async ({ field, form, see }) => {
        for (const type of ['input', 'change'])
          form.addEventListener(type, ({ target }) => see([type, target === field]));
        await editIn(field);
        await press('Tab');
        form.reset();
        await settle();
      },
      (seen) => seen.at(-1).extra[0] === 'change',
    );

    likeTwin(
      'is invalid while it is required and empty, or has a custom error',
      (field) => `<form>${field('')}</form>`,
      async ({ field, see }) => {
        const note = () => see([field.validity.valueMissing, field.validity.customError, field.checkValidity()]);
        field.required = true;
        see();
        note();
        await editIn(field);
        note();
        field.setCustomValidity('No');
        see(field.validationMessage);
        note();
        field.setCustomValidity('');
        note();
      },
      (seen) => !seen[0].valid && seen.at(-1).valid,
    );

    likeTwin(
      'leaves validation and the data while it, or its fieldset, is disabled',
      (field) => `<form><fieldset disabled>${field('required')}</fieldset></form>`,
      async ({ field, $, see }) => {
        see(field.willValidate);
        $('fieldset').disabled = false;
        see(field.willValidate);
        field.disabled = true;
        see(field.willValidate);
        await settle();
        see(inputOf(field).matches(':disabled, [aria-disabled=true]'));
      },
      (seen) => seen[0].valid && !seen[1].valid,
    );

    likeTwin(
      'keeps its own disabled state apart from that of its fieldset',
      (field) => `<form><fieldset>${field(initial)}</fieldset></form>`,
      async ({ field, $, see }) => {
        const fieldset = $('fieldset');
        for (const toggled of [fieldset, fieldset, field, fieldset, fieldset, fieldset, field, fieldset]) {
          toggled.disabled = !toggled.disabled;
          await settle();
          see([field.disabled, field.willValidate, inputOf(field).matches(':disabled, [aria-disabled=true]')]);
        }
      },
      (seen) => seen.map(({ data }) => data.length).join('') === '01000001',
    );

    likeTwin(
      'joins the form that `form` names, under its latest name',
      (field) => `<form id="owner"></form>${field(`form="owner" ${initial}`)}`,
      ({ field, form, see }) => {
        field.name = 'y';
        see(field.form === form);
      },
      ([{ data }]) => data[0][0] === 'y',
    );

    for (const [kind, markup] of [
      ['beside', (field) => `<form><label for="it"><b>Outer</b></label>${field('id="it"')}</form>`],
      ['around', (field) => `<form><label><b>Outer</b>${field('')}</label></form>`],
    ]) {
      likeTwin(
        `answers a native label ${kind} it, once`,
        markup,
        async ({ field, form, $, see }) => {
          const changes = record(form, 'change');
          await click($('b'));
          see([changes.length, focusedElement() === inputOf(field), field.labels.length]);
          await click(inputOf(field));
          see(changes.length);
        },
        ([{ extra }]) => extra[1],
      );
    }

    it('is named by the native labels that it has now, and not by its own content', async () => {
      const { field, page, $ } = await mount(
        `<label>Home <b>country</b><i aria-hidden="true">*</i><i hidden>Wrong</i>${ours('id="it" hint="Help"')}</label>`,
      );
      const control = deep('#control', field);
      expect(control.ariaLabel).to.equal('Home country');
      $('b').textContent = 'town';
      page.append(Object.assign(document.createElement('label'), { htmlFor: 'it', textContent: '(optional)' }));
      await until(() => control.ariaLabel === 'Home town (optional)');
    });

    it('is clicked once by a click on its own label', async () => {
      const { field } = await mount(ours('label="X"'));
      const clicks = record(field, 'click');
      // No chooser is to open.
      field.addEventListener('click', (event) => event.preventDefault());
      deep('[part=label]', field).click();
      expect(clicks).to.have.length(1);
    });

    if (!differs.required)
      it('tells assistive technology that it is required', async () => {
        const { field } = await mount(ours('label="X" required'));
        const control = deep('#control', field);
        const goesUnspoken = control.matches('[role=combobox], [role=group], [type=file]');
        expect([control.ariaRequired, deep('#tip', field)?.textContent]).to.eql([
          control.role === 'group' ? null : 'true',
          goesUnspoken ? 'Required' : undefined,
        ]);
      });

    for (const [outcome, button, count] of [
      ['presses the default button once', '<button name="go" value="1">Go</button><button>Other</button>', 1],
      ['does nothing if the default button is disabled', '<button disabled>Go</button>', 0],
    ]) {
      likeTwin(
        `on Enter, ${outcome}`,
        (field) => `<form>${field(initial)}${button}</form>`,
        async ({ field, submits, see }) => {
          field.focus();
          await press('Enter');
          see(submits);
        },
        ([{ extra }]) => extra.length === count,
      );
    }

    it('leaves Enter alone when it is cancelled, or ends a composition', async () => {
      const { field, submits } = await mount(`<form>${ours('label="X"')}<button>Go</button></form>`);
      field.focus();
      document.addEventListener('keydown', (event) => event.preventDefault(), { once: true });
      await press('Enter');
      for (const init of [{ isComposing: true }, { keyCode: 229 }]) {
        inputOf(field).dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', ...init }));
      }
      await settle();
      expect(submits).to.have.length(0);
    });

    if (fill)
      it('submits what a password manager filled in without an event', async () => {
        const { field, submits, $ } = await mount(`<form>${ours('required')}<button>Go</button></form>`);
        expect(inputOf(field).name).to.equal('x');
        fill(inputOf(field));
        await click($('button'));
        expect(submits).to.have.length(1);
        expect(field.modelValue).to.deep.equal(edited);
      });

    if (fill)
      it('reads what a password manager filled in, on its change event or on blur', async () => {
        for (const end of [(input) => input.dispatchEvent(new Event('change')), (input) => input.blur()]) {
          const { field, form } = await mount(`<form>${ours('required')}</form>`);
          field.focus();
          fill(inputOf(field));
          end(inputOf(field));
          await settle();
          expect([field.modelValue, form.matches(':valid')]).to.deep.equal([edited, true]);
        }
      });

    if (!differs.restores)
      it('restores its stored state or its value, without events', async () => {
        const { field, form } = await mount(`<form>${ours('required')}</form>`);
        const { setFormValue } = ElementInternals.prototype;
        let stored;
        ElementInternals.prototype.setFormValue = function (...both) {
          stored = both;
          setFormValue.apply(this, both);
        };
        await editIn(field).finally(() => (ElementInternals.prototype.setFormValue = setFormValue));
        field.blur();
        const events = record(form, 'input', 'change');
        for (const state of stored) {
          form.reset();
          field.formStateRestoreCallback(state, 'restore');
          expect([field.modelValue, field.validity.valid]).to.deep.equal([edited, true]);
        }
        expect(events).to.have.length(0);
      });

    if (!differs.required)
      it('shows its message after blur, and clears it on the next edit', async () => {
        const { field, page } = await mount(
          `${ours('label="X" hint="Help" required required-message="{label}, please"')}<button>Next</button>`,
        );
        field.focus();
        await settle();
        const notes = () => textOf(deep('.notes', field));
        expect([textOf(field)[0], notes()]).to.deep.equal(['X', 'Help']);
        await press('Tab');
        expect(notes()).to.equal('X, please Help');
        expect([field.matches(':state(invalid)'), stateHolderOf(field).ariaInvalid]).to.deep.equal([true, 'true']);
        await expectAccessible(page);
        await editIn(field);
        expect([notes(), field.matches(':state(invalid)')]).to.deep.equal(['Help', false]);
      });

    if (!differs.required)
      it('shows its message on a submit, but not on a mere check', async () => {
        const { field, form, submits, $ } = await mount(`<form>${ours('required')}<button>Go</button></form>`);
        expect(form.checkValidity()).to.equal(false);
        await settle();
        expect(field.matches(':state(invalid)')).to.equal(false);
        await click($('button'));
        expect([field.matches(':state(invalid)'), submits.length]).to.deep.equal([true, 0]);
        expect(focusedElement() === inputOf(field)).to.equal(true);
      });

    if (!differs.required)
      it('does not move a button from under the pointer with its message', async () => {
        const { field, $ } = await mount(`<div>${ours('label="X" required')}</div><button>Cancel</button>`);
        const clicks = record($('button'), 'click');
        field.focus();
        await click($('button'));
        expect([clicks.length, field.matches(':state(invalid)')]).to.deep.equal([1, true]);
      });

    it('is not submitted natively before its async check has passed', async () => {
      const { field, form } = await mount(`<form>${ours(initial)}</form>`);
      const answer = deferred();
      field.validators = [() => answer];
      expect(form.matches(':valid')).to.equal(false);
      answer.resolve(true);
      await until(() => form.matches(':valid'));
    });

    it('takes its value from an expression, which the user cannot change and the form submits', async () => {
      const { field, form, $ } = await mount(
        `<form>${ours('id="first"')}${ours('id="second" value-from="first.value"').replace('"x"', '"y"')}</form>`,
      );
      const second = $('#second');
      await until(() => !second.willValidate);
      const before = second.modelValue;
      const edits = record(second, 'input', 'change');
      await second.updateComplete;
      const readOnly = stateHolderOf(second).matches('[readonly], [aria-readonly=true]');
      expect([readOnly, second.matches(':state(disabled)')]).to.eql(
        second.type === 'file' ? [false, true] : [true, false],
      );
      if (!inputOf(second).matches(':disabled, input[type=file]')) await editIn(second);
      expect([second.modelValue, edits.length]).to.deep.equal([before, 0]);
      await editIn(field);
      await until(() => JSON.stringify(second.modelValue) === JSON.stringify(field.modelValue));
      expect(second.modelValue).to.deep.equal(edited);
      const { x, y } = Object.fromEntries(dataOf(form));
      expect(y).to.deep.equal(x);
    });

    if (!differs.required)
      it('is required while an expression says so', async () => {
        const { field, $ } = await mount(`${ours('required-when="box.checked"')}<input id="box" type="checkbox">`);
        expect(field.validity.valueMissing).to.equal(false);
        await click($('#box'));
        await until(() => field.validity.valueMissing);
      });

    if (!differs.required)
      it('publishes its typed value, and obeys expressions', async () => {
        const isFilled = Array.isArray(edited) ? 'first.value.length' : 'first.value';
        const { field, form, $ } = await mount(
          `<form>${ours('id="first"')}<${tag} id="second" name="y" ${always} required enabled-when="${isFilled}">${content}</${tag}></form>`,
        );
        await settle();
        expect([$('#second').matches(':state(disabled)'), $('#second').validity.valid]).to.deep.equal([true, true]);
        expect(new FormData(form).has('y')).to.equal(false);
        await editIn(field);
        expect(field.state.value).to.deep.equal(edited);
        await until(() => !$('#second').matches(':state(disabled)'));
        expect(form.matches(':valid')).to.equal(false);
      });
  });
}
