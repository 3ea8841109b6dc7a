/** Every element works in a frame, although this page has made it. A popped-out window is tested in e2e/. */
import { toast } from '../index.js';
import { SAMPLES, SURROUNDINGS, tagOf } from '../testing/every-element.js';
import { afterTest, click, deep, deepAll, expect, fixture, focusedElement } from '../testing/index.js';
import { isChromium, parse, press, record, settle, type, until } from '../testing/index.js';

/** Resolves to the document of a frame. By default it covers the page, so that the two count pixels alike. */
async function openFrame(place = 'inset: 0; width: 100%; height: 100%') {
  const frame = Object.assign(document.createElement('iframe'), { title: 'Frame' });
  frame.style.cssText = `position: fixed; border: 0; ${place}`;
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  afterTest(() => frame.remove());
  const page = frame.contentDocument;
  page.body.replaceChildren();
  frame.contentWindow.focus();
  return page;
}

/** Elements that this page has made, and that have not been shown yet. */
function make(markup) {
  const container = document.createElement('main');
  container.append(document.importNode(parse(markup), true));
  afterTest(() => container.remove());
  return Object.assign(container, { $: (selector) => container.querySelector(selector) });
}

async function showIn(page, container) {
  page.body.append(container);
  await Promise.all([...container.querySelectorAll('g-table, g-tree')].map(({ settled }) => settled));
  await settle();
  return container;
}

it('every element looks the same when made for a frame, moved there, and moved back', async () => {
  const LOOK = ['display', 'color', 'backgroundColor', 'borderTopWidth', 'paddingLeft', 'fontSize', 'position'];
  const lookOf = (container) =>
    deepAll('*', container)
      .filter((element) => element.checkVisibility())
      .map((element) => [element.localName, ...LOOK.map((name) => getComputedStyle(element)[name])].join(' | '));
  const makeAll = () => {
    const markups = SAMPLES.map(({ markup }, index) => markup.replaceAll('f#', `f${index}`));
    const container = make(`${SURROUNDINGS}<section>${markups.join('')}</section>`);
    SAMPLES.forEach(({ prepare }, index) => prepare?.(container.$('section').children[index]));
    return container;
  };
  const frame = await openFrame();
  const madeForFrame = await showIn(frame, makeAll());
  const first = lookOf(madeForFrame);
  madeForFrame.remove();
  const moved = await showIn(document, makeAll());
  const usual = lookOf(moved);
  expect(first).to.deep.equal(usual);
  expect(lookOf(await showIn(frame, moved))).to.deep.equal(usual);
  expect(lookOf(await showIn(document, moved))).to.deep.equal(usual);
});

describe('in a frame', () => {
  before(function () {
    // These take long, and the tests below cover in each engine what they share.
    if (!isChromium) this.skip();
  });

  const samplesByUse = new Map(SAMPLES.flatMap((sample) => (sample.uses ?? []).map((use) => [use, sample])));
  for (const [use, sample] of samplesByUse) {
    it(`${tagOf(sample)}: ${use.name || `use ${sample.uses.indexOf(use) + 1}`}`, async () => {
      const page = make(SURROUNDINGS);
      page.$('#stage').append(document.importNode(parse(sample.markup), true));
      const element = page.$('#stage').firstElementChild;
      sample.prepare?.(element);
      await showIn(await openFrame(), page);
      await use(element, page);
      element.remove();
      await use.afterwards?.(page);
    });
  }
});

