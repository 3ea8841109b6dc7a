import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { MAX_MEASURED, MeasuredRows } from './measured-rows.js';
import { RowFitter } from './row-fitter.js';
import { MAX_SPACER, ScrollGeometry } from './scroll-geometry.js';

const SEEDED = { seed: 15, numRuns: 150 };
const integer = (min, max) => fc.integer({ min, max });

describe('MeasuredRows', () => {
  it('agrees with a plain list of heights', () => {
    const batches = fc.array(fc.array(fc.tuple(integer(0, 59), integer(1, 900))), { maxLength: 5 });
    const property = fc.property(integer(8, 80), batches, integer(0, 60), (estimate, batches, count) => {
      const rows = Object.assign(new MeasuredRows(estimate), { count: 60 });
      const heights = Array(60).fill(estimate);
      for (const batch of batches.map((pairs) => new Map(pairs))) {
        const changes = [...batch].some(([index, height]) => heights[index] !== height);
        for (const [index, height] of batch) heights[index] = height;
        assert.equal(rows.record(batch), changes);
      }
      rows.count = count;
      let top = 0;
      for (const [index, height] of heights.slice(0, count).entries()) {
        assert.deepEqual([rows.topOf(index), rows.heightOf(index)], [top, height]);
        assert.deepEqual([rows.indexAt(top), rows.indexAt(top + height - 0.5)], [index, index]);
        assert.equal(rows.rowsIn(top + height / 2, 0), index + 0.5);
        top += height;
      }
      assert.deepEqual([rows.height, rows.indexAt(top)], [top, count]);
    });
    fc.assert(property, SEEDED);
  });

  it('remembers a limited number of heights, and forgets the furthest', () => {
    const rows = Object.assign(new MeasuredRows(30), { count: 1_000_000 });
    for (let first = 0; first < 5000; first += 20) {
      rows.record(new Map(Array.from({ length: 20 }, (_, at) => [first + at, 31])));
      assert.ok(rows.height - 30_000_000 <= MAX_MEASURED);
    }
    assert.deepEqual([rows.heightOf(0), rows.heightOf(4600)], [30, 31]);
  });
});

/** A scroller that behaves as a browser's does, driven as the table drives it. */
function scrollerOf({ count, viewport, spread }) {
  const grown = new Map();
  const heightOf = (index) => grown.get(index) ?? 24 + ((Math.imul(index + 1, 0x9e3779b1) >>> 12) % spread);
  const geometry = Object.assign(new ScrollGeometry(undefined), { viewport });
  const state = { spacer: 0, moves: 0 };
  const limit = (scrollTop) => Math.max(0, Math.min(Math.round(scrollTop), state.spacer - viewport));
  const fitter = new RowFitter(geometry, {
    render() {
      const { first, end } = geometry.window;
      state.rendered = Array.from({ length: end - first }, (_, at) => first + at);
      return new Map(state.rendered.map((index) => [index, heightOf(index)]));
    },
    isTypical: () => true,
    current: () => -1,
    setSpacer: (height) => (state.spacer = height),
    move: (scrollTop) => (state.moves++, limit(scrollTop)),
  });
  geometry.rows = fitter.rows;
  fitter.resize(count);
  const update = (isScrolling = false) => {
    fitter.fit();
    if (!fitter.isAligned && (!isScrolling || fitter.isNearEdge)) fitter.align();
  };
  update();
  return {
    state,
    fitter,
    geometry,
    grown,
    update,
    scroll(scrollTop) {
      if (limit(scrollTop) === geometry.scrollTop) return;
      geometry.follow(limit(scrollTop));
      fitter.scrolled();
      update(true);
    },
    /** By index, where each row that shows has its top on the screen. They have to fill it without a gap. */
    screen() {
      const tops = state.rendered.map((index) => [index, geometry.topInSpacer(index) - geometry.scrollTop]);
      const shown = tops.filter(([index, top]) => top < viewport && top + heightOf(index) > 0);
      let bottom = shown[0][1];
      assert.ok(bottom <= 0);
      for (const [index, top] of shown) {
        assert.equal(top, bottom);
        bottom += heightOf(index);
      }
      assert.ok(bottom >= viewport || (shown[0][0] === 0 && shown.length === count));
      return new Map(shown);
    },
    showsEnd() {
      return this.screen().get(count - 1) + heightOf(count - 1) <= viewport;
    },
  };
}

