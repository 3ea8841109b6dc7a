// Races Guiraffe against its peers. README.md has the method and the adapter interface.
import path from 'node:path';
import { cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { ROOT } from '../scripts/shell.mjs';
import { scenarios } from './page/scenarios.js';
import { measureSize } from './runner/bundle.mjs';
import { loadContenders, versionOf } from './runner/contenders.mjs';
import { runOnce } from './runner/measure.mjs';
import { printResults, printTargets } from './runner/report.mjs';
import { Results } from './runner/results.mjs';
import { startStage } from './runner/stage.mjs';
import { targets } from './targets.js';

const SIZE_PARTS = ['button', 'formSet', 'table', 'tree'];
const SCENARIOS = ['size', ...Object.keys(scenarios)];
const USAGE = `usage: npm run bench -- [${SCENARIOS.join('|')}]… [--only a,b | --named] [--runs n] [--scale n]
  [--library folder] [--json] [--profile] [--shots]`;

function readOptions() {
  const flag = { type: 'boolean' };
  const text = (value) => ({ type: 'string', default: value });
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      ...{ only: text(), runs: text('5'), scale: text('1'), library: text(ROOT) },
      ...{ named: flag, json: flag, profile: flag, shots: flag },
    },
  });
  const [runs, scale] = [Number(values.runs), Number(values.scale)];
  const isCount = (number) => Number.isInteger(number) && number > 0;
  if (!positionals.every((name) => SCENARIOS.includes(name)) || !isCount(runs) || !isCount(scale)) {
    throw new Error(USAGE);
  }
  const wanted = positionals.length ? positionals : SCENARIOS;
  return { ...values, runs, scale, wanted, library: path.resolve(values.library) };
}

async function weigh(contenders, { library }) {
  const results = new Results();
  for (const part of SIZE_PARTS) {
    for (const { name, [part]: adapter } of contenders) {
      if (adapter?.entry) results.add(name, part, await measureSize(adapter.entry, library));
    }
  }
  return results;
}

async function race(scenario, contenders, stage, options) {
  const { part, count: plainCount, limit = Infinity } = scenarios[scenario];
  const count = Math.min(plainCount * options.scale, limit);
  const named = ['guiraffe', ...targets.flatMap((target) => (target.scenario === scenario ? target.peers : []))];
  const field = contenders
    .filter((contender) => contender[part] && count <= (contender[part].max ?? Infinity))
    .filter(({ name }) => !options.named || named.includes(name));
  const urls = await Promise.all(field.map((contender) => stage.publish(scenario, count, contender)));
  const results = new Results(count);
  for (let run = 0; run < options.runs; run++) {
    for (let turn = 0; turn < field.length; turn++) {
      // Interleaved, with a different starter in each round.
      const at = (turn + run) % field.length;
      const { name } = field[at];
      if (results.failures[name]) continue;
      console.error(`${scenario} ${run + 1}/${options.runs} ${name}`);
      await runOnce(stage, urls[at], (step, values) => results.add(name, step, values), options).catch((error) => {
        results.failures[name] = `run ${run + 1}: ${error.message.split('\n')[0]}`;
      });
    }
  }
  return results;
}

async function main() {
  const options = readOptions();
  const contenders = await loadContenders(options.only?.split(','));
  const stage = options.wanted.some((name) => name !== 'size') ? await startStage(options) : undefined;
  const report = {
    runs: options.runs,
    processor: `${cpus().length} × ${cpus()[0].model}`,
    chromium: stage?.browser.version(),
    versions: [...new Set(contenders.flatMap((contender) => versionOf(contender, options.library) ?? []))],
    scenarios: {},
  };
  try {
    for (const name of options.wanted) {
      const results = await (name === 'size' ? weigh(contenders, options) : race(name, contenders, stage, options));
      report.scenarios[name] = { ...results.summary(contenders), load: loadavg()[0] };
      if (Object.keys(results.failures).length) process.exitCode = 1;
      if (!options.json) printResults(name, report.scenarios[name]);
    }
  } finally {
    await stage?.stop();
  }
  report.blockedRequests = [...(stage?.blocked ?? [])];
  if (options.json) return console.log(JSON.stringify(report));
  console.log(`\n${report.versions.join(', ')}\n${report.processor}`);
  if (stage) console.log(`Chromium ${report.chromium}; blocked requests: ${[...stage.blocked].join(' ') || 'none'}`);
  if (options.scale === 1) printTargets(report.scenarios);
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 2;
});
