import { accessSync, constants, existsSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { npm, ROOT } from './shell.mjs';

/** Carries a Linux build of Chromium inside the package, for machines that can download nothing else. */
const PACKAGED = '@sparticuz/chromium@147.0.0';

export function onPath(...names) {
  for (const name of names) {
    for (const folder of (process.env.PATH ?? '').split(path.delimiter)) {
      try {
        accessSync(path.join(folder, name), constants.X_OK);
        return path.join(folder, name);
      } catch {
        // Not in this folder.
      }
    }
  }
}

async function packagedChromium() {
  if (process.platform !== 'linux') return undefined;
  const prefix = path.join(ROOT, '.cache/chromium');
  const entry = path.join(prefix, 'node_modules/@sparticuz/chromium/build/esm/index.js');
  if (!existsSync(entry) && !npm(['install', '--prefix', prefix, '--no-save', '--engine-strict=false', PACKAGED]))
    return undefined;
  return (await import(pathToFileURL(entry))).default.executablePath();
}

async function starts(executablePath) {
  const { chromium } = await import('playwright');
  try {
    await (await chromium.launch({ executablePath, args: CHROMIUM_ARGS })).close();
    return true;
  } catch {
    return false;
  }
}

export const CHROMIUM_ARGS = ['--disable-background-networking', '--disable-component-update'];

/**
 * The first Chromium that starts: `CHROME_BIN`, one on the `PATH`, Playwright's own, or the npm-packaged one. The
 * headless shell comes first, since it opens a page in half the time, unless the `whole` browser is asked for.
 */
export async function findChromium({ whole = false } = {}) {
  const candidates = [
    () => process.env.CHROME_BIN,
    () => !whole && onPath('chromium-headless-shell'),
    () => onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    async () => (await import('playwright')).chromium.executablePath(),
    packagedChromium,
  ];
  for (const candidate of candidates) {
    const executable = await candidate();
    if (executable && existsSync(executable) && (await starts(executable))) return executable;
  }
  throw new Error('No browser found: run "npx playwright install --with-deps chromium", or set CHROME_BIN.');
}

export function findFirefox() {
  const executable = process.env.FIREFOX_BIN ?? onPath('firefox-esr', 'firefox');
  if (!executable) throw new Error('No Firefox found: install firefox-esr, or set FIREFOX_BIN.');
  return executable;
}
