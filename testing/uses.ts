/**
 * Uses of one element with real keys and mouse, for the sweeps for leaks and in a frame. Each gets the element and the page around it, and
 * asserts that it took effect. Where it can, it stops halfway: the element is removed with its popup open, its edit or
 * drag under way, or its load pending. `afterwards` runs once the element has gone.
 */
import { expect } from 'chai';
import { windowInUse } from '../core/windows.js';
import { deferred } from './async.js';
import { centreOf, click, hover, mouseDown, mouseUp, press, type } from './input.js';
import { openMenus, row as menuRow } from './menu.js';
import { isOpen, optionNamed } from './options.js';
import { deep, deepAll, parse, settle, stubFetch, textOf, until } from './page.js';
import { cellOf } from './table.js';

const part = (name, element) => until(() => deep(`[part~=${name}]`, element), `part ${name}`);
const make = (markup) => document.importNode(parse(markup), true);
const hasFocus = (element) => element.matches(':focus-within');
const treeRow = (tree, label) => until(() => deepAll('[role=treeitem]', tree).find((row) => textOf(row) === label));

/** Expects `act` to run an action. The events are not kept, since they refer to the element. */
async function expectRun(page, act) {
  let ran = false;
  page.addEventListener('g-action', () => (ran = true), { once: true });
  await act();
  await until(() => ran, 'the action to run');
}

/** Work that has been asked for. The page holds on to it, as it does to a request. */
const pending = [];
const startWork = () => (pending[pending.length] = deferred());

/** For a use that calls `startWork`: the answer comes when the element has gone. */
const answeredLate = (answer, use) =>
  Object.assign(use, {
    async afterwards() {
      await settle();
      for (const work of pending.splice(0)) work.resolve(answer);
    },
  });

/** Presses on `target` and moves away, with the button still down. */
async function startDrag(target, x, y) {
  const [left, top] = centreOf(target);
  await hover([left, top]);
  await mouseDown();
  await hover([left + x / 2, top + y / 2]);
  await hover([left + x, top + y]);
}

/** For a use that leaves the mouse button down. */
const holding = (use) => Object.assign(use, { afterwards: mouseUp });

// Actions

export function clickByScript(button) {
  let clicked = false;
  button.addEventListener('click', () => (clicked = true));
  button.click();
  return () => expect(clicked).to.equal(true);
}

export const clickToRun = (button, page) => expectRun(page, () => click(button));

export function pressShortcut(scope, page) {
  scope.querySelector('button').focus();
  return expectRun(page, () => press('F2'));
}

export function trigger(_, page) {
  page.$('#target').focus();
  return expectRun(page, () => press('End'));
}

export const showProgress = answeredLate(undefined, async (bar, page) => {
  const { repository } = page.$('#stage');
  if (!repository.has('work')) repository.add({ name: 'work', run: startWork });
  bar.action = 'work';
  void repository.execute('work');
  await until(() => deep('[part=cancel]', bar)?.checkVisibility());
});

export async function runFromGroup(nav, page) {
  const [group, item] = nav.querySelectorAll('g-nav-item');
  await click(deep('[part=item]', group));
  await expectRun(page, () => click(item));
}

/** As the window's width has it, this folds the navigation or opens its drawer. */
export async function toggleNavigation(app) {
  await click(await part('toggle', app));
  await until(() => app.collapsed || deep('dialog:modal', app));
}

/** A frame with no address of its own has no links to itself, so the hash is set. */
export async function changePage(router) {
  const { location } = router.ownerDocument.defaultView;
  for (const [hash, page] of [
    ['#/next', router.lastElementChild],
    ['#/', router.firstElementChild],
  ]) {
    location.replace(location.href.split('#')[0] + hash);
    await until(() => page.checkVisibility());
  }
}

// Popups

const tooltips = () => deepAll('[role=tooltip]', windowInUse().document);
const tooltipSays = (text) => until(() => tooltips().some((tip) => textOf(tip).includes(text)));
const tooltipGoes = () => until(() => !tooltips().length);

export async function showOwnTooltip(_, page) {
  page.$('#target').focus();
  await press('Tab');
  await tooltipSays('Tip');
}
showOwnTooltip.afterwards = tooltipGoes;

export async function showTooltipOfTarget(_, page) {
  page.$('#agreed').focus();
  await press('Tab');
  await tooltipSays('Tip');
}
showTooltipOfTarget.afterwards = tooltipGoes;

export async function pickMenuItem(host, page) {
  const open = () => click(host.querySelector('g-menu') ? menuRow('File') : host);
  await open();
  await expectRun(page, async () => click(await until(() => menuRow('Save'))));
  await open();
  await until(() => openMenus().length);
}

