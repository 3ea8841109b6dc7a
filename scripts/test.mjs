// Runs the suites named as arguments (by default models, chromium and e2e), and ends with their times and their total.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { findChromium } from './browsers.mjs';
import { ensureBuilt } from './built.mjs';
import { ensureInstalled, filesIn, ROOT } from './shell.mjs';

/** A browser spends much of its time waiting for frames and for its driver, so two suites fill the cores better. */
const SUITES_AT_ONCE = 2;

const ENGINES = ['firefox', 'webkit', 'chromium'];
const MODEL_FOLDERS = ['core', 'remote', 'actions', 'forms', 'data', 'cli'];

const testsIn = (...folders) => filesIn(folders, /\.test\.(ts|mjs)$/);

/** A suite has a function that gives its `commands`, and patterns that find its `counts` in what they print. */
const nodeTests = (findFiles) => ({
  commands: async () => [
    [process.execPath, '--enable-source-maps', '--test', '--test-reporter=spec', ...(await findFiles())],
  ],
  counts: { passed: /^ℹ pass (\d+)/gm, failed: /^ℹ fail (\d+)/gm, skipped: /^ℹ skipped (\d+)/gm },
});

const elements = (browser, ...wrapper) => ({
  commands: () => [[...wrapper, process.execPath, 'node_modules/@web/test-runner/dist/bin.js']],
  env: { BROWSER: browser },
  counts: { passed: /(\d+) passed,/g, failed: /(\d+) failed(?:,|$)/gm, skipped: /(\d+) skipped/g },
});

const playwright = (project, ...before) => ({
  commands: () => [
    ...before,
    [process.execPath, 'node_modules/@playwright/test/cli.js', 'test', `--project=${project}`],
  ],
  counts: { passed: /^ +(\d+) passed/gm, failed: /^ +(\d+) failed/gm, skipped: /^ +(\d+) skipped/gm },
});

/** In the order in which they start: the longest first, so that the last ones end together. */
const SUITES = {
  firefox: elements('firefox'),
  webkit: elements('webkit', 'xvfb-run', '--auto-servernum'),
  chromium: elements('chromium'),
  e2e: playwright('e2e'),
  catalog: playwright('catalog', [process.execPath, 'scripts/storybook.mjs', 'build']),
  package: nodeTests(() => testsIn('e2e/package')),
  servers: playwright('servers'),
  models: nodeTests(async () => [
    ...(await bundleModelTests(testsIn(...MODEL_FOLDERS))),
    ...testsIn('scripts', 'examples'),
  ]),
  frameworks: nodeTests(() => testsIn('e2e/frameworks')),
};

const WITHOUT_CHROMIUM = ['models', 'firefox', 'webkit'];

/** The lines in which the runners say that all is well so far. */
const PROGRESS = /^(\s*[✔✓▶].*|\w+: \|.*|Running tests\.\.\.)$/gm;

/** What the suites that failed have printed. It comes last, where a shortened log still shows it. */
const failures = [];

function stop(message) {
  console.error(message);
  process.exit(1);
}

/** Resolves to the exit status. All that the command prints goes to `print`. */
function execute([program, ...args], env, print) {
  const child = spawn(program, args, { cwd: ROOT, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] });
  child.on('error', () => stop(`Could not run ${program}. Is it installed?`));
  for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', print);
  return new Promise((resolve) => child.on('close', resolve));
}

/** Runs a suite, and reads its counts from the last that its runner printed. Beside others, it prints nothing yet. */
async function run(name, isAlone) {
  const { commands, env, counts } = SUITES[name];
  const started = performance.now();
  let output = '';
  let status = 0;
  const print = (text) => {
    output += text;
    if (isAlone) process.stdout.write(text);
  };
  console.log(`== ${name} starts`);
  for (const command of await commands()) status ||= (await execute(command, env, print)) ?? 1;
  const text = stripVTControlCharacters(output);
  const count = (kind) => Number([...text.matchAll(counts[kind])].at(-1)?.[1] ?? 0);
  // A runner that crashed, or ran nothing, has failed though no test has.
  const broken = status !== 0 || !count('passed');
  const seconds = Math.round((performance.now() - started) / 1000);
  if (broken && !isAlone)
    failures.push(`\n== ${name} has failed\n${text.replace(PROGRESS, '').replace(/\n{3,}/g, '\n\n')}`);
  return {
    seconds,
    passed: count('passed'),
    failed: Math.max(count('failed'), Number(broken)),
    skipped: count('skipped'),
  };
}

const names = process.argv.length > 2 ? process.argv.slice(2) : ['models', 'chromium', 'e2e'];
for (const name of names)
  if (!SUITES[name]) stop(`Unknown suite "${name}". There are: ${Object.keys(SUITES).join(', ')}.`);

ensureInstalled();
// It needs esbuild, which may have been installed just now.
const { bundleElementTests, bundleModelTests } = await import('./test-bundles.mjs');
if (names.includes('frameworks')) ensureInstalled(path.join(ROOT, 'e2e/frameworks'));
if (names.some((name) => name !== 'models')) ensureBuilt();
if (names.some((name) => ENGINES.includes(name))) await bundleElementTests(testsIn('components', 'e2e/engines'));
if (names.some((name) => !WITHOUT_CHROMIUM.includes(name))) {
  process.env.CHROME_BIN = await findChromium().catch(({ message }) => stop(message));
}

const waiting = Object.keys(SUITES).filter((name) => names.includes(name));
const results = {};
async function work() {
  while (waiting.length) {
    const name = waiting.shift();
    results[name] = await run(name, names.length === 1);
  }
}
await Promise.all(Array.from({ length: SUITES_AT_ONCE }, work));

const total = (kind) => Object.values(results).reduce((sum, result) => sum + result[kind], 0);
for (const failure of failures) console.log(failure);
console.table(results);
console.log(`${Math.round(performance.now() / 1000)} seconds in all`);
console.log(
  `\n${total('passed')} passed, ${total('failed')} failed${total('skipped') ? `, ${total('skipped')} skipped` : ''}`,
);
process.exitCode = total('failed') ? 1 : 0;
