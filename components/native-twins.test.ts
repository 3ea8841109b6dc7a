/** Each field beside its native twin, over a table of attributes and scripts. No case of the table needs the driver. */
import * as library from '../index.js';
import {
  click,
  deep,
  deepAll,
  expect,
  fixture,
  focusedElement,
  isChromium,
  press,
  settle,
  takeErrors,
  textOf,
  until,
} from '../testing/index.js';
import { activeLabel, optionNamed } from '../testing/options.js';

const TWINS = {
  text: ['g-text-field', '<input '],
  password: ['g-password-field', '<input type="password" '],
  area: ['g-text-area', '<textarea '],
  number: ['g-number-field', '<input type="number" '],
  slider: ['g-slider', '<input type="range" '],
  date: ['g-date-field', '<input type="date" '],
  time: ['g-time-field', '<input type="time" '],
  dateTime: ['g-date-time-field', '<input type="datetime-local" '],
  color: ['g-color-field', '<input type="color" '],
  checkbox: ['g-checkbox', '<input type="checkbox" '],
  switch: ['g-switch', '<input type="checkbox" '],
  file: ['g-file-field', '<input type="file" '],
  select: ['g-select', '<select '],
  listBox: ['g-list-box', '<select size="4" '],
};

const OPTIONS = '<option>a</option><optgroup label="More"><option selected>b</option><option>c</option></optgroup>';

/** What a script does to a field. What it returns is compared too. */
const SCRIPTS = {
  custom: (field) => field.setCustomValidity('No'),
  long: (field) => (field.value = 'abcdefgh'),
  up: (field) => field.stepUp(),
  up3: (field) => field.stepUp(3),
  down: (field) => field.stepDown(),
  number: (field) => field.valueAsNumber,
  setNumber: (field) => (field.valueAsNumber = 86_460_000),
  setNaN: (field) => (field.valueAsNumber = NaN),
  date: (field) => field.valueAsDate?.toJSON(),
  setDate: (field) => (field.valueAsDate = new Date('2024-03-04T10:30Z')).toJSON(),
  loosen: (field) => field.setAttribute('max', 'lots'),
  click: (field) => field.click(),
  cancelledClick(field) {
    const seen = [];
    field.addEventListener('click', (event) => {
      seen.push(field.checked, new FormData(field.form).has('x'));
      event.preventDefault();
    });
    field.click();
    return seen;
  },
  selection(field) {
    field.value = 'abcdef';
    field.setSelectionRange(1, 3, 'backward');
    const { selectionDirection } = field;
    field.selectionEnd = 4;
    field.setRangeText('X');
    field.setRangeText('YZ', 0, 1, 'select');
    return [selectionDirection, field.selectionStart, field.selectionEnd];
  },
  caret: (field) => field.selectionStart,
  index: (field) => field.selectedIndex,
  setIndex: (field) => (field.selectedIndex = 2),
  files(field) {
    const transfer = new DataTransfer();
    transfer.items.add(new File(['text'], 'a.txt'));
    field.files = transfer.files;
    return field.files.length;
  },
};

