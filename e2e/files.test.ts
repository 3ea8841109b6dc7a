import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import de from '../examples/files/messages/de.js';
import en from '../examples/files/messages/en.js';
import { expect, expectAccessible, test } from './fixtures.js';

const FOLDERS = ['Documents', 'Logs', 'Pictures', 'Projects'];
const HOME = [...FOLDERS, 'Budget.csv', 'Logo.svg', 'Notes.txt', 'Read me.md', 'Squares.csv'];
const PLUMBER = 'Call the plumber.\n';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const tool = (page, name) => page.locator('g-toolbar').getByRole('button', { name, exact: true });
const cell = (page, name) => page.locator('#table').getByRole('gridcell', { name, exact: true });
const branch = (page, name) => page.getByRole('treeitem', { name, exact: true });
const notice = (page, text) => page.locator('g-toast').filter({ hasText: text });
const textbox = (page, name) => page.getByRole('textbox', { name });

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

const namesIn = (page, list) =>
  page.locator('#table').evaluate((table, list) => table[list].map(({ name }) => name), list);
const expectRows = (page, names) => expect.poll(() => namesIn(page, 'viewRows')).toEqual(names);
const expectSelected = (page, names) => expect.poll(() => namesIn(page, 'selection')).toEqual(names);
const expectFolder = (page, text) => expect(page.getByRole('heading', { level: 1 })).toHaveText(text);

/** Waits for the end of a change, during which the next would be disabled. */
const expectIdle = (page) => expect(tool(page, 'New file…')).toBeEnabled();

async function enter(page, name) {
  await branch(page, name).click();
  await expectFolder(page, new RegExp(`${name}$`));
}

/** What is really stored, read past the application: the start of each file's text by path, and `null` for a folder. */
function stored(page, top = 'home') {
  return page.evaluate(async (top) => {
    const found = {};
    async function visit(folder, prefix) {
      for await (const [name, handle] of folder) {
        found[prefix + name] = handle.kind === 'file' ? await (await handle.getFile()).slice(0, 200).text() : null;
        if (handle.kind === 'directory') await visit(handle, `${prefix}${name}/`);
      }
    }
    const base = await (await navigator.storage.getDirectory()).getDirectoryHandle('files-example');
    await navigator.locks.request('files-example', async () =>
      visit(await base.getDirectoryHandle(top, { create: true }), ''),
    );
    return found;
  }, top);
}
const expectStored = (page, files) => expect.poll(() => stored(page)).toEqual(files);

/** Lets `free` calls of a platform method through. The next one waits for `window.resume()`, or throws `failure`. */
function interrupt(page, type, method, free, failure?) {
  return page.evaluate(
    ([type, method, free, failure]) => {
      const original = window[type].prototype[method];
      window[type].prototype[method] = async function (...args) {
        if (free-- === 0) {
          if (failure) throw new DOMException('Refused by the test.', failure);
          await new Promise((resolve) => (window.resume = resolve));
        }
        return original.apply(this, args);
      };
    },
    [type, method, free, failure],
  );
}

async function resume(page) {
  await expect.poll(() => page.evaluate(() => !!window.resume)).toBe(true);
  await page.evaluate(() => window.resume());
}

async function choose(page, control, files) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles(files);
}

async function download(page, control) {
  const [saved] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return [saved.suggestedFilename(), readFileSync(await saved.path(), 'utf8')];
}

test.beforeEach(async ({ page }) => {
  // No driver reaches these pickers. Without them, the choosers use a file input and a download.
  await page.addInitScript(
    'window.showOpenFilePicker = window.showSaveFilePicker = window.showDirectoryPicker = undefined',
  );
  await page.goto('/files/');
  await expect(branch(page, 'Documents')).toBeVisible();
  await expectRows(page, HOME);
});

