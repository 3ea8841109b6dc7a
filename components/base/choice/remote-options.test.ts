import { defineApi } from '../../../remote/index.js';
import { deferred } from '../../../testing/async.js';
import {
  afterTest,
  click,
  deep,
  expect,
  expectAccessible,
  fixture,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../../testing/index.js';
import { activeLabel, labelsOf, optionNamed, optionsOf } from '../../../testing/options.js';
import { answerPage, DJANGO_CURSOR, DJANGO_PAGES } from '../../../testing/pagers.js';
import '../../combo-box/index.js';
import '../../form/index.js';
import '../../list-box/index.js';
import '../../radio-group/index.js';
import '../../select/index.js';

const SEARCHED = 'src="/api/firms/" filtering="server" value-key="id"';
const ITEM = 'item-src="/api/firms/{value}/"';

const firms = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `Firm ${id}` }));
const input = (field) => deep('input', field);
const noticeOf = (field) => textOf(deep('[part=notice]', field));
const addressesOf = (requests) => requests.map(({ url }) => url.slice(location.origin.length));

/** Lists `rows` in the way of `pager`. `item` answers for one id. */
function serve(rows, pager, item = (id) => Response.json({ id: Number(id), name: `Firm ${id}` })) {
  return stubFetch(({ url }) => {
    const id = /firms\/([^/?]+)\//.exec(url)?.[1];
    return id ? item(id) : answerPage(url, rows, pager);
  });
}

async function mount(tag, attributes) {
  const { $ } = await fixture(`<g-form><${tag} name="firm" label="Firm" ${attributes}></${tag}></g-form>`);
  return $(tag);
}

describe('options that are loaded whole', () => {
  it('follow next links', async () => {
    serve(firms(60), DJANGO_PAGES);
    const select = await mount('g-select', 'src="/api/firms/" value-key="id" value="59"');
    await until(() => textOf(select).includes('Firm 59'));
  });

  for (const tag of ['g-select', 'g-combo-box', 'g-list-box', 'g-radio-group']) {
    it(`are counted by ${tag} if some are missing`, async () => {
      stubFetch(() => Response.json({ data: { firms: firms(3), owners: [{}] }, total: 250 }));
      const field = await mount(tag, 'src="/api/firms/" rows-key="data.firms"');
      field.focus();
      await press('Alt+ArrowDown');
      await until(() => textOf(field).includes('Showing 3 of 250.'));
      expect(field.validity.valid).to.equal(true);
    });
  }

  it('come from a file with no header, in the code page of the language', async () => {
    stubFetch(() => new Response(Uint8Array.from('a,\x93\x8c\x8b\x9e', (letter) => letter.charCodeAt(0))));
    const attributes = 'src="/towns.csv" lang="ja" header="none" value-key="Column 1" label-key="Column 2" value="a"';
    const select = await mount('g-select', attributes);
    await until(() => textOf(deep('#control', select)) === '東京');
  });

  it('show no bare id while they load', async () => {
    const answer = deferred();
    stubFetch(() => answer);
    const select = await mount('g-select', 'src="/api/firms/" value-key="id" value="2"');
    expect(textOf(deep('#control', select))).to.equal('Loading…');
    answer.resolve(Response.json([]));
    await until(() => textOf(deep('#control', select)) === '2');
  });
});

