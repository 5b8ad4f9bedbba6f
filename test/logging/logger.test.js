import { expect } from '@open-wc/testing';
import { Component, configureLogging, Logger } from 'lamella';
import { after, captureConsole, mount, register, settled } from '../support/elements.js';

describe('Logger', () => {
  let lines;
  const name = register(
    class extends Component {
      constructor() {
        super({ props: { size: 1 }, events: [{ target: 'this', event: 'click', handler: 'grow' }] });
      }
      grow() {
        this.size++;
      }
    },
  );
  beforeEach(() => {
    lines = [];
    configureLogging({ sink: (...args) => lines.push(args.join(' ')) });
    after(() => configureLogging({ level: undefined, only: undefined, sink: undefined }));
  });

  it('writes warnings and errors by default, and formats nothing else', async () => {
    const element = await mount(name, '<x-x id="a"></x-x>');
    const trap = { toString: () => lines.push('formatted') };
    element.log(trap);
    for (const level of ['debug', 'info']) element.logger[level](trap);
    for (const level of ['warn', 'error']) element.logger[level]('text', 1);
    expect(lines).to.eql([`warn ${name}#a text 1`, `error ${name}#a text 1`]);
  });

  it('takes a threshold, a tag pattern and the console', async () => {
    const element = await mount(name);
    const written = captureConsole('info');
    configureLogging({ level: 'info', sink: null });
    for (const only of ['x-*', 'x.*', /^x-/g, /^x-/g, 'y-*', '']) {
      configureLogging({ only });
      element.log(String(only));
    }
    configureLogging({ level: 'silent', sink: { error: () => written.push('error') } });
    element.logger.error();
    expect(written).to.eql(['x-*', '/^x-/g', '/^x-/g', ''].map((text) => `${name} ${text}`));
    expect(() => configureLogging({ level: 'loud' })).to.throw('"loud" is not one of');
  });

  it('traces the one element that has log-level="debug"', async () => {
    configureLogging({ only: 'other-*' });
    const element = await mount(name, '<x-x id="a" log-level=" Debug"></x-x><x-x id="b" entered></x-x>');
    element.click();
    element.enterState();
    element.remove();
    await settled();
    expect(lines.map((line) => line.replace(`debug ${name}#a `, ''))).to.eql([
      ...['connected', 'handler grow click', 'prop size 2'],
      ...['enter UI-a api', 'disconnected', 'exit UI-a removed'],
    ]);
  });

  it('works on any class', () => {
    class Cart extends Logger(class {}) {}
    new Cart().logger.warn('empty');
    expect(lines).to.eql(['warn Cart empty']);
  });
});
