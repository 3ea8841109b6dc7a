import {
  centreOf,
  click,
  deep,
  drag,
  elementContract,
  expect,
  expectErrors,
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

describe('g-splitter with `stack-below`', () => {
  const firstSize = ({ firstChild }) => [firstChild.offsetWidth, firstChild.offsetHeight];

  async function resize(splitter, width, stacked) {
    splitter.style.width = `${width}px`;
    await until(() => splitter.matches(':state(stacked)') === stacked);
  }

  it('stacks while it is narrower, and has a position for each arrangement', async () => {
    const splitter = await mount('stack-below="400px" position="150px" min="120px" stacked-position="25%"');
    const changes = record(splitter, 'g-position-change');
    expect(firstSize(splitter)).to.eql([150, 200]);
    await resize(splitter, 399, true);
    expect([firstSize(splitter), divider(splitter).ariaOrientation]).to.eql([[399, 50], null]);
    await dragBy(splitter, 0, 14);
    divider(splitter).focus();
    await press('ArrowDown');
    expect([splitter.stackedPosition, splitter.position, changes.length]).to.eql(['40%', '150px', 0]);
    await resize(splitter, 400, false);
    expect(firstSize(splitter)).to.eql([150, 200]);
  });

  it('is stacked from its first rendering', async () => {
    const splitter = await mount('stack-below="640px"');
    const copy = splitter.cloneNode(true);
    splitter.replaceWith(copy);
    await copy.updateComplete;
    expect(copy.matches(':state(stacked)')).to.equal(true);
  });

  it('keeps a stored position beside the stacked one', async () => {
    const key = persistKey();
    localStorage.setItem(`guiraffe:splitter:${key}`, '{"version":1,"data":{"position":"300px"}}');
    const first = await mount(`stack-below="500px" persist="${key}"`);
    await dragBy(first, 0, 30);
    first.remove();
    const second = await mount(`stack-below="500px" persist="${key}"`);
    expect(firstSize(second)).to.eql([400, 100]);
    await resize(second, 500, false);
    expect(firstSize(second)).to.eql([300, 200]);
  });

  it('reports what is no width', async () => {
    await mount('stack-below="phone"');
    await expectErrors('"phone" is no width');
  });
});
