import { expect } from '@open-wc/testing';
import { Component, html, prop, reaction } from 'lamella';
import { LitElement } from 'lit';
import { property, state } from 'lit/decorators.js';
import { captureConsole, captureErrors, mount, register, settled } from '../../support/elements.js';

for (const Base of [Component, LitElement]) {
  describe(`@reaction on a ${Base.name}`, () => {
    class Counter extends Base {
      calls = [];
      @prop accessor count = 1;
      @prop accessor size = 2;
      @prop accessor other = 0;

      @reaction('count', 'size')
      show(...args) {
        this.calls.push(`${args} ${this.shadowRoot.textContent}`);
      }

      render() {
        return html`${this.count}`;
      }
    }
    const name = register(Counter);

    it('runs at set-up, and once after each update that changes any of its props', async () => {
      const counter = await mount(name, '<x-x count="5"></x-x>');
      for (const change of [{ count: 6, size: 3 }, { other: 1 }, { size: 4 }]) {
        Object.assign(counter, change);
        await counter.updateComplete;
      }
      counter.count = 9;
      counter.count = 6;
      await counter.updateComplete;
      expect(counter.calls).to.eql(['5,2 5', '6,3,5,2 6', '6,4,6,3 6']);
    });

    it("follows Lit's own properties, by their hasChanged", async function () {
      // Lit's decorators need `accessor`, or else fields that are assigned.
      if (
        !Object.getOwnPropertyDescriptor(
          class {
            accessor probe;
          }.prototype,
          'probe',
        )
      )
        this.skip();
      const calls = [];
      class Own extends Base {
        @state() accessor open = false;
        @property({ hasChanged: (now, before) => now?.toLowerCase() !== before?.toLowerCase() })
        accessor word = 'a';
        @reaction('open', 'word') note(open, word) {
          calls.push(`${open} ${word}`);
        }
      }
      const element = await mount(register(Own));
      for (const change of [{ open: true }, { word: 'A' }, { word: 'b' }]) {
        Object.assign(element, change).requestUpdate();
        await element.updateComplete;
      }
      expect(calls).to.eql(['false a', 'true a', 'true b']);
    });

    it('runs an override, with the properties of both', async () => {
      class Child extends Counter {
        @reaction('other') show() {
          this.calls.push('child');
        }
      }
      const child = await mount(register(Child));
      for (const key of ['other', 'count']) {
        child[key]++;
        await child.updateComplete;
      }
      expect(child.calls).to.eql(['child', 'child', 'child']);
    });

    it('is stopped when it feeds itself', async () => {
      const errors = captureErrors();
      class Loop extends Base {
        @prop accessor count = 0;
        @reaction('count') more() {
          this.count++;
        }
      }
      await mount(register(Loop));
      await settled();
      expect(errors.join()).to.match(/^<x-\d+> more keeps triggering itself[^,]*$/);
    });

    it('names a property that is missing, and one that is not reactive', async () => {
      const [errors, warnings] = [captureErrors(), captureConsole('warn')];
      class Wrong extends Base {
        plain = 0;
        @reaction('cuont', 'plain') show() {}
      }
      await mount(register(Wrong));
      expect(errors.join()).to.include('there is no property "cuont"');
      expect(warnings.join()).to.include('"plain" is a plain field');
      expect(() => reaction()).to.throw(TypeError, "@reaction('count')");
    });
  });
}