describe('options that the server searches', () => {
  it('go through the dialect, and load on as the list is scrolled', async () => {
    afterTest(defineApi({ base: '/api/', dialect: 'django' }));
    const requests = serve(firms(250), DJANGO_PAGES);
    const box = await mount('g-combo-box', SEARCHED);
    box.focus();
    await type('m 1');
    await until(() => optionsOf(box)[0]?.ariaSetSize === '111');
    expect(addressesOf(requests).at(-1)).to.equal('/api/firms/?page=1&page_size=50&limit=50&offset=0&search=m%201');
    await until(() => {
      deep('#list', box).scrollTop = 1e6;
      return labelsOf(box).endsWith('Firm 199');
    });
    expect(addressesOf(requests).filter((address) => address.endsWith('m%201'))).to.have.length(5);
    await click(await optionNamed(box, 'Firm 199'));
    expect(box.modelValue).to.equal(199);
  });

  it('send q alone with no dialect, and load on by links as the list is arrowed through', async () => {
    const requests = serve(firms(40), DJANGO_CURSOR);
    const box = await mount('g-combo-box', SEARCHED);
    box.focus();
    await type('F');
    await until(() => optionsOf(box)[0]?.ariaSetSize === '-1');
    await expectAccessible(box);
    await press('ArrowDown', 'PageDown', 'PageDown');
    const active = activeLabel(box);
    await until(() => optionsOf(box)[0].ariaSetSize === '40');
    expect([activeLabel(box), addressesOf(requests)]).to.deep.equal([
      active,
      ['/api/firms/?q=F', '/api/firms/?q=F&cursor=25'],
    ]);
  });

  it('keep what they have when a later page fails, and drop a page that comes after a new text', async () => {
    let later = Promise.resolve(new Response('', { status: 500 }));
    const requests = stubFetch(({ url }) =>
      url.includes('cursor') ? later : answerPage(url, firms(9), { ...DJANGO_CURSOR, fixed: 2 }),
    );
    const box = await mount('g-combo-box', SEARCHED);
    box.focus();
    await type('F');
    await until(() => deep('[part=notice]', box) && noticeOf(box).includes('500'));
    expect([labelsOf(box), requests.length]).to.deep.equal(['Firm 0 Firm 1', 2]);
    later = deferred();
    await type('irm');
    await until(() => requests.at(-1).url.endsWith('Firm&cursor=2'));
    await type(' 7');
    later.resolve(Response.json({ results: [{ id: 2, name: 'Late' }] }));
    await until(() => labelsOf(box) === 'Firm 7');
  });

  it('keep a label that was once seen: choose, save, choose another, reset', async () => {
    serve(firms(250), DJANGO_PAGES);
    const box = await mount('g-combo-box', SEARCHED);
    const choose = async (label) => {
      box.focus();
      await press('Control+a');
      await type(label);
      await until(() => labelsOf(box).startsWith(label));
      await click(await optionNamed(box, label));
    };
    await choose('Firm 71');
    box.field.markSaved(71);
    await choose('Firm 82');
    box.closest('g-form').reset();
    await settle();
    expect([box.modelValue, input(box).value]).to.deep.equal([71, 'Firm 71']);
  });

  it('read the label of a loaded record by label-key', async () => {
    const requests = serve([]);
    const box = await mount('g-combo-box', `${SEARCHED} ${ITEM} label-key="title"`);
    box.modelValue = { id: 71, title: 'Oak Works' };
    await until(() => input(box).value === 'Oak Works');
    expect(requests).to.deep.equal([]);
  });
});

