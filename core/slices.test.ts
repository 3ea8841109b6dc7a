import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { inRuns, runSliced, portion } from './slices.js';

function clock(t, step) {
  let now = 0;
  t.mock.method(performance, 'now', () => (now += step));
}

describe('runSliced', () => {
  it('finishes short work at once', (t) => {
    clock(t, 0);
    let covered = 0;
    assert.equal(runSliced(inRuns(10_000, (start, end) => (covered += end - start))), undefined);
    assert.equal(covered, 10_000);
  });

  it('pauses long work, and reports the progress of its portions', async (t) => {
    clock(t, 15);
    const seen = [];
    const done = runSliced(
      portion(
        0.5,
        1,
        inRuns(8192, () => {}),
      ),
      { progress: (fraction) => seen.push(fraction) },
    );
    assert.deepEqual(seen, [0.75]);
    await done;
    assert.deepEqual(seen, [0.75, 1]);
  });

  it('stops at an abort', async (t) => {
    clock(t, 15);
    const controller = new AbortController();
    let runs = 0;
    const done = runSliced(
      inRuns(100_000, () => runs++),
      controller,
    );
    controller.abort();
    await assert.rejects(done, { name: 'AbortError' });
    assert.equal(runs, 1);
  });
});
