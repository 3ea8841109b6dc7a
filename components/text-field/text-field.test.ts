import { html } from 'lit';
import { registerTransformers, registerValidators } from '../../forms/index.js';
import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  devtools,
  elementContract,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  isChromium,
  press,
  record,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-text-field'],
  load: () => import('./index.js'),
  markup: `<g-text-field label="Name" hint="In full" value="Ada" required></g-text-field>`,
  prepare: ({ $ }) => ($('g-text-field').value = 'Grace'),
  async works({ $ }) {
    const field = $('g-text-field');
    expect(deep('input', field).value).to.equal('Grace');
    await click(deep('label', field));
    await press('End', 'x');
    expect(field.value).to.equal('Gracex');
    await press('Backspace');
  },
});

fieldContract({
  tag: 'g-text-field',
  twin: 'type="text"',
  initial: 'value="Ada"',
  edit: () => press('End', 'a', 'b'),
  fill: (input) => (input.value = 'ab'),
  edited: 'ab',
});

const mount = async (attributes) =>
  (await fixture(`<g-text-field label="Code" ${attributes}></g-text-field><button>Next</button>`)).$('g-text-field');

describe('g-text-field', () => {
  it('maps its constraints to validity flags and messages', async () => {
    for (const [attributes, flag, message] of [
      ['pattern="[\\w-]{3}" value="abcd"', 'patternMismatch', 'Code is not in the expected format.'],
      ['pattern="\\d+"', 'valid', ''],
      ['type="email" value="ada"', 'typeMismatch', 'Enter an email address, such as name@example.org.'],
      ['type="url" value="nowhere" type-message="No"', 'typeMismatch', 'No'],
      ['required readonly', 'valid', ''],
    ]) {
      const field = await mount(attributes);
      expect([field.validity[flag], field.validationMessage], attributes).to.deep.equal([true, message]);
    }
  });

  it('limits the length of what the user has edited, and of nothing else', async () => {
    for (const [attributes, flag, message] of [
      ['minlength="4" value="abc"', 'tooShort', 'Code must have at least 4 characters.'],
      ['maxlength="1" value="abc" length-message="Up to {max}"', 'tooLong', 'Up to 1'],
    ]) {
      const field = await mount(attributes);
      expect(field.validity.valid).to.equal(true);
      field.focus();
      await press('End', 'Backspace');
      // Neither a framework's echo nor a blur makes it the script's text.
      field.value = 'ab';
      field.blur();
      await settle();
      expect([field.validity[flag], field.validationMessage], attributes).to.deep.equal([true, message]);
      field.value = 'xy';
      expect(field.validity.valid).to.equal(true);
    }
  });

  it('words notBefore and notAfter by those names', async () => {
    for (const [rule, value] of [
      ['notBefore', '2024-03-03'],
      ['notAfter', '2024-03-05'],
    ]) {
      const field = await mount(`validate="${rule}:2024-03-04" ${rule}-message="Out of season" value="${value}"`);
      await until(() => field.validationMessage === 'Out of season');
      field.value = '2024-03-04';
      await until(() => field.validity.valid);
    }
  });

  it('trims an address', async () => {
    const field = await mount('type="email"');
    field.focus();
    await type(' ada@example.org ');
    expect([field.modelValue, field.validity.valid]).to.deep.equal(['ada@example.org', true]);
  });

  it('passes attributes on to its input, and takes them back', async () => {
    const field = await mount('autocomplete="username" inputmode="tel" placeholder="…" maxlength="4"');
    const input = deep('input', field);
    expect([input.getAttribute('autocomplete'), input.inputMode, input.maxLength]).to.deep.equal([
      'username',
      'tel',
      4,
    ]);
    field.removeAttribute('inputmode');
    await settle();
    expect(input.hasAttribute('inputmode')).to.equal(false);
  });

  it('follows its value attribute until it is edited', async () => {
    const field = await mount('value="a"');
    field.setAttribute('value', 'b');
    expect(field.value).to.equal('b');
    field.value = 'c';
    field.setAttribute('value', 'd');
    expect([field.value, field.defaultValue]).to.deep.equal(['c', 'd']);
  });

  it('submits a form that has no button, if it is the only field', async () => {
    const { $, $$ } = await fixture(
      `<form><g-text-field></g-text-field></form><form><g-text-field></g-text-field><input></form>`,
    );
    const submits = record($('form').parentNode, 'submit');
    $('form').parentNode.addEventListener('submit', (event) => event.preventDefault());
    for (const field of $$('g-text-field')) {
      field.focus();
      await press('Enter');
    }
    expect(submits.map(({ target }) => target === $('form'))).to.deep.equal([true]);
  });

  it('keeps a composition going while a framework echoes each edit', async function () {
    // Only Chromium's driver can compose.
    if (!isChromium) this.skip();
    const field = await mount('');
    field.addEventListener('input', () => (field.value = `${field.value}`));
    field.focus();
    for (const text of ['に', 'にほ'])
      await devtools('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
    await devtools('Input.insertText', { text: '日本' });
    expect(field.value).to.equal('日本');
  });

  it('uses rules by name, whenever they are registered', async () => {
    const field = await mount('transform="words" validate="few" few-message="Too many" value="a b c"');
    registerTransformers({
      words: { parse: (text) => ({ value: text.split(' ') }), format: (list) => list.join(' ') },
    });
    registerValidators({ few: (words) => words.length < 3 });
    expect([field.modelValue, field.validationMessage]).to.deep.equal([['a', 'b', 'c'], 'Too many']);
    const counted = await mount('transform="integer" validate="required" value="1,200"');
    await until(() => counted.modelValue === 1200 && counted.validity.valid);
  });

  it('shows a warning, and stays valid', async () => {
    const field = await mount('');
    field.validators = [() => ({ message: 'Unusual', level: 'warning' })];
    expect(field.reportValidity()).to.equal(true);
    await settle();
    expect([textOf(field), field.matches(':state(invalid)')]).to.deep.equal(['Code Unusual', false]);
  });

  it('opens the details around it to report an error', async () => {
    const { $ } = await fixture(`<details><g-text-field label="A" required></g-text-field></details>`);
    expect($('g-text-field').reportValidity()).to.equal(false);
    expect(focusedElement() === deep('input', $('details'))).to.equal(true);
  });

  it('reports mistakes, and lets no value past a rule that is missing', async () => {
    await mount('pattern="("');
    await expectErrors('Bad pattern "("');
    const field = await mount('validate="emial"');
    await expectErrors('Unknown validator "emial". Did you mean "email"?');
    expect(field.validity.valid).to.equal(false);
    await mount('requried-message="x"');
    await expectErrors('Did you mean "required-message"?');
  });

  it('clears as an edit, and offers that only while there is something to clear', async () => {
    const field = await mount('clearable value="Ada"');
    const events = record(field, 'input', 'change');
    await click(await until(() => deep('[part=clear]', field)));
    expect([field.value, ...events.map(({ type }) => type)]).to.deep.equal(['', 'input', 'change']);
    expect([focusedElement().id, deep('[part=clear]', field)]).to.deep.equal(['control', undefined]);
    Object.assign(field, { value: 'Ada', readOnly: true });
    await settle();
    expect(deep('[part=clear]', field)).to.equal(undefined);
  });

  it('looks disabled or read-only for as long as it is', async () => {
    const field = await mount('');
    const look = async (change) => {
      Object.assign(field, change);
      await settle();
      const [label, box] = ['label', '.box'].map((selector) => getComputedStyle(deep(selector, field)));
      return { ink: label.color, ground: box.backgroundColor };
    };
    const plain = await look({});
    const readOnly = await look({ readOnly: true });
    const disabled = await look({ readOnly: false, disabled: true });
    expect(readOnly).to.deep.equal({ ink: plain.ink, ground: disabled.ground });
    expect(disabled.ink).not.to.equal(plain.ink);
    expect(disabled.ground).not.to.equal(plain.ground);
    expect(await look({ disabled: false })).to.deep.equal(plain);
  });

  it('has its native form report an error at the input, whatever a subclass puts before it', async () => {
    customElements.define(
      'test-scan-field',
      class extends customElements.get('g-text-field') {
        renderContent() {
          return html`<button>Scan</button>${super.renderContent()}`;
        }
      },
    );
    const { $ } = await fixture(`<form><test-scan-field label="Code" required></test-scan-field></form>`);
    expect($('form').reportValidity()).to.equal(false);
    await until(() => focusedElement() === deep('input', $('test-scan-field')));
  });

  it('sets a message in the direction of its own text', async () => {
    const field = (message) => `<g-text-field label="Code" required required-message="${message}"></g-text-field>`;
    const { $$ } = await fixture(`<div>${field('חובה!')}</div><div lang="en" dir="rtl">${field('Required!')}</div>`);
    for (const each of $$('g-text-field')) each.reportValidity();
    await settle();
    const sideOfLastMark = (each) => {
      const text = [...deep('.message', each).lastElementChild.childNodes].find(
        (node) => node instanceof Text && node.data.endsWith('!'),
      );
      const [first, last] = [0, text.length - 1].map((at) => {
        const range = new Range();
        range.setStart(text, at);
        range.setEnd(text, at + 1);
        return range.getBoundingClientRect().left;
      });
      return last < first ? 'left' : 'right';
    };
    expect($$('g-text-field').map(sideOfLastMark)).to.deep.equal(['left', 'right']);
  });

  it('counts characters', async () => {
    const field = await mount('counter maxlength="1200" value="ab"');
    field.focus();
    await type('c');
    expect(textOf(deep('#counter', field))).to.equal('3 / 1,200');
    field.maxLength = null;
    await settle();
    expect(textOf(deep('#counter', field))).to.equal('3');
  });

  it('sets icon, prefix and suffix around the input, which a click on them focuses', async () => {
    const { $ } = await fixture(
      `<g-text-field label="Site" icon="globe"><b slot="suffix">.org</b><i slot="prefix">www.</i></g-text-field>`,
    );
    await until(() => deep('[part=icon] [d]', $('g-text-field')));
    const edges = ['[part=icon]', 'i', 'input', 'b'].map(
      (css) => deep(css, $('g-text-field')).getBoundingClientRect().x,
    );
    expect(edges).to.deep.equal(edges.toSorted((a, b) => a - b));
    await click($('b'));
    expect(focusedElement().id).to.equal('control');
  });
});
