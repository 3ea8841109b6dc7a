import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { serveShop } from './shop-server.js';

export default { title: 'Data/Table rows', component: 'g-table' } satisfies Meta;

const COMPANIES = ['Alder Works', 'Brightfen Foods', 'Corvane Freight', 'Dunmarsh Tools', 'Elmsgate Press'];
const SENTENCES = [
  'The invoice does not match the order.',
  'Two of the twelve crates arrived a day late, and one of them was damp at the corners.',
  'They ask for a call before the next delivery, since the loading bay is closed on Fridays.',
  'A credit note was promised in March.',
];

/** Made-up complaints of one to four sentences. */
const ticketsOf = (length: number) =>
  Array.from({ length }, (_, at) => ({
    id: at + 1,
    company: COMPANIES[at % COMPANIES.length]!,
    note: SENTENCES.slice(0, 1 + ((at * 7) % 11) / 3).join(' '),
    refund: ((at * 37) % 400) + 0.5,
  }));

const columns = html`<g-column field="id" label="No." width="90px" sortable></g-column>
  <g-column field="company" width="160px" sortable></g-column>
  <g-column field="note" width="1fr" wrap></g-column>
  <g-column field="refund" transform="currency:EUR" width="120px" sortable></g-column>`;

/** A column with `wrap` makes each of 100,000 rows as high as it needs to be. */
export const Wrapping: StoryObj = {
  render: () => html`<g-table label="Complaints" row-key="id" .rows=${ticketsOf(100_000)}>${columns}</g-table>`,
};

/** With a number for `row-height`, text wraps into the lines that fit. */
export const TwoLines: StoryObj = {
  render: () =>
    html`<g-table label="Complaints" row-key="id" row-height="52" .rows=${ticketsOf(200)}>${columns}</g-table>`,
};

/** Each order opens to a form, which loads its record and keeps what is typed. */
export const DetailForm: StoryObj = {
  beforeEach: serveShop,
  render: () =>
    html`<g-action-scope>
      <g-action name="save" label="Save" request="PATCH /shop/orders/{payload.id}" then="reload"></g-action>
      <g-action name="reload" label="Reload" command="reload" commandfor="detailed"></g-action>
      <g-table id="detailed" label="Orders" src="/shop/orders" row-key="id">
        <g-column field="number" sortable></g-column>
        <g-column field="total" transform="currency:EUR" sortable></g-column>
        <g-column field="paid"></g-column>
        <template slot="detail">
          <g-form src="/shop/orders/{id}" action="save">
            <g-number-field name="total" label="Total of {number}" required></g-number-field>
            <g-checkbox name="paid" label="Paid"></g-checkbox>
            <g-button action="save" variant="primary"></g-button>
          </g-form>
        </template>
      </g-table>
    </g-action-scope>`,
};

const complaintsOf = ({ company }: { company: string }) =>
  html`<g-table label="Complaints of ${company}" .rows=${byCompany.get(company)!} .style=${'height: 12rem'}>
    <g-column field="note" width="1fr" wrap></g-column>
    <g-column field="refund" transform="currency:EUR" width="120px" sortable></g-column>
  </g-table>`;

const byCompany = new Map(COMPANIES.map((name) => [name, ticketsOf(30).filter(({ company }) => company === name)]));

/** A `detailRenderer` that gives a table of its own. */
export const DetailTable: StoryObj = {
  render: () =>
    html`<g-table
      label="Companies"
      row-key="company"
      .rows=${[...byCompany].map(([company, tickets]) => ({ company, complaints: tickets.length }))}
      .detailRenderer=${complaintsOf}
    ></g-table>`,
};
