import { expect } from '@open-wc/testing';
import { Component, enterState, exitState, onEnter, whileEntered } from 'lamella';
import { after, captureErrors, insert, newTag, register, settled } from '../../support/elements.js';

const name = register(class extends Component {});

function follow(state, options) {
  const log = [];
  const callback = (signal, { value }) => {
    log.push(`start ${value}`);
    signal.addEventListener('abort', () => log.push(`abort ${value}`));
    return () => log.push(`end ${value}`);
  };
  return { log, stop: after(whileEntered(state, callback, options)) };
}

describe('whileEntered', () => {
  afterEach(() => ['a', 'b'].forEach((each) => exitState(each)));

  it('runs for each enter, and ends at each exit', () => {
    const { log } = follow('a');
    enterState('a', 'api', '1');
    enterState('a', 'api', '2');
    exitState('a');
    expect(log).to.eql(['start 1', 'abort 1', 'end 1', 'start 2', 'abort 2', 'end 2']);
  });

  it('runs once for a state that is entered already, whenever it subscribes', async () => {
    const tag = newTag();
    const panel = insert(`<${tag} id="p" entered state-value="9"></${tag}>`).firstChild;
    const followers = [follow('UI-p'), follow(panel)];
    after(onEnter('UI-p', () => followers.push(follow('UI-p'))));
    customElements.define(tag, class extends Component {});
    followers.push(follow('UI-p'), follow(panel));
    await settled();
    followers.push(follow('UI-p'), follow(panel));
    expect(followers.map(({ log }) => log.join())).to.eql(Array(7).fill('start 9'));
  });

  it('gives a late callback the reason and the button', () => {
    const [button] = insert(
      '<button commandfor="p" command="--enter"></button><x-x id="p"></x-x>',
      name,
    ).children;
    button.click();
    let seen;
    after(whileEntered('UI-p', (_, { reason, source }) => (seen = [reason, source === button])));
    expect(seen).to.eql(['command', true]);
  });

  it('ends its run when it is stopped, by its function or its signal', () => {
    const controller = new AbortController();
    const followers = [follow('a'), follow('a', controller)];
    enterState('a', 'api', '1');
    followers[0].stop();
    controller.abort();
    const late = follow('a', controller);
    enterState('a', 'api', '2');
    expect(followers.map(({ log }) => log.join())).to.eql(Array(2).fill('start 1,abort 1,end 1'));
    expect(late.log).to.eql([]);
  });

  it("keeps the states apart for '*'", () => {
    enterState('a', 'api', 'a');
    const { log } = follow('*');
    enterState('b', 'api', 'b');
    exitState('a');
    expect(log).to.eql(['start a', 'start b', 'abort a', 'end a']);
  });

  it('reports errors but not an abort, and calls what an async callback returns too late', async () => {
    const errors = captureErrors();
    const ended = [];
    const callbacks = [
      async (signal) => (await settled(), signal.throwIfAborted()),
      async () => (await settled(), () => ended.push('late')),
      async () => Promise.reject(new Error('rejected')),
      () => JSON.parse('{'),
    ];
    enterState('a');
    for (const callback of callbacks) after(whileEntered('a', callback));
    exitState('a');
    await settled();
    await settled();
    expect([errors.length, errors[1], ended]).to.eql([2, 'rejected', ['late']]);
  });

  it('names a wrong argument', () => {
    expect(() => whileEntered(undefined, () => {})).to.throw(TypeError, 'whileEntered');
    expect(() => whileEntered('a')).to.throw('The callback of whileEntered');
  });
});
