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
} from '../../testing/index.js';

elementContract({
  tags: ['g-alert'],
  load: () => import('./index.js'),
  markup: `<g-alert variant="danger" heading="Failed" closable>Try again.</g-alert>
    <g-alert>Note</g-alert><g-alert variant="success">Done</g-alert><g-alert variant="warning">Careful</g-alert>`,
  async works({ $ }) {
    const alert = Object.assign($('g-alert'), { closed: false });
    const closes = record(alert, 'g-close');
    await settle();
    expect(textOf(deep('[role=alert]', alert))).to.equal('Failed Try again.');
    await click(deep('button', alert));
    expect([alert.checkVisibility(), closes.length]).to.deep.equal([false, 1]);
  },
});

describe('g-alert', () => {
  const ALERT = '<g-alert closable>Note</g-alert>';

  it('sends the focus back to where it came from when it is dismissed', async () => {
    const { $ } = await fixture(`<input id="before">${ALERT}<input id="after">`);
    $('#before').focus();
    await press('Tab', 'Enter');
    expect([$('g-alert').closed, focusedElement().id]).to.deep.equal([true, 'before']);
  });

  it('sends it to the nearest tab stop if it came from nowhere, however the alert is hidden', async () => {
    const { $, $$ } = await fixture(`<input id="first">${ALERT}<input disabled><input hidden>${ALERT}`);
    const [one, two] = $$('g-alert');
    deep('button', one).focus();
    await press('Enter');
    expect(focusedElement()).to.equal(deep('button', two));
    two.closed = true;
    await settle();
    expect(focusedElement()).to.equal($('#first'));
  });
});
