import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import { expect } from '@open-wc/testing';
import { Component, css, ElementsAligner, html, isEntered, Revealable } from 'lamella';
import { LitElement } from 'lit';
import { captureConsole, insert, mount, register, settled } from '../../support/elements.js';

const DEFERRED = '<x-x defer-hydration></x-x>';

describe('an element with defer-hydration', () => {
  /** A parent gives the element its data and only then lets it start. */
  async function run(name) {
    const element = await mount(name, DEFERRED);
    const use = async (what) => {
      window.dispatchEvent(new Event('ping'));
      element.renderRoot?.querySelector('b')?.click();
      await settled();
      element.log.push(what);
    };
    insert().append(element);
    element.item = 'data';
    await use('deferred');
    element.removeAttribute('defer-hydration');
    await settled();
    await use('started');
    element.remove();
    await use('removed');
    return element.log;
  }

  it('listens and renders when a LitElement with a controller does, and takes its data as where it starts', async () => {
    const warnings = captureConsole('warn');
    const withTemplate = (Base) =>
      class extends Base {
        static shadowRootOptions = { mode: 'closed' };
        log = [];
        note = ({ type }) => this.log.push(type ?? 'reaction');
        render() {
          this.log.push(`render ${this.item}`);
          return html`<b @click=${Base === LitElement ? this.note : undefined}></b>`;
        }
      };
    class Lit extends withTemplate(LitElement) {
      static properties = { item: {} };
      constructor() {
        super();
        this.addController({
          hostConnected: () => window.addEventListener('ping', this.note),
          hostDisconnected: () => window.removeEventListener('ping', this.note),
        });
      }
    }
    class Ours extends withTemplate(Component) {
      constructor() {
        super({
          props: { item: { required: true, reactions: ['note'] } },
          events: [
            { target: 'window', event: 'ping', handler: 'note' },
            { target: 'b', event: 'click', handler: 'note' },
          ],
        });
      }
    }
    const expected = await run(register(Lit));
    expect(expected).to.include.ordered.members(['deferred', 'render data', 'ping', 'click', 'started']);
    // Lit's own listener stays on a removed element.
    expect([await run(register(Ours)), warnings]).to.eql([expected.toSpliced(5, 1), []]);
  });

  it('gets its light-DOM styles when it starts', async () => {
    class Styled extends Component {
      static styles = css`
        :host {
          order: 1;
        }
      `;
    }
    const element = await mount(register(Styled), DEFERRED);
    element.removeAttribute('defer-hydration');
    await element.waitForInitialization();
    expect(getComputedStyle(element).order).to.equal('1');
  });

  it('enters its state when it starts, and renders nothing before', async () => {
    class Panel extends Component {
      static stateLabel = 'Late';
      log = [];
      enter() {
        this.log.push(`enter ${this.item}`);
      }
      render() {
        this.log.push(`render ${this.item}`);
      }
    }
    const element = await mount(register(Panel), '<x-x id="one" entered defer-hydration></x-x>');
    expect([element.log, element.entered]).to.eql([[], true]);
    element.item = 'data';
    element.removeAttribute('defer-hydration');
    await settled();
    expect([element.log, isEntered('Late-one')]).to.eql([['render data', 'enter data'], true]);
  });

  it('gives its mixins the shadow root that it starts with', async () => {
    class Row extends Component.with(ElementsAligner, Revealable) {
      render() {
        return html`<p hidden="until-found"></p>`;
      }
    }
    const element = await mount(register(Row), '<x-x gap="4" defer-hydration></x-x>');
    element.removeAttribute('defer-hydration');
    await element.waitForInitialization();
    element.shadowRoot.querySelector('p').dispatchEvent(new Event('beforematch', { bubbles: true }));
    expect([getComputedStyle(element).display, element.entered]).to.eql(['flex', true]);
  });
});
