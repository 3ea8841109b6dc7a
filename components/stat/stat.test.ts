import { deferred } from '../../testing/async.js';
import { deep, elementContract, expect, expectAccessible, fixture } from '../../testing/index.js';
import { settle, stubFetch, textOf, until } from '../../testing/index.js';
import '../data/index.js';

const textIn = (name, stat) => textOf(deep(`[part=${name}]`, stat));

elementContract({
  tags: ['g-stat'],
  load: () => import('./index.js'),
  markup: `<g-stat label="Revenue" value="1234.50" transform="currency:EUR" change="0.125" hint="on May" icon="star"></g-stat>`,
  works: ({ $ }) => until(() => textOf($('g-stat')) === 'Revenue €1,234.50 +12.5% on May'),
});

describe('g-stat', () => {
  it('keeps its size while it loads, with a figure, and with none', async () => {
    const answers = [deferred(), deferred()];
    const waiting = [...answers];
    stubFetch(() => waiting.shift());
    const container = await fixture(`<g-data id="stats" src="/stats"></g-data>
      <g-stat label="Orders" value-from="stats.value.orders" change-from="stats.value.growth"></g-stat>`);
    const stat = container.$('g-stat');
    const { height } = stat.getBoundingClientRect();
    await until(() => waiting.length === 1);
    expect([stat.matches(':state(loading)'), textIn('value', stat)]).to.deep.equal([true, '– Loading…']);
    await expectAccessible(container);

    answers[0].resolve(Response.json({ orders: 1200, growth: '-0.04' }));
    await until(() => textOf(stat) === 'Orders 1,200 -4%');
    expect([stat.matches(':state(loading)'), stat.getBoundingClientRect().height]).to.deep.equal([false, height]);

    container.$('g-data').reload();
    await until(() => !waiting.length);
    expect(textIn('value', stat), 'the figure stays during a reload').to.equal('1,200');
    answers[1].resolve(Response.json({ orders: null }));
    await until(() => textOf(stat) === 'Orders – No value');
    expect(stat.getBoundingClientRect().height).to.equal(height);
  });

  it('shows a zero, and waits for a script only while it has no value', async () => {
    const stat = (await fixture('<g-stat label="Errors" loading></g-stat>')).$('g-stat');
    expect(stat.matches(':state(loading)')).to.equal(true);
    stat.value = 0;
    await settle();
    expect([stat.matches(':state(loading)'), textIn('value', stat)]).to.deep.equal([false, '0']);
  });

  it('colours a change by whether it is good news, and gives none that rounds to zero a direction', async () => {
    const { $$ } = await fixture(
      ['change="0.1"', 'change="-0.1" lower-is-better', 'change="-0.1"', 'change="-0.0001"']
        .map((attributes) => `<g-stat label="A" value="1" ${attributes}></g-stat>`)
        .join(''),
    );
    const stats = $$('g-stat');
    const [rise, saving, loss, level] = stats.map((stat) => getComputedStyle(deep('[part=change]', stat)).color);
    expect([rise === saving, new Set([rise, loss, level]).size]).to.deep.equal([true, 3]);
    expect(stats.map((stat) => textIn('change', stat))).to.deep.equal(['+10%', '-10%', '-10%', '0%']);
    expect(deep('[part=change-icon]', stats[3])).to.equal(undefined);
  });
});
