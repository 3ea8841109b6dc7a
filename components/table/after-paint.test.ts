import { deep, expect, isChromium, settle, textOf, touch, until } from '../../testing/index.js';
import { cellOf, showTable } from '../../testing/table.js';
import './index.js';

const LONG = 'A name that is far too long for its column';
const tooltip = () => deep('[role=tooltip]');

describe('a table on a touch screen', () => {
  it('shows on a tap what a cell has cut off, until the next tap or until the cell changes', async function () {
    // Only Chromium's driver can send touches.
    if (!isChromium) this.skip();
    const rows = [{ name: LONG }, { name: 'Ada' }];
    const table = await showTable('style="width: 120px"', { rows }, '<g-column field="name" width="100px"></g-column>');
    const tapLong = () => until(async () => (await touch(cellOf(table, LONG)), tooltip()));
    await tapLong();
    expect(textOf(tooltip())).to.equal(LONG);
    await touch([400, 400]);
    await touch(cellOf(table, 'Ada'));
    await settle();
    expect(tooltip()).to.equal(undefined);
    await tapLong();
    table.rows = [{ name: 'Alan' }, { name: 'Grace' }];
    await until(() => !tooltip());
  });
});