export async function openContextMenu(menu, page) {
  await click(page.$('#target'), { button: 'right' });
  await until(() => isOpen(menu));
  await press('ArrowDown');
  expect(hasFocus(menu.firstElementChild)).to.equal(true);
}

export async function openPopover(popover, page) {
  await click(page.$('#target'));
  await until(() => isOpen(popover) && deep('[part=body]:focus', popover));
}

/** Types what no option matches, while the pointer rests on one. */
async function emptyUnderPointer(host) {
  await hover(await part('option', host));
  await type('q');
  await until(() => isOpen(host) && !deep('[part~=option]', host));
}

export async function searchPalette(palette, page) {
  page.$('#target').focus();
  await press('Control+k');
  await until(() => isOpen(palette));
  await emptyUnderPointer(palette);
}

export async function showModal(dialog) {
  dialog.showModal();
  await settle();
  await press('Escape');
  await until(() => !dialog.open);
  dialog.showModal();
  await until(() => deep('dialog:modal', dialog));
}

export async function overflow(toolbar) {
  toolbar.style.width = '120px';
  toolbar.append(make('<g-button action="save"></g-button>'.repeat(3)));
  await until(() => toolbar.matches(':state(overflowing)'));
  await click(await part('more', toolbar));
  await until(() => openMenus().length);
}

// Fields

async function leaveWithMessage(field) {
  await press('Shift+Tab');
  await until(() => field.matches(':state(invalid)') && textOf(deep('[part=message]', field)));
}

export async function typeNonsense(field) {
  field.focus();
  await type('zz');
  await leaveWithMessage(field);
}

export async function typeAndErase(field) {
  field.focus();
  await type('z');
  expect(field.value).to.equal('z');
  await press('Backspace');
  await leaveWithMessage(field);
}

export const awaitValidator = answeredLate('Taken', async (field) => {
  field.validators = [startWork];
  field.focus();
  await type('z');
  await until(() => pending.length);
});

export async function toggle(box) {
  await click(await part('label', box));
  expect(box.checked).to.equal(true);
  await press('Space');
  await leaveWithMessage(box);
}

export async function clickChoice(group) {
  await click(await part('choice', group));
  expect(group.value).to.equal('a');
}

export async function clickOption(field) {
  await click(await optionNamed(field, 'Apple'));
  expect(field.value).to.equal('a');
}

export async function openAndPickOption(select) {
  await click(await part('box', select));
  await clickOption(select);
  await press('Alt+ArrowDown');
  await until(() => isOpen(select));
}

export async function pickAndRemoveTag(select) {
  await click(await part('box', select));
  await clickOption(select);
  await click(await part('tag-remove', select));
  expect(select.modelValue).to.deep.equal([]);
}

export async function typeAndPickOption(box) {
  box.focus();
  await type('p');
  await clickOption(box);
  await press('Alt+ArrowDown');
  await emptyUnderPointer(box);
}

export const awaitOptions = answeredLate([{ value: 'p', label: 'Pear' }], async (box) => {
  box.loadOptions = startWork;
  box.focus();
  await type('p');
  await until(() => pending.length && isOpen(box));
});

async function pickInCalendar(field, ...keys) {
  const open = () => press('Alt+ArrowDown').then(() => until(() => isOpen(field) && deep('[part~=cell]:focus', field)));
  field.focus();
  await open();
  await press(...keys);
  await until(() => deep('input', field).value && !isOpen(field));
  await open();
}

export const pickDay = (field) => pickInCalendar(field, 'Enter');

export const pickRange = (field) => pickInCalendar(field, 'Enter', 'ArrowRight', 'Enter');

export const holdStepper = holding(async (field) => {
  field.stepButtons = true;
  await hover(await part('increase', field));
  await mouseDown();
  await until(() => field.value);
});

export const slide = holding(async (slider) => {
  const before = slider.value;
  await startDrag(await part('input', slider), 60, 0);
  expect(slider.value).not.to.equal(before);
});

/** No driver can drag a file in from outside. */
export async function dropFile(field) {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File(['abc'], 'notes.txt'));
  const drop = new Event('drop', { bubbles: true, cancelable: true });
  deep('#control', field).dispatchEvent(Object.assign(drop, { dataTransfer }));
  await click(await part('remove', field));
  await until(() => !deep('[part=file]', field));
}

export async function clickLabel(label, page) {
  page.$('#target').blur();
  await click(await part('label', label));
  expect(hasFocus(page.$('#target'))).to.equal(true);
}

// Forms

export async function submit(form) {
  form.querySelector('input').focus();
  await press('Enter');
  await part('message', form);
  await type('z');
  expect(form.value).to.deep.equal({ x: 'z' });
}

