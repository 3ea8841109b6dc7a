import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { expect, fixture } from '../../testing/index.js';
import { damagedRecords, validRecords } from '../../testing/random-schemas.js';
import './index.js';

const isValid = (schema, record) => new Validator(structuredClone(schema), '2020-12').validate(record).valid;

/** Runs `check` on a form for each of some random schemas, with the record loaded. */
async function forForms(records, seed, check) {
  const page = await fixture('<g-form><g-schema-fields></g-schema-fields></g-form>');
  const [form, fields] = [page.$('g-form'), page.$('g-schema-fields')];
  for (const [index, { schema, record }] of fc.sample(records, { seed, numRuns: 40 }).entries()) {
    // The record comes before the schema, or after it.
    form.value = index % 2 ? record : null;
    fields.schema = schema;
    await fields.updateComplete;
    if (index % 2 === 0) form.value = record;
    await check({ form, schema, record, index, about: JSON.stringify({ schema, record }) });
  }
}

const errorsOf = (form) => form.form.errors.map(({ field, text }) => `${field}: ${text}`);

describe('g-schema-fields, with random schemas', () => {
  for (const seed of [1, 2]) {
    it(`gives back a valid record as it was loaded (seed ${seed})`, () =>
      forForms(validRecords, seed, async ({ form, record, about }) => {
        const { value } = await form.submit();
        expect(errorsOf(form), about).to.deep.equal([]);
        expect(value, about).to.deep.equal(record);
        expect(form.form.submission.body('known'), about).to.deep.equal(record);
        expect(form.form.submission.body('changed'), about).to.deep.equal({});
        expect(form.form.dirty, about).to.equal(false);
      }));

    it(`accepts all that the validator does, and submits nothing else (seed ${seed})`, () =>
      forForms(damagedRecords, seed, async ({ form, schema, record, about }) => {
        const { status, value } = await form.submit();
        if (isValid(schema, record)) expect(value, about).to.deep.equal(record);
        else if (status === 'done')
          expect(isValid(schema, value), `${about} gave ${JSON.stringify(value)}`).to.equal(true);
        else expect(errorsOf(form), about).not.to.deep.equal([]);
      }));

    it(`submits only what the validator accepts, after edits (seed ${seed})`, () =>
      forForms(validRecords, seed + 10, async ({ form, schema, about, index }) => {
        const fields = [
          ...form.querySelectorAll('g-text-field, g-text-area, g-number-field, g-date-field, g-select[name]'),
        ];
        const texts = ['', '7', '0.3', 'abc', 'x@example.org'];
        if (fields.length) fields[index % fields.length].value = texts[index % texts.length];
        const { status, value } = await form.submit();
        if (status === 'done') expect(isValid(schema, value), `${about} gave ${JSON.stringify(value)}`).to.equal(true);
        else expect(errorsOf(form), about).not.to.deep.equal([]);
      }));
  }
});
