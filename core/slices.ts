import type { MaybePromise } from './maybe-async.js';

/** Long work, written as a generator that yields wherever it may be paused: how far it is (0 to 1), if it knows. */
export type Work<T> = Generator<number | void, T, void>;

export interface SliceOptions {
  readonly signal?: AbortSignal;
  /** Called at each pause. */
  readonly progress?: (fraction: number) => void;
}

/** Short enough that typing and scrolling stay fluent, long enough that the frames in between cost little. */
const SLICE_MS = 20;

/** How many cheap steps go between two yields. */
const STRIDE = 4096;

/** A message is not delayed as nested timers are, and unlike `scheduler.yield` it lets frames be painted. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** For a loop of async steps that may each end at once: await the result between them, and the page stays responsive. */
export function pacer(): () => Promise<void> {
  let pauseAt = performance.now() + SLICE_MS;
  return async () => {
    if (performance.now() < pauseAt) return;
    await nextTask();
    pauseAt = performance.now() + SLICE_MS;
  };
}

/** Does `work` without freezing the page. What fits in one slice is returned at once; an abort rejects. */
export function runSliced<T>(work: Work<T>, options: SliceOptions = {}): MaybePromise<T> {
  options.signal?.throwIfAborted();
  let fraction: number | undefined;
  for (const end = performance.now() + SLICE_MS; performance.now() < end;) {
    const step = work.next();
    if (step.done) return step.value;
    fraction = step.value ?? fraction;
  }
  if (fraction !== undefined) options.progress?.(fraction);
  return nextTask().then(() => runSliced(work, options));
}

/**
 * Covers 0 to `count` in short runs; `cost` says how many cheap steps each item takes. The loop itself stays in a plain
 * function, which engines optimise best.
 */
export function* inRuns(count: number, run: (start: number, end: number) => void, cost = 1): Work<void> {
  const stride = Math.ceil(STRIDE / (cost || 1));
  for (let start = 0; start < count; start += stride) {
    const end = Math.min(start + stride, count);
    run(start, end);
    yield end / count;
  }
}

/** Makes `work` one portion of something longer: its progress is reported as going from `from` to `to`. */
export function* portion<T>(from: number, to: number, work: Work<T>): Work<T> {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
    yield from + (to - from) * (step.value ?? 0);
  }
}