test('by keyboard alone: create, rename, copy, move, delete, and undo it all', async ({ page }) => {
  const before = await stored(page);
  // Past the menu bar, the toolbar, the root selector and its button.
  await press(page, 'Tab', 'Tab', 'Tab', 'Tab', 'Tab');
  await expect(branch(page, 'My files')).toBeFocused();
  await press(page, 'ArrowDown');
  await expectRows(page, ['Letters', 'Notes.txt', 'Recipe.md']);
  await press(page, 'Tab', 'Tab', 'Tab');
  await expect(cell(page, 'Letters')).toBeFocused();

  await press(page, 'Alt+n');
  await expect(textbox(page, 'Name')).toBeFocused();
  await page.keyboard.type('Todo.txt');
  await press(page, 'Tab');
  await page.keyboard.type('Buy milk');
  await press(page, 'Shift+Tab', 'Enter');
  await expectSelected(page, ['Todo.txt']);
  await expect(cell(page, 'Todo.txt')).toBeFocused();

  await press(page, 'F2');
  await expect(textbox(page, 'Name')).toBeFocused();
  await page.keyboard.type('Shopping.txt');
  await press(page, 'Enter');
  await expect(cell(page, 'Shopping.txt')).toBeFocused();
  await expectIdle(page);

  await press(page, 'Control+c', 'Control+v');
  await expect(cell(page, 'Shopping (2).txt')).toBeFocused();
  await expectIdle(page);

  await press(page, 'Control+x', 'Control+Home', 'Enter');
  await expectFolder(page, 'My files › Documents › Letters');
  await press(page, 'Control+v');
  await expectRows(page, ['Landlord.txt', 'Shopping (2).txt']);
  await expectStored(page, {
    ...before,
    'Documents/Shopping.txt': 'Buy milk',
    'Documents/Letters/Shopping (2).txt': 'Buy milk',
  });
  await expectIdle(page);

  await press(page, 'Backspace');
  await expect(cell(page, 'Letters')).toBeFocused();
  await press(page, 'Shift+F10');
  await expect(page.getByRole('menuitem', { name: 'Open' })).toBeFocused();
  await press(page, 'End', 'Enter');
  await expect(notice(page, '“Letters” deleted')).toBeVisible();
  await expectRows(page, ['Notes.txt', 'Recipe.md', 'Shopping.txt']);

  await press(page, 'Control+k');
  await expect(page.getByRole('dialog').getByRole('combobox')).toBeFocused();
  await page.keyboard.type('undo');
  await press(page, 'Enter');
  await expectSelected(page, ['Letters']);
  await press(page, 'Control+z', 'Control+z', 'Control+z', 'Control+z');
  await expectStored(page, before);
  await expectRows(page, ['Letters', 'Notes.txt', 'Recipe.md']);
});

test('the selection enables the actions, and a file opens', async ({ page }) => {
  await expect(tool(page, 'Delete')).toHaveAccessibleDescription(/Select files or folders/);
  await cell(page, 'Logs').click();
  await expect(tool(page, 'Rename…')).toBeEnabled();
  await expect(tool(page, 'Download')).toHaveAccessibleDescription(/Select a file, not a folder/);
  await cell(page, 'Notes.txt').click({ modifiers: ['Control'] });
  await expect(tool(page, 'Rename…')).toBeDisabled();
  await expect(tool(page, 'Delete')).toBeEnabled();
  await expect(page.locator('#summary')).toHaveText('9 items · 2 selected · 18 B');
  await cell(page, 'Notes.txt').dblclick();
  await expect(textbox(page, 'Content')).toHaveValue(PLUMBER);
});

test('a bad name gets a message, and creates nothing', async ({ page }) => {
  const before = await stored(page);
  await tool(page, 'New file…').click();
  for (const [name, message] of [
    [' ', /./],
    ['../a', /cannot contain/],
    ['..', /cannot end with a dot/],
    ['ä'.repeat(128), /too long/],
    [' Notes.txt ', /already exists/],
    ['Logs', /already exists/],
  ]) {
    await textbox(page, 'Name').fill(name);
    await press(page, 'Enter');
    await expect(textbox(page, 'Name')).toHaveAccessibleDescription(message);
  }
  expect(await stored(page)).toEqual(before);
  await textbox(page, 'Name').fill('%b% {name}');
  await press(page, 'Enter');
  await expect(cell(page, '%b% {name}')).toBeVisible();
});

