import { actions, signal } from '../actions/index.js';
import { testAction } from './actions.js';
import { deferred } from './async.js';
import {
  click,
  deep,
  expect,
  expectErrors,
  fixture,
  focusedElement,
  holdKey,
  hover,
  press,
  settle,
  slowDoubleClick,
  textOf,
  until,
} from './index.js';

/**
 * The rules that every action-aware control keeps. Call it after `elementContract`, which loads the element.
 *
 * - `control`: a selector for the native control in its shadow root.
 * - `keys`: the keys that activate it.
 * - `icon`: whether it draws its action's icon.
 * - `isChecked(control)`: what it tells assistive technology.
 * - `around(markup)`: puts it where it belongs.
 */
export function actionControlContract({
  tag,
  control = 'button',
  keys = ['Enter', 'Space'],
  icon = true,
  isChecked = (native) => native.ariaPressed === 'true',
  around = (markup) => markup,
}) {
  const markupOf = (attributes, content = '') => `<${tag} ${attributes}>${content}</${tag}>`;
  const mountAll = async (...markup) => {
    // The last test's tooltip outlives its anchor for a moment, and would take a click.
    await until(() => !deep('[role=tooltip]'));
    return (await fixture(around(markup.join('')))).$$(tag);
  };
  const mount = async () => (await mountAll(markupOf('action="save"')))[0];
  const nativeOf = (element) => deep(control, element);
  const labelOf = (element) => textOf(deep('[part=label]', element));
  const tooltipText = () => textOf(deep('[role=tooltip]'));
  const descriptionOf = (native) =>
    native.getAttribute('aria-description') ??
    (native.getAttribute('aria-describedby') ?? '')
      .split(' ')
      .map((id) => native.getRootNode().getElementById(id)?.textContent.trim() ?? '')
      .join('');

  describe(`${tag}: the action control contract`, () => {
    it('shows the label as text, follows it, and prefers its own', async () => {
      const action = testAction({ name: 'save', label: 'Save' });
      const elements = await mountAll(
        markupOf('action="save"', '\n'),
        markupOf('action="save" label="Store"'),
        markupOf('action="save"', 'Keep'),
      );
      expect(elements.map(labelOf)).to.deep.equal(['Save', 'Store', 'Keep']);
      action.label = '<b>Write</b>';
      await settle();
      expect(elements.map(labelOf)).to.deep.equal(['<b>Write</b>', 'Store', 'Keep']);
    });

    if (icon) {
      it('shows the icon, and follows it', async () => {
        const action = testAction({ name: 'save', icon: 'plus' });
        const element = await mount();
        const path = () => deep('[part=icon] path', element)?.getAttribute('d');
        const first = await until(path);
        action.icon = 'minus';
        await until(() => path() && path() !== first);
      });
    }

    it('shows the tooltip and the shortcut', async () => {
      testAction({ name: 'save', tooltip: 'Write to disk', shortcut: 'F9' });
      const element = await mount();
      expect(descriptionOf(nativeOf(element))).to.equal('Write to disk');
      await until(() => nativeOf(element).getAttribute('aria-keyshortcuts') === 'F9');
      await hover(nativeOf(element));
      await until(() => tooltipText().includes('Write to disk'));
      expect(textOf(element) + tooltipText()).to.include('F9');
    });

    it('shows and toggles the checked state', async () => {
      const action = testAction({ name: 'save', checked: false });
      const element = await mount();
      const state = () => [action.checked, element.matches(':state(checked)'), isChecked(nativeOf(element))];
      await click(nativeOf(element));
      expect(state()).to.deep.equal([true, true, true]);
      action.checked = false;
      await until(() => !state().includes(true));
    });

    it('is disabled until its action exists, and once that has gone', async () => {
      const element = await mount();
      expect(element.matches(':state(disabled)')).to.equal(true);
      const action = testAction({ name: 'save' });
      await settle();
      await click(nativeOf(element));
      expect([element.matches(':state(disabled)'), action.runs.length]).to.deep.equal([false, 1]);
      actions.remove(action);
      await settle();
      expect(element.matches(':state(disabled)')).to.equal(true);
    });

    it('reports an action that never arrives, with the nearest name', async () => {
      testAction({ name: 'save' });
      await mountAll(markupOf('action="svae"'));
      await expectErrors('Unknown action "svae". Did you mean "save"?');
    });

    it('hides and shows with its action', async () => {
      const action = testAction({ name: 'save', visible: false });
      const element = await mount();
      expect(element.checkVisibility()).to.equal(false);
      action.visible = true;
      await settle();
      expect(element.checkVisibility()).to.equal(true);
    });

    it('stays focusable while its action is disabled, says why, and does not run', async () => {
      const online = signal(false);
      const { runs } = testAction({ name: 'save', enabled: () => online.value || 'You are offline' });
      const element = await mount();
      const native = nativeOf(element);
      await press('Tab');
      expect(focusedElement() === native, 'it has the focus').to.equal(true);
      expect([native.ariaDisabled, descriptionOf(native)]).to.deep.equal(['true', 'You are offline']);
      await until(() => tooltipText() === 'You are offline');
      await press(...keys);
      await click(native);
      expect(runs.length).to.equal(0);
      online.value = true;
      await until(() => !tooltipText());
      expect([native.ariaDisabled, element.matches(':state(disabled)')]).to.deep.equal([null, false]);
    });

    it('runs once for each gesture, with its payload, as the source', async () => {
      const { runs } = testAction({ name: 'save' });
      const element = await mount();
      element.payload = 7;
      await click(nativeOf(element));
      element.focus();
      await press(...keys);
      element.click();
      await settle();
      expect(runs.map(({ payload, source }) => [payload, source === element])).to.deep.equal(
        Array(keys.length + 2).fill([7, true]),
      );
    });

    it('runs once for a double click, and once for a key that is held', async () => {
      const { runs } = testAction({ name: 'save' });
      const element = await mount();
      await slowDoubleClick(nativeOf(element));
      expect(runs.length).to.equal(1);
      element.focus();
      await holdKey(keys[0]);
      expect(runs.length).to.equal(2);
    });

    it('starts no second run while one is under way', async () => {
      const work = deferred();
      const action = testAction({ name: 'save', run: () => work });
      const element = await mount();
      await click(nativeOf(element));
      await click(nativeOf(element));
      work.resolve();
      await until(() => !action.running);
      expect(action.runs.length).to.equal(1);
    });

    it('renders only when its own action changes', async () => {
      const save = testAction({ name: 'save' });
      testAction({ name: 'open' });
      const elements = await mountAll(...['open', 'save', 'save'].map((name) => markupOf(`action="${name}"`)));
      const rendered = new Set();
      elements.forEach((element, index) => element.addController({ hostUpdated: () => rendered.add(index) }));
      save.update({ enabled: false, label: 'Store' });
      testAction({ name: 'unrelated' });
      await settle();
      expect([...rendered].sort()).to.deep.equal([1, 2]);
    });
  });
}
