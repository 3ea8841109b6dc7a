import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { BENCH } from './contenders.mjs';
import { median } from './results.mjs';

const RUN_TIMEOUT_MS = 180_000;

/** build/SCENARIO/CONTENDER/NAME */
function fileFor(page, name) {
  const folder = path.join(BENCH, 'build', path.dirname(new URL(page.url()).pathname));
  mkdirSync(folder, { recursive: true });
  return path.join(folder, name);
}

async function metersOf(page) {
  const cdp = await page.context().newCDPSession(page);
  // The main thread's CPU time, which other processes disturb less than they do the clock.
  await cdp.send('Performance.enable', { timeDomain: 'threadTicks' });
  const times = async () => {
    const { metrics } = await cdp.send('Performance.getMetrics');
    const ms = (name) => metrics.find((metric) => metric.name === name).value * 1000;
    return { busyMs: ms('TaskDuration'), styleMs: ms('RecalcStyleDuration'), layoutMs: ms('LayoutDuration') };
  };
  return {
    async timesOnceQuiet() {
      let now = await times();
      for (let attempt = 0, before = -Infinity; attempt < 30 && now.busyMs - before > 2; attempt++) {
        await sleep(100);
        [before, now] = [now.busyMs, await times()];
      }
      return now;
    },
    async heap() {
      await cdp.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize = 0 } = await cdp.send('Runtime.getHeapUsage');
      return (usedSize + backingStorageSize) / 1e6;
    },
    /** Returns the function that ends the profile and saves it. */
    async startProfile() {
      await cdp.send('Profiler.enable');
      await cdp.send('Profiler.start');
      return async (file) => writeFileSync(file, JSON.stringify((await cdp.send('Profiler.stop')).profile));
    },
  };
}

async function runSteps(page, record, { profile, shots }) {
  const meters = await metersOf(page);
  const call = (step, method) => page.evaluate(([step, method]) => window.steps[step][method]?.(), [step, method]);
  const steps = await page.evaluate(() =>
    Object.entries(window.steps).flatMap(([name, step]) => (step ? { name, keys: step.keys, heap: step.heap } : [])),
  );
  for (const { name, keys, heap } of steps) {
    await call(name, 'before');
    const heapBefore = await meters.heap();
    const saveProfile = profile && (await meters.startProfile());
    const start = await meters.timesOnceQuiet();
    const results = [];
    for (const key of keys ?? [null]) {
      if (key) await page.keyboard.press(key);
      results.push(await call(name, 'run'));
    }
    const end = await meters.timesOnceQuiet();
    if (saveProfile) await saveProfile(fileFor(page, `${name}.cpuprofile`));
    await call(name, 'verify');
    if (shots) await page.screenshot({ path: fileFor(page, `${name}.png`) });

    const [{ note, ms }] = results;
    const spent = Object.fromEntries(Object.keys(end).map((key) => [key, (end[key] - start[key]) / results.length]));
    record(name, ms === undefined ? { note } : { note, paintedMs: median(results.map(({ ms }) => ms)), ...spent });
    if (heap) record('heap', { MB: (await meters.heap()) - heapBefore });
  }
}

/** Runs the steps of the page at `url` in a fresh context, and passes each result to `record`. */
export async function runOnce(stage, url, record, options) {
  const viewport = { width: 1280, height: 900 };
  const context = await stage.browser.newContext({ viewport, locale: 'en-US', serviceWorkers: 'block' });
  let timer;
  try {
    await context.route(
      ({ origin }) => origin !== stage.origin,
      (route) => (stage.blocked.add(route.request().url()), route.abort()),
    );
    const page = await context.newPage();
    await new Promise((resolve, reject) => {
      page.on('pageerror', reject);
      timer = setTimeout(() => reject(new Error(`The run took over ${RUN_TIMEOUT_MS / 1000} s.`)), RUN_TIMEOUT_MS);
      page
        .goto(url)
        .then(() => runSteps(page, record, options))
        .then(resolve, reject);
    });
  } finally {
    clearTimeout(timer);
    await context.close();
  }
}
