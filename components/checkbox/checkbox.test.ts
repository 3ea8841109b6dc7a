import { actionControlContract } from '../../testing/action-control-contract.js';
import { testAction } from '../../testing/actions.js';
import { fieldContract } from '../../testing/field-contract.js';
import {
  click,
  deep,
  elementContract,
  expect,
  fixture,
  focusedElement,
  press,
  record,
  settle,
  textOf,
  until,
} from '../../testing/index.js';

elementContract({
  tags: ['g-checkbox'],
  load: () => import('./index.js'),
  markup: `<g-checkbox hint="Once a week">Send news</g-checkbox>`,
  prepare: ({ $ }) => ($('g-checkbox').checked = true),
  async works({ $ }) {
    const box = $('g-checkbox');
    const changes = record(box, 'change');
    await click(deep('[part=label]', box));
    expect([box.checked, changes.length, focusedElement() === deep('input', box)]).to.deep.equal([false, 1, true]);
    await press('Space');
    expect([box.state.checked, box.matches(':state(checked)')]).to.deep.equal([true, true]);
  },
});

actionControlContract({
  tag: 'g-checkbox',
  control: 'input',
  keys: ['Space'],
  icon: false,
  isChecked: (native) => native.checked,
});

fieldContract({
  tag: 'g-checkbox',
  twin: 'type="checkbox"',
  initial: 'checked value="yes"',
  edit: () => press('Space'),
  fill: (input) => (input.checked = true),
  edited: true,
});

const mount = async (attributes) => (await fixture(`<g-checkbox ${attributes}></g-checkbox>`)).$('g-checkbox');

describe('g-checkbox', () => {
  it('toggles on click(), with one event of each kind', async () => {
    const box = await mount('label="A"');
    const events = record(box, 'click', 'input', 'change');
    box.click();
    expect([box.checked, ...events.map(({ type }) => type).sort()]).to.deep.equal([true, 'change', 'click', 'input']);
  });

  it('is mixed until the user toggles it', async () => {
    const box = await mount('label="All" indeterminate');
    expect([deep('input', box).indeterminate, box.matches(':state(indeterminate)'), box.modelValue]).to.deep.equal([
      true,
      true,
      false,
    ]);
    await click(deep('input', box));
    expect([deep('input', box).indeterminate, box.indeterminate, box.checked]).to.deep.equal([false, false, true]);
  });

  it('shows and toggles its action', async () => {
    const action = testAction({ name: 'wrap', label: 'Wrap lines', checked: true });
    const box = await mount('action="wrap"');
    expect([textOf(box), box.checked]).to.deep.equal(['Wrap lines', true]);
    await click(deep('input', box));
    expect([box.checked, action.checked, action.runs.length]).to.deep.equal([false, false, 1]);
    action.checked = true;
    await until(() => deep('input', box).checked);
  });

  it('goes back when its action does not follow', async () => {
    const action = testAction({ name: 'wrap', checked: () => false });
    const box = await mount('action="wrap"');
    await click(deep('input', box));
    await until(() => !box.checked);
    expect(action.runs[0].checked).to.equal(true);
  });

  it('stays focusable while its action is disabled, and says why', async () => {
    const action = testAction({ name: 'wrap', checked: false, enabled: 'No file is open' });
    const box = await mount('action="wrap"');
    await click(deep('input', box));
    await press('Space');
    await settle();
    expect([box.checked, action.runs.length, focusedElement().ariaDisabled]).to.deep.equal([false, 0, 'true']);
    expect(deep('#tip', box).textContent).to.equal('No file is open');
  });
});
