import {
  centreOf,
  click,
  deep,
  drag,
  elementContract,
  expect,
  fixture,
  hover,
  press,
  record,
  textOf,
  until,
} from '../../testing/index.js';
import { row as menuRow } from '../../testing/menu.js';
import { persistKey } from '../../testing/layout.js';

const markupOf = (attributes) =>
  `<g-splitter style="width: 400px; height: 200px" ${attributes}><div>A</div><div>B</div></g-splitter>`;
const mount = async (attributes) => (await fixture(markupOf(attributes))).$('g-splitter');
const divider = (splitter) => deep('[role=separator]', splitter);

function dragBy(splitter, dx, dy = 0) {
  const [x, y] = centreOf(divider(splitter));
  return drag([x, y], [x + dx, y + dy]);
}

elementContract({
  tags: ['g-splitter'],
  load: () => import('./index.js'),
  markup: markupOf('min="100px"'),
  async works({ $ }) {
    const splitter = $('g-splitter');
    divider(splitter).focus();
    await press('Home');
    await dragBy(splitter, 60);
    expect([splitter.position, splitter.firstChild.offsetWidth, divider(splitter).ariaValueNow]).to.deep.equal([
      '40%',
      160,
      '40',
    ]);
  },
});

describe('g-splitter', () => {
  it('moves by key within its limits, and goes to min and back on Enter', async () => {
    const splitter = await mount('position="120px" min="10%" max="300px"');
    const changes = record(splitter, 'g-position-change');
    await press('Tab', 'ArrowRight', 'Enter', 'Enter', 'End', 'ArrowRight');
    expect(changes.map(({ detail }) => detail.position)).to.deep.equal(['136px', '40px', '136px', '300px']);
  });

  it('mirrors in right-to-left text, and turns when it is vertical', async () => {
    const [mirrored, vertical] = [await mount('dir="rtl" position="100px"'), await mount('orientation="vertical"')];
    await dragBy(mirrored, -20);
    await press('ArrowLeft');
    await dragBy(vertical, 0, 20);
    expect([mirrored.firstChild.offsetWidth, vertical.firstChild.offsetHeight]).to.deep.equal([136, 120]);
  });

  it('remembers its position, and shrugs off a stored one that is wrong', async () => {
    const key = persistKey();
    await dragBy(await mount(`persist="${key}"`), -100);
    expect((await mount(`persist="${key}"`)).position).to.equal('25%');
    localStorage.setItem(`guiraffe:splitter:${key}`, '{"version":1,"data":{"position":"1px; color: red"}}');
    expect((await mount(`persist="${key}"`)).position).to.equal('50%');
  });
});

describe('g-splitter: without a drag', () => {
  async function chooseMove(splitter) {
    await click(divider(splitter), { button: 'right' });
    await click(await until(() => menuRow('Move')));
    await until(() => deep('.aim'));
  }

  it('says its position in its description, before its tooltip', async () => {
    const splitter = await mount('position="100px" tooltip="Folders"');
    expect(divider(splitter).ariaDescription).to.equal('25%\nFolders');
    divider(splitter).focus();
    await press('ArrowRight');
    expect(divider(splitter).ariaDescription).to.equal('29%\nFolders');
  });

  it('goes to where the user clicks after Move, unless Escape calls that off', async () => {
    const splitter = await mount('position="100px"');
    const [changes, clicks] = [record(splitter, 'g-position-change'), record(splitter.lastChild, 'click')];
    const [x, y] = centreOf(divider(splitter));
    await chooseMove(splitter);
    expect(textOf(deep('[role=alert]'))).to.equal('Click or tap the new position.');
    await hover([x + 150, y]);
    expect(splitter.firstChild.offsetWidth).to.be.closeTo(250, 1);
    await press('Escape');
    expect([splitter.position, deep('.aim')]).to.deep.equal(['100px', undefined]);
    await chooseMove(splitter);
    await click([x + 200, y]);
    expect(splitter.firstChild.offsetWidth).to.be.closeTo(300, 1);
    expect([changes.length, clicks.length, deep('.aim')]).to.deep.equal([1, 0, undefined]);
  });
});
