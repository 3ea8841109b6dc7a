import { deferred } from '../../testing/async.js';
import {
  centreOf,
  click,
  deep,
  deepAll,
  doubleClick,
  drag,
  elementContract,
  expect,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';
import { row as menuRow } from '../../testing/menu.js';
import { boxIn, persistKey } from '../../testing/layout.js';
import '../action/index.js';
import '../button/index.js';

const bounds = (window) => boxIn(deep('.area', window.parentElement), deep('.window', window));
const title = (window) => deep('.title', window);
const control = (window, name) => deep(`[aria-label=${name}]`, window);
const desktopOf = (content, attributes = '') =>
  `<g-desktop style="width: 600px; height: 437px" ${attributes}>${content}</g-desktop>`;
const windowOf = (name, attributes = '') =>
  `<g-window label="${name}" ${attributes}><g-action name="save" label="Save ${name}" shortcut="F2"></g-action><input aria-label="${name}"></g-window>`;
const PLACED = 'x="40" y="30" width="200" height="150"';
const TWO = windowOf('A', PLACED) + windowOf('B', 'x="200" y="100" width="200"');

function dragBy(element, dx, dy) {
  const [x, y] = centreOf(element);
  return drag([x, y], [x + dx, y + dy]);
}

elementContract({
  tags: ['g-desktop', 'g-window'],
  load: () => import('./index.js'),
  markup: desktopOf(`<g-button slot="top" action="save"></g-button>${TWO}`),
  async works({ $, $$ }) {
    const runs = record($('g-desktop'), 'g-action');
    for (const window of $$('g-window')) {
      await click(title(window));
      await click($('g-button'));
      expect(textOf($('g-button'))).to.equal(`Save ${window.label}`);
    }
    await click(title($('g-window')));
    await press('F2');
    expect(runs.map(({ target }) => target.label)).to.deep.equal(['Save A', 'Save B', 'Save A']);
  },
});

describe('g-window', () => {
  const mount = async (attributes = '', outer = '') =>
    (await fixture(desktopOf(windowOf('A', `${PLACED} ${attributes}`), outer))).$('g-window');

  it('moves and resizes by pointer, within the desktop and down to a least size', async () => {
    const window = await mount();
    const changes = record(window, 'g-window-change');
    await dragBy(title(window), 500, 20);
    expect(bounds(window)).to.deep.equal([400, 50, 200, 150]);
    await dragBy(deep('[data-edges="top start"]', window), -100, 120);
    expect([bounds(window), changes.length]).to.deep.equal([[300, 104, 300, 96], 2]);
  });

  it('moves and resizes by key, mirrored in right-to-left text', async () => {
    const window = await mount('', 'dir="rtl"');
    title(window).focus();
    await press('ArrowLeft', 'ArrowDown', 'Shift+ArrowLeft', 'Shift+ArrowUp');
    expect([window.x, ...bounds(window)]).to.deep.equal([56, 328, 46, 216, 134]);
  });

  it('maximises and restores, and stays inside a desktop that shrinks', async () => {
    const window = await mount();
    await doubleClick(title(window));
    expect(bounds(window)).to.deep.equal([0, 0, 600, 400]);
    await click(control(window, 'Restore'));
    window.parentElement.style.width = '180px';
    expect(bounds(window)).to.deep.equal([0, 30, 180, 150]);
  });

  it('remembers its bounds', async () => {
    const persist = `persist="${persistKey()}"`;
    const first = await mount(persist);
    await dragBy(title(first), 10, 10);
    first.closest('main').remove();
    expect(bounds(await mount(persist))).to.deep.equal([50, 40, 200, 150]);
  });
});

describe('g-desktop', () => {
  it('stacks the pressed window on top, and goes round them with Ctrl+F6, to where the focus was', async () => {
    const { $, $$ } = await fixture(desktopOf(TWO));
    const [a, b] = $$('g-window');
    const activations = record($('g-desktop'), 'g-activate');
    const onTop = () =>
      document.elementFromPoint(...centreOf(deep('[data-edges="top start"]', b)).map((at) => at + 15));
    expect(onTop()).to.equal(b);
    await click(a.querySelector('input'));
    expect(onTop().closest('g-window')).to.equal(a);
    await press('Control+F6', 'Control+F6');
    expect([focusedElement().ariaLabel, focusedElement().localName, activations.length]).to.deep.equal([
      'A',
      'input',
      3,
    ]);
  });

  it('minimises to the task bar, and passes the focus on', async () => {
    const { $, $$ } = await fixture(desktopOf(TWO));
    const [a, b] = $$('g-window');
    await click(control(b, 'Minimize'));
    expect([
      b.querySelector('input').checkVisibility(),
      $('g-desktop').activeWindow,
      a.matches(':focus-within'),
    ]).to.deep.equal([false, a, true]);
    await click(deepAll('.task', $('g-desktop'))[1]);
    expect([b.minimized, b.matches(':state(active):focus-within')]).to.deep.equal([false, true]);
  });

  it('closes a window unless that is vetoed, and shows it again by command', async () => {
    const { $, $$ } = await fixture(
      `<g-action name="open" command="show" commandfor="b"></g-action>${desktopOf(TWO.replace('label="B"', 'label="B" id="b"'))}`,
    );
    const [b, answer] = [$('#b'), deferred()];
    b.addEventListener('g-request-close', ({ detail }) => detail.waitUntil(answer), { once: true });
    await click(control(b, 'Close'));
    answer.resolve(false);
    await settle();
    expect(b.closed).to.equal(false);
    await click(control(b, 'Close'));
    expect([deepAll('.task', $('g-desktop')).length, $('g-desktop').activeWindow]).to.deep.equal([
      1,
      $$('g-window')[0],
    ]);
    await $('g-action').execute();
    expect($('g-desktop').activeWindow).to.equal(b);
  });
});

describe('g-window: without a drag', () => {
  it('is moved and resized through the menu of its title', async () => {
    const window = (await fixture(desktopOf(windowOf('A', PLACED)))).$('g-window');
    const changes = record(window, 'g-window-change');
    const area = deep('.area', window.parentElement).getBoundingClientRect();
    async function choose(label, x, y) {
      await click(title(window), { button: 'right' });
      await click(await until(() => menuRow(label)));
      await until(() => deep('.aim'));
      await click([Math.round(area.left + x), Math.round(area.top + y)]);
    }
    await choose('Move', 300, 120);
    expect(window.x).to.be.closeTo(200, 1);
    expect(centreOf(title(window))[1] - area.top).to.be.closeTo(120, 1);
    await choose('Resize', 500, 350);
    expect(window.width).to.be.closeTo(300, 1);
    expect(window.y + window.height).to.be.closeTo(350, 1);
    expect(changes).to.have.length(2);
  });
});
