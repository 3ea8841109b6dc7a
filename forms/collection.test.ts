import { expect } from 'chai';
import { describe, it } from 'node:test';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { effect } from '../core/signals.js';
import { flush } from '../testing/async.js';
import { add } from '../testing/form.js';
import { Form, required } from './index.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

async function isCollected(reference) {
  for (let attempt = 0; attempt < 5 && reference.deref(); attempt++) {
    await flush();
    collectGarbage();
  }
  return !reference.deref();
}

const addWeakly = (form, name, options) => new WeakRef(add(form, name, options));

describe('a form lets go of the control of a removed field', () => {
  const READS = {
    value: (form) => form.value,
    dirty: (form) => form.dirty,
    valid: (form) => form.valid,
    errors: (form) => form.errors,
    output: (form) => form.output,
    validate: (form) => form.validate(),
    'a failed submit': (form) => form.submit(() => Promise.reject(new Error('Down'))),
  };
  /** Each gives the form to read, and the one that has the field. */
  const FORMS = {
    'with no rules': (form = new Form()) => [form, form],
    'with a rule that blames the field': (form = new Form({ validators: [() => ({ field: 'a', message: 'No' })] })) => [
      form,
      form,
    ],
    'with a field whose rule reads it': (form = new Form()) => {
      add(form, 'b', { initial: 'b', validators: [(_, { get }) => void get('a')] });
      return [form, form];
    },
    'around the one that has it': (inner = new Form()) => {
      const outer = new Form({ validators: [() => ({ field: 'inner.a', message: 'No' })] });
      outer.addForm('inner', inner);
      return [outer, inner];
    },
  };

  for (const [kind, create] of Object.entries(FORMS)) {
    for (const [name, read] of Object.entries(READS)) {
      it(`${kind}, after ${name}`, async () => {
        const [form, holder] = create();
        const control = addWeakly(holder, 'a', { initial: 'a', validators: [required()] });
        await read(form);
        holder.removeField('a');
        expect(await isCollected(control)).to.equal(true);
        // Used last, so that the form itself cannot have been collected.
        expect(form.value).not.to.have.any.keys('a');
      });
    }
  }

  it('and of those of a removed sub-form', async () => {
    const form = new Form();
    const control = (() => {
      const inner = new Form();
      form.addForm('inner', inner);
      return addWeakly(inner, 'a', { validators: [required()] });
    })();
    expect(form.errors).to.have.length(1);
    form.removeField('inner');
    expect([await isCollected(control), form.errors]).to.deep.equal([true, []]);
  });

  it('without running a rule that nobody has asked for, or one a second time', async () => {
    const seen = [];
    const form = new Form({ validators: [(value) => void seen.push(Object.keys(value).join(''))] });
    for (const name of 'abcd') add(form, name);
    expect(form.valid).to.equal(true);
    form.removeField('d');
    await flush();
    expect(seen).to.deep.equal(['abcd']);

    form.removeField('c');
    expect(form.valid).to.equal(true);
    await flush();
    const stop = effect(() => void form.errors);
    form.removeField('b');
    await flush();
    stop();
    expect(seen).to.deep.equal(['abcd', 'ab', 'a']);
  });
});
