import { expect } from '@open-wc/testing';
import { captureConsole, captureErrors, insert, mount, settled } from '../../support/elements.js';

/** What props do, however they were declared. `defineSample(calls)` defines the element and returns its tag. */
export function propCases(defineSample) {
  let name, calls;
  beforeEach(() => (name = defineSample((calls = []))));

  it('starts with the defaults, and shows none as an attribute', async () => {
    const element = await mount(name);
    expect(element.props).to.deep.include({
      stepSize: 1,
      label: 'none',
      disabled: false,
      open: true,
      list: [1],
    });
    expect(element.limit).to.be.NaN;
    expect(element.key).to.equal(undefined);
    expect(element.getAttributeNames()).to.eql([]);
  });

  it('reads attributes as people write them', async () => {
    const element = await mount(
      name,
      `<x-x STEP-SIZE=" 1e3\n" count=-0.5 limit="0" disabled="disabled" label="" Data-Key="ключ 鍵"
        data="{&quot;items&quot;:\r\n [&quot;&lt;é&gt;&quot;]}"></x-x>`,
    );
    expect(element.props).to.deep.include({
      ...{ stepSize: 1000, count: -0.5, limit: 0, disabled: true, label: '', key: 'ключ 鍵' },
      data: { items: ['<é>'] },
    });
  });

  it('follows the attribute at once, and goes back to the default without it', async () => {
    const element = await mount(name);
    element.setAttribute('step-size', '5');
    expect([element.stepSize, element.props.stepSize]).to.eql([5, 5]);
    element.removeAttribute('step-size');
    expect(element.stepSize).to.equal(1);
    await element.updateComplete;
    expect(element.hasAttribute('step-size')).to.equal(false);
  });

  for (const text of ['5px', '1,5', '', ' ', '0x10', 'NaN', 'infinity']) {
    it(`reports the number "${text}" once, and uses the default`, async () => {
      const errors = captureConsole('error');
      const element = await mount(name, `<x-x step-size="${text}"></x-x>`);
      expect(element.stepSize).to.equal(1);
      expect(element.getAttribute('step-size')).to.equal(text);
      expect(errors).to.have.length(1);
      expect(errors[0]).to.include(`<${name}> step-size="${text}": wanted a number`);
    });
  }

  it('reports bad JSON, and uses the default', async () => {
    const errors = captureConsole('error');
    const element = await mount(name, `<x-x id="a" data="{items: 1}"></x-x>`);
    expect(element.data).to.eql({ items: [] });
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include(`<${name}#a> data="{items: 1}": wanted JSON`);
  });

  it('takes disabled="false" as true, with a warning', async () => {
    const warnings = captureConsole('warn');
    const element = await mount(name, '<x-x disabled="false"></x-x>');
    expect(element.disabled).to.equal(true);
    expect(warnings.join()).to.include('disabled="false" is true');
  });

  it('keeps a boolean that defaults to true false once it is set so', async () => {
    const element = await mount(name, '<x-x open></x-x>');
    element.open = false;
    await settled();
    expect([element.open, element.hasAttribute('open')]).to.eql([false, false]);
  });

  it('reflects and reacts once per update', async () => {
    const element = await mount(name, '<x-x><output></output></x-x>');
    const records = [];
    new MutationObserver((list) => records.push(...list)).observe(element, { attributes: true });
    element.count = 1;
    element.props.count = 2;
    await element.updateComplete;
    expect(element.getAttribute('count')).to.equal('2');
    expect(element.firstChild.value).to.equal('2');
    await settled();
    expect(records).to.have.length(1);
    expect(calls).to.eql([
      ['count', 0, undefined],
      ['count', 2, 0],
    ]);
  });

  it('reacts to an attribute that changes, but not to the one it started with', async () => {
    const element = await mount(name, '<x-x label="a" count="4"></x-x>');
    element.setAttribute('label', 'b');
    await settled();
    expect(calls).to.eql([
      ['count', 4, undefined],
      ['label', 'b', 'a'],
    ]);
  });

  it('does not react to a change that was undone before the update', async () => {
    const element = await mount(name);
    element.label = 'a';
    element.label = 'none';
    await settled();
    expect(calls).to.eql([['count', 0, undefined]]);
  });

  it('reflects objects only when asked, and nothing with reflect: false', async () => {
    const element = await mount(name);
    Object.assign(element, { data: { a: 1 }, list: [2], key: 'k', disabled: true, label: { not: 'text' } });
    await element.updateComplete;
    expect(element.getAttributeNames().sort()).to.eql(['disabled', 'list']);
    expect(element.getAttribute('list')).to.equal('[2]');
  });

  it('reports a value that cannot be reflected, and reflects the others', async () => {
    const errors = captureErrors();
    const element = await mount(name);
    Object.assign(element, { list: [1n], limit: 2 });
    await element.updateComplete;
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include(`<${name}> list`);
    expect(element.getAttribute('limit')).to.equal('2');
  });

  it('removes the attribute for null, undefined and NaN; undefined restores the default', async () => {
    const element = await mount(name, '<x-x label="a" count="2" limit="1"></x-x>');
    Object.assign(element, { label: null, count: undefined, limit: NaN });
    await settled();
    expect([element.label, element.count, element.getAttributeNames()]).to.eql([null, 0, []]);
  });

  it('shares no object default', async () => {
    const [one, other] = [await mount(name), await mount(name)];
    one.data.items.push(1);
    one.list.push(2);
    expect([other.data, other.list]).to.eql([{ items: [] }, [1]]);
  });

  it('casts the text that a framework assigns to a number or a boolean', async () => {
    const element = Object.assign(document.createElement(name), { stepSize: '5', disabled: '' });
    insert().append(element);
    await settled();
    expect([element.stepSize, element.disabled]).to.eql([5, true]);
  });

  it('is the same however the element was made', async () => {
    const markup = `<${name} limit="3"><output></output></${name}>`;
    const template = Object.assign(document.createElement('template'), { innerHTML: markup });
    const [byAttribute, byProperty] = [document.createElement(name), document.createElement(name)];
    expect(byAttribute.outerHTML).to.equal(`<${name}></${name}>`);
    byAttribute.setAttribute('limit', '3');
    byProperty.limit = 3;
    byAttribute.innerHTML = byProperty.innerHTML = '<output></output>';
    const box = insert(markup);
    box.append(byAttribute, byProperty, box.firstChild.cloneNode(true));
    box.append(template.content.cloneNode(true), document.importNode(template.content, true));
    await settled();
    expect([...box.children].map((element) => [element.limit, element.outerHTML])).to.eql(
      Array(6).fill([3, `<${name} limit="3"><output>0</output></${name}>`]),
    );
  });
}
