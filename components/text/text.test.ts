import { registerMessages } from '../../core/i18n/localize.js';
import { elementContract, expectErrors, fixture, textOf, type, until } from '../../testing/index.js';

elementContract({
  tags: ['g-text'],
  load: () => import('./index.js'),
  markup: `<input id="who" aria-label="Name"><g-text bind="who.value" icon="user">Nobody</g-text>`,
  async works({ $ }) {
    $('input').select();
    $('input').focus();
    await type('<b>');
    await until(() => textOf($('g-text')) === '<b>');
  },
});

describe('g-text', () => {
  it('formats for its language, through a transformer and a message with plurals', async () => {
    registerMessages('en', { 'test.items': { one: '{value} item', other: '{value} items' } });
    const { $$ } =
      await fixture(`<g-text lang="de" bind="1234.5"></g-text><g-text bind="1500000" transform="fileSize"></g-text>
      <g-text bind="1" message="test.items"></g-text><g-text bind="2000" message="test.items"></g-text><g-text bind="null">None</g-text>`);
    await until(() => $$('g-text').map(textOf).join('|') === '1.234,5|1.5 MB|1 item|2,000 items|None');
  });

  it('explains why an id with a hyphen cannot be read', async () => {
    await fixture(`<input id="first-name"><g-text bind="first-name.value"></g-text>`);
    await expectErrors(/hyphen in "first-name" as a minus.*"firstName"/);
  });

  it('reports a transformer that it does not know', async () => {
    await fixture(`<g-text value="1" transform="intger"></g-text>`);
    await expectErrors('Did you mean "integer"?');
  });
});
