import { defineConfig } from '@playwright/test';
import { CHROMIUM_ARGS, findChromium } from './scripts/browsers.mjs';

// Kept in the environment, so that the workers do not look again.
process.env.GUIRAFFE_CHROMIUM ??= await findChromium();

export default defineConfig({
  testDir: 'e2e',
  projects: [
    { name: 'e2e', testMatch: '*.test.ts', testIgnore: ['catalog.test.ts', '**/e2e/{servers,engines}/**'] },
    { name: 'servers', testMatch: '**/e2e/servers/*.test.ts' },
    { name: 'catalog', testMatch: 'catalog.test.ts', fullyParallel: true },
    // A run empties its folder first, and another may be under way.
  ].map((project) => ({ ...project, outputDir: `test-results/${project.name}` })),
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  forbidOnly: !!process.env.CI,
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 800 },
    locale: 'en-US',
    launchOptions: { executablePath: process.env.GUIRAFFE_CHROMIUM, args: CHROMIUM_ARGS },
  },
});
