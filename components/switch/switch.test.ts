import { actionControlContract } from '../../testing/action-control-contract.js';
import { fieldContract } from '../../testing/field-contract.js';
import { click, deep, elementContract, expect, focusedElement, press, record } from '../../testing/index.js';

elementContract({
  tags: ['g-switch'],
  load: () => import('./index.js'),
  markup: `<g-switch>Send news</g-switch>`,
  async works({ $ }) {
    const element = $('g-switch');
    const changes = record(element, 'change');
    await click(deep('[part=label]', element));
    expect([element.checked, changes.length, focusedElement().role]).to.deep.equal([true, 1, 'switch']);
    await press('Space');
    expect(element.checked).to.equal(false);
  },
});

actionControlContract({
  tag: 'g-switch',
  control: 'input',
  keys: ['Space'],
  icon: false,
  isChecked: (native) => native.checked,
});

fieldContract({
  tag: 'g-switch',
  twin: 'type="checkbox"',
  initial: 'checked value="yes"',
  edit: () => press('Space'),
  fill: (input) => (input.checked = true),
  edited: true,
});
