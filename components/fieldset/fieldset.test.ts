import { click, deep, elementContract, expect, fixture, parse, settle, until } from '../../testing/index.js';

const field = (name, more = '') => `<g-text-field name="${name}" label="${name}" ${more}></g-text-field>`;

elementContract({
  tags: ['g-fieldset'],
  async load() {
    await Promise.all([import('../text-field/index.js'), import('../button/index.js'), import('../form/index.js')]);
    await import('./index.js');
  },
  markup: `<g-form><g-fieldset name="home" label="Home">${field('city')}<input name="zip" aria-label="Zip"></g-fieldset></g-form>`,
  async works({ $ }) {
    $('g-form').value = { home: { city: 'Rome', zip: '1' } };
    expect([$('g-text-field').value, $('input').value]).to.deep.equal(['Rome', '1']);
    expect($('g-form').value).to.deep.equal({ home: { city: 'Rome', zip: '1' } });
  },
});

describe('g-fieldset', () => {
  it('nests its paths, follows a new name, and is where rules look first', async () => {
    const { $ } =
      await fixture(`<g-form>${field('a', 'value="outer"')}<g-fieldset name="x"><g-fieldset><g-fieldset name="y">
      ${field('a', 'value="inner"')}${field('b', 'value="inner" validate="sameAs:a"')}</g-fieldset></g-fieldset></g-fieldset></g-form>`);
    $('g-fieldset').name = 'z';
    expect([await $('g-form').validate(), $('g-form').value]).to.deep.equal([
      true,
      { a: 'outer', z: { y: { a: 'inner', b: 'inner' } } },
    ]);
  });

  it('disables all inside, latecomers too, and gives each back as it was', async () => {
    const { $, $$ } = await fixture(`<g-form><g-fieldset disabled>${field('a', 'required')}
      <input name="b" required><input name="c" disabled><g-button>Go</g-button></g-fieldset></g-form>`);
    $('g-fieldset').append(parse('<select name="d" required></select>'));
    const states = async () => (
      await settle(),
      $$('g-fieldset > *').map((control) => control.matches(':disabled, :state(disabled)'))
    );
    expect([await states(), await $('g-form').validate()]).to.deep.equal([[true, true, true, true, true], true]);
    $('g-fieldset').disabled = false;
    expect([await states(), $('g-form').form.errors.length]).to.deep.equal([[false, false, true, false, false], 3]);
  });

  for (const condition of ['enabled-when', 'visible-when']) {
    it(`is validated only while its ${condition} holds, in a native form too`, async () => {
      const { $ } = await fixture(`<form><input id="on" type="checkbox">
        <g-fieldset ${condition}="on.checked">${field('a', 'required')}<input required></g-fieldset></form>`);
      expect($('form').checkValidity()).to.equal(true);
      await click($('#on'));
      await until(() => !deep('input', $('g-text-field')).disabled);
      expect([$('g-text-field').checkValidity(), $('input[required]').checkValidity()]).to.deep.equal([false, false]);
    });
  }
});
