import { expect } from '@open-wc/testing';
import { Component, CoreComponent, describe as describeElement, prop } from 'lamella';
import { register } from '../support/elements.js';

describe('describe', () => {
  class Base extends CoreComponent {
    static properties = {
      width: { type: String, fieldType: 'Number', value: '400px', min: 40, propertyGroup: 'size' },
    };
    static options = { componentCategory: 'UI', nestedComponents: ['*'], resizable: 'e,w' };
  }
  class Card extends Base {
    static properties = { width: { max: 900 } };
    static options = { componentUIName: 'Card' };
    @prop({
      fieldType: 'Select',
      selectOptions: [1, 2],
      propertyArea: 'settings',
      prop: true,
      reactions: [() => {}],
    })
    accessor columnCount = 2;
    constructor() {
      super({ props: { open: false } });
    }
  }
  const name = register(Card);

  it('merges both tables along the chain, and fills in the defaults, as plain JSON', () => {
    expect(describeElement(name)).to.eql({
      properties: {
        width: {
          attribute: 'width',
          type: 'string',
          fieldType: 'Number',
          value: '400px',
          unit: 'px',
          min: 40,
          max: 900,
          propertyGroup: 'size',
          propertyArea: 'style',
        },
        columnCount: {
          attribute: 'column-count',
          type: 'number',
          fieldType: 'Select',
          value: 2,
          selectOptions: [1, 2],
          propertyArea: 'settings',
          prop: true,
        },
        open: { attribute: 'open', type: 'boolean', value: false, propertyArea: 'style' },
      },
      options: {
        ...{
          componentName: name,
          componentUIName: 'Card',
          componentCategory: 'UI',
          componentDescription: name,
        },
        ...{ isTextEdit: false, nestedComponents: ['*'], excludedComponents: [], defaultTemplate: '' },
        ...{ resizable: 'e,w', draggable: false, rotatable: false, sortable: false },
      },
      hasOptions: true,
    });
    expect(describeElement(Card)).to.eql(describeElement(name));
  });

  it('leaves the parent as it was, and describes a class that is not defined', () => {
    const { properties, options } = describeElement(Base);
    expect([
      Object.keys(properties),
      properties.width.max,
      properties.width.value,
      options.componentUIName,
    ]).to.eql([['width'], undefined, '400px', '']);
  });

  it('lets a positioned element be dragged, resized and rotated', () => {
    class Placed extends Component {
      @prop({ fieldType: 'Number' }) accessor top;
      @prop({ fieldType: 'Number' }) accessor left;
    }
    expect(describeElement(Placed).options).to.include({
      resizable: 'all',
      draggable: 'xy',
      rotatable: true,
    });
    expect(describeElement(Placed, { positioned: false }).options).to.include({
      resizable: false,
      draggable: false,
    });
  });

  it('gives empty tables for other elements, and names an unknown tag', () => {
    expect(describeElement(register(class extends HTMLElement {}))).to.deep.include({
      properties: {},
      hasOptions: false,
    });
    expect(() => describeElement('no-such')).to.throw('no element is defined as "no-such"');
  });
});
