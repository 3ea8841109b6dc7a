import { click, deepAll, elementContract, expect, expectAccessible, textOf, until } from '../../testing/index.js';
import { goTo, headingOf, openAt } from '../../testing/router.js';
import '../router/index.js';

const stepsOf = (container) => deepAll('li', container).map((step) => textOf(step) + (step.ariaCurrent ? '!' : ''));

elementContract({
  tags: ['g-breadcrumbs'],
  load: () => import('./index.js'),
  markup: '<g-breadcrumbs><a href="#/">Start</a><a href="#/x" hidden>X</a><span>Order 7</span></g-breadcrumbs>',
  works: (container) => expect(stepsOf(container)).to.deep.equal(['Start', 'Order 7!']),
});

describe('g-breadcrumbs', () => {
  it('marks a last link only while it leads to where the user is', async () => {
    const container = await openAt('#/a/b', '<g-breadcrumbs><a href="#/a">A</a></g-breadcrumbs>');
    expect(stepsOf(container)).to.deep.equal(['A']);
    await goTo('#/a');
    expect(stepsOf(container)).to.deep.equal(['A!']);
  });

  it('shows the trail of pages, and never the name of another record', async () => {
    const container = await openAt(
      '#/orders/7',
      `<g-breadcrumbs></g-breadcrumbs>
      <g-router>
        <g-page path="/" label="Start"></g-page>
        <g-page id="order" path="/orders/:id" label="Order" label-from="'Order ' + order.params.id"></g-page>
        <g-page path="/orders/:id/lines" label="Lines"></g-page>
      </g-router>`,
    );
    await until(() => headingOf(container) === 'Order 7');
    await goTo('#/orders/7/lines');
    expect(stepsOf(container)).to.deep.equal(['Start', 'Order 7', 'Lines!']);
    await expectAccessible(container);
    await goTo('#/orders/8/lines');
    expect(stepsOf(container)).to.deep.equal(['Start', 'Order', 'Lines!']);
    await click(deepAll('a', container)[1]);
    expect(stepsOf(container)).to.deep.equal(['Start', 'Order 8!']);
  });
});