export async function followError(summary, page) {
  summary.after(make('<g-text-field name="name" label="Name" required></g-text-field>'));
  await settle();
  expect((await page.$('g-form').submit()).status).to.equal('blocked');
  page.$('#target').focus();
  await click(await part('link', summary));
  await until(() => hasFocus(summary.nextElementSibling));
}

export const editRows = holding(async (array) => {
  const values = () => array.state.value.map(({ x }) => x).join('');
  for (const text of 'ab') {
    await click(await part('add', array));
    await type(text);
  }
  expect(values()).to.equal('ab');
  await press('Alt+Shift+ArrowUp');
  expect(values()).to.equal('ba');
  await startDrag(await part('grip', array), 0, 20);
});

export async function editBySchema(fields) {
  const rows = { type: 'array', items: { properties: { x: { type: 'string' } } } };
  fields.schema = { properties: { bySchema: { properties: { rows }, required: ['rows'] } } };
  await click(await until(() => deep('input', fields), 'the checkbox'));
  await click(await part('add', fields));
  await type('a');
  expect(fields.closest('g-form').value.bySchema).to.deep.equal({ rows: [{ x: 'a' }] });
}

export async function walkSteps(wizard) {
  const [first, second] = wizard.children;
  await click(await part('next', wizard));
  await until(() => second.checkVisibility());
  await click(await part('back', wizard));
  await until(() => first.checkVisibility());
}

// Containers

export async function dismiss(notice) {
  await click(await part('dismiss', notice));
  await until(() => notice.closed);
}

export async function collapse(panel) {
  await click(deep('button', panel));
  expect(panel.collapsed).to.equal(true);
}

export async function switchTab(tabs) {
  await click(deepAll('[role=tab]', tabs)[1]);
  expect(tabs.value).to.equal('b');
}

export const dragDivider = holding(async (splitter) => {
  const before = splitter.firstElementChild.offsetWidth;
  await startDrag(await part('divider', splitter), 60, 0);
  expect(splitter.firstElementChild.offsetWidth).to.be.above(before);
});

export const moveWindow = holding(async (desktop) => {
  const bar = await part('title-bar', desktop.firstElementChild);
  const [before] = centreOf(bar);
  await startDrag(deep('[part=label]', bar), 60, 0);
  expect(centreOf(bar)[0]).to.be.above(before);
});

// Tables and trees

export async function sortAndFilter(table) {
  const names = () => table.viewRows.map(({ name }) => name).join();
  await click(cellOf(table, 'Name'));
  await until(() => names() === 'Ada,Alan,Grace');
  await press('Control+Enter');
  await until(() => deep('[part=filter-popup]:popover-open:focus-within', table));
  await type('l');
  await until(() => names() === 'Alan');
}

export async function editCell(table) {
  const edit = () => press('F2').then(() => until(() => deep('[part=editor]:focus-within', table)));
  await click(cellOf(table, 'Ada'));
  expect(table.selected.name).to.equal('Ada');
  await edit();
  await type('z');
  await press('Enter');
  await until(() => table.rows[1].name.endsWith('z'));
  await edit();
}

export async function openColumnMenu(table) {
  await hover(cellOf(table, 'Name'));
  await click(await part('menu-button', table));
  await until(() => openMenus().length);
}

let requests;

/** No answer ever comes, so the element has to abort the request. */
export async function awaitSource(element) {
  requests = stubFetch(deferred);
  element.src = '/rows.json';
  await until(() => requests.length && element.state.loading);
}
// Taken off the list, since the stack trace of the abort refers to the element.
awaitSource.afterwards = () => until(() => requests[0].signal.aborted).then(() => (requests.length = 0));

export async function checkAndRename(tree) {
  Object.assign(tree, { selectionMode: 'checkbox', editable: true });
  await settle();
  await tree.settled;
  await click(await part('toggle', tree));
  await click(deep('[part~=check]', await treeRow(tree, 'Leaf')));
  expect(tree.selection.map(({ id }) => id)).to.include('b');
  await press('F2');
  await until(() => deep('[part=editor]:focus-within', tree));
  await type('z');
}

export const awaitChildren = answeredLate([{ id: 'b', label: 'Leaf' }], async (tree) => {
  tree.replaceChildren();
  tree.loadChildren = startWork;
  tree.nodes = [{ id: 'a', label: 'Remote', hasChildren: true }];
  await click(await treeRow(tree, 'Remote'));
  await press('ArrowRight');
  await until(() => pending.length);
});

export const dragNode = holding(async (tree) => {
  tree.movable = true;
  await tree.expand('a');
  await tree.settled;
  await startDrag(await treeRow(tree, 'Leaf'), 0, -30);
  await until(() => deep('[data-move=moving]', tree));
});
