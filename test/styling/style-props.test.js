import { expect } from '@open-wc/testing';
import {
  BackgroundImageArea,
  Bordered,
  Component,
  css,
  ElementsAligner,
  getValueObject,
  html,
} from 'lamella';
import { LitElement } from 'lit';
import { captureConsole, insert, mount, register, settled } from '../support/elements.js';

const computed = (element, ...properties) =>
  properties.map((property) => getComputedStyle(element).getPropertyValue(property));

describe('style props', () => {
  const name = register(
    class extends Component {
      static properties = {
        width: { type: String, fieldType: 'Number', value: '400px' },
        'background-color': { type: String, fieldType: 'ColorPicker', value: 'white' },
        fade: { type: Number, fieldType: 'Number', attribute: 'data-fade' },
        duration: { fieldType: 'Number', value: '300ms', cssProperty: 'transition-duration' },
        heading: { type: String, fieldType: 'String', value: 'Title', propertyArea: 'settings' },
        plain: { value: 'x' },
      };
      static styles = css`
        :host {
          display: block;
          width: var(--width);
        }
      `;
    },
  );

  it('are variables on the host, from the value or the default', async () => {
    const element = await mount(name, '<x-x width="120" data-fade="0.5"></x-x>');
    expect(computed(element, 'width', '--background-color', '--data-fade', '--heading', '--plain')).to.eql([
      '120px',
      'white',
      '0.5',
      '',
      '',
    ]);
    element.removeAttribute('width');
    element.removeAttribute('data-fade');
    element['background-color'] = 'red';
    await element.updateComplete;
    expect(computed(element, 'width', '--background-color', '--data-fade')).to.eql(['400px', 'red', '']);
    expect(element.getAttributeNames().sort()).to.eql(['background-color', 'style']);
  });

  for (const value of [
    '1px; color: red',
    '1px !important',
    '1px} body{color:red',
    'url(x',
    '"open',
    '1px /*',
    'calc(1px',
    '1px\\',
  ]) {
    it(`refuse ${value}, once, and use the default`, async () => {
      const errors = captureConsole('error');
      const element = await mount(name);
      element.width = value;
      await element.updateComplete;
      element.fade = 1;
      await element.updateComplete;
      expect([...element.style].sort()).to.eql([
        '--background-color',
        '--data-fade',
        '--duration',
        '--width',
      ]);
      expect(computed(element, 'width')).to.eql(['400px']);
      expect(errors).to.eql([`<${name}> width="${value}": wanted one CSS value. Using the default.`]);
    });
  }

  it('refuse what their CSS property does not take', async () => {
    const errors = captureConsole('error');
    const element = await mount(name, '<x-x duration="soon"></x-x>');
    expect(computed(element, '--duration')).to.eql(['300ms']);
    expect(errors.join()).to.include('duration="soon": wanted one CSS transition-duration');
  });

  it('come back when a morph rewrites the style attribute, beside what it wrote', async () => {
    const element = await mount(name, '<x-x width="9px" border-width="2"></x-x>');
    element.setAttribute('style', 'top: 1px');
    expect(computed(element, 'width', 'border-top-width', 'top')).to.eql(['9px', '2px', '1px']);
  });

  it('can be set and removed by hand', async () => {
    const errors = captureConsole('error');
    const element = await mount(name);
    element.setElementProp('tint', 'red');
    element.setElementProp('--size', 0);
    element.setElementProp('tint', 'blue; top: 0');
    expect(computed(element, '--tint', '--size')).to.eql(['red', '0']);
    element.setElementProp('tint', null);
    expect([computed(element, '--tint'), errors.length]).to.eql([[''], 1]);
  });
});

