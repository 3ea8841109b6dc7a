import { LitElement } from 'lit';
import { expect, fixture, parse, settle } from '../../../testing/index.js';
import { Consumer } from './context.js';
import { Provider } from './provider.js';

const context = Symbol('test');
const asked = [];

customElements.define(
  'test-consumer',
  class extends LitElement {
    consumer = new Consumer(this, context);

    dispatchEvent(event) {
      asked.push(this.id);
      return super.dispatchEvent(event);
    }
  },
);

customElements.define(
  'test-provider',
  class extends HTMLElement {
    provider = new Provider(this, context, 'provided');

    connectedCallback() {
      this.provider.hostConnected();
    }
  },
);

it('a new provider has earlier consumers ask again, but not those that come with it', async () => {
  const { $ } = await fixture(`<div><test-consumer id="early"></test-consumer></div>`);
  asked.length = 0;
  $('div').append(parse(`<test-provider><test-consumer id="late"></test-consumer></test-provider>`));
  await settle();
  expect(asked).to.deep.equal(['late', 'early']);
  expect($('#late').consumer.value).to.equal('provided');
});
