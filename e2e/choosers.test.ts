import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { bundle, expect, show, test } from './fixtures.js';

/** Opens a page whose button awaits `call`, and returns the function that presses it. */
async function offer(page, setUp, call) {
  const script = `import * as choosers from 'guiraffe/components/file-chooser';
    const paths = async (directory) => directory && [directory.name, ...(await Array.fromAsync(directory.files(), ({ path }) => path))];
    ${setUp}
    document.querySelector('button').onclick = async () => (document.querySelector('output').value = JSON.stringify(await (${call})));`;
  await show(page, `<button>Go</button><output></output>`, await bundle(script));
  return () => page.getByRole('button').click();
}
const expectResult = (page, value) => expect(page.locator('output')).toHaveText(JSON.stringify(value));

test.describe('without the File System Access API', () => {
  const REMOVED = 'window.showOpenFilePicker = window.showSaveFilePicker = window.showDirectoryPicker = undefined;';

  test('files and a directory come through a file input', async ({ page }, { outputDir }) => {
    mkdirSync(`${outputDir}/project/src`, { recursive: true });
    writeFileSync(`${outputDir}/project/src/main.c`, 'int main;');
    for (const [call, picked, expected] of [
      ['choosers.chooseFiles().then(([file]) => file.text())', 'project/src/main.c', 'int main;'],
      ['choosers.chooseDirectory().then(paths)', 'project', ['project', 'src/main.c']],
    ]) {
      const press = await offer(page, REMOVED, call);
      const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press()]);
      await chooser.setFiles(`${outputDir}/${picked}`);
      await expectResult(page, expected);
    }
  });

  test('saving downloads', async ({ page }) => {
    const press = await offer(page, REMOVED, `choosers.saveFile('Hello', { name: 'a.txt' })`);
    const [download] = await Promise.all([page.waitForEvent('download'), press()]);
    expect([download.suggestedFilename(), readFileSync(await download.path(), 'utf8')]).toEqual(['a.txt', 'Hello']);
  });
});

// No driver reaches those pickers, so they are replaced by ones that give real handles of the private file system.
test.describe('with the File System Access API', () => {
  test('what is saved can be opened, and found in its directory', async ({ page }) => {
    const setUp = `const root = await navigator.storage.getDirectory();
      const outer = await root.getDirectoryHandle('outer', { create: true });
      const inner = await outer.getDirectoryHandle('inner', { create: true });
      window.showSaveFilePicker = ({ suggestedName }) => inner.getFileHandle(suggestedName, { create: true });
      window.showOpenFilePicker = async () => [await inner.getFileHandle('a.txt')];
      window.showDirectoryPicker = async () => outer;`;
    const call = `choosers.saveFile('Hello', { name: 'a.txt' }).then(async (saved) =>
      [saved, await (await choosers.chooseFiles())[0].text(), await choosers.chooseDirectory().then(paths)])`;
    await (
      await offer(page, setUp, call)
    )();
    await expectResult(page, [true, 'Hello', ['outer', 'inner/a.txt']]);
  });

  test('cancelling gives nothing', async ({ page }) => {
    const setUp = `window.showOpenFilePicker = window.showSaveFilePicker = window.showDirectoryPicker = () => Promise.reject(new DOMException('', 'AbortError'));`;
    await (
      await offer(
        page,
        setUp,
        `Promise.all([choosers.chooseFiles(), choosers.saveFile('', { name: 'a' }), choosers.chooseDirectory()])`,
      )
    )();
    await expectResult(page, [[], false, null]);
  });
});