describe('in a frame that is away from the corner', () => {
  const PLACE = 'left: 150px; top: 100px; width: 500px; height: 400px';

  it('a list drops down under its field, and Escape and a press in the page close it', async () => {
    const page = await showIn(document, make('<g-select label="Fruit"><g-option>Apple</g-option></g-select>'));
    const select = (await showIn(await openFrame(PLACE), page)).$('g-select');
    const gap = () => {
      const [list, box] = [':popover-open', '[part~=box]'].map((part) => deep(part, select)?.getBoundingClientRect());
      return list && Math.hypot(list.left - box.left, list.top - box.bottom);
    };
    for (const close of [() => press('Escape'), () => click([20, 550])]) {
      select.focus();
      await press('Alt+ArrowDown');
      await until(() => gap() < 8);
      await close();
      expect(select.open).to.equal(false);
    }
  });

  it('a shortcut runs an action of the page, which asks and reports there, and the focus returns', async () => {
    const actions = await fixture(
      '<g-action name="send" label="Send" shortcut="F2" confirm="Sure?" success-message="Sent"></g-action>',
    );
    const runs = record(actions, 'g-action');
    const frame = await openFrame(PLACE);
    const field = (await showIn(frame, make('<g-text-field label="Name"></g-text-field>'))).$('g-text-field');
    field.focus();
    await type('ab');
    await press('F2');
    await until(() => deep('g-button:focus-within', frame));
    await press('Tab', 'Enter');
    const notice = await until(() => deep('g-toast', frame));
    expect([runs.length, field.value, focusedElement(field)]).to.deep.equal([1, 'ab', deep('input', field)]);
    const { right, bottom } = notice.parentElement.getBoundingClientRect();
    expect(Math.min(right - 250, bottom - 200)).to.be.above(0);
    notice.close();
  });

  it('a toast goes back to the page when the frame is removed', async () => {
    const frame = await openFrame(PLACE);
    (await showIn(frame, make('<g-button>Text</g-button>'))).$('g-button').focus();
    await press('End');
    const notice = toast('Failed', { variant: 'danger' });
    expect(notice.ownerDocument).to.equal(frame);
    frame.defaultView.frameElement.remove();
    await until(() => notice.ownerDocument === document && notice.checkVisibility());
    await click(deep('[part~=dismiss]', notice));
    await until(() => !notice.isConnected);
  });

  it('an open list and dialog that are taken back as the frame closes work in the page', async () => {
    const frame = await openFrame(PLACE);
    const markup = '<g-dialog label="Order"><g-select label="Fruit"><g-option>Apple</g-option></g-select></g-dialog>';
    const page = await showIn(frame, make(markup));
    const [dialog, select] = [page.$('g-dialog'), page.$('g-select')];
    const openBoth = async () => {
      dialog.showModal();
      // The dialog places the focus once more, in the next frame of its window.
      await new Promise((resolve) => dialog.ownerDocument.defaultView.requestAnimationFrame(resolve));
      await press('Alt+ArrowDown');
      await until(() => deep(':popover-open', select)?.checkVisibility());
    };
    await openBoth();
    frame.defaultView.addEventListener('pagehide', () => document.body.append(page));
    frame.defaultView.frameElement.remove();
    await settle();
    expect(deep(':popover-open', select)).to.equal(undefined);
    await openBoth();
    await press('Escape', 'Escape');
    expect([select.open, dialog.open]).to.deep.equal([false, false]);
  });

  it('a table keeps its frozen column, fills the height that it is given there, and prints', async () => {
    const page = make(`
      <g-table label="Rows">
        <g-column field="id" frozen></g-column><g-column field="name" width="600"></g-column>
      </g-table>`);
    const table = page.$('g-table');
    table.style.cssText = 'height: 100px; width: 300px';
    table.rows = Array.from({ length: 500 }, (_, id) => ({ id, name: `Row ${id}` }));
    const cells = () => deepAll('[role=gridcell]', table);
    const isFrozen = () => cells().length && getComputedStyle(cells()[0]).position === 'sticky';
    await showIn(document, page);
    await until(isFrozen);
    await showIn(await openFrame(PLACE), page);
    await until(isFrozen);
    const before = cells().length;
    table.style.height = '380px';
    await until(() => cells().length > before);
    const view = table.ownerDocument.defaultView;
    const printout = await until(() => view.dispatchEvent(new Event('beforeprint')) && deep('.printout', table));
    expect(printout.tBodies[0].rows.length).to.equal(500);
  });

  it('the language is that of the page, unless the frame names its own', async () => {
    const frame = await openFrame(PLACE);
    frame.documentElement.removeAttribute('lang');
    afterTest(() => (document.documentElement.lang = 'en-US'));
    document.documentElement.lang = 'de';
    const page = await showIn(frame, make('<g-number-field label="Share" value="1.5"></g-number-field>'));
    await until(() => deep('input', page).value === '1,5');
    frame.documentElement.lang = 'en';
    await until(() => deep('input', page).value === '1.5');
  });

  it('the elements in a template are upgraded', async () => {
    const template = '<template><g-text-field name="x" label="X"></g-text-field></template>';
    const page = await showIn(
      await openFrame(PLACE),
      make(`<g-form><g-field-array name="rows" min="1">${template}</g-field-array></g-form>
        <g-tabs><g-tab label="A">${template}</g-tab></g-tabs>
        <g-table label="Rows"><g-column field="x">${template.replaceAll('text-field', 'badge')}</g-column></g-table>`),
    );
    page.$('g-table').rows = [{ x: 1 }];
    await until(() => deepAll('g-text-field:defined, g-badge:defined', page).length === 3);
  });

  it('a file field takes a file that the frame has made', async () => {
    const frame = await openFrame(PLACE);
    const field = (await showIn(frame, make('<g-file-field label="File"></g-file-field>'))).$('g-file-field');
    const dataTransfer = new frame.defaultView.DataTransfer();
    dataTransfer.items.add(new frame.defaultView.File(['abc'], 'notes.txt'));
    const drop = new Event('drop', { bubbles: true, cancelable: true });
    deep('#control', field).dispatchEvent(Object.assign(drop, { dataTransfer }));
    await until(() => field.files.length);
  });
});