test('a clash asks, Escape skips, and Replace can be undone', async ({ page }) => {
  const before = await stored(page);
  await cell(page, 'Notes.txt').click();
  await tool(page, 'Copy').click();
  await enter(page, 'Documents');

  await tool(page, 'Paste').click();
  await expect(button(page, 'Skip')).toBeFocused();
  await press(page, 'Escape');
  await expectIdle(page);
  expect(await stored(page)).toEqual(before);
  await expect(tool(page, 'Undo')).toBeDisabled();

  await tool(page, 'Paste').click();
  await button(page, 'Keep both').click();
  const both = { ...before, 'Documents/Notes (2).txt': PLUMBER };
  await expectStored(page, both);

  await tool(page, 'Paste').click();
  await button(page, 'Replace').click();
  await expectStored(page, { ...both, 'Documents/Notes.txt': PLUMBER });
  await tool(page, 'Undo copy').click();
  await expectStored(page, both);

  await cell(page, 'Recipe.md').click();
  await tool(page, 'Rename…').click();
  await textbox(page, 'Name').fill('Letters');
  await press(page, 'Enter');
  await button(page, 'Replace').click();
  await expect.poll(async () => (await stored(page))['Documents/Letters']).toMatch(/Flatbread/);
  await tool(page, 'Undo rename').click();
  await expectStored(page, both);
});

