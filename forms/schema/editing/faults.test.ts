import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { damagedRecords, validRecords } from '../../../testing/random-schemas.js';
import { readSchema } from '../read.js';
import { FaultFinder } from './faults.js';

const faultsOf = (schema, value) =>
  new FaultFinder().find(readSchema(schema), value).map(({ path, keyword }) => `${path.join('/')}: ${keyword}`);

describe('the faults of a value', () => {
  it('are none exactly if the validator accepts it', () => {
    const agree = ({ schema, record }) => {
      const { valid } = new Validator(structuredClone(schema), '2020-12').validate(record);
      assert.equal(faultsOf(schema, record).length === 0, valid);
    };
    fc.assert(fc.property(fc.oneof(validRecords, damagedRecords), agree), { seed: 17, numRuns: 600 });
  });

  it('name the property that is missing, and not its object', () => {
    const schema = { properties: { lines: { items: { required: ['qty'], dependentRequired: { a: ['b'] } } } } };
    assert.deepEqual(faultsOf(schema, { lines: [{ qty: 1 }, { a: 1 }] }), [
      'lines/1/qty: required',
      'lines/1/b: required',
    ]);
  });

  it('come from the branch that the value is meant for', () => {
    const branch = (kind, key) => ({ properties: { kind: { const: kind }, [key]: { minimum: 1 } }, required: [key] });
    assert.deepEqual(faultsOf({ oneOf: [branch('a', 'x'), branch('b', 'y')] }, { kind: 'b', y: 0 }), ['y: minimum']);
  });

  it('cover what has no message of its own', () => {
    assert.deepEqual(faultsOf({ oneOf: [{ minimum: 1 }, { maximum: 9 }] }, 5), [': oneOf']);
    assert.deepEqual(faultsOf({ additionalProperties: false }, { a: 1 }), ['a: not']);
    assert.deepEqual(faultsOf({ propertyNames: { maxLength: 1 } }, { ab: 1 }), ['ab: propertyNames']);
    assert.deepEqual(faultsOf({ unevaluatedProperties: false }, { a: 1 }), [': unevaluatedProperties']);
    assert.deepEqual(faultsOf({ contains: { const: 1 } }, [2]), [': contains']);
  });
});
