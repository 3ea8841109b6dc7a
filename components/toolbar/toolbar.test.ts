import { testAction } from '../../testing/actions.js';
import { deep, elementContract, expect, fixture, parse, press, settle, textOf } from '../../testing/index.js';

const focused = () => textOf(document.activeElement);

/** The labels that the focus visits, key by key. */
async function walk(...keys) {
  const visited = [];
  for (const key of keys) {
    await press(key);
    visited.push(focused());
  }
  return visited.join(' ');
}

elementContract({
  tags: ['g-toolbar', 'g-separator'],
  load: () => import('./index.js'),
  markup: `<g-toolbar label="Edit"><g-button>A</g-button><g-separator></g-separator><g-button>B</g-button></g-toolbar>`,
  async works({ $ }) {
    $('g-button').focus();
    expect(await walk('ArrowRight', 'ArrowRight')).to.equal('B A');
    expect(deep('[role=separator]', $('g-separator')).ariaOrientation).to.equal('vertical');
  },
});

describe('g-toolbar', () => {
  const around = (toolbar) => fixture(`<button>Before</button>${toolbar}<button>After</button>`);
  const ABC = `<g-button>A</g-button><span><g-button>B</g-button></span><g-button>C</g-button>`;

  it('is one tab stop, and remembers where the focus was', async () => {
    (await around(`<g-toolbar>${ABC}</g-toolbar>`)).$('button').focus();
    expect(await walk('Tab', 'ArrowRight', 'Tab', 'Shift+Tab', 'End', 'Home', 'ArrowLeft')).to.equal(
      'A B After B C A C',
    );
  });

  it('mirrors the arrows in right-to-left text, and turns them when it is vertical', async () => {
    const { $$ } = await fixture(
      `<g-toolbar dir="rtl">${ABC}</g-toolbar><g-toolbar orientation="vertical">${ABC}</g-toolbar>`,
    );
    $$('g-button')[0].focus();
    expect(await walk('ArrowLeft', 'Tab', 'ArrowRight', 'ArrowDown')).to.equal('B A A B');
  });

  it('stops at a button that its action disables, but not at a hidden or natively disabled one', async () => {
    testAction({ name: 'Off', enabled: false });
    testAction({ name: 'Gone', visible: false });
    const { $ } = await around(`<g-toolbar><g-button disabled>A</g-button><g-button action="Gone"></g-button>
      <g-button action="Off"></g-button><g-button>D</g-button></g-toolbar>`);
    $('button').focus();
    expect(await walk('Tab', 'ArrowRight', 'ArrowRight')).to.equal('Off D Off');
  });

  it('keeps a tab stop as buttons come and go, and frees one that leaves', async () => {
    const container = await around(`<g-toolbar>${ABC}</g-toolbar>`);
    const [a, b, c] = container.$$('g-button');
    a.hidden = true;
    b.disabled = true;
    container.append(c);
    container.$('g-toolbar').append(parse(`<g-button>New</g-button>`));
    await settle();
    container.$('button').focus();
    expect(await walk('Tab', 'Tab', 'Tab')).to.equal('New After C');
  });

  it('leaves the arrow keys to a field', async () => {
    const { $ } = await fixture(`<g-toolbar><g-button>A</g-button><input aria-label="Find" value="ab"></g-toolbar>`);
    $('input').focus();
    await press('End', 'ArrowLeft');
    expect([document.activeElement, $('input').selectionStart]).to.deep.equal([$('input'), 1]);
  });
});
