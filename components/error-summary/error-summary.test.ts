import {
  click,
  deep,
  deepAll,
  elementContract,
  expect,
  expectAccessible,
  expectErrors,
  fixture,
  focusedElement,
  settle,
  textOf,
  type,
  until,
} from '../../testing/index.js';

const markup = `<g-form><g-error-summary></g-error-summary>
  <g-text-field name="name" label="Name" required></g-text-field>
  <details><summary>More</summary><input name="city" aria-label="City" required required-message="Say where."></details></g-form>`;

elementContract({
  tags: ['g-error-summary'],
  load: () => Promise.all([import('../text-field/index.js'), import('../form/index.js'), import('./index.js')]),
  markup,
  async works({ $ }) {
    await $('g-form').submit();
    await settle();
    expect(textOf($('g-error-summary'))).to.equal('There are 2 problems Name is required. City: Say where.');
    $('g-form').reset();
    await settle();
    expect($('g-error-summary').offsetHeight).to.equal(0);
  },
});

describe('g-error-summary', () => {
  it('is announced, links to each field, and drops what is mended', async () => {
    const page = await fixture(markup);
    const summary = page.$('g-error-summary');
    const region = deep('[role=alert]', summary);
    await page.$('g-form').submit();
    await settle();
    expect([deepAll('[role=alert]', page), deepAll('a', region).length]).to.deep.equal([[region], 2]);
    await expectAccessible(page);
    await click(deepAll('a', summary)[1]);
    expect([focusedElement() === page.$('input'), location.href.endsWith('#')]).to.deep.equal([true, false]);
    await type('Rome');
    expect(textOf(summary)).to.equal('There is a problem Name is required.');
  });

  it('takes the focus for an error that has no field', async () => {
    const { $ } = await fixture('<g-form><g-error-summary label="Not saved"></g-error-summary></g-form>');
    $('g-form').validators = [() => 'Closed today.'];
    await $('g-form').submit();
    await until(() => document.activeElement === $('g-error-summary'));
    expect(textOf($('g-form'))).to.equal('Not saved Closed today.');
  });

  it('says that it needs a form', async () => {
    await fixture('<g-error-summary></g-error-summary>');
    await expectErrors('inside a <g-form>');
  });
});
