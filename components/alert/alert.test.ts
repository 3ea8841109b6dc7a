import { click, deep, elementContract, expect, record, settle, textOf } from '../../testing/index.js';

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
