// Runs the suites named as arguments (by default models, chromium and e2e), and ends with their total.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { findChromium } from './browsers.mjs';
import { ensureInstalled, filesIn, node, ROOT } from './shell.mjs';

const nodeTests = (files, prepare) => ({
  prepare,
  command: [process.execPath, '--import=tsx', '--test', '--test-reporter=spec', ...files],
  counts: { passed: /^ℹ pass (\d+)/gm, failed: /^ℹ fail (\d+)/gm, skipped: /^ℹ skipped (\d+)/gm },
});

const elements = (browser, ...wrapper) => ({
  command: [...wrapper, process.execPath, 'node_modules/@web/test-runner/dist/bin.js'],
  env: { BROWSER: browser },
  counts: { passed: /(\d+) passed,/g, failed: /(\d+) failed(?:,|$)/gm, skipped: /(\d+) skipped/g },
});

const playwright = (project, prepare) => ({
  prepare,
  command: [process.execPath, 'node_modules/@playwright/test/cli.js', 'test', `--project=${project}`],
  counts: { passed: /^ +(\d+) passed/gm, failed: /^ +(\d+) failed/gm, skipped: /^ +(\d+) skipped/gm },
});

let built = false;

function build() {
  if (!built) node('scripts/build.mjs');
  built = true;
}

const testsIn = (...folders) => filesIn(folders, /\.test\.(ts|mjs)$/);

const SUITES = {
  models: nodeTests(testsIn('core', 'remote', 'actions', 'forms', 'data', 'scripts', 'examples')),
  chromium: elements('chromium'),
  firefox: elements('firefox'),
  webkit: elements('webkit', 'xvfb-run', '--auto-servernum'),
  e2e: playwright('e2e', build),
  servers: playwright('servers', build),
  catalog: playwright('catalog', () => node('scripts/storybook.mjs', 'build')),
  package: nodeTests(testsIn('e2e/package'), build),
  frameworks: nodeTests(testsIn('e2e/frameworks'), () => {
    ensureInstalled(path.join(ROOT, 'e2e/frameworks'));
    build();
  }),
};

const WITHOUT_CHROMIUM = ['models', 'firefox', 'webkit'];

/** Runs a suite, and reads its counts from the last that its runner printed. */
async function run({ prepare, command: [program, ...args], env, counts }) {
  prepare?.();
  const child = spawn(program, args, {
    cwd: ROOT,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  }).on('error', () => stop(`Could not run ${program}. Is it installed?`));
  let output = '';
  child.stdout
    .setEncoding('utf8')
    .on('data', (text) => (output += text))
    .pipe(process.stdout);
  const status = await new Promise((resolve) => child.on('close', resolve));
  const count = (name) => Number([...stripVTControlCharacters(output).matchAll(counts[name])].at(-1)?.[1] ?? 0);
  // A runner that crashed, or ran nothing, has failed though no test has.
  const broken = status !== 0 || !count('passed');
  return { passed: count('passed'), failed: Math.max(count('failed'), Number(broken)), skipped: count('skipped') };
}

function stop(message) {
  console.error(message);
  process.exit(1);
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['models', 'chromium', 'e2e'];
for (const name of names)
  if (!SUITES[name]) stop(`Unknown suite "${name}". There are: ${Object.keys(SUITES).join(', ')}.`);

ensureInstalled();
if (names.some((name) => !WITHOUT_CHROMIUM.includes(name))) {
  process.env.CHROME_BIN = await findChromium().catch(({ message }) => stop(message));
}

const total = { passed: 0, failed: 0, skipped: 0 };
for (const name of names) {
  console.log(`\n== ${name}`);
  for (const [kind, count] of Object.entries(await run(SUITES[name]))) total[kind] += count;
}
console.log(`\n${total.passed} passed, ${total.failed} failed${total.skipped ? `, ${total.skipped} skipped` : ''}`);
process.exitCode = total.failed ? 1 : 0;
