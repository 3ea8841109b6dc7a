/**
 * The clock of element tests. On a busy machine, a second may pass between two keys, so that a type-ahead forgets its
 * text or a toast goes. Here time advances by one step with each frame, however late that comes, and stands still while
 * the driver is at work. Timers, `performance.now` and the stamps of events follow it. `Date` and CSS animations do not.
 */
const FRAME_MS = 16;

/** Reading the clock takes a moment, so that a loop which works until a deadline comes to an end. */
const READING_MS = 0.05;

const real = { setTimeout: setTimeout.bind(window), clearTimeout: clearTimeout.bind(window) };
const timers = new Map();
const stamps = new WeakMap();
let now = performance.now();
let stops = 0;
let isTicking = false;
/** Far from the ids of the browser, which still runs the timers that have no delay. */
let lastId = 2 ** 30;

function tick() {
  isTicking = false;
  if (!stops) passTime(FRAME_MS);
  keepTicking();
}

function keepTicking() {
  if (isTicking || !timers.size) return;
  isTicking = true;
  requestAnimationFrame(tick);
}

function addTimer(work, delay, repeats) {
  timers.set(++lastId, { work, delay, repeats, due: now + delay });
  keepTicking();
  return lastId;
}

/** Moves the clock on. Each timer that is then due runs in a task of its own. */
export function passTime(milliseconds) {
  now += milliseconds;
  const due = [...timers].filter(([, timer]) => timer.due <= now).sort(([, a], [, b]) => a.due - b.due);
  for (const [id, timer] of due) {
    timer.due = timer.repeats ? now + timer.delay : Infinity;
    real.setTimeout(() => {
      if (!timers.has(id)) return;
      if (!timer.repeats) timers.delete(id);
      timer.work();
    });
  }
}

/** Stops the clock until `work` is done. */
export async function outsideTime(work) {
  stops++;
  try {
    return await work();
  } finally {
    stops--;
  }
}

/** Lets one frame's time pass, also when no timer is waiting. */
export async function nextFrame() {
  const wasTicking = isTicking;
  await new Promise(requestAnimationFrame);
  if (!wasTicking && !isTicking) now += FRAME_MS;
}

window.setTimeout = (work, delay, ...args) =>
  delay > 0 ? addTimer(() => work(...args), delay, false) : real.setTimeout(work, 0, ...args);
window.setInterval = (work, delay, ...args) => addTimer(() => work(...args), delay, true);
window.clearTimeout = (id) => timers.delete(id) || real.clearTimeout(id);
window.clearInterval = window.clearTimeout;
performance.now = () => (now += READING_MS);
Object.defineProperty(Event.prototype, 'timeStamp', {
  get() {
    if (!stamps.has(this)) stamps.set(this, now);
    return stamps.get(this);
  },
});
