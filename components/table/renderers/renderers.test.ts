import { html } from 'lit';
import { signal } from '../../../core/signals.js';
import { testAction } from '../../../testing/actions.js';
import {
  click,
  deep,
  deepAll,
  expect,
  expectAccessible,
  expectErrors,
  focusedElement,
  press,
  textOf,
  until,
} from '../../../testing/index.js';
import { cellOf, isInView, linesOf, numbered, people, scrollerOf, showTable } from '../../../testing/table.js';
import '../../button/index.js';
import '../index.js';

const NAME = '<g-column field="name"></g-column>';
const custom = (template) => `<g-column label="More"><template>${template}</template></g-column>`;
const buttons = (...names) =>
  custom(names.map((name) => `<g-button action="${name}">${name} {id}</g-button>`).join(''));
const focused = () => textOf(focusedElement().getRootNode().host ?? focusedElement());

describe('g-table: templates', () => {
  it('fills in text, as its column shows it', async () => {
    const rows = [{ name: '<img src=x>', pay: 1234.5, address: { city: 'Oslo' }, 'Is locked': false }];
    const template = '<b title="{name}" hidden="{Is locked}">{name}: {pay}</b> {address.city}{nothing}';
    const table = await showTable('', { rows }, `<g-column field="pay"></g-column>${custom(template)}`);
    expect(linesOf(table)).to.deep.equal(['1,234.5|<img src=x>: 1,234.5 Oslo']);
    expect([deep('img', table), deep('b', table).title, deep('b', table).hidden]).to.deep.equal([
      undefined,
      '<img src=x>',
      false,
    ]);
  });

  it('encodes the parts of an address, and drops one that is hostile or incomplete', async () => {
    const rows = ['a/b?c', '..', ' Java\tScript:alert(1)', null].map((name) => ({ name }));
    const table = await showTable('', { rows }, custom('<a href="/p/{name}">part</a><a href="{name}">whole</a>'));
    expect(deepAll('a', table).map((link) => link.getAttribute('href'))).to.deep.equal([
      ...['/p/a%2Fb%3Fc', 'a/b?c'],
      ...[null, '..'],
      ...['/p/%20Java%09Script%3Aalert(1)', null],
      ...[null, null],
    ]);
  });

  it('may arrive after its column', async () => {
    const table = await showTable('', { rows: people() }, NAME);
    table.firstChild.append(document.createElement('template'));
    table.firstChild.firstChild.content.append('Dr {name}');
    await table.settled;
    expect(linesOf(table)[0]).to.equal('Dr Grace');
  });

  it('refuses a field where it would be code', async () => {
    const templates = ['<g-button action="{name}"></g-button>', '<iframe src="{name}"></iframe>'];
    const table = await showTable('', { rows: people() }, NAME + templates.map(custom).join(''));
    await expectErrors('into the attribute "action"', 'into <iframe>');
    expect(linesOf(table)[0]).to.equal('Grace||');
  });
});

describe('g-table: renderer functions', () => {
  it('shows text, nodes and Lit templates, follows signals, and survives a throw', async () => {
    const mark = signal('!');
    const table = await showTable('', { rows: people() }, '<g-column field="salary"></g-column>');
    table.firstChild.renderer = ({ id }, { text }) => {
      if (id === 4) throw new Error('Oops');
      return [`<b>${text}`, html`<b>${text}${mark.value}</b>`, new Text('none')][id - 1];
    };
    await until(() => linesOf(table).join(' ') === '<b>5,200.5 980! none 12,000');
    await expectErrors('Oops');
    mark.value = '?';
    await until(() => cellOf(table, '980?'));
  });
});

describe('g-table: widgets in cells', () => {
  it('runs a button with its row, by mouse and by Enter, in place of the row’s action', async () => {
    const [ship, open] = ['ship', 'open'].map((name) => testAction({ name }));
    const table = await showTable('row-key="id" action="open"', { rows: people() }, NAME + buttons('ship'));
    await expectAccessible(table);
    await click(deepAll('g-button', table)[1]);
    await press('Escape', 'ArrowDown', 'Enter');
    await until(() => ship.runs.length === 2);
    expect([ship.runs.map(({ payload }) => payload.name), open.runs]).to.deep.equal([['ada', 'Émile'], []]);
  });

  it('stays one tab stop, and is entered with Enter and left with Escape', async () => {
    for (const name of ['ship', 'drop']) testAction({ name });
    const table = await showTable('row-key="id"', { rows: people() }, NAME + buttons('ship', 'drop'));
    table.focus();
    const visited = [];
    for (const key of ['Tab', 'Shift+Tab', 'End', 'Enter', 'Tab', 'ArrowLeft', 'Escape', 'F2', 'ArrowRight', 'Tab']) {
      await press(key);
      visited.push(focusedElement().role === 'gridcell' ? 'cell' : focused());
    }
    expect(visited.join()).to.equal('After,cell,cell,ship 1,drop 1,ship 1,cell,ship 1,drop 1,After');
  });

  it('keeps a focused button with its record, and hands the focus to a cell when that goes', async () => {
    const { runs } = testAction({ name: 'ship' });
    const table = await showTable('row-key="id"', { rows: numbered(1000) }, NAME + buttons('ship'));
    table.focus();
    await press('ArrowDown', 'End', 'F2');
    scrollerOf(table).scrollTop = 20_000;
    await until(() => isInView(table, 'Row 630'));
    table.updateRows([{ id: 1, name: 'New' }]);
    await table.settled;
    await press('Space');
    await until(() => runs[0]?.payload.name === 'New');
    table.rows = table.rows.filter(({ id }) => id !== 1);
    await table.settled;
    expect([focusedElement().role, focusedElement().parentElement.ariaRowIndex]).to.deep.equal(['gridcell', '3']);
  });
});
