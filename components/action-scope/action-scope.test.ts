import { ActionRepository, actions } from '../../actions/index.js';
import { testAction } from '../../testing/actions.js';
import { elementContract, expect, fixture, parse, settle, textOf } from '../../testing/index.js';
import '../action/index.js';
import '../button/index.js';

elementContract({
  tags: ['g-action-scope'],
  load: () => import('./index.js'),
  markup: `
    <g-action-scope><g-action name="go" label="Outer"></g-action><g-action name="up" label="Inherited"></g-action>
      <g-button action="go"></g-button>
      <g-action-scope><g-button action="go"></g-button><g-button action="up"></g-button>
        <g-action name="go" label="Inner"></g-action></g-action-scope>
    </g-action-scope>`,
  works({ $$ }) {
    expect($$('g-button').map(textOf)).to.deep.equal(['Outer', 'Inner', 'Inherited']);
    expect(actions.names).to.deep.equal([]);
  },
});

describe('g-action-scope', () => {
  it('takes a repository of the application, which inherits while it is in use', async () => {
    testAction({ name: 'help', label: 'Help' });
    const { $, $$ } = await fixture(`<g-action-scope><g-action name="own" label="Own"></g-action>
      <g-button action="save"></g-button><g-button action="help"></g-button><g-button action="own"></g-button></g-action-scope>`);
    const repository = new ActionRepository();
    repository.add({ name: 'save', label: 'Save' });
    $('g-action-scope').repository = repository;
    await settle();
    expect($$('g-button').map(textOf)).to.deep.equal(['Save', 'Help', 'Own']);
    $('g-action-scope').remove();
    expect(repository.names).to.deep.equal(['save']);
    expect(() => (document.createElement('g-action-scope').repository = {})).to.throw('must be an ActionRepository');
  });

  it('rebinds a control that moves between scopes', async () => {
    testAction({ name: 'go', label: 'Root' });
    const container = await fixture(
      `<g-action-scope><g-action name="go" label="Scoped"></g-action></g-action-scope><g-button action="go"></g-button>`,
    );
    const button = container.$('g-button');
    container.$('g-action-scope').append(button);
    await settle();
    expect(textOf(button)).to.equal('Scoped');
    container.append(button);
    await settle();
    expect(textOf(button)).to.equal('Root');
  });

  it('takes a control over from an outer scope when it is defined later', async () => {
    const { $ } = await fixture(`<g-action-scope><g-action name="go" label="Outer"></g-action>
    <late-scope><g-button action="go"></g-button></late-scope></g-action-scope>`);
    expect(textOf($('g-button'))).to.equal('Outer');
    customElements.define('late-scope', class extends customElements.get('g-action-scope') {});
    $('late-scope').repository.add({ name: 'go', label: 'Inner' });
    await settle();
    expect(textOf($('g-button'))).to.equal('Inner');
  });

  it('reaches slotted controls, though it renders after them and leaves before them', async () => {
    testAction({ name: 'go', label: 'Root' });
    const { $ } = await fixture(`<div><g-button action="go"></g-button></div>`);
    const root = $('div').attachShadow({ mode: 'open' });
    root.append(parse(`<g-action-scope><g-action name="go" label="Scoped"></g-action><slot></slot></g-action-scope>`));
    await settle();
    expect(textOf($('g-button'))).to.equal('Scoped');
    root.replaceChildren(document.createElement('slot'));
    await settle();
    expect(textOf($('g-button'))).to.equal('Root');
  });
});
