import { expect } from '@open-wc/testing';
import { Component, prop, tag } from 'lamella';
import { captureConsole, mount, newTag, settled } from '../../support/elements.js';

const name = newTag();
@tag(name)
class Sample extends Component {
  @prop accessor count = 1;
  @prop accessor label = 'none';
  @prop accessor nothing = null;
  @prop accessor untyped;
  @prop({ type: Boolean }) accessor flag;
  @prop({ type: Number }) accessor limit;
  @prop({ type: String }) accessor code = 5;
  @prop({ type: Array }) accessor list;
  @prop({ type: Object }) accessor data;
  @prop accessor format = () => 'default';
  @prop({ defaultValue: 'declared' }) accessor both = 'field';
  @prop({ value: 3 }) accessor aliased;
}

describe("a prop's value", () => {
  it('is NaN, false or undefined with no default, also after its attribute has come and gone', async () => {
    const element = await mount(name);
    const read = () => [element.limit, element.flag, element.untyped, element.data, element.nothing];
    expect(read()).to.eql([NaN, false, undefined, undefined, null]);
    for (const attribute of ['limit', 'flag', 'untyped', 'data', 'nothing']) {
      element.setAttribute(attribute, '1');
      element.removeAttribute(attribute);
    }
    expect(read()).to.eql([NaN, false, undefined, undefined, null]);
  });

  it("has the declared type before its default's, and is text with neither", async () => {
    const element = await mount(name, '<x-x code="7" nothing="1" untyped="2" list="[3]" aliased="4"></x-x>');
    expect(element).to.deep.include({ code: '7', nothing: '1', untyped: '2', list: [3], aliased: 4 });
  });

  it("takes a declared default before the field's", async () => {
    expect(await mount(name)).to.include({ both: 'declared', aliased: 3 });
  });

  for (const [text, value] of Object.entries({ ' 5 ': 5, '-.5': -0.5, '+1e3': 1000, Infinity })) {
    it(`is the number ${value} for "${text}"`, async () => {
      expect((await mount(name, `<x-x count="${text}"></x-x>`)).count).to.equal(value);
    });
  }

  for (const text of ['', '0x10', 'infinity', 'Infinitye3']) {
    it(`is the default for the number "${text}", with the attribute left as written`, async () => {
      const errors = captureConsole('error');
      const element = await mount(name, `<x-x count="${text}"></x-x>`);
      expect([element.count, element.getAttribute('count'), errors.length]).to.eql([1, text, 1]);
      expect(errors[0]).to.include(`<${name}>`).and.include('count').and.include('number');
    });
  }

  it('is reported as wanting JSON when an object has bad text', async () => {
    const errors = captureConsole('error');
    await mount(name, '<x-x data="{"></x-x>');
    expect(errors.join()).to.include('wanted JSON');
  });

  it('draws a warning only as a boolean that says "false"', async () => {
    const warnings = captureConsole('warn');
    const element = await mount(name, '<x-x flag label="false"></x-x>');
    expect(warnings).to.be.empty;
    element.setAttribute('flag', ' FALSE ');
    expect([element.flag, warnings.length]).to.eql([true, 1]);
  });

  it('is read as JSON from assigned text only for an object, and only if it looks like JSON', async () => {
    const element = await mount(name);
    Object.assign(element, { label: '[1]', list: ' [1]', data: 'plain' });
    expect(element).to.deep.include({ label: '[1]', list: [1], data: 'plain' });
  });

  it('is kept as it is when it is assigned anything but text', async () => {
    const element = await mount(name);
    const data = { a: 1 };
    Object.assign(element, { data, label: 5, count: true });
    await settled();
    expect(element).to.include({ data, label: 5, count: true });
  });

  it('is reflected as text, but not when it is an object or the prop holds functions', async () => {
    const element = await mount(name);
    Object.assign(element, { label: '', flag: true, limit: 0, untyped: {}, list: [], format: 'text' });
    element.count = new Number(4);
    await settled();
    const attributes = Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value]));
    expect(attributes).to.eql({ label: '', flag: '', limit: '0', count: '4' });
  });

  it('is read and written through this.props, which is always the same object', async () => {
    const element = await mount(name);
    const { props } = element;
    props.count = 4;
    element.label = 'new';
    await settled();
    expect([element.getAttribute('count'), props.label, element.props === props]).to.eql(['4', 'new', true]);
    expect({ ...props }).to.include({ count: 4, label: 'new' });
  });

  it('is listed by for…in, and its attribute by observedAttributes', async () => {
    const keys = [];
    for (const key in await mount(name)) keys.push(key);
    expect(keys).to.include('count');
    expect(Sample.observedAttributes).to.include.members(['count', 'limit']);
  });
});

describe('a default that is an object', () => {
  class Service {}
  const given = {
    nested: { rows: [{ id: 1 }] },
    map: new Map([[1, 2]]),
    set: new Set([1]),
    date: new Date(5),
    service: new Service(),
    frozen: Object.freeze([1]),
  };
  const name = newTag();
  @tag(name)
  class Holder extends Component {
    @prop({ defaultValue: given }) accessor data;
  }

  it('is copied in depth, maps, sets and dates included', async () => {
    const { data } = await mount(name);
    expect(data).to.eql(given);
    for (const key of ['nested', 'map', 'set', 'date']) expect(data[key], key).not.to.equal(given[key]);
    expect(data.nested.rows[0]).not.to.equal(given.nested.rows[0]);
  });

  it('shares what is frozen, and the instances of other classes', async () => {
    expect((await mount(name)).data).to.include({ service: given.service, frozen: given.frozen });
  });

  it('is the same object at each read', async () => {
    const element = await mount(name);
    expect(element.data).to.equal(element.data);
  });
});

describe('the cast methods', () => {
  it('are not asked about a missing value, nor to read back what was written', async () => {
    const calls = [];
    const name = newTag();
    @tag(name)
    class Casting extends Component {
      @prop({ type: 'point' }) accessor at;
      castFromAttribute(text, type) {
        calls.push(`from ${type}`);
        return text.split(',');
      }
      castToAttribute(value, type) {
        calls.push(`to ${type}`);
        return value.length ? value.join() : null;
      }
    }
    const element = await mount(name, '<x-x at="1,2"></x-x>');
    const written = [];
    for (const value of [[3, 4], [], null]) {
      element.at = value;
      await settled();
      expect(element.at).to.equal(value);
      written.push(element.getAttribute('at'));
    }
    expect(written).to.eql(['3,4', null, null]);
    expect(calls).to.eql(['from point', 'to point', 'to point']);
  });
});
