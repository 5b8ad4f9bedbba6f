import { aTimeout, expect, nextFrame, oneEvent } from '@open-wc/testing';
import { appStore, Component, html } from 'lamella';
import 'lamella/components';
import { captureErrors, register } from '../support/elements.js';
import { waitUntil } from '../support/wait.js';
import { mount, part, still, unmount } from './helpers.js';

const isLeaving = (element) => element.matches(':state(leaving)');
const FADING = '<lm-state-container id="a" entered duration="60s">Text</lm-state-container>';

function logOf(element) {
  const log = [];
  for (const type of ['enter', 'exit', 'afterexit']) element.addEventListener(type, () => log.push(type));
  return log;
}

describe('afterexit', () => {
  afterEach(unmount);

  it("follows an exit with no animation, with that exit's detail", async () => {
    const { a } = await mount('<lm-group id="a" entered></lm-group>');
    a.exitState('done', 'yes');
    const { detail, bubbles } = await oneEvent(a, 'afterexit');
    expect([detail, bubbles, isLeaving(a)]).to.eql([
      { name: 'UI-a', reason: 'done', value: 'yes' },
      false,
      false,
    ]);
  });

  for (const [end, act] of Object.entries({
    finishes: (a) => a.getAnimations().forEach((animation) => animation.finish()),
    'is cancelled': (a) => a.getAnimations().forEach((animation) => animation.cancel()),
    'is cut short by a move': (a) => a.parentNode.append(a),
    'is cut short by removal': (a) => a.remove(),
  })) {
    it(`comes once, when the fade ${end}, and the container is gone then`, async () => {
      const { a } = await mount(FADING);
      const log = logOf(a);
      a.exitState();
      await aTimeout(120);
      expect(log).to.eql(['exit']);
      act(a);
      await waitUntil(() => log.length > 1 && !a.hasAttribute('leaving'));
      expect([log, isLeaving(a), a.checkVisibility()]).to.eql([['exit', 'afterexit'], false, false]);
    });
  }

  it('waits for the transitions that the renders of several exits start in the light DOM', async () => {
    const tag = register(
      class extends Component {
        renderingTemplate() {
          return html`<p style="transition: opacity 60s; opacity: ${this.entered ? 1 : 0}">Text</p>`;
        }
      },
    );
    const { a, b } = await mount(`<${tag} id="a" entered></${tag}><${tag} id="b" entered></${tag}>`);
    await nextFrame();
    await nextFrame();
    for (const each of [a, b]) each.exitState();
    await aTimeout(20);
    expect([a, b].map(isLeaving)).to.eql([true, true]);
  });

  it('does not come for an exit that an enter overtakes, as for a new value', async () => {
    const { a } = await mount(FADING);
    const log = logOf(a);
    a.enterState('api', '2');
    a.exitState();
    await nextFrame();
    a.enterState();
    await aTimeout(120);
    expect(log).to.eql(['exit', 'enter', 'exit', 'enter']);
  });

  for (const [kind, markup] of Object.entries({
    popup: '<lm-popup id="a" label="A" style="--lm-popup-duration: 60s">Text</lm-popup>',
    menu: `<style>lm-menu:state(leaving) { transition: opacity 60s }</style>
      <button commandfor="a" command="--toggle">Go</button><lm-menu id="a"><button>One</button></lm-menu>`,
    container: '<lm-state-container id="a" duration="60s">Text</lm-state-container>',
  })) {
    it(`comes for a ${kind} whose tab is hidden as it fades, and leaves nothing behind`, async () => {
      const { a, other } = await mount(`
        <lm-state-container id="tab" state-group="g" duration="0" entered>${markup}</lm-state-container>
        <lm-state-container id="other" state-group="g" duration="0">Other</lm-state-container>`);
      a.enterState();
      for (const root of [a, a.shadowRoot ?? a])
        root.getAnimations().forEach((animation) => animation.finish());
      await nextFrame();
      const log = logOf(a);
      a.exitState();
      other.enterState();
      await waitUntil(() => log.includes('afterexit'));
      const box = kind === 'popup' ? part(a, 'dialog') : a;
      expect([isLeaving(a), a.hasAttribute('leaving'), box.matches(':popover-open')]).to.eql([
        false,
        false,
        false,
      ]);
      await waitUntil(() => appStore.getState().levels.join() === 'StateContainer-other');
    });
  }

  it('comes, as do enter and exit, though the first render throws', async () => {
    const errors = captureErrors();
    class Broken extends Component {
      render() {
        if (this.isBroken) throw new Error('broken');
      }
    }
    const { root } = await mount('');
    const broken = Object.assign(document.createElement(register(Broken)), { isBroken: true });
    const log = logOf(broken);
    root.append(broken);
    broken.enterState();
    broken.exitState();
    broken.isBroken = false;
    await aTimeout(10);
    await still(broken);
    expect([log, errors[0]]).to.eql([['enter', 'exit', 'afterexit'], 'broken']);
  });
});
