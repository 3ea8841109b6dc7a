import {
  deep,
  elementContract,
  expect,
  expectAccessible,
  fixture,
  settle,
  textOf,
  until,
} from '../../testing/index.js';

const PICTURE = '/examples/icon.svg';
const showsPicture = (avatar) => !!deep('img', avatar)?.checkVisibility({ opacityProperty: true });

elementContract({
  tags: ['g-avatar'],
  load: () => import('./index.js'),
  markup: `<g-avatar label="Nordlys Bakery"></g-avatar>`,
  works({ $ }) {
    const { ariaLabel } = deep('[role=img]', $('g-avatar'));
    expect([textOf($('g-avatar')), ariaLabel]).to.deep.equal(['NB', 'Nordlys Bakery']);
  },
});

describe('g-avatar', () => {
  it('shows its picture once that is there, and never the last one for a picture that fails', async () => {
    const avatar = (await fixture(`<g-avatar label="Nordlys Bakery" src="${PICTURE}"></g-avatar>`)).$('g-avatar');
    await until(() => showsPicture(avatar));
    expect(textOf(avatar)).to.equal('');

    const failure = new Promise((resolve) => deep('img', avatar).addEventListener('error', resolve));
    Object.assign(avatar, { label: 'Eastmere Hotel', src: '/package.json' });
    await failure;
    await settle();
    expect([showsPicture(avatar), textOf(avatar)]).to.deep.equal([false, 'EH']);
  });

  it('takes its name and its picture from expressions', async () => {
    const { $ } = await fixture(`<input id="who" value="icon" aria-label="Who">
      <g-avatar label-from="who.value" src="/examples/{who.value}.svg"></g-avatar>`);
    await until(() => showsPicture($('g-avatar')));
    expect(deep('[role=img]', $('g-avatar')).ariaLabel).to.equal('icon');
  });

  it('shows a figure that has no role while it has no name', async () => {
    const avatar = (await fixture('<g-avatar></g-avatar>')).$('g-avatar');
    expect([!!deep('[part=icon]', avatar), deep('[role]', avatar)]).to.deep.equal([true, undefined]);
  });

  it('has legible initials in every hue', async () => {
    const labels = Array.from({ length: 24 }, (_, index) => `Shop ${String.fromCharCode(65 + index)}x`);
    const container = await fixture(labels.map((label) => `<g-avatar label="${label}"></g-avatar>`).join(''));
    const colours = container.$$('g-avatar').map((avatar) => getComputedStyle(deep('span', avatar)).color);
    expect(new Set(colours).size).to.equal(24);
    await expectAccessible(container);
  });
});
