/** One journey through dist/cdn, which the element suites run in each engine. Their other tests load the sources. */
import {
  click,
  deep,
  deepAll,
  doubleClick,
  expect,
  fixture,
  press,
  settle,
  stubFetch,
  textOf,
  type,
  until,
} from '../../testing/index.js';

const BUILT = '/dist/cdn/guiraffe.js';

const SCREEN = `
  <g-api base="/api/" authorization="Token 1"></g-api>
  <g-action name="edit" label="Edit" icon="pencil" command="show-modal" commandfor="editor"></g-action>
  <g-action name="save" label="Save" update-request="PATCH /api/orders/{payload.id}" success-message="Saved {result.number}"
    then="reload"></g-action>
  <g-action name="reload" command="reload" commandfor="orders"></g-action>
  <g-table id="orders" label="Orders" src="/api/orders" row-key="id" action="edit">
    <g-column field="number" sortable></g-column>
    <g-column field="status"></g-column>
    <g-column field="total" transform="currency:EUR"></g-column>
  </g-table>
  <g-dialog id="editor" label="Order">
    <g-form action="save" src="/api/orders/{payload.id}">
      <g-number-field name="total" label="Total" currency="EUR"></g-number-field>
      <g-select name="status" label="Status"><g-option>open</g-option><g-option>paid</g-option></g-select>
    </g-form>
    <g-button slot="footer" action="save" variant="primary"></g-button>
  </g-dialog>`;

it('the built files fetch an icon from beside them', async () => {
  await import(BUILT);
  const { $ } = await fixture('<g-icon name="truck"></g-icon>');
  await until(() => deep('path', $('g-icon')).getTotalLength());
});

it('the built files sort a table, and edit and save a record, with their styles', async () => {
  const orders = [
    { id: 1, number: 'B-2', status: 'open', total: 5 },
    { id: 2, number: 'A-1', status: 'open', total: 7 },
  ];
  const requests = stubFetch(async (request) => {
    const order = orders.find(({ id }) => request.url.endsWith(`/${id}`));
    if (request.method === 'PATCH') Object.assign(order, await request.json());
    return Response.json(order ?? orders);
  });
  await import(BUILT);
  const { $ } = await fixture(SCREEN);
  const cells = () => deepAll('[role=gridcell]', $('g-table'));
  const firstRow = () => deepAll('[aria-rowindex="2"] [role=gridcell]', $('g-table'));
  await until(() => cells().length === 6);
  await $('g-table').settled;

  await click(deep('[role=columnheader]', $('g-table')));
  await until(() => firstRow().map(textOf).join() === 'A-1,open,€7.00');
  await doubleClick(firstRow()[0]);
  const total = await until(() => deep('input:focus', $('g-form'))?.value === '€7.00' && deep('input', $('g-form')));
  total.select();
  await type('19.9');
  await click($('g-select'));
  await click(await until(() => deepAll('[role=option]', $('g-select')).find((option) => textOf(option) === 'paid')));
  await settle();
  const { height, backgroundColor } = getComputedStyle(deep('button', $('g-button')));
  expect([height, backgroundColor === 'rgba(0, 0, 0, 0)']).to.deep.equal(['32px', false]);
  await press('Tab', 'Enter');

  await until(() => firstRow().map(textOf).join() === 'A-1,paid,€19.90');
  expect((await until(() => deep('g-toast'))).textContent).to.equal('Saved A-1');
  expect(requests.map(({ headers }) => headers.get('Authorization'))).to.deep.equal(Array(4).fill('Token 1'));
});
