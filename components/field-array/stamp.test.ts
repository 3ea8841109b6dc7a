import { expect, parse } from '../../testing/index.js';
import { stamp } from './stamp.js';

const stamped = (markup) =>
  stamp(
    parse(`<template><input id="qty"><input id="item"><input id="value"><input id="sum">${markup}</template>`)
      .firstChild,
    7,
  ).lastElementChild;

describe("a row's copy of the template", () => {
  for (const [tag, attribute, written, expected] of [
    [
      'g-text',
      'bind',
      "qty.value + other.qty + other?. qty + 'qty \\' qty'",
      "qty_7.value + other.qty + other?. qty + 'qty \\' qty'",
    ],
    [
      'g-trigger',
      'payload',
      '{ qty: qty.value, item : a ? qty : item }',
      '{ qty: qty_7.value, item : a ? qty_7 : item_7 }',
    ],
    [
      'g-text',
      'value-from',
      'sum(item.value, [item.a, qty.value][0]) + sum.value + round(1, item.value)',
      'sum(item_7.value, [item.a, qty_7.value][0]) + sum_7.value + round(1, item_7.value)',
    ],
    ['g-select', 'required-when', 'value.value', 'value_7.value'],
    ['g-select', 'src', '/qty/{item.value}?qty={qty.value?}', '/qty/{item_7.value}?qty={qty_7.value?}'],
    ['g-select', 'item-src', '/qty/{value}/{qty.value}', '/qty/{value}/{qty_7.value}'],
    ['g-action each="x.value"', 'request', 'PUT /{item.id}/{qty.value}', 'PUT /{item.id}/{qty_7.value}'],
    ['span', 'data-valid-from', 'qty', 'qty'],
  ]) {
    it(`follows its ids in ${attribute}`, () => {
      expect(stamped(`<${tag} ${attribute}="${written}"></${tag.split(' ')[0]}>`).getAttribute(attribute)).to.equal(
        expected,
      );
    });
  }

  it('lets the rows of an inner array read its ids, unless they have the same', () => {
    const array = stamped(
      `<g-field-array><template><input id="qty"><g-text bind="qty.value * item.value"></g-text></template></g-field-array>`,
    );
    expect(stamp(array.firstChild, 8).lastElementChild.getAttribute('bind')).to.equal('qty_8.value * item_7.value');
  });
});
