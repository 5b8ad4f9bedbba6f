import { expect } from '@open-wc/testing';
import { html, LitElement } from 'lit';
import { Component, prop, uiElement, uiElements, uiEvent } from 'lamella';
import { captureConsole, insert, mount, register, settled } from '../support/elements.js';

for (const Base of [Component, LitElement]) {
  describe(`a misspelt name on ${Base.name}`, () => {
    const listeningTo = (target) => {
      class Panel extends Base {
        @uiElement('button') accessor button;
        @uiElements('li') accessor listItems;
        @uiElement('p') accessor labels;

        @uiEvent(target, 'click keydown')
        press() {}

        render() {
          return html`<button></button><slot></slot>`;
        }
      }
      return register(Panel);
    };

    for (const [target, meant] of [
      ['buton', 'button'],
      ['butotn', 'button'],
      ['buttons', 'button'],
      ['listitems', 'listItems'],
      ['listItem', 'listItems'],
      ['windw', 'window'],
      ['outsde', 'outside'],
    ]) {
      it(`suggests "${meant}" for the target "${target}", once for the class`, async () => {
        const warnings = captureConsole('warn');
        await mount(listeningTo(target), '<x-x></x-x><x-x></x-x>');
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include(`press: "${target}"`).and.include(`Did you mean "${meant}"?`);
      });
    }

    for (const target of ['button', 'label', '.buton', 'buton-x', 'ul > li', 'circle', 'unrelated']) {
      it(`says nothing of the target "${target}", which may match later`, async () => {
        const warnings = captureConsole('warn');
        await mount(listeningTo(target));
        expect(warnings).to.eql([]);
      });
    }

    it('says nothing of a made-up tag that is there', async () => {
      const warnings = captureConsole('warn');
      await mount(listeningTo('buton'), '<x-x><buton></buton></x-x>');
      expect(warnings).to.eql([]);
    });

    const stepper = () => {
      class Stepper extends Base {
        @prop accessor stepSize = 1;
        @prop({ attributeName: 'data-limit' }) accessor limit = 1;
        @prop accessor slots = 1;
        @prop accessor line1 = '';
        @prop({ attribute: false }) accessor secret = '';
      }
      return register(Stepper);
    };

    for (const [attribute, meant] of [
      ['step_size', 'step-size'],
      ['step-szie', 'step-size'],
      ['data-limt', 'data-limit'],
    ]) {
      it(`suggests "${meant}" for the attribute "${attribute}", once for the class`, async () => {
        const warnings = captureConsole('warn');
        const element = await mount(stepper(), `<x-x ${attribute}="5"></x-x>`.repeat(2));
        expect(warnings).to.have.length(1);
        expect(warnings[0]).to.include(`"${attribute}"`).and.include(`Did you mean "${meant}"?`);
        expect([element.stepSize, element.limit]).to.eql([1, 1]);
      });
    }

    it('takes the first value from the lower-cased name, as React and Vue write it', async () => {
      const warnings = captureConsole('warn');
      const element = await mount(stepper(), '<x-x stepSize="5" secret="a"></x-x>');
      expect([element.stepSize, element.getAttribute('step-size'), element.secret]).to.eql([5, '5', '']);
      element.removeAttribute('step-size');
      expect(element.stepSize).to.equal(1);
      expect(warnings).to.eql([]);
    });

    it('prefers the attribute and the property to the lower-cased name', async () => {
      const element = await mount(stepper(), '<x-x step-size="2" stepsize="5"></x-x>');
      const other = document.createElement(element.localName) as typeof element;
      other.setAttribute('stepsize', '5');
      // Under legacy decorators, an attribute shows that the next assignment is no initial value.
      other.setAttribute('data-limit', '2');
      other.stepSize = 3;
      element.append(other);
      await other.updateComplete;
      expect([element.stepSize, other.stepSize]).to.eql([2, 3]);
    });

    for (const attributes of [
      'step-size="2"',
      'slot="a"',
      'line2',
      'secrets',
      'hx-get',
      'stepsize step-size="2"',
    ]) {
      it(`says nothing of <x-x ${attributes}>`, async () => {
        const warnings = captureConsole('warn');
        insert(`<x-x ${attributes}></x-x>`, stepper());
        await settled();
        expect(warnings).to.eql([]);
      });
    }
  });
}
