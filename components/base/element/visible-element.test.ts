import * as library from '../../../index.js';
import { testAction } from '../../../testing/actions.js';
import { click, deep, expect, fixture, focusedElement, press, settle, textOf, until } from '../../../testing/index.js';
import { tipOf } from '../overlay/tooltips.js';
import { VisibleElement } from './visible-element.js';

const tags = Object.values(library)
  .filter((type) => type?.prototype instanceof VisibleElement)
  .map((type) => customElements.getName(type))
  .filter(Boolean);

describe('every visible element', () => {
  it('is among those tested here', () => expect(tags.length).to.be.above(45));

  for (const tag of tags) {
    it(`${tag} obeys visible-when, enabled-when and tooltip`, async () => {
      const { $ } = await fixture(
        `<input id="on" type="checkbox"><${tag} label="X" enabled-when="on.checked" visible-when="on.checked" tooltip="Tip"></${tag}>`,
      );
      const states = () => ['hidden', 'disabled'].filter((name) => $(tag).matches(`:state(${name})`)).join();
      expect([states(), getComputedStyle($(tag)).display]).to.deep.equal(['hidden,disabled', 'none']);
      $('input').click();
      await until(() => states() === '');
      // A tab's is on its button.
      if (tag !== 'g-tab') expect(tipOf($(tag)).text).to.equal('Tip');
    });
  }
});

describe('a container that is switched off', () => {
  it('takes no click or focus', async () => {
    const { runs } = testAction({ name: 'go' });
    const { $ } = await fixture(
      `<g-panel enabled-when="false"><g-button action="go"></g-button></g-panel><button>After</button>`,
    );
    await click($('g-button'));
    await press('Tab');
    expect([runs.length, focusedElement()]).to.deep.equal([0, $('button')]);
  });

  it('has no fields that block its form', async () => {
    const { $ } = await fixture(`<input id="on" type="checkbox"><g-form><g-panel visible-when="on.checked">
      <g-text-field name="a" label="A" required></g-text-field><input name="b" aria-label="B" required></g-panel></g-form>`);
    expect(await $('g-form').validate()).to.equal(true);
    await click($('#on'));
    expect([await $('g-form').validate(), $('g-form').form.errors.length]).to.deep.equal([false, 2]);
  });
});

describe('labels that are message keys', () => {
  it('show in the nearest language, fall back from region to language to English, and follow changes', async () => {
    const container =
      await fixture(`<g-action name="save" label="app.save"></g-action><g-button action="save"></g-button>
      <g-select label="app.size" hint="app.hint" value="s"><g-option value="s" label="app.small"></g-option></g-select>
      <g-tree label="T"><g-tree-item label="app.small"></g-tree-item></g-tree><g-tabs><g-tab label="app.size"></g-tab></g-tabs>`);
    library.registerMessages('en', {
      'app.save': 'Save',
      'app.size': 'Size',
      'app.small': 'Small',
      'app.hint': 'Help',
    });
    library.registerMessages('de', { 'app.save': 'Speichern', 'app.size': 'Größe', 'app.small': 'Klein' });
    library.registerMessages('de-CH', { 'app.size': 'Grösse' });
    await until(() => textOf(container) === 'Save Size Small Help Small Size');
    container.lang = 'de-CH';
    await until(() => textOf(container) === 'Speichern Grösse Klein Help Klein Grösse');
  });

  it('serve actions from code, in the language of the page', async () => {
    library.registerMessages('en', { 'app.sync': 'Sync', 'app.offline': 'You are offline' });
    testAction({ name: 'sync', label: 'app.sync', enabled: 'app.offline' });
    const button = (await fixture(`<g-button action="sync"></g-button>`)).$('g-button');
    await settle();
    expect([textOf(button), deep('button', button).ariaDescription]).to.deep.equal(['Sync', 'You are offline']);
  });
});