describe('RowFitter', () => {
  const shapes = fc.record({
    count: fc.oneof(integer(1, 300), integer(1000, 60_000), integer(200_000, 5_000_000)),
    viewport: integer(100, 900),
    spread: fc.constantFrom(1, 40, 200, 1500),
  });
  const places = integer(0, 100).map((percent) => percent / 100);

  it('moves what is in view by exactly what is scrolled, after any jump', () => {
    const steps = fc.array(fc.option(integer(-90, 90), { freq: 8 }), { maxLength: 80, size: 'max' });
    const property = fc.property(shapes, places, steps, (shape, place, steps) => {
      const scroller = scrollerOf(shape);
      const { geometry, state } = scroller;
      scroller.scroll(place * state.spacer);
      for (const step of steps) {
        const before = scroller.screen();
        const wanted = geometry.scrollTop + step;
        const reachesEdge = wanted < 1 || wanted > state.spacer - shape.viewport - 2;
        // A step of `null` is a pause, in which the scrollbar is put right.
        if (step === null) scroller.update();
        else scroller.scroll(wanted);
        for (const [index, top] of scroller.screen()) {
          if (before.has(index) && !(step && reachesEdge)) assert.equal(before.get(index) - top, step ?? 0);
        }
      }
    });
    fc.assert(property, SEEDED);
  });

  it('leaves the scroller alone during a gesture, and puts it right afterwards', () => {
    const scroller = scrollerOf({ count: 10_000, viewport: 400, spread: 200 });
    const { geometry, state, fitter } = scroller;
    scroller.scroll(state.spacer / 2);
    const { spacer, moves } = state;
    for (let step = 0; step < 50; step++) scroller.scroll(geometry.scrollTop - 100);
    assert.deepEqual([state.spacer, state.moves, geometry.shift !== 0], [spacer, moves, true]);
    scroller.update();
    assert.deepEqual([state.spacer, geometry.shift], [fitter.rows.height, 0]);
  });

  it('reaches both ends by the scrollbar and by steps, and any row that it aims at', () => {
    const property = fc.property(shapes, places, (shape, place) => {
      const scroller = scrollerOf(shape);
      const { geometry, state, fitter } = scroller;
      scroller.scroll(Infinity);
      assert.ok(scroller.showsEnd() && state.spacer <= MAX_SPACER);
      const index = Math.floor(place * (shape.count - 1));
      fitter.aimAt(() => geometry.offsetToReveal(index, 'start'));
      scroller.update();
      assert.ok(scroller.screen().get(index) === 0 || scroller.showsEnd());
      scroller.scroll(Math.min(geometry.scrollTop, 6000));
      while (geometry.scrollTop > 0) scroller.scroll(geometry.scrollTop - 300);
      assert.equal(scroller.screen().get(0), 0);
    });
    fc.assert(property, SEEDED);
  });

  it('holds a row in view still when all rows change their heights', () => {
    const property = fc.property(shapes, integer(5, 90), integer(1, 300), (shape, percent, growth) => {
      fc.pre(shape.count >= 1000);
      const scroller = scrollerOf(shape);
      scroller.scroll((percent / 100) * scroller.state.spacer);
      const before = scroller.screen();
      for (const index of scroller.state.rendered)
        scroller.grown.set(index, scroller.fitter.rows.heightOf(index) + growth);
      scroller.fitter.forget();
      scroller.update();
      assert.ok([...scroller.screen()].some(([index, top]) => before.get(index) === top));
    });
    fc.assert(property, SEEDED);
  });
});