/** A case is attributes, and after `|` a script. One that starts with `!` has a mistake, which our field reports. */
const lines = (text) => text.trim().split(/\s*\n\s*/);
const CASES = {
  text: lines(String.raw`
    value=" a "
    required
    required readonly
    required disabled
    required | custom
    required value=" "
    pattern="\d{3}-\d{4}" value="555-0100"
    pattern="\d{3}-\d{4}" value="5550100"
    pattern="[\w-]+" value="a b"
    ! pattern="\d{3}\-\d{4}" value="555-0100"
    ! pattern="(" value="a"
    maxlength="4" value="abcde"
    minlength="4" value="ab"
    maxlength="4" | long
    maxlength="" value="a"
    maxlength="4px" value="a"
    ! maxlength="-1" value="a"
    ! minlength="few" value="a"
    ! type="telephone" value="a"
    type="EMAIL" value="a"
    type="email" value=" a@b.example "
    type="email" value="a@b"
    type="email" value="a@b-"
    type="email" value="a@-b"
    type="email" value="a@b..c"
    type="email" value="a@b.c, d@e.f"
    type="email" value="é@b.c"
    type="email" pattern="x.*" value="a"
    type="email" pattern="x.*" value="a" | custom
    type="email" value="a@b.c" | caret
    type="email" multiple value="a@b.c , d@e.f"
    type="email" multiple value="a@b.c,d"
    type="email" multiple value="a@b.c,"
    type="email" multiple pattern="\w@b" value="a@b,c@b"
    type="email" multiple pattern="\w@b" value="a@b,c@d"
    multiple value="a , b"
    type="url" value="example.org"
    type="Url" value=" https://example.org "
    dirname="x.dir" value="a"
    dirname="x.dir" dir="rtl" value="a"
    dirname="x.dir" disabled
    | selection`),
  password: ['required', 'minlength="8" value="abc"', '| selection'],
  area: ['required', 'maxlength="4" | long', 'dirname="x.dir" dir="rtl"', '| selection', '! rows="0"'],
  number: lines(`
    value="1.5"
    value="1.50" step="any"
    value="many"
    step="2" value="1"
    step="2" value="1" | up
    step="2" value="1" | down
    step="2" min="0" value="1"
    step="2" min="0" value="1" | up
    step="2" min="4" value="1"
    step="2" min="0" max="2" value="5" | custom
    step="ANY" value="1.5"
    step="any" value="1.5" | up
    step="0.1" min="0" value="0.3" | up3
    min="1" max="3" value="2" | up3
    min="5" | up
    max="1" value="1" | up
    readonly value="1" | up
    ! step="0" value="1"
    ! min="few" value="1"
    ! max="0" value="1" | loosen
    readonly value="12345678901234567890"
    readonly step="any" value="0.12345678901234567890"
    value="12345678901234567890"
    value="12" | number
    | number
    | setNumber
    required value="1" | setNaN`),
  slider: lines(`
    value="7"
    value="700"
    min="" max=""
    step="any" value="7.25"
    step="any" max="1"
    step="10" value="55"
    step="10" value="55" | up
    step="10" min="0" value="55"
    step="30" min="0" value="100"
    ! step="0" value="7"
    ! max="lots" value="7"
    value="99" | up3
    | down
    | number
    | setNumber`),
  date: lines(`
    required
    value="2024-03-04" min="2024-03-05"
    value="2024-03-04" max="2024-03-03"
    ! value="2024-03-04" min="2024-02-30"
    value="2024-03-04" step="7"
    value="2024-03-04" step="7" | up
    value="2024-03-04" step="7" min="2024-03-01"
    value="2024-03-04" step="7" min="2024-03-01" | down
    value="2024-03-04" step="7" min="2024-03-05"
    value="2024-02-28" | up3
    value="3/4/2024"
    value="2024-03-04" | number
    value="2024-03-04" | date
    | date
    | setNumber
    | setDate`),
  time: lines(`
    value="14:30" min="15:00"
    value="14:30" min="22:00" max="06:00"
    value="02:00" min="22:00" max="06:00"
    value="14:07" step="900"
    value="14:07" step="900" | up
    value="14:07" step="900" min="09:00"
    value="14:07:30" min="09:00"
    ! value="14:30" max="9"
    value="14:30" | down
    value="14:30" | number
    value="14:30" | date
    | setNumber
    | setDate`),
  dateTime: lines(`
    value="2024-03-04 14:30"
    value="2023-12-31T23:00" min="2024-01-01 00:00"
    value="2024-03-04T14:30" min="2024-01-01 00:00"
    value="2024-03-04T14:30" max="2024-03-04T14:00"
    value="2024-03-04T14:30" min="2024-01-01T00:00" step="3600"
    value="2024-03-04T23:30" step="3600" | up
    value="2024-03-04T14:30" | number
    | setNumber`),
  color: ['value="#AABBCC"', 'value=""'],
  checkbox: ['checked', 'checked value=""', 'required', 'required | custom', 'value="y" | click', '| cancelledClick'],
  switch: ['disabled | click', 'checked | cancelledClick'],
  file: ['required', 'required | files'],
  select: ['required', '| index', '| setIndex'],
  listBox: ['multiple | index', 'multiple | setIndex'],
};

/** The cases in which we differ on purpose, and why. */
const MEANT = {
  'text required value=" "': 'Blank text is no answer.',
  'text pattern="[\\w-]+" value="a b"': 'Browsers once took this common pattern, and now ignore it.',
  'text type="email" value="é@b.c"': 'An address may be in any script.',
  'number value="1.50" step="any"': 'The value is the number, and not its spelling.',
  'number value="many"': 'Text that does not parse is kept, with a message.',
  'number value="12345678901234567890"': 'The typed value would lose digits, so the user is told.',
  'number step="any" value="1.5" | up': 'It steps as the arrow keys do, where a native input throws.',
  'date value="3/4/2024"': 'It reads what a user may type.',
  'time value="14:07:30" min="09:00"': 'Without `step`, any value is on a step.',
  'color value=""': 'It can be empty.',
};

