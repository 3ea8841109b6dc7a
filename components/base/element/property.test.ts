import * as library from '../../../index.js';
import { expect, fixture, settle } from '../../../testing/index.js';
import { BaseElement } from './base-element.js';

const types = Object.values(library).filter(
  (type) => type?.prototype instanceof BaseElement && customElements.getName(type),
);
const propertiesOf = (type, wanted) => [...type.elementProperties].filter(([, options]) => wanted(options));

describe('a property that a framework sets in place of an attribute', () => {
  it('has its default again when it is dropped', () => {
    expect(types.length).to.be.above(55);
    for (const type of types) {
      for (const [name, { oneOf }] of propertiesOf(type, ({ useDefault }) => useDefault)) {
        for (const dropped of oneOf ? [undefined, null, ''] : [undefined, null]) {
          const element = new type();
          const initial = element[name];
          if (oneOf) element[name] = oneOf.find((value) => value !== initial);
          element[name] = dropped;
          expect(element[name], `${element.localName} ${name}`).to.equal(initial);
        }
      }
    }
  });

  it('can be set where a native field has that attribute, as React 19 does with any name that it finds', () => {
    const fields = types.filter(({ formAssociated }) => formAssociated);
    expect(fields.length).to.be.above(15);
    const refused = fields.flatMap((type) =>
      ['form', 'list', 'name', 'value', 'disabled', 'required', 'placeholder', 'autocomplete']
        .filter((name) => !Reflect.set(new type(), name, ''))
        .map((name) => `${customElements.getName(type)} ${name}`),
    );
    expect(refused).to.deep.equal([]);
  });

  it('has its default again when a morph removes the attribute of a number', () => {
    for (const type of types) {
      for (const [name, { attribute = name }] of propertiesOf(
        type,
        ({ type, attribute }) => type === Number && attribute !== false,
      )) {
        const element = new type();
        const initial = element[name];
        element.setAttribute(attribute, '20');
        element.removeAttribute(attribute);
        expect(element[name], `${element.localName} ${name}`).to.equal(initial);
      }
    }
  });

  it('reads a number that comes as text', () => {
    const read = types.flatMap((type) =>
      propertiesOf(type, (options) => options.type === Number).map(
        ([name]) => Object.assign(new type(), { [name]: '20' })[name],
      ),
    );
    expect([...new Set(read)]).to.deep.equal([20]);
  });

  it('may be data that has not arrived yet', async () => {
    const { $ } = await fixture(
      '<g-table label="A"></g-table><g-tree label="B"></g-tree><g-select label="C"></g-select>',
    );
    for (const [tag, name] of [
      ['g-table', 'rows'],
      ['g-tree', 'nodes'],
      ['g-select', 'options'],
    ]) {
      expect(name in $(tag), name).to.equal(true);
      $(tag)[name] = undefined;
      await $(tag).updateComplete;
    }
    await settle();
  });
});
