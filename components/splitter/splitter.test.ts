import { centreOf, deep, drag, elementContract, expect, fixture, press, record } from '../../testing/index.js';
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