/** Where the native controls of other engines depart from HTML: WebKit refuses `NaN`. */
const CHROMIUM_ONLY = ['number required value="1" | setNaN'];

function observe(form, script) {
  const field = form.firstElementChild;
  let result;
  try {
    result = script && SCRIPTS[script](field);
  } catch (error) {
    result = error.name;
  }
  const { value, willValidate, validity } = field;
  const flags = willValidate ? Object.keys(ValidityState.prototype).filter((flag) => validity[flag]) : [];
  const data = [...new FormData(form)].map(([name, sent]) => `${name}=${sent.name ?? sent}`);
  return JSON.stringify({ value, willValidate, flags, data, result: String(result) });
}

describe('fields beside their native twins', () => {
  for (const [kind, [tag, native]] of Object.entries(TWINS)) {
    it(`${tag} differs only where that is meant`, async () => {
      const surprises = [];
      const content = native.startsWith('<select') ? OPTIONS : '';
      const cases = CASES[kind].map((text) => {
        const [attributes, script] = text.replace(/^! /, '').split(/ ?\| /);
        const end = native.startsWith('<input') ? '' : `${content}</${/\w+/.exec(native)}>`;
        const markup = `<form>${native} name="x" ${attributes}>${end}</form>
          <form><${tag} name="x" label="X" ${attributes}>${content}</${tag}></form>`;
        return { name: `${kind} ${text}`, script, markup };
      });
      const forms = (await fixture(cases.map(({ markup }) => markup).join(''))).$$('form');
      cases.forEach(({ name, script }, index) => {
        const [twin, ours] = forms.slice(index * 2, index * 2 + 2).map((form) => observe(form, script));
        if (!isChromium && (name in MEANT || CHROMIUM_ONLY.includes(name))) return;
        if ((twin !== ours) !== name in MEANT) surprises.push(`${name}\n  twin ${twin}\n  ours ${ours}`);
      });
      const errors = takeErrors();
      expect(surprises.join('\n')).to.equal('');
      expect(errors, errors.join('\n')).to.have.length(CASES[kind].filter((text) => text.startsWith('!')).length);
    });
  }

  it('has no difference on its list that is not a case', () => {
    const names = Object.entries(CASES).flatMap(([kind, cases]) => cases.map((text) => `${kind} ${text}`));
    expect(names).to.include.members([...Object.keys(MEANT), ...CHROMIUM_ONLY]);
  });

  it('gives each field the members of its twin that scripts use, and no others of them', () => {
    const SELECTION = ['selectionStart', 'setSelectionRange', 'setRangeText', 'dirName'];
    const STEPS = ['valueAsNumber', 'stepUp', 'stepDown', 'step', 'list'];
    const expected = {
      text: [...SELECTION, 'list', 'showPicker'],
      password: SELECTION,
      area: SELECTION,
      number: STEPS,
      slider: STEPS,
      date: [...STEPS, 'valueAsDate', 'showPicker'],
      time: [...STEPS, 'valueAsDate'],
      dateTime: [...STEPS, 'showPicker'],
      color: ['list', 'showPicker'],
      file: ['showPicker'],
      select: ['selectedIndex', 'showPicker'],
      listBox: ['selectedIndex'],
    };
    const members = [...new Set(Object.values(expected).flat())];
    for (const [kind, [tag]] of Object.entries(TWINS)) {
      const own = members.filter((name) => name in customElements.get(tag).prototype);
      expect(own, tag).to.have.members(expected[kind] ?? []);
    }
  });
});

