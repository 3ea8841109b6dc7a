import { deferred } from '../../testing/async.js';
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
  parse,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import { persistKey } from '../../testing/layout.js';
import '../form/index.js';
import '../text-field/index.js';

const tabsIn = (tabs) => deepAll('[role=tab]', tabs);
const content = (tabs) => textOf(deep('[role=tabpanel]', tabs));
const pages = (names, attributes = '') =>
  [...names].map((name) => `<g-tab value="${name}" label="Tab ${name}" ${attributes}>${name}</g-tab>`).join('');
const mount = async (children, attributes = '') =>
  (await fixture(`<g-tabs label="Pages" ${attributes}>${children}</g-tabs>`)).$('g-tabs');

elementContract({
  tags: ['g-tabs', 'g-tab'],
  load: () => import('./index.js'),
  markup: `<g-tabs label="Pages">${pages('ab')}</g-tabs>`,
  async works({ $ }) {
    await click(tabsIn($('g-tabs'))[1]);
    expect(content($('g-tabs'))).to.equal('b');
    await press('ArrowRight');
    expect([content($('g-tabs')), $('g-tabs').state.value]).to.deep.equal(['a', 'a']);
  },
});

describe('g-tabs', () => {
  it('is one tab stop, mirrors its arrows, and steps over what is disabled or hidden', async () => {
    const tabs = await mount(
      pages('a') + pages('b', 'disabled') + pages('c', 'visible-when="false"') + pages('d'),
      'dir="rtl"',
    );
    const changes = record(tabs, 'g-tab-change');
    await until(() => tabsIn(tabs).length === 3);
    await press('Tab', 'ArrowLeft');
    await click(tabsIn(tabs)[1]);
    expect([content(tabs), ...changes.map(({ detail }) => detail.value)]).to.deep.equal(['d', 'd']);
  });

  it('keeps a value until its tab comes, and reports one that never does', async () => {
    const tabs = await mount(pages('a'), 'value="b"');
    tabs.append(parse(pages('b')));
    await until(() => content(tabs) === 'b');
    await mount(`<g-tab value="mail" label="Mail"></g-tab>`, 'value="mial"');
    await expectErrors('Unknown tab "mial". Did you mean "mail"?');
  });

  it('makes lazy content once, when its tab first shows', async () => {
    const tabs = await mount(`${pages('a')}<g-tab label="Lazy"><template><p>Made</p></template></g-tab>`);
    expect(tabs.querySelector('p')).to.equal(null);
    await press('Tab', 'End', 'Home', 'End');
    expect(content(tabs)).to.equal('Made');
  });

  it('keeps lazy content through a morph, but lets the application replace or drop it', async () => {
    const tab = (await mount('<g-tab label="Lazy"><template><p>Made</p></template></g-tab>')).firstElementChild;
    const [template, made] = tab.children;
    made.remove();
    await until(() => made.parentNode === tab);
    made.replaceWith('Other');
    await settle();
    expect(tab.textContent).to.equal('Other');
    tab.lastChild.remove();
    template.remove();
    await settle();
    expect(tab.childNodes).to.have.length(0);
  });

  it('closes a tab unless that is vetoed, and moves on to its neighbour', async () => {
    const tabs = await mount(pages('abc', 'closable'), 'value="b"');
    const [closes, answer] = [record(tabs, 'g-close'), deferred()];
    await expectAccessible(tabs.parentElement);
    tabs.addEventListener('g-request-close', ({ detail }) => detail.waitUntil(answer), { once: true });
    await press('Tab', 'Delete');
    answer.resolve(false);
    await settle();
    expect(tabsIn(tabs)).to.have.length(3);
    await press('Delete');
    expect([textOf(focusedElement()), content(tabs)]).to.deep.equal(['Tab c', 'c']);
    await click(deep('.close', tabs));
    expect([content(tabs), ...closes.map(({ target }) => target.value)]).to.deep.equal(['c', 'b', 'a']);
  });

  it('scrolls tabs that have no room, and keeps the chosen one in view', async () => {
    const tabs = await mount(pages('abcdefghij'), 'style="width: 240px" value="j"');
    const strip = deep('.strip', tabs);
    const overhang = () => tabsIn(tabs).at(-1).getBoundingClientRect().right - strip.getBoundingClientRect().right;
    await until(() => deep('.icon-button', tabs).checkVisibility() && overhang() < 1);
    await click(deep('.icon-button', tabs));
    expect(overhang()).to.be.above(50);
    tabs.style.width = '900px';
    await until(() => !deep('.icon-button', tabs).checkVisibility());
  });

  it('opens the tab of an error, and leaves the fields of a disabled tab unchecked', async () => {
    const field = (name) => `<g-text-field name="${name}" label="${name}" required></g-text-field>`;
    const { $ } = await fixture(
      `<g-form><g-tabs>${pages('a')}<g-tab label="Off" disabled>${field('x')}</g-tab><g-tab id="more" label="More">${field('y')}</g-tab></g-tabs></g-form>`,
    );
    await $('g-form').submit();
    expect([$('g-tabs').value, document.activeElement.name]).to.deep.equal(['more', 'y']);
  });

  it('remembers the tab that shows', async () => {
    const persist = `persist="${persistKey()}"`;
    await click(tabsIn(await mount(pages('ab'), persist))[1]);
    expect(content(await mount(pages('ab'), persist))).to.equal('b');
  });
});

describe('g-tabs: a tab with nothing to focus', () => {
  it('is a tab stop from both sides, until it gets a control', async () => {
    const { $ } = await fixture(`<g-tabs label="Pages">${pages('ab')}</g-tabs><input id="after">`);
    $('g-tabs').focus();
    await press('Tab');
    expect(focusedElement().role).to.equal('tabpanel');
    await press('Tab', 'Shift+Tab');
    expect(focusedElement().role).to.equal('tabpanel');
    await press('Shift+Tab');
    $('g-tab').append(parse('<g-text-field label="Name"></g-text-field>'));
    await settle();
    await press('Tab');
    expect(focusedElement().localName).to.equal('input');
    expect(focusedElement().id).not.to.equal('after');
  });

  it('is one stop, on what scrolls, if it is long', async () => {
    const long = '<g-tab label="Long"><p style="min-height: 500px">Text</p></g-tab>';
    const { $ } = await fixture(`<g-tabs label="Pages" style="height: 150px">${long}</g-tabs><input>`);
    $('g-tabs').focus();
    await press('Tab');
    expect(focusedElement()).to.equal(deep('[part=body]', $('g-tab')));
    await press('Tab');
    expect(focusedElement()).to.equal($('input'));
  });
});