describe('item-src', () => {
  it('fetches the label of a stored id once, and never shows the id', async () => {
    const answer = deferred();
    const requests = serve([], {}, () => answer);
    const box = await mount('g-combo-box', `${SEARCHED} ${ITEM}`);
    box.closest('g-form').value = { firm: 71 };
    await until(() => {
      expect(input(box).value).to.equal('');
      return requests.length;
    });
    expect(input(box).placeholder).to.equal('Loading…');
    answer.resolve(Response.json({ id: 71, name: 'Oak Works' }));
    await until(() => input(box).value === 'Oak Works');
    expect([box.modelValue, box.field.dirty, addressesOf(requests)]).to.deep.equal([71, false, ['/api/firms/71/']]);
  });

  it('never lets a late answer land on another value, or on typed text', async () => {
    const answers = { 1: deferred(), 2: deferred(), 3: deferred() };
    const requests = serve([], {}, (id) => answers[id]);
    const box = await mount('g-combo-box', `${SEARCHED} ${ITEM}`);
    const load = async (firm) => {
      box.closest('g-form').value = { firm };
      await until(() => requests.some(({ url }) => url.endsWith(`/${firm}/`)));
    };
    await load(1);
    await load(2);
    answers[2].resolve(Response.json({ id: 2, name: 'Second' }));
    await until(() => input(box).value === 'Second');
    answers[1].resolve(Response.json({ id: 1, name: 'First' }));
    await settle();
    expect([input(box).value, requests[0].signal.aborted]).to.deep.equal(['Second', true]);
    await load(3);
    box.focus();
    await type('Oa');
    answers[3].resolve(Response.json({ id: 3, name: 'Third' }));
    await until(() => box.source.find(3));
    await settle();
    expect(input(box).value).to.equal('Oa');
  });

  it('keeps the value and names the cause when it fails, and tries again on focus', async () => {
    let answer = () => Response.json({ detail: 'Not found.' }, { status: 404 });
    serve([], {}, () => answer());
    const box = await mount('g-combo-box', `${SEARCHED} ${ITEM} value="71"`);
    await until(() => deep('[part=message]', box));
    expect(textOf(deep('[part=message]', box))).to.include('could not be loaded. Not found. (404)');
    expect([input(box).value, box.value, box.validity.valid]).to.deep.equal(['71', '71', true]);
    answer = () => Response.json({ data: { id: 71, name: 'Oak Works' } });
    box.focus();
    await until(() => input(box).value === 'Oak Works' && !deep('[part=message]', box));
  });

  it('takes the item that has the value from a list, and encodes the value', async () => {
    const requests = stubFetch(() =>
      Response.json([
        { id: 'x', name: 'Other' },
        { id: 'a/b&c', name: 'Oak Works' },
      ]),
    );
    const box = await mount('g-combo-box', `${SEARCHED} item-src="/api/firms?id=eq.{value}" value="a/b&amp;c"`);
    await until(() => input(box).value === 'Oak Works');
    expect(addressesOf(requests)).to.deep.equal(['/api/firms?id=eq.a%2Fb%26c']);
    box.modelValue = 'y';
    await until(() => textOf(box).includes('There is no such option.'));
  });

  for (const tag of ['g-select', 'g-list-box', 'g-radio-group']) {
    it(`adds to ${tag} the option that its list lacks, and asks for no other`, async () => {
      const requests = serve(firms(2), DJANGO_PAGES);
      const field = await mount(tag, `src="/api/firms/" value-key="id" ${ITEM} value="1"`);
      await until(() => textOf(field).includes('Firm 1'));
      field.modelValue = 71;
      await until(() => textOf(field).includes('Firm 71'));
      expect(addressesOf(requests)).to.deep.equal(['/api/firms/', '/api/firms/71/']);
    });
  }

  it('gives a read-only form the label, and not the id before it', async () => {
    const answer = deferred();
    serve([], {}, () => answer);
    const box = await mount('g-combo-box', `${SEARCHED} ${ITEM} value="71"`);
    box.closest('g-form').setAttribute('readonly', '');
    expect(textOf(await until(() => deep('dd', box)))).to.equal('Loading…');
    answer.resolve(Response.json({ id: 71, name: 'Oak Works' }));
    await until(() => textOf(deep('dd', box)) === 'Oak Works');
  });

  it('is loadOption from code', async () => {
    const box = await mount('g-combo-box', '');
    Object.assign(box, { loadOptions: () => [], loadOption: async (id) => `Firm ${id}`, modelValue: 71 });
    await until(() => input(box).value === 'Firm 71');
    box.loadOption = () => Promise.reject(new Error('The disk is full.'));
    box.modelValue = 72;
    await until(() => textOf(box).includes('The disk is full.'));
    expect(box.modelValue).to.equal(72);
  });
});
