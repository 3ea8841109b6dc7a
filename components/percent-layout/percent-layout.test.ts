import { deep, elementContract, expect, expectErrors, fixture, settle, until } from '../../testing/index.js';
import { boxIn } from '../../testing/layout.js';
import '../checkbox/index.js';
import '../text-field/index.js';

const block = (width, attributes = '') =>
  `<div ${attributes}><div style="width: ${width}px; height: 10px"></div></div>`;
const boxes = (layout) => [...layout.children].map((child) => boxIn(layout, child));
const mount = async (attributes, content) =>
  (await fixture(`<g-percent-layout style="width: 400px" ${attributes}>${content}</g-percent-layout>`)).$(
    'g-percent-layout',
  );

elementContract({
  tags: ['g-percent-layout'],
  load: () => import('./index.js'),
  markup: `<g-percent-layout style="width: 400px" columns="end/preferred 4px full/preferred(3cm)/100">${[50, 10, 80, 10].map((width) => block(width)).join('')}</g-percent-layout>`,
  works({ $ }) {
    expect(boxes($('g-percent-layout'))).to.deep.equal([
      [30, 0, 50, 10],
      [84, 0, 316, 10],
      [0, 18, 80, 10],
      [84, 18, 316, 10],
    ]);
  },
});

describe('g-percent-layout', () => {
  it('gives a track its floor or its content, whichever is more, and shares the rest by weight', async () => {
    const layout = await mount(
      'columns="preferred(1in) preferred(30) none/1 none/2"',
      [10, 64, 1, 1].map((width) => block(width)).join(''),
    );
    expect(boxes(layout).map(([, , width]) => width)).to.deep.equal([96, 64, 80, 160]);
  });

  it('places children that name their cells, and flows the others round them', async () => {
    const layout = await mount(
      'columns="100 10 100" rows="full/30 10 end/30"',
      block(5, 'data-row-span="3"') + block(5, 'data-align="center"') + block(5) + block(5, 'data-column-span="3"'),
    );
    expect(boxes(layout)).to.deep.equal([
      [0, 0, 100, 70],
      [158, 0, 5, 30],
      [110, 60, 100, 10],
      [0, 70, 210, 10],
    ]);
    layout.children[1].dataset.align = 'start';
    await settle();
    expect(boxes(layout)[1][0]).to.equal(110);
  });

  it('keeps the columns of a group equal as their content changes', async () => {
    const layout = await mount('columns="preferred 4 preferred" column-groups="0 2"', block(20) + block(70));
    const widths = () =>
      boxes(layout)
        .map(([, , width]) => width)
        .join();
    expect(widths()).to.equal('70,70');
    layout.firstChild.firstChild.style.width = '90px';
    await until(() => widths() === '90,90');
  });

  it('lines up the labels and controls of fields, in either direction', async () => {
    const layout = await mount(
      'columns="end/preferred 12px none/1" side-labels',
      `<g-text-field label="A" hint="Help"></g-text-field><g-text-field label="A longer label"></g-text-field><g-checkbox>C</g-checkbox>`,
    );
    const [first, second, checkbox] = layout.children;
    const box = (field, selector) => boxIn(layout, deep(selector, field));
    const [left, top, width] = box(second, '.label');
    expect([
      box(first, '.box')[0],
      box(first, '#hint')[0],
      box(second, '.box')[0],
      box(checkbox, 'input')[0],
    ]).to.deep.equal(Array(4).fill(left + width + 12));
    expect(box(first, '.label')[0] + box(first, '.label')[2]).to.be.closeTo(left + width, 1);
    expect(top - box(second, '.box')[1]).to.equal(6);
    layout.dir = 'rtl';
    expect(box(first, '.box')[0]).to.equal(0);
  });

  it('names a bad token or a child that does not fit, and still shows the children', async () => {
    const bad = await mount('columns="4px ende/preferred"', block(5));
    const tight = await mount('columns="100"', block(5, 'data-column="1"'));
    await expectErrors('Bad track 2 ("ende/preferred")', '<div> does not fit in the 1 columns');
    expect([boxes(bad), boxes(tight)]).to.deep.equal([[[0, 0, 400, 10]], [[0, 0, 400, 10]]]);
  });
});

describe('g-percent-layout with min-column-width', () => {
  it('has as many equal columns as fit, and none for a dialog or an action', async () => {
    const { $, $$ } = await fixture(`<g-percent-layout min-column-width="140" row-gap="12" style="width: 600px">
      <dialog></dialog><g-action></g-action>${'<div>Text</div>'.repeat(4)}</g-percent-layout>`);
    for (const [width, expected] of [
      [600, 141],
      [300, 144],
      [100, 100],
    ]) {
      $('g-percent-layout').style.width = `${width}px`;
      expect($$('div').map(({ offsetWidth }) => offsetWidth)).to.deep.equal(Array(4).fill(expected));
    }
  });
});