describe('every control', () => {
  const tags = Object.values(library)
    .filter((type) => type?.formAssociated)
    .flatMap((type) => customElements.getName(type) ?? []);
  const CONTENT = { 'g-field-array': '<template></template>', 'g-radio-group': '<g-radio>A</g-radio>' };
  const markupOf = (tag, attributes) => `<${tag} label="Own" ${attributes}>${CONTENT[tag] ?? ''}</${tag}>`;

  it('is named and described by the elements that its ARIA attributes refer to, as those change', async () => {
    expect(tags.length).to.be.above(15);
    const page = await fixture(
      tags.map((tag) => markupOf(tag, `id="${tag}" aria-labelledby="name ${tag}" aria-describedby="note"`)).join('') +
        '<p id="name"><g-text label="First">First</g-text></p>',
    );
    const heard = (tag) => {
      const control = deep('#control, .button, fieldset', page.$(tag));
      const notes = deepAll('#tip, #description', page.$(tag)).map(({ textContent }) => textContent);
      return `${control.ariaLabel}: ${control.getAttribute('aria-description') ?? notes}`;
    };
    await until(() => tags.every((tag) => heard(tag) === 'First Own: '));
    page.$('#name').textContent = 'Second';
    page.append(Object.assign(document.createElement('p'), { id: 'note', textContent: 'Note' }));
    await until(() => tags.every((tag) => heard(tag) === 'Second Own: Note'));
  });

  it('takes the focus with `autofocus`, unless something has it', async () => {
    for (const tag of ['g-text-field', 'g-radio-group', 'g-button']) {
      const page = await fixture(markupOf(tag, 'autofocus') + markupOf('g-select', 'autofocus'));
      await until(() => focusedElement());
      await settle();
      expect(document.activeElement.localName).to.equal(tag);
      page.remove();
    }
  });
});

describe('a click on the label of a box or a radio button', () => {
  it('reaches the page once, with the new state, and can be cancelled', async () => {
    const { $, $$ } = await fixture(`<g-checkbox><b>A</b> <a href="#terms">terms</a></g-checkbox>
      <g-radio-group aria-label="B"><g-radio value="b"><b>B</b></g-radio></g-radio-group>`);
    const fields = $$('g-checkbox, g-radio-group');
    const values = () => fields.map(({ modelValue }) => modelValue);
    const seen = [];
    let cancels = true;
    for (const field of fields) {
      field.addEventListener('click', (event) => {
        seen.push(field.modelValue);
        if (cancels) event.preventDefault();
      });
    }
    $('a').click();
    for (const label of $$('b')) await click(label);
    await until(() => values().join() === 'false,');
    cancels = false;
    for (const label of $$('b')) await click(label);
    await settle();
    expect([seen, values()]).to.eql([
      [false, true, 'b', true, 'b'],
      [true, 'b'],
    ]);
  });
});

describe('`list`', () => {
  it('suggests the values of a datalist as each field writes them, and follows it', async () => {
    const page = await fixture(`<div lang="de"><g-text-field label="A" list="l"></g-text-field>
      <g-number-field label="B" list="l"></g-number-field><g-slider label="C" list="l" step="any"></g-slider></div>
      <datalist id="l"><option value="1.5"></option><option value="2" disabled></option></datalist>`);
    const offered = () =>
      deepAll('input', page).map(({ list }) => [...(list?.options ?? [])].map(({ value }) => value).join(' '));
    await until(() => offered().join('|') === '1.5|1,5|1.5');
    page.$('datalist').append(new Option('', '30'));
    await until(() => offered().join('|') === '1.5 30|1,5 30|1.5 30');
    expect(deepAll('[part=tick]', page)).to.have.length(2);
  });
});

describe('an `<optgroup>`', () => {
  const GROUPS = `<optgroup label="Sold out" disabled><option>Fig</option></optgroup>
    <optgroup label="In stock"><g-option>Pear</g-option></optgroup><optgroup hidden><option>Yam</option></optgroup>`;

  for (const tag of ['g-select', 'g-combo-box', 'g-list-box']) {
    it(`shows its label in a ${tag}, and disables its options`, async () => {
      const field = (await fixture(`<${tag} label="Fruit">${GROUPS}</${tag}>`)).$(tag);
      field.focus();
      await press('ArrowDown');
      const pear = await optionNamed(field, 'Pear');
      expect(textOf(deep('.rows', field))).to.equal('Sold out Fig In stock Pear');
      expect([activeLabel(field), pear.getAttribute('aria-description')]).to.eql(['Pear', 'In stock']);
      await click(await optionNamed(field, 'Fig'));
      await click(deep('[part=group-label]', field));
      expect(field.value).to.not.equal('Fig');
      await click(pear);
      expect(field.value).to.equal('Pear');
    });
  }
});

it('autofocus counts in a native dialog', async () => {
  const { $ } = await fixture(
    '<dialog><input aria-label="First"><g-text-field label="Second" autofocus></g-text-field></dialog>',
  );
  $('dialog').showModal();
  expect(document.activeElement).to.equal($('g-text-field'));
});
