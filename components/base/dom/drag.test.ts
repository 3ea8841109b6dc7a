import {
  centreOf,
  click,
  deep,
  deepAll,
  drag,
  expect,
  fixture,
  hover,
  mouseDown,
  mouseUp,
  press,
  record,
  textOf,
  until,
} from '../../../testing/index.js';
import '../../desktop/index.js';
import '../../field-array/index.js';
import '../../form/index.js';
import '../../splitter/index.js';
import '../../table/index.js';
import '../../tree/index.js';
import { followDrag } from './drag.js';
import { outerBox } from './scale.js';

/** A grip in an area of 300 by 200 that can scroll, above an iframe. `calls` has what a drag of the grip reports. */
async function setUp(options = {}, style = '') {
  const page = await fixture(`<div style="transform-origin:0 0;${style}">
    <div id="area" style="width:300px;height:200px;overflow:hidden;user-select:none;-webkit-user-select:none">
      <div style="width:2000px;height:2000px;padding:60px"><div id="grip" style="width:20px;height:20px"></div></div>
    </div>
    <iframe title="Other page" style="width:300px;height:100px"></iframe>
  </div>`);
  const [area, grip] = [page.$('#area'), page.$('#grip')];
  const calls = [];
  const points = [];
  area.addEventListener('pointerdown', (event) =>
    followDrag(event, {
      area,
      begin: () => calls.push('begin'),
      move: (point) => points.push(point),
      end: (dropped) => calls.push(dropped ? 'drop' : 'cancel'),
      ...options,
    }),
  );
  return { area, grip, frame: page.$('iframe'), calls, points, clicks: record(area, 'click') };
}

function offset(target, dx, dy) {
  const { x, y, width, height } = outerBox(target);
  return [x + width / 2 + dx, y + height / 2 + dy];
}

const dragBy = (target, dx, dy) => drag(offset(target, 0, 0), offset(target, dx, dy));

async function pickUp(target, to) {
  await hover(target);
  await mouseDown();
  await hover(to);
}

describe('a drag', () => {
  it('is a click on what was pressed, until it passes the threshold', async () => {
    const { grip, calls, clicks } = await setUp();
    await dragBy(grip, 3, 0);
    expect(calls).to.deep.equal([]);
    expect(clicks.map(({ target }) => target)).to.deep.equal([grip]);
  });

  it('says how far it has come, is dropped once, and is no click', async () => {
    const { grip, calls, points, clicks } = await setUp();
    await dragBy(grip, 40, -20);
    await hover(grip);
    expect(calls).to.deep.equal(['begin', 'drop']);
    expect(points.at(-1)).to.include({ dx: 40, dy: -20 });
    expect(clicks).to.have.length(0);
    await click(grip);
    expect(clicks).to.have.length(1);
  });

  it('begins where a test of its own says so', async () => {
    const { grip, calls } = await setUp({ threshold: ({ dx }) => dx > 50 });
    await dragBy(grip, 40, 0);
    expect(calls).to.deep.equal([]);
    await dragBy(grip, 60, 0);
    expect(calls).to.deep.equal(['begin', 'drop']);
  });

  it('is called off by Escape, which nothing else sees', async () => {
    const { grip, calls, points, clicks } = await setUp();
    const keys = record(document, 'keydown');
    await pickUp(grip, offset(grip, 40, 0));
    await press('Escape');
    await hover(grip);
    await mouseUp();
    expect(calls).to.deep.equal(['begin', 'cancel']);
    expect(points.at(-1).dx).to.equal(40);
    expect([...keys, ...clicks]).to.deep.equal([]);
  });

  it('goes straight onto an iframe, and is dropped there', async () => {
    const { grip, frame, calls, points } = await setUp();
    await pickUp(grip, frame);
    await mouseUp();
    expect(calls).to.deep.equal(['begin', 'drop']);
    expect([points.at(-1).x, points.at(-1).y]).to.deep.equal(centreOf(frame));
  });

  it('outlasts what was pressed', async () => {
    const { grip, frame, calls } = await setUp();
    await pickUp(grip, offset(grip, 40, 0));
    grip.remove();
    await hover(offset(frame, 0, -100));
    await hover(frame);
    await mouseUp();
    expect(calls).to.deep.equal(['begin', 'drop']);
  });

  it('is called off when its area is removed', async () => {
    const { area, grip, calls } = await setUp();
    await pickUp(grip, offset(grip, 40, 0));
    area.remove();
    await until(() => calls.length > 1);
    await mouseUp();
    expect(calls).to.deep.equal(['begin', 'cancel']);
  });

  for (const [axis, moving, still] of [
    ['x', 'scrollLeft', 'scrollTop'],
    ['y', 'scrollTop', 'scrollLeft'],
  ]) {
    it(`scrolls along ${axis} while it rests at an edge`, async () => {
      const { area, grip } = await setUp({ scroll: { axis, edge: 24 } });
      await pickUp(grip, area);
      expect(area[moving]).to.equal(0);
      await hover(offset(area, 145, 95));
      await until(() => area[moving] > 100);
      await mouseUp();
      expect(area[still]).to.equal(0);
    });
  }
});