test('a deleted folder comes back whole, until the trash is emptied', async ({ page }) => {
  const before = await stored(page);
  await cell(page, 'Projects').click();
  await tool(page, 'Delete').click();
  await expect(branch(page, 'Projects')).toBeHidden();
  await notice(page, 'deleted').getByRole('button', { name: 'Undo' }).click();
  await expect(branch(page, 'Projects')).toBeVisible();
  expect(await stored(page)).toEqual(before);

  await tool(page, 'Redo delete').click();
  await expect(cell(page, 'Projects')).toBeHidden();
  await page.getByRole('menuitem', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Empty trash…' }).click();
  await button(page, 'Empty trash').click();
  await expect(notice(page, 'The trash is empty.')).toBeVisible();
  expect(await stored(page, 'trash')).toEqual({});
  await expect(tool(page, 'Undo')).toBeDisabled();
  await page.reload();
  await expectRows(
    page,
    HOME.filter((name) => name !== 'Projects'),
  );
});

test('undo does not overwrite what another tab has made', async ({ page, context }) => {
  await cell(page, 'Notes.txt').click();
  await tool(page, 'Delete').click();
  await expect(cell(page, 'Notes.txt')).toBeHidden();
  const other = await context.newPage();
  await other.goto('/files/');
  await tool(other, 'New folder…').click();
  await textbox(other, 'Name').fill('Notes.txt');
  await press(other, 'Enter');
  await expect(branch(other, 'Notes.txt')).toBeVisible();

  await tool(page, 'Undo delete').click();
  await expect(notice(page, '“Notes.txt” already exists.')).toBeVisible();
  expect((await stored(page))['Notes.txt']).toBe(null);
  await tool(other, 'Undo new folder').click();
  await expect(branch(other, 'Notes.txt')).toBeHidden();
  await tool(page, 'Undo delete').click();
  await expect.poll(async () => (await stored(page))['Notes.txt']).toBe(PLUMBER);
});

for (const verb of ['Cut', 'Copy']) {
  test(`${verb}: a folder cannot go into itself`, async ({ page }) => {
    const before = await stored(page);
    await cell(page, 'Documents').click();
    await tool(page, verb).click();
    await enter(page, 'Documents');
    await cell(page, 'Letters').dblclick();
    await expectFolder(page, /Letters/);
    await tool(page, 'Paste').click();
    await expect(notice(page, '“Documents” cannot go into itself.')).toBeVisible();
    expect(await stored(page)).toEqual(before);
  });
}

for (const [verb, method] of [
  ['Cut', 'move'],
  ['Copy', 'createWritable'],
]) {
  test(`${verb}: a failure halfway leaves all as it was`, async ({ page }) => {
    const before = await stored(page);
    await cell(page, 'Documents').click();
    await tool(page, verb).click();
    await enter(page, 'Pictures');
    await interrupt(page, 'FileSystemFileHandle', method, 2, 'QuotaExceededError');
    await tool(page, 'Paste').click();
    await expect(notice(page, 'The storage is full.')).toBeVisible();
    await expect(page.getByText('That failed, and nothing was changed').first()).toBeVisible();
    expect([await stored(page), await stored(page, 'trash')]).toEqual([before, {}]);

    await tool(page, 'Paste').click();
    await expectRows(page, ['Documents', 'Mountain.svg', 'Sun.svg']);
    expect((await stored(page))['Pictures/Documents/Letters/Landlord.txt']).toMatch(/drips/);
  });
}

test('a cancelled copy leaves nothing behind', async ({ page }) => {
  const before = await stored(page);
  await cell(page, 'Documents').click();
  await tool(page, 'Copy').click();
  await interrupt(page, 'FileSystemFileHandle', 'createWritable', 1);
  await tool(page, 'Paste').click();
  await expect.poll(() => page.evaluate(() => !!window.resume)).toBe(true);
  await button(page, 'Cancel Paste').click();
  await resume(page);
  await expect(notice(page, 'Cancelled. Nothing was changed.')).toBeVisible();
  expect([await stored(page), await stored(page, 'trash')]).toEqual([before, {}]);
});

test('imported files are stored, come into view, and download as they were', async ({ page }) => {
  const before = await stored(page);
  const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  const many = Array.from({ length: 30 }, (_, index) => file(`Scan ${index}.txt`, 'scan'));
  await choose(page, tool(page, 'Import…'), [file('Notes.txt', 'new'), ...many]);
  await button(page, 'Skip').click();
  await expect(page.locator('#summary')).toHaveText(/^39 items · 30 selected/);
  await choose(page, tool(page, 'Import…'), [file('Zürich.txt', 'Grüezi')]);
  await expect(cell(page, 'Zürich.txt')).toBeInViewport();
  expect(await download(page, tool(page, 'Download'))).toEqual(['Zürich.txt', 'Grüezi']);
  await press(page, 'Control+z', 'Control+z');
  await expectStored(page, before);
});

test('view settings: checkboxes enable their fields, and each folder keeps its own', async ({ page }) => {
  const check = (name) => page.getByRole('checkbox', { name }).check();
  const background = () => page.locator('#table').evaluate((table) => getComputedStyle(table).backgroundColor);
  const plain = await background();

  await tool(page, 'View settings…').click();
  await expect(textbox(page, 'At least')).toBeDisabled();
  await check('Use colours of its own');
  await textbox(page, 'Background tint').fill('orange');
  await check('Sort by a column');
  await page.getByRole('combobox', { name: 'Column' }).click();
  await page.getByRole('option', { name: 'Size' }).click();
  await check('Filter by type');
  await page.getByRole('checkbox', { name: 'Picture' }).uncheck();
  await check('Filter by size');
  await textbox(page, 'At least').fill('20');
  await textbox(page, 'At most').fill('10 B');
  await button(page, 'Apply').click();
  await expect(textbox(page, 'At most')).toHaveAccessibleDescription('This is less than the lower limit.');
  await textbox(page, 'At most').fill('1 kB');
  await button(page, 'Apply').click();
  await expectRows(page, ['Budget.csv', 'Read me.md', ...FOLDERS]);
  await expect(page.locator('#summary')).toHaveText('6 items · 3 hidden by filters');
  expect(await background()).not.toBe(plain);

  await enter(page, 'Pictures');
  await expectRows(page, ['Mountain.svg', 'Sun.svg']);
  expect(await background()).toBe(plain);
  await tool(page, 'View settings…').click();
  await check('Filter by date');
  await page.getByLabel('Until', { exact: true }).fill('1/1/2000');
  await button(page, 'Apply').click();
  await expect(page.getByText('Nothing to show here')).toBeVisible();

  await page.reload();
  await expectRows(page, ['Budget.csv', 'Read me.md', ...FOLDERS]);
  await cell(page, 'Pictures').click();
  await tool(page, 'Rename…').click();
  await textbox(page, 'Name').fill('Art');
  await press(page, 'Enter');
  await enter(page, 'Art');
  await expect(page.locator('#summary')).toHaveText('0 items · 2 hidden by filters');
});

test('the splitter is remembered', async ({ page }) => {
  const divider = page.getByRole('separator', { name: 'Folders' });
  await divider.press('End');
  await page.reload();
  await expect(divider).toHaveAttribute('aria-valuenow', '60');
});

test('checksums show progress, disable changes, can be cancelled, and are right', async ({ page }) => {
  await enter(page, 'Logs');
  await interrupt(page, 'SubtleCrypto', 'digest', 4);
  await tool(page, 'Checksums').click();
  await expect
    .poll(() => page.getByRole('progressbar', { name: 'Checksums' }).evaluate(({ value }) => value))
    .toBeGreaterThan(0.4);
  await expect(tool(page, 'Import…')).toBeDisabled();
  await expect(tool(page, 'New file…')).toHaveAccessibleDescription(/Checksums/);
  await enter(page, 'Documents');
  await button(page, 'Cancel Checksums').click();
  await resume(page);
  await expect(notice(page, 'Cancelled.')).toBeVisible();
  await expectIdle(page);
  await expect(page.getByRole('dialog')).toBeHidden();

  await tool(page, 'Checksums').click();
  const files = await stored(page);
  const line = (name) => `${createHash('sha256').update(files[`Documents/${name}`]).digest('hex')}  ${name}\n`;
  await expect(page.getByRole('gridcell', { name: 'Letters/Landlord.txt' })).toBeVisible();
  const [, list] = await download(page, button(page, 'Save the list…'));
  expect(list).toBe(['Letters/Landlord.txt', 'Notes.txt', 'Recipe.md'].map(line).join(''));
});

const PICKERS = {
  async 'a file input'(page, outputDir) {
    mkdirSync(`${outputDir}/project/src`, { recursive: true });
    writeFileSync(`${outputDir}/project/src/main.c`, 'int main;');
    await choose(page, button(page, 'Browse a folder…'), `${outputDir}/project`);
  },
  async 'a handle'(page) {
    await page.evaluate(async () => {
      const project = await (await navigator.storage.getDirectory()).getDirectoryHandle('project', { create: true });
      const src = await project.getDirectoryHandle('src', { create: true });
      const file = await src.getFileHandle('main.c', { create: true });
      await new Blob(['int main;']).stream().pipeTo(await file.createWritable());
      window.showDirectoryPicker = async () => project;
    });
    await button(page, 'Browse a folder…').click();
  },
};

for (const [through, pick] of Object.entries(PICKERS)) {
  test(`a folder picked through ${through} is read-only, and can be copied from`, async ({ page }, { outputDir }) => {
    await pick(page, outputDir);
    await enter(page, 'src');
    await expectRows(page, ['main.c']);
    await expect(page.getByText('Read-only', { exact: true })).toBeVisible();
    await press(page, 'Backspace');
    await expectSelected(page, ['src']);
    await tool(page, 'Copy').click();
    await enter(page, 'src');
    for (const name of ['New file…', 'New folder…', 'Import…', 'Cut', 'Paste', 'Rename…', 'Delete']) {
      await expect(tool(page, name)).toBeDisabled();
      await expect(tool(page, name)).toHaveAccessibleDescription(/A picked folder is read-only/);
    }

    await page.getByRole('combobox', { name: 'Location' }).click();
    await page.getByRole('option', { name: 'My files' }).click();
    await tool(page, 'Paste').click();
    await expect(branch(page, 'src')).toBeVisible();
    expect((await stored(page))['src/main.c']).toBe('int main;');
  });
}

test('German takes over at once, and is remembered', async ({ page }) => {
  expect(Object.keys(de)).toEqual(Object.keys(en));
  await cell(page, 'Squares.csv').click();
  for (const name of ['View', 'Language']) await page.getByRole('menuitem', { name, exact: true }).click();
  await page.getByRole('menuitemradio', { name: 'Deutsch' }).click();
  await expect(page).toHaveTitle('Dateien');
  await expect(page.locator('#summary')).toHaveText('9 Elemente · 1 ausgewählt · 64,3 kB');
  await expect(page.getByRole('columnheader', { name: 'Größe' })).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Speicherort' })).toBeVisible();
  await expect(cell(page, 'Bild')).toBeVisible();
  await expect(branch(page, 'Meine Dateien')).toHaveAttribute('aria-selected', 'true');
  await expect(branch(page, 'Documents')).toBeVisible();
  await tool(page, 'Löschen').click();
  await expect(notice(page, '„Squares.csv“ gelöscht')).toBeVisible();
  await expect(
    page.locator('g-toolbar').getByRole('button', { name: /Rückgängig.*Löschen|Löschen rückgängig/ }),
  ).toBeEnabled();
  await page.reload();
  await expectFolder(page, 'Meine Dateien');
});

for (const [colorScheme, width] of [
  ['light', 1280],
  ['dark', 360],
]) {
  test(`is accessible in ${colorScheme} at ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize({ width, height: 800 });
    await cell(page, 'Notes.txt').click();
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    for (const key of ['Alt+n', 'Control+j', 'F9', 'Enter']) {
      await press(page, key);
      await expect(page.getByRole('dialog')).toBeVisible();
      await expectAccessible(page);
      await press(page, 'Escape');
      await expect(page.getByRole('dialog')).toBeHidden();
    }
  });
}
