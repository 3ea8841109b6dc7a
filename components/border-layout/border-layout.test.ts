import { elementContract, expect, expectErrors, fixture, settle } from '../../testing/index.js';
import { boxIn } from '../../testing/layout.js';

const NORTH = `<div slot="north" style="height: 20px"></div>`;
const WEST = `<div slot="west" style="width: 50px"></div>`;
const markupOf = (content) =>
  `<g-border-layout gap="4" style="width: 200px; height: 100px">${content}<div></div></g-border-layout>`;
const boxes = (layout) => [...layout.children].map((child) => boxIn(layout, child));

elementContract({
  tags: ['g-border-layout'],
  load: () => import('./index.js'),
  markup: markupOf(NORTH + WEST),
  works: ({ $ }) =>
    expect(boxes($('g-border-layout'))).to.deep.equal([
      [0, 0, 200, 20],
      [0, 24, 50, 76],
      [54, 24, 146, 76],
    ]),
});

describe('g-border-layout', () => {
  it('gives a corner to the earlier edge, and the room of one that leaves to the centre', async () => {
    const layout = (await fixture(markupOf(WEST + NORTH))).$('g-border-layout');
    expect(boxes(layout).slice(0, 2)).to.deep.equal([
      [0, 0, 50, 100],
      [54, 0, 146, 20],
    ]);
    layout.firstChild.remove();
    await settle();
    expect(boxes(layout)[1]).to.deep.equal([0, 24, 200, 76]);
  });

  it('reports a region that it does not have', async () => {
    await fixture(markupOf(`<div slot="nort"></div>`));
    await expectErrors('Unknown slot "nort". Did you mean "north"?');
  });
});
