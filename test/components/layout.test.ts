import { expect } from '@open-wc/testing';
import { describe as describeElement } from 'lamella';
import 'lamella/components';
import { errorsOf, mount, part, unmount } from './helpers.js';

const items = '<li id="one">One</li><li id="two">Two</li>';
const box = (element) => element.getBoundingClientRect();

describe('lm-group', () => {
  afterEach(unmount);

  it('is placed inside the enclosing group, and sized with its borders', async () => {
    const { outer, inner } = await mount(`
      <lm-group id="outer" height="200">
        <lm-group id="inner" top="20" left="30" width="50" height="25%" border-width="5"></lm-group>
      </lm-group>`);
    const { x, y, width, height } = box(inner);
    expect([x - box(outer).x, y - box(outer).y, width, height]).to.eql([30, 20, 50, 50]);
  });

  it('returns to the flow when its position is taken away', async () => {
    const { a } = await mount('<lm-group id="a" top="0"></lm-group>');
    a.top = undefined;
    await a.updateComplete;
    expect(getComputedStyle(a).position).to.equal('relative');
  });

  it('hands none of its look down to a group inside it', async () => {
    const { inner } = await mount(`
      <lm-group height="90" padding="9" background-color="red" border-width="3" direction="column">
        <lm-group id="inner"></lm-group>
      </lm-group>`);
    expect(getComputedStyle(inner)).to.include({
      height: '0px',
      paddingTop: '0px',
      backgroundColor: 'rgba(0, 0, 0, 0)',
      borderTopWidth: '0px',
      display: 'block',
    });
  });

  it('lines its children up in the direction of the text, and passes axe', async () => {
    const { root, a, b } = await mount(
      '<lm-group direction="row" gap="12"><p id="a">A</p><p id="b">B</p></lm-group>',
    );
    expect(box(b).left - box(a).right).to.be.closeTo(12, 0.1);
    root.dir = 'rtl';
    expect(box(a).left - box(b).right).to.be.closeTo(12, 0.1);
    await expect(root).to.be.accessible();
  });

  it('can be hidden while it aligns', async () => {
    const { a } = await mount('<lm-group id="a" direction="row" hidden>Text</lm-group>');
    expect(a.checkVisibility()).to.equal(false);
  });

  it('reports a colour that tries to add a declaration, and draws the rest', async () => {
    let a;
    const errors = await errorsOf(async () => {
      ({ a } = await mount(
        '<lm-group id="a" width="40" background-color="red; position: fixed"></lm-group>',
      ));
    });
    expect(errors.join()).to.match(/lm-group.*background-color.*red; position: fixed/);
    expect(getComputedStyle(a)).to.include({
      position: 'relative',
      width: '40px',
      backgroundColor: 'rgba(0, 0, 0, 0)',
    });
  });
});

describe('lm-list', () => {
  afterEach(unmount);

  it('is a native list of either kind, and passes axe', async () => {
    const { root, list, one } = await mount(`<lm-list id="list" start="3">${items}</lm-list>`);
    const kind = () => [part(list, 'list').localName, getComputedStyle(one).listStyleType];
    expect(kind()).to.eql(['ul', 'disc']);
    await expect(root).to.be.accessible();
    list.ordered = true;
    await list.updateComplete;
    expect([...kind(), part(list, 'list').start]).to.eql(['ol', 'decimal', 3]);
    await expect(root).to.be.accessible();
  });

  it('draws its marker and spacing, indented from the start of the line', async () => {
    const { root, list, one, two } = await mount(
      `<lm-list id="list" marker="square" marker-color="rgb(1, 2, 3)" item-spacing="20" indent="50">${items}</lm-list>`,
    );
    expect(getComputedStyle(one)).to.include({ display: 'list-item', listStyleType: 'square' });
    expect(getComputedStyle(one, '::marker').color).to.equal('rgb(1, 2, 3)');
    expect(box(two).top - box(one).bottom).to.be.closeTo(20, 0.1);
    expect(box(one).left - box(list).left).to.equal(50);
    root.dir = 'rtl';
    expect(box(list).right - box(one).right).to.equal(50);
  });

  it('gives a nested list its own marker and indent', async () => {
    const { inner, one } = await mount(
      `<lm-list ordered marker="upper-roman" indent="90"><li><section><lm-list id="inner">${items}</lm-list></section></li></lm-list>`,
    );
    expect(getComputedStyle(one).listStyleType).to.equal('disc');
    expect(box(one).left - box(inner).left).to.be.below(40);
  });

  it('reports a bad start and a bad spacing, and still shows its items', async () => {
    let list;
    const errors = await errorsOf(async () => {
      ({ list } = await mount(
        `<lm-list id="list" ordered start="first" item-spacing="wide">${items}</lm-list>`,
      ));
    });
    expect(errors.join('\n'))
      .to.match(/start.*first/)
      .and.match(/item-spacing.*wide/);
    expect([part(list, 'list').start, getComputedStyle(list).rowGap]).to.eql([1, '6.4px']);
  });
});

describe('the shipped elements', () => {
  it('describe themselves to an editor', () => {
    const fields = {
      'lm-popup': { label: 'String', modeless: 'Boolean', width: 'Number' },
      'lm-state-container': { duration: 'Number', top: 'Number' },
      'lm-group': { backgroundColor: 'ColorPicker', backgroundImage: 'Modal', direction: 'Select' },
      'lm-list': { ordered: 'Boolean', marker: 'Select' },
    };
    for (const [tag, wanted] of Object.entries(fields)) {
      const { properties, options } = describeElement(tag);
      expect(options).to.include({ componentName: tag, sortable: true });
      for (const [name, type] of Object.entries(wanted))
        expect(properties[name].fieldType, name).to.equal(type);
    }
  });
});
