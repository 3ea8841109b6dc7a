import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { EqualRows } from './row-geometry.js';
import { MAX_SPACER, MAX_STEP, ScrollGeometry } from './scroll-geometry.js';

/** Rows that are in turn `low` and three times as high, to show that nothing relies on equal ones. */
function unequalRows(count, low) {
  const topOf = (index) => (index >> 1) * 4 * low + (index % 2) * low;
  const heightOf = (index) => (index % 2 ? 3 * low : low);
  const indexAt = (offset) => 2 * Math.floor(offset / (4 * low)) + (offset % (4 * low) < low ? 0 : 1);
  const rowsIn = (length, first) => {
    const end = topOf(first) + length;
    const last = indexAt(end);
    return last - first + (end - topOf(last)) / heightOf(last);
  };
  return { count, height: topOf(count), topOf, heightOf, indexAt, rowsIn };
}

/** A scroller that, like a browser's, takes only whole positions within its spacer. */
function scrollerOf({ count, rowHeight, viewport, isEqual }) {
  const rows = isEqual ? new EqualRows(count, rowHeight) : unequalRows(count, rowHeight);
  const geometry = Object.assign(new ScrollGeometry(rows), { viewport });
  const range = Math.max(0, Math.min(rows.height, MAX_SPACER) - viewport);
  const limit = (scrollTop) => Math.max(0, Math.min(Math.round(scrollTop), Math.ceil(range)));
  return {
    rows,
    geometry,
    range,
    scroll: (scrollTop) => geometry.follow(limit(scrollTop)),
    scrollTo: (offset) => geometry.scrollTo(offset, limit),
    /** How far below the top of the viewport a row is drawn. */
    seenAt: (index) => geometry.topInSpacer(index) - geometry.scrollTop,
  };
}

const lists = fc.record({
  count: fc.oneof(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 100_000, max: 5_000_000 })),
  rowHeight: fc.constantFrom(8, 28, 32, 36.5, 100),
  viewport: fc.integer({ min: 300, max: 2000 }),
  isEqual: fc.boolean(),
});
const fraction = fc.integer({ min: 0, max: 100_000 }).map((part) => part / 100_000);
const step = fc.integer({ min: -MAX_STEP, max: MAX_STEP });
const gestures = fc.array(fc.oneof(fc.record({ jump: fraction }), fc.record({ step })), { maxLength: 8 });

/** Checks a claim about any list that has been scrolled in any way. */
function afterAnyScrolling(arbitraries, check) {
  const property = fc.property(lists, gestures, ...arbitraries, (list, made, ...values) => {
    const scroller = scrollerOf(list);
    for (const { jump, step } of made) {
      scroller.scroll(step === undefined ? jump * scroller.range : scroller.geometry.scrollTop + step);
    }
    check(scroller, ...values);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
}

const assertNear = (actual, expected) => assert.ok(Math.abs(actual - expected) <= 1, `${actual} is not ${expected}`);

describe('ScrollGeometry', () => {
  it('fills the viewport with rows, and renders few beyond it', () => {
    afterAnyScrolling([], ({ rows, geometry, seenAt }) => {
      const { first, end } = geometry.window;
      assert.ok(seenAt(first) <= 0);
      assert.ok(end === rows.count || seenAt(end - 1) + rows.heightOf(end - 1) >= geometry.viewport);
      assert.ok(end - first <= geometry.viewport / rows.heightOf(0) + 8);
    });
  });

  it('shows the first and the last row at the ends of the scrollbar', () => {
    afterAnyScrolling([], ({ rows, geometry, range, scroll, seenAt }) => {
      const last = rows.count - 1;
      scroll(range + 1);
      assert.equal(geometry.window.end, rows.count);
      assertNear(seenAt(last) + rows.heightOf(last), Math.min(geometry.viewport, rows.height));
      scroll(0);
      assert.deepEqual([geometry.offset, geometry.window.first], [0, 0]);
    });
  });

  it('moves the rows pixel for pixel in a short scroll, and not at all when the scrollbar is put right', () => {
    afterAnyScrolling([step], ({ geometry, range, scroll, scrollTo }, pixels) => {
      const { offset, scrollTop } = geometry;
      fc.pre(scrollTop + pixels >= 1 && scrollTop + pixels <= range - 2);
      assert.equal(scroll(scrollTop + pixels), geometry.excess > 0);
      assert.equal(geometry.offset, offset + pixels);
      scrollTo(geometry.offset);
      assertNear(geometry.offset, offset + pixels);
    });
  });

  it('reveals any row, and then has no further to scroll', () => {
    const alignments = fc.constantFrom('nearest', 'start', 'center');
    afterAnyScrolling([fraction, alignments], ({ rows, geometry, scrollTo, seenAt }, part, alignment) => {
      const index = Math.round(part * (rows.count - 1));
      scrollTo(geometry.offsetToReveal(index, alignment));
      const { first, end } = geometry.window;
      const room = geometry.viewport - rows.heightOf(index);
      assert.ok(first <= index && index < end);
      assert.ok(seenAt(index) >= -1 && seenAt(index) <= room + 1);
      assertNear(geometry.offsetToReveal(index, 'nearest'), geometry.offset);
      const isFarFromEnds = rows.topOf(index) > room && rows.topOf(index) < rows.height - geometry.viewport;
      if (isFarFromEnds && alignment !== 'nearest') assertNear(seenAt(index), alignment === 'start' ? 0 : room / 2);
    });
  });

  it('pages by the rows that fit whole, and by one at least', () => {
    const pageSizeIn = (viewport) =>
      scrollerOf({ count: 99, rowHeight: 32, viewport, isEqual: true }).geometry.pageSize;
    assert.deepEqual([0, 319, 320].map(pageSizeIn), [1, 9, 10]);
  });
});
