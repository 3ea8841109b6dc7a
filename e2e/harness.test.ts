import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { expect, test } from '@playwright/test';
import { ROOT } from '../scripts/shell.mjs';

test('a console error or a policy violation fails an element test', () => {
  const args = ['node_modules/@web/test-runner/dist/bin.js', '--files', 'testing/failing.test.ts'];
  const env = { ...process.env, BROWSER: 'chromium' };
  const { status, stdout } = spawnSync(process.execPath, args, { cwd: ROOT, env, encoding: 'utf8' });
  const output = stripVTControlCharacters(stdout);
  expect(output).toContain('1 passed, 2 failed');
  expect(output).toMatch(/logs an error\s+Error: Unexpected console errors:\s+Unexpected/);
  expect(output).toMatch(/breaks the policy\s+Error: Unexpected console errors:\s+Policy violation/);
  expect(status).toBe(1);
});