describe('Bordered', () => {
  class Shadow extends Bordered(LitElement) {
    render() {
      return html`<slot></slot>`;
    }
  }
  const BORDER = ['border-top-width', 'border-top-style', 'border-top-color', 'border-top-left-radius'];

  for (const [kind, name] of Object.entries({
    light: register(class extends Component {}),
    shadow: register(Shadow),
  })) {
    it(`draws the border on a ${kind} host, and not on the one inside`, async () => {
      const markup =
        '<x-x border-width="3" border-style="dashed" border-color="red" border-radius="1em"><x-x></x-x></x-x>';
      const element = await mount(name, markup);
      expect(computed(element, ...BORDER, '--border-width')).to.eql([
        '3px',
        'dashed',
        'rgb(255, 0, 0)',
        '16px',
        '3px',
      ]);
      expect([computed(element.firstChild, BORDER[0]), element.firstChild.attributes.length]).to.eql([
        ['0px'],
        0,
      ]);
    });

    it(`draws a ${kind} host's width alone as solid, and takes it away again`, async () => {
      const element = await mount(name);
      element.borderWidth = 2;
      await element.updateComplete;
      expect([element.getAttribute('border-width'), ...computed(element, BORDER[0], BORDER[1])]).to.eql([
        '2',
        '2px',
        'solid',
      ]);
      element.removeAttribute('border-width');
      await element.updateComplete;
      expect(element.style.cssText).to.equal('');
    });

    it(`gives a ${kind} host's size as never less than its borders`, async () => {
      const box = insert('<x-x border-width="10"></x-x><x-x border-width="1em"></x-x><x-x></x-x>', name);
      await settled();
      expect([...box.children].map((element) => element.getSizeByBorder(5))).to.eql([20, 32, 5]);
      expect([
        box.firstChild.getSizeByBorder('50px'),
        document.createElement(name).getSizeByBorder('auto'),
      ]).to.eql([50, 0]);
    });
  }
});

describe('ElementsAligner and BackgroundImageArea', () => {
  class Box extends Component.with(ElementsAligner, BackgroundImageArea) {}
  const light = register(Box);
  const shadow = register(
    class extends Box {
      render() {
        return html`<slot></slot>`;
      }
    },
  );

  for (const [kind, name] of Object.entries({ light, shadow })) {
    it(`lay out a ${kind} host's children only when asked, and let it hide`, async () => {
      const box = insert(
        '<x-x direction="column" align="end" justify="center" gap="4"></x-x><x-x></x-x><x-x gap="1" hidden></x-x>',
        name,
      );
      await settled();
      expect(computed(box.firstChild, 'flex-direction', 'align-items', 'justify-content', 'row-gap')).to.eql([
        'column',
        'end',
        'center',
        '4px',
      ]);
      expect([...box.children].flatMap((element) => computed(element, 'display'))).to.eql([
        'flex',
        'inline',
        'none',
      ]);
    });
  }

  it('take a URL as text, whatever it holds, and CSS images as they are', async () => {
    const element = await mount(
      light,
      '<x-x background-size="cover" background-repeat="no-repeat" background-position="top"></x-x>',
    );
    async function image(value) {
      element.backgroundImage = value;
      await element.updateComplete;
      return computed(element, 'background-image')[0];
    }
    expect(await image('data:image/png;a");color:red;("')).to.equal(
      'url("data:image/png;a%22);color:red;(%22")',
    );
    expect(await image('linear-gradient(red, blue)')).to.include('linear-gradient(');
    element.hidden = true;
    expect(await image('/a b.png')).to.equal(`url("${location.origin}/a%20b.png")`);
    expect(await image('')).to.equal('none');
    expect(computed(element, 'background-size', 'background-repeat', 'color')).to.eql([
      'cover',
      'no-repeat',
      'rgb(0, 0, 0)',
    ]);
  });
});

describe('getValueObject', () => {
  it('splits a number from its unit', () => {
    expect(['300ms', ' -.5em ', '50%', 7, '1e3px', 'auto'].map(getValueObject)).to.eql([
      { num: 300, unit: 'ms' },
      { num: -0.5, unit: 'em' },
      { num: 50, unit: '%' },
      { num: 7, unit: '' },
      { num: 1000, unit: 'px' },
      { num: NaN, unit: '' },
    ]);
  });
});