for (const style of ['zoom:0.5', 'scale:0.5']) {
  describe(`a drag under ${style}`, () => {
    const scaled = (markup) => fixture(`<div style="width:800px;transform-origin:0 0;${style}">${markup}</div>`);

    it('counts in the pixels of its area', async () => {
      const { grip, points } = await setUp({}, style);
      await dragBy(grip, 40, 20);
      expect(points.at(-1)).to.include({ dx: 80, dy: 40 });
    });

    it('keeps a divider under the pointer', async () => {
      const page = await scaled('<g-splitter position="200px" style="height:200px"><p>A</p><p>B</p></g-splitter>');
      const divider = deep('.divider', page);
      await dragBy(divider, 50, 0);
      expect(page.$('g-splitter').position).to.equal('300px');
    });

    it('keeps a window under the pointer', async () => {
      const page = await scaled(
        '<g-desktop style="height:600px"><g-window label="Letter" x="100" y="60" width="300">Text</g-window></g-desktop>',
      );
      const title = deep('.title', page);
      await dragBy(title, 150, 30);
      expect(page.$('g-window')).to.include({ x: 400, y: 120 });
    });

    it('keeps the edge of a column under the pointer', async () => {
      const page = await scaled(`<g-table label="Firms">
        <g-column field="name" label="Name" width="200px"></g-column><g-column field="city" label="City"></g-column>
      </g-table>`);
      const header = await until(() => deepAll('[part~=header-cell]', page)[0]);
      await hover(offset(header, 0, 0));
      const grip = await until(() => deep('.grip', header));
      await dragBy(grip, 50, 0);
      expect(header.offsetWidth).to.equal(300);
    });

    it('takes a column, and the end of a range, to where the pointer is', async () => {
      const columns = [...'abcd'].map((name) => `<g-column field="${name}" width="150px" editable></g-column>`);
      const table = (await scaled(`<g-table label="Letters">${columns.join('')}</g-table>`)).$('g-table');
      table.rows = [0, 1, 2, 3].map((id) => ({ id, a: `a${id}`, b: `b${id}`, c: `c${id}`, d: `d${id}` }));
      const cell = (text) => deepAll('.cell', table).find((each) => textOf(each) === text);
      await until(() => cell('d3'));
      await click(offset(cell('a0'), 0, 0));
      await drag(offset(cell('b0'), 0, 0), offset(cell('c2'), 0, 0));
      expect(textOf(table.shadowRoot.activeElement)).to.equal('c2');
      await hover(offset(cell('A'), 0, 0));
      await until(() => deep('.grip', table));
      await drag(offset(cell('A'), 0, 0), offset(cell('C'), 20, 0));
      expect(deepAll('[part~=header-cell]', table).map(textOf).join('')).to.equal('BCAD');
    });

    it('drops a node where the pointer is', async () => {
      const tree = (await scaled('<g-tree label="Letters" movable></g-tree>')).$('g-tree');
      tree.nodes = [...'abcd'].map((id) => ({ id, label: id }));
      const rows = () => deepAll('[role=treeitem]', tree).sort((a, b) => outerBox(a).y - outerBox(b).y);
      await until(() => rows().length === 4);
      await click(offset(rows()[0], 0, 0));
      await drag(offset(rows()[0], 0, 0), offset(rows()[2], 0, 5));
      await until(() => rows().map(textOf).join('') === 'bcad');
    });

    it('drops a row of fields where the pointer is', async () => {
      const page = await scaled(`<g-form><g-field-array name="rows">
        <template><input name="x" aria-label="X"></template>
      </g-field-array></g-form>`);
      const form = Object.assign(page.$('g-form'), { value: { rows: [...'abcd'].map((x) => ({ x })) } });
      const grips = () => deepAll('[part~=grip]', form);
      await until(() => grips().length === 4);
      await drag(offset(grips()[0], 0, 0), offset(grips()[2], 0, 0));
      expect(form.value.rows.map(({ x }) => x).join('')).to.equal('bcad');
    });
  });
}
