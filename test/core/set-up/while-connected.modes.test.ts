import { expect } from '@open-wc/testing';
import { Component, html, mediaQuery, renderAsync, whileConnected } from 'lamella';
import { LitElement } from 'lit';
import { describeOnBases } from '../../support/bases.js';
import { captureErrors, insert, mount, register, settled } from '../../support/elements.js';

let log;
beforeEach(() => (log = []));

function work(signal) {
  log.push('start');
  signal.addEventListener('abort', () => log.push('abort'));
  return () => log.push('stop');
}

describeOnBases('@whileConnected', (Base) => {
  class Worker extends Base {
    @whileConnected run(signal) {
      return work(signal);
    }
  }
  const name = register(Worker);

  it('runs once for each stay in the page', async () => {
    const element = insert('<x-x></x-x>', name).firstChild;
    expect(log).to.eql([]);
    await settled();
    expect(log.splice(0)).to.eql(['start']);
    insert().append(element);
    expect(log.splice(0)).to.eql(['abort', 'stop', 'start']);
    element.remove();
    await settled();
    expect(log.splice(0)).to.eql(['abort', 'stop']);
    insert().append(element);
    element.requestUpdate();
    await settled();
    expect(log).to.eql(['start']);
  });

  it('waits for an element that left before its set-up', async () => {
    const element = insert('<x-x></x-x>', name).firstChild;
    element.remove();
    await settled();
    expect(log).to.eql([]);
    insert().append(element);
    await settled();
    expect(log).to.eql(['start']);
  });

  it('calls an override once', async () => {
    class Child extends Worker {
      @whileConnected() run() {
        log.push('child');
      }
    }
    await mount(register(Child));
    expect(log).to.eql(['child']);
  });

  it('reports what throws, and goes on with the other methods', async () => {
    const errors = captureErrors();
    class Faulty extends Base {
      @whileConnected first() {
        throw new Error('start');
      }
      @whileConnected second() {
        return () => {
          throw new Error('stop');
        };
      }
      @whileConnected third = work;
    }
    (await mount(register(Faulty))).remove();
    expect([errors, log]).to.eql([
      ['start', 'stop'],
      ['start', 'abort', 'stop'],
    ]);
  });

  it('takes an async method: a late function is called, and being cut off is no error', async () => {
    const errors = captureErrors();
    let finish;
    const finished = new Promise((resolve) => (finish = resolve));
    class Late extends Base {
      @whileConnected async widget() {
        await finished;
        return () => log.push('destroy');
      }
      @whileConnected async load(signal) {
        await finished;
        signal.throwIfAborted();
      }
      @whileConnected async broken() {
        await finished;
        throw new Error('broken');
      }
    }
    (await mount(register(Late))).remove();
    finish();
    await settled();
    expect([log, errors]).to.eql([['destroy'], ['broken']]);
  });

  it('cleans up after a method that removes its element, and starts no other', async () => {
    class Leaving extends Base {
      @whileConnected leave() {
        this.remove();
        return () => log.push('left');
      }
      @whileConnected other = work;
    }
    await mount(register(Leaving));
    expect(log).to.eql(['left']);
  });
});

describe('whileConnected on a Component', () => {
  it('is an option too, and follows an async afterComponentRender', async () => {
    class Plain extends Component {
      constructor() {
        super({ whileConnected: ['work'] });
      }
      work = work;
      async afterComponentRender() {
        await settled();
        log.push('set up');
      }
    }
    await insert('<x-x></x-x>', register(Plain)).firstChild.waitForInitialization();
    expect(log).to.eql(['set up', 'start']);
  });

  it('names a method that is not there', async () => {
    const errors = captureErrors();
    class Typo extends Component {
      constructor() {
        super({ whileConnected: ['wrok'] });
      }
    }
    await mount(register(Typo));
    expect(errors).to.have.length(1);
    expect(errors[0]).to.include('there is no method "wrok"');
  });

  it('does not run while a media query does not match', async () => {
    @mediaQuery('not all')
    class Never extends Component {
      @whileConnected work = work;
    }
    await mount(register(Never));
    expect(log).to.eql([]);
  });
});

describe('a renderAsync that its signal cuts off', () => {
  let runs;
  beforeEach(() => (runs = []));
  @renderAsync
  class Remote extends Component {
    async renderAsync() {
      const { signal } = this;
      this.textContent = await new Promise((resolve, reject) => {
        runs.push({ resolve, reject });
        signal.addEventListener('abort', () => reject(this.wrap?.(signal.reason) ?? signal.reason));
      });
    }
    afterComponentRender() {
      log.push(this.textContent);
    }
  }
  const name = register(Remote);

  for (const [how, wrap] of Object.entries({
    itself: undefined,
    'as a cause': (cause) => new Error('', { cause }),
  })) {
    it(`runs again after each move, when the abort comes ${how}`, async () => {
      const errors = captureErrors();
      const element = Object.assign(await mount(name), { wrap });
      const ready = element.waitForInitialization();
      for (const count of [2, 3]) {
        insert().append(element);
        await settled();
        expect(runs).to.have.length(count);
      }
      runs[2].resolve('loaded');
      await ready;
      expect([log, errors]).to.eql([['loaded'], []]);
    });
  }

  it('runs again only when the element is back', async () => {
    const element = await mount(name);
    element.remove();
    await settled();
    expect(runs).to.have.length(1);
    insert().append(element);
    await settled();
    runs[1].resolve('loaded');
    await element.waitForInitialization();
    expect(log).to.eql(['loaded']);
  });

  it('is told from one that fails for its own reason, or by another signal', async () => {
    const errors = captureErrors();
    const [moved, stayed] = [await mount(name), await mount(name)];
    moved.wrap = () => new Error('no data');
    insert().append(moved);
    runs[1].reject(new DOMException('timed out', 'AbortError'));
    await settled();
    expect([errors, runs.length]).to.eql([['no data', 'timed out'], 2]);
    expect(await stayed.waitForInitialization().catch(({ name }) => name)).to.equal('AbortError');
  });
});

describe('an element that is removed before its first render and comes back', () => {
  for (const [when, wait] of Object.entries({
    'at once': () => {},
    'in a microtask': () => null,
    later: settled,
  })) {
    it(`renders as often as a LitElement, ${when}`, async () => {
      async function renders(Base) {
        let count = 0;
        class Counting extends Base {
          render() {
            return html`${++count}`;
          }
        }
        const element = insert('<x-x></x-x>', register(Counting)).firstChild;
        element.remove();
        if (when !== 'at once') await wait();
        insert().append(element);
        await element.waitForInitialization?.();
        await settled();
        return count;
      }
      expect(await renders(Component)).to.equal(await renders(LitElement));
    });
  }
});
