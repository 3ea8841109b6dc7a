import { click, expect, fixture, isChromium, press, settle, stubFetch, type } from '../../../../testing/index.js';
import '../../../../index.js';

/** `asked` waits for the table, and gives the queries of its requests since the last call. */
async function show(fields, query, attributes = '') {
  const requests = stubFetch(() => Response.json({ rows: [], total: 0 }));
  const page = await fixture(`${fields}<g-table label="T" src="/rows?${query}" ${attributes}></g-table>`);
  const asked = async () => {
    await page.$('g-table').settled;
    return requests.splice(0).map(({ url }) => new URL(url).search.slice(1));
  };
  await asked();
  page.$('#a').focus();
  return { ...page, asked, requests };
}

/** Several edits with no pause between them, however busy the machine is. */
function typeAtOnce(text) {
  for (const key of text) document.execCommand('insertText', false, key);
}

describe('a src that follows typing', () => {
  for (const [kind, fields, query] of [
    ['our field', '<g-text-field id="a"></g-text-field>', 'q={a.value?}'],
    ['a native input', '<input id="a">', 'q={a.value?}'],
    ['a form', '<g-form id="f"><g-text-area id="a" name="q"></g-text-area></g-form>', 'q={f.value.q?}'],
    ['a computed field', '<input id="a"><g-text-field id="b" value-from="a.value"></g-text-field>', 'q={b.value?}'],
  ]) {
    it(`asks once, after a pause, for ${kind}`, async () => {
      const { asked, requests } = await show(fields, query);
      for (const key of 'abc') {
        typeAtOnce(key);
        for (let turn = 0; turn < 50; turn++) await Promise.resolve();
      }
      expect(requests).to.have.length(0);
      expect(await asked()).to.deep.equal(['q=abc']);
    });
  }

  it('never asks for a half-typed date, nor without it', async () => {
    const { asked } = await show('<g-date-field id="a" value="2023-01-01"></g-date-field>', 'from={a.value?}');
    await press('ControlOrMeta+a');
    for (const keys of ['3/', '4/20', '2']) {
      await type(keys);
      expect(await asked(), keys).to.deep.equal([]);
    }
    await type('4');
    expect(await asked()).to.deep.equal(['from=2024-03-04']);
    await press('ControlOrMeta+a', 'Delete');
    expect(await asked()).to.deep.equal(['']);
  });

  it('does the same in a paged table', async () => {
    const { asked } = await show('<g-date-field id="a"></g-date-field>', 'from={a.value?}', 'paging="server"');
    await type('3/4/20');
    expect(await asked()).to.deep.equal([]);
    await type('24');
    expect((await asked()).map((query) => query.split('&')[0])).to.deep.equal(['from=2024-03-04']);
  });

  it('takes a short year on Enter or when the field is left', async () => {
    const { asked } = await show('<g-date-field id="a"></g-date-field><input>', 'from={a.value?}');
    await type('3/4/24');
    await press('Enter');
    expect(await asked()).to.deep.equal(['from=2024-03-04']);
    await press('ControlOrMeta+a');
    await type('3/5/24');
    await press('Tab');
    expect(await asked()).to.deep.equal(['from=2024-03-05']);
  });

  it('loads at once for a click or a script, with the last whole date', async () => {
    const { asked, requests, $ } = await show(
      '<g-date-field id="a" value="2023-01-01"></g-date-field><g-checkbox id="b">Paid</g-checkbox>',
      'from={a.value?}&paid={b.value}',
    );
    await press('ControlOrMeta+a');
    await type('3/');
    await click($('#b').shadowRoot.querySelector('input'));
    await settle();
    expect(requests).to.have.length(1);
    expect(await asked()).to.deep.equal(['from=2023-01-01&paid=true']);
    $('#a').value = '';
    await settle();
    expect(requests).to.have.length(1);
    expect(await asked()).to.deep.equal(['paid=true']);
  });

  it('never asks for the year 0002 of a native date', async function () {
    // Engines differ in how the parts of a date are typed.
    if (!isChromium) this.skip();
    const { asked } = await show('<input id="a" type="date">', 'from={a.value?}');
    for (const keys of ['03042', '0', '2']) {
      await type(keys);
      expect(await asked(), keys).to.deep.equal([]);
    }
    await type('4');
    expect(await asked()).to.deep.equal(['from=2024-03-04']);
    await press('Backspace');
    expect(await asked()).to.deep.equal([]);
    await press('Shift+Tab', 'Backspace', 'Shift+Tab', 'Backspace');
    expect(await asked()).to.deep.equal(['']);
  });
});
