import {
  centreOf,
  click,
  deepAll,
  drag,
  expect,
  expectAccessible,
  fixture,
  press,
  record,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';
import { cellOf } from '../../testing/table.js';
import '../../index.js';

const OPTIONS = '<g-option value="1">One</g-option><g-option value="2">Two</g-option>';

async function show(content, value?, attributes = 'readonly') {
  const page = await fixture(`<g-form ${attributes}>${content}</g-form>`);
  const form = Object.assign(page.$('g-form'), { value });
  await settle();
  return { ...page, page, form };
}

const controlsShown = (root) =>
  deepAll('input, textarea, button, [tabindex]', root).filter((each) => each.checkVisibility());

describe('a read-only form', () => {
  for (const [tag, attributes, content, value, text] of [
    ['g-text-field', 'clearable counter', '', '<b>Acme</b>', '<b>Acme</b>'],
    ['g-text-field', 'required', '<span slot="suffix">kg</span>', '', '—'],
    ['g-text-area', '', '', 'a\nb', 'a b'],
    ['g-password-field', '', '', 'secret', '••••••••'],
    ['g-number-field', 'currency="EUR" step-buttons', '', 3 * 19.9, '€59.70'],
    ['g-number-field', '', '<span slot="suffix">kg</span>', 0, '0 kg'],
    ['g-date-field', '', '', '2024-03-04', '03/04/2024'],
    ['g-date-range-field', '', '', { start: '2024-03-04', end: '2024-03-09' }, '03/04/2024 – 03/09/2024'],
    ['g-date-time-field', '', '', '2024-03-04T14:30', '03/04/2024 2:30 PM'],
    ['g-time-field', '', '', null, '—'],
    ['g-checkbox', '', '', true, 'Yes'],
    ['g-switch', '', '', false, 'No'],
    ['g-select', '', OPTIONS, 2, 'Two'],
    ['g-select', '', OPTIONS, null, '—'],
    ['g-combo-box', '', OPTIONS, 1, 'One'],
    ['g-radio-group', '', '<g-radio value="s">Small</g-radio>', 's', 'Small'],
    ['g-list-box', 'multiple', OPTIONS, [1, 2], 'One, Two'],
    ['g-slider', 'unit="%"', '', 30, '30%'],
    ['g-color-field', '', '', '#ff0000', '#ff0000'],
    ['g-file-field', 'multiple', '', ['a.pdf', 'b.pdf'], 'a.pdf, b.pdf'],
  ]) {
    it(`shows ${tag} as "${text}", and as a control again when it is editable`, async () => {
      const { form, $ } = await show(`<${tag} name="x" label="X" ${attributes}>${content}</${tag}>`, { x: value });
      const before = form.value;
      expect([textOf(form), controlsShown(form)]).to.deep.equal([`X ${text}`, []]);
      await click($(tag));
      $(tag).click();
      expect([form.value, form.state.dirty]).to.deep.equal([before, false]);
      form.readOnly = false;
      await until(() => controlsShown(form).length);
      expect(deepAll('dd', form).filter((each) => each.checkVisibility())).to.deep.equal([]);
    });
  }

  it('follows a load, and its text can be selected', async () => {
    const { form } = await show(
      '<g-fieldset name="a" label="A"><g-text-field name="b" label="B"></g-text-field></g-fieldset>',
    );
    form.value = { a: { b: 'Northwind' } };
    await until(() => textOf(form) === 'A B Northwind');
    const [text] = deepAll('bdi', form);
    const { left, right } = text.getBoundingClientRect();
    const [, y] = centreOf(text);
    await drag([Math.round(left) + 1, y], [Math.round(right) + 20, y]);
    expect(String(getSelection()).trim()).to.equal('Northwind');
    await expectAccessible(form);
  });

  it('takes the tools from a field array', async () => {
    const { form } = await show(
      '<g-field-array name="lines" label="Lines"><template><g-number-field name="qty" label="Qty"></g-number-field></template></g-field-array>',
      { lines: [{ qty: 1 }, { qty: 2 }] },
    );
    expect([textOf(form), controlsShown(form)]).to.deep.equal(['Lines Qty 1 Qty 2', []]);
    form.value = { lines: [] };
    await until(() => textOf(form) === 'Lines —');
  });

  it('locks native controls, late ones too, and gives them back as they were', async () => {
    const { form, $, $$ } = await show(
      '<input name="a"><input name="b" readonly><input name="c" type="checkbox"><select name="d"><option>x</select>',
      { a: 'A', b: 'B', c: true, d: 'x' },
    );
    form.append(document.createElement('textarea'));
    await settle();
    $('input').focus();
    await type('z');
    await click($('[type=checkbox]'));
    const locked = () => $$('input, select, textarea').map((each) => !!each.readOnly || each.disabled);
    expect([form.value, locked()]).to.deep.equal([{ a: 'A', b: 'B', c: true, d: 'x' }, Array(5).fill(true)]);
    form.readOnly = false;
    await settle();
    expect(locked()).to.deep.equal([false, true, false, false, false]);
  });

  it('keeps the selection of a table that is a field', async () => {
    const { form, $ } = await show(
      '<g-table name="t" label="T" row-key="id" rows-from="[{ id: 1 }, { id: 2 }]"></g-table>',
      { t: [{ id: 1 }] },
    );
    await until(() => $('g-table').selection.length);
    await click(cellOf($('g-table'), '2'));
    expect([form.value.t, $('g-table').selection]).to.deep.equal([[{ id: 1 }], [{ id: 1 }]]);
  });

  it('cannot be submitted until its expression lets it', async () => {
    const requests = stubFetch(() => Response.json({}));
    const { form, $ } = await show(
      `<g-action name="save" label="Save" request="POST /x"></g-action><input name="a"><input id="editing" type="checkbox" hidden><g-button action="save"></g-button>`,
      { a: 'A' },
      'action="save" readonly-when="!editing.checked"',
    );
    await until(() => form.readOnly);
    await click($('g-button'));
    $('input').focus();
    await press('Enter');
    expect([(await form.submit()).status, requests.length]).to.deep.equal(['blocked', 0]);
    $('#editing').checked = true;
    $('#editing').dispatchEvent(new Event('change'));
    expect([(await form.submit()).status, requests.length]).to.deep.equal(['done', 1]);
  });

  it('does not let a native form inside submit', async () => {
    const { page, $ } = await show('<form><input name="a"><button>Go</button></form>');
    const submits = [];
    page.addEventListener('submit', (event) => submits.push(event), true);
    const heard = record($('form'), 'submit');
    await click($('button'));
    expect([submits.map(({ defaultPrevented }) => defaultPrevented), heard]).to.deep.equal([[true], []]);
  });
});
