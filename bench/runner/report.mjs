import { targets } from '../targets.js';

/** Shares of `busyMs`, shown without ratio and range. */
const SHARES = ['styleMs', 'layoutMs'];

const number = (value) => value.toFixed(value < 100 ? 1 : 0);

function describe([metric, { median, ratio, samples }]) {
  const text = `${metric} ${number(median)}`;
  if (SHARES.includes(metric)) return text.padEnd(15);
  const range = samples.length > 1 ? ` [${number(Math.min(...samples))}-${number(Math.max(...samples))}]` : '';
  return `${text}${ratio === null ? '' : ` (${ratio.toFixed(2)}x)`}${range} `.padEnd(38);
}

export function printResults(scenario, { count, steps, failures, load }) {
  const title = count ? `${scenario}, ${count.toLocaleString('en')} items` : scenario;
  console.log(`\n== ${title}: median (ratio to the best) [min-max]; load ${load.toFixed(1)}`);
  for (const [step, cells] of Object.entries(steps)) {
    console.log(step);
    for (const [name, { metrics, notes }] of Object.entries(cells)) {
      console.log(`  ${name.padEnd(14)}${Object.entries(metrics).map(describe).join('')}${notes.join('; ')}`.trimEnd());
    }
  }
  for (const [name, why] of Object.entries(failures)) console.log(`FAILED ${name}, ${why}`);
}

function rowFor({ work, scenario, steps, peers, atMost, metric = 'busyMs' }, results) {
  // NaN for a contender that lacks a step.
  const time = (name) =>
    steps.reduce((sum, step) => sum + results[scenario]?.steps[step]?.[name]?.metrics[metric].median, 0);
  const [best] = peers.filter(time).sort((a, b) => time(a) - time(b));
  if (!best || !time('guiraffe')) return [];
  const ratio = time('guiraffe') / time(best);
  const absent = peers.filter((peer) => !time(peer));
  const verdict = `${ratio <= atMost ? 'met' : '**missed**'}${absent.length ? `, without ${absent.join(', ')}` : ''}`;
  return [[work, number(time('guiraffe')), `${number(time(best))} (${best})`, ratio.toFixed(2), atMost, verdict]];
}

/** A Markdown table of each target for which Guiraffe and a named peer have run. */
export function printTargets(results) {
  const rows = targets.flatMap((target) => rowFor(target, results));
  if (!rows.length) return;
  const head = ['Work', 'Guiraffe, ms', 'Best named peer, ms', 'Ratio', 'At most', 'Target'];
  console.log(`\n${[head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
