import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { filesIn, ROOT } from '../scripts/shell.mjs';

test('every property in the styles exists, since a browser drops a misspelt one in silence', async ({ page }) => {
  const sources = filesIn(['components', 'theme'], /(?<!\.test)\.ts$/).map((file) =>
    readFileSync(`${ROOT}/${file}`, 'utf8'),
  );
  const styles = sources.flatMap((source) => source.match(/css`[^`]*`/g) ?? []).join('\n');
  const names = new Set(styles.match(/(?<=^ +)[a-z][a-z-]*(?=: )/gm));
  expect(names).toContain('place-items');
  const unknown = await page.evaluate((all) => all.filter((name) => !CSS.supports(name, 'initial')), [...names]);
  expect(unknown).toEqual([]);
});
