import { loadMessages, localize, registerMessages } from '../../../index.js';
import { afterTest, deep, expect, fixture, settle, textOf, until } from '../../../testing/index.js';

// What has loaded or been registered stays for the whole file, so each test has languages of its own.
describe('the built-in languages', () => {
  const nameOf = (spinner) => deep('[role=progressbar]', spinner).ariaLabel;

  it('load when `lang` changes, and reach every kind of text', async () => {
    const container = await fixture(`<g-spinner></g-spinner><g-date-field label="Start"></g-date-field>
      <g-text-field label="Code" required></g-text-field><g-file-field label="CV"></g-file-field>
      <g-table label="Staff"><g-column field="name"></g-column></g-table>`);
    const { $ } = container;
    $('g-table').rows = [];
    const shows = (name, pattern, message, files, empty) =>
      until(
        () =>
          nameOf($('g-spinner')) === name &&
          deep('input', $('g-date-field')).placeholder === pattern &&
          $('g-text-field').validationMessage === message &&
          textOf($('g-file-field')).includes(files) &&
          textOf($('g-table')).includes(empty),
        `the texts that go with "${name}"`,
      );
    const english = ['Loading', 'mm/dd/yyyy', 'Code is required.', 'Choose a file', 'Nothing to show'];
    await shows(...english);
    container.lang = 'de';
    await shows(
      'Wird geladen',
      'TT.MM.JJJJ',
      'Code: Eine Angabe ist erforderlich.',
      'Datei auswählen',
      'Keine Einträge',
    );
    container.lang = 'ja';
    await shows('読み込み中', '年/月/日', 'Codeは必須です。', 'ファイルを選択', '表示する項目がありません');
    container.removeAttribute('lang');
    await shows(...english);
  });

  it('follow the language of the page, unless a nearer one is set', async () => {
    const { $$ } = await fixture(`<g-spinner></g-spinner><p lang="en"><g-spinner></g-spinner></p>`);
    const { lang } = document.documentElement;
    afterTest(() => (document.documentElement.lang = lang));
    document.documentElement.lang = 'tr';
    await until(() => $$('g-spinner').map(nameOf).join() === 'Yükleniyor,Loading');
  });

  it('fall back from region to language to English', async () => {
    registerMessages('fr-CA', { 'spinner.label': 'Un instant' });
    const locales = ['fr-CA', 'fr-BE', 'sv-FI'];
    await Promise.all(locales.map(loadMessages));
    const { $$ } = await fixture(locales.map((lang) => `<g-spinner lang="${lang}"></g-spinner>`).join(''));
    expect($$('g-spinner').map(nameOf)).to.deep.equal(['Un instant', 'Chargement', 'Loading']);
    expect(localize('calendar.today', {}, 'fr-CA')).to.equal('Aujourd’hui');
  });

  it('choose their own plural forms', async () => {
    await loadMessages('ru');
    const texts = [21, 3, 11].map((count) => localize('choice.matches', { count }, 'ru'));
    expect(texts).to.deep.equal(['21 вариант', '3 варианта', '11 вариантов']);
  });

  it("yield to an application's text that came before them", async () => {
    registerMessages('it', { 'spinner.label': 'Un attimo' });
    const { $ } = await fixture(`<g-spinner lang="it"></g-spinner>`);
    await loadMessages('it');
    await settle();
    expect([nameOf($('g-spinner')), localize('calendar.today', {}, 'it')]).to.deep.equal(['Un attimo', 'Oggi']);
  });

  it("yield to an application's text that comes after them", async () => {
    const { $ } = await fixture(`<g-spinner lang="es"></g-spinner>`);
    await until(() => nameOf($('g-spinner')) === 'Cargando');
    registerMessages('es', { 'spinner.label': 'Un momento' });
    await until(() => nameOf($('g-spinner')) === 'Un momento');
    expect(localize('calendar.today', {}, 'es')).to.equal('Hoy');
  });
});
