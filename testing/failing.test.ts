/** Meant to fail, and so part of no suite: e2e/harness.test.ts runs it, to see that the guards of page.ts work. */
import { expectErrors, settle } from './index.js';

it('logs an error', () => console.error('Unexpected'));

it('breaks the policy', async () => {
  const violation = new Promise((resolve) => document.addEventListener('securitypolicyviolation', resolve));
  document.body.setAttribute('style', 'color: red');
  await violation;
  await settle();
});

it('logs an error that it expects', async () => {
  console.error('Expected');
  await expectErrors('Expected');
});
