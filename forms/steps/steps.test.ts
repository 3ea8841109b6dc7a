import { describe, it } from 'node:test';
import { expect } from 'chai';
import { z } from 'zod';
import { signal } from '../../core/signals.js';
import { deferred } from '../../testing/async.js';
import { add } from '../../testing/form.js';
import { Form, required } from '../index.js';
import { Steps } from './steps.js';

/** A step for each of the fields `a`, `b` and `c`, with the validators that are given for it. */
function wizard(validators = {}, form = new Form()) {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => {
    const hidden = signal(false);
    const control = add(form, name, { validators: validators[name] });
    return Object.defineProperty(Object.assign(control, { hidden }), 'skipped', { get: () => hidden.value });
  });
  const steps = new Steps((step, field) => step.field === field);
  steps.all = [a, b, c];
  steps.follow(form);
  return { form, steps, a, b, c };
}

describe('Steps', () => {
  it('validates the current step alone', async () => {
    const { steps, a, b } = wizard({ a: [required()], b: [required()] });
    expect([await steps.next(), a.shown.length, b.shown]).to.eql(['invalid', 1, []]);
    a.type('x');
    expect([await steps.next(), steps.index, b.shown]).to.eql(['moved', 1, []]);
  });

  it('moves once for two presses during a check, and not at all if the step is left', async () => {
    let answer = deferred();
    const { steps, a, b } = wizard({ b: [() => answer] });
    await steps.next();
    const left = steps.next();
    steps.open(a);
    answer.resolve(true);
    expect([await left, steps.index]).to.eql(['dropped', 0]);

    steps.open(b);
    answer = deferred();
    b.type('x');
    const presses = [steps.next(), steps.next()];
    expect(steps.checking).to.equal(true);
    answer.resolve(true);
    expect([await Promise.all(presses), steps.index, steps.checking]).to.eql([['moved', 'dropped'], 2, false]);
  });

  it('does not wait for the checks of other steps', async () => {
    const { steps } = wizard({ c: [() => deferred()] });
    expect(await steps.next()).to.equal('moved');
  });

  it('passes over skipped steps, and leaves one that is skipped or removed while it shows', async () => {
    const { steps, a, b, c } = wizard();
    b.hidden.value = true;
    await steps.next();
    expect([steps.current === c, steps.index, steps.isLast]).to.eql([true, 1, true]);
    c.hidden.value = true;
    expect(steps.current).to.equal(a);
    b.hidden.value = c.hidden.value = false;
    steps.open(b);
    steps.all = [a, c];
    expect(steps.current).to.equal(c);
  });

  it('asks a schema although later steps are empty', async () => {
    const form = new Form({ validators: [z.object({ a: z.string().min(2, 'Too short'), c: z.string().min(1) })] });
    const { steps, a, c } = wizard({ b: [required()] }, form);
    a.type('x');
    expect([await steps.next(), a.shown, c.shown]).to.eql(['invalid', ['Too short'], []]);
    a.type('xy');
    expect(await steps.next()).to.equal('moved');
  });

  it("waits for the form's validators once they can run", async () => {
    const form = new Form({ validators: [async () => ({ field: 'a', message: 'No' })] });
    const { steps, a } = wizard({}, form);
    expect([await steps.next(), a.shown]).to.eql(['invalid', ['No']]);
  });

  it('opens the step of an error from outside, which does not hold Next for good', async () => {
    const { form, steps, b, c } = wizard();
    steps.open(c);
    form.setErrors({ a: 'Taken', b: 'Unknown' });
    expect([steps.index, steps.hasError(b)]).to.eql([0, true]);
    expect([await steps.next(), b.shown]).to.eql(['moved', ['Unknown']]);
  });

  it('starts again at a reset and at a load', () => {
    const { form, steps, c } = wizard();
    for (const restart of [() => form.reset(), () => form.load({ a: 'x' })]) {
      steps.open(c);
      restart();
      expect(steps.index).to.equal(0);
    }
  });
});
