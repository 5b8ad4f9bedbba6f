import { aTimeout, expect } from '@open-wc/testing';
import { appStore, Component, isEntered } from 'lamella';
import {
  after,
  captureConsole,
  frameDocument,
  insert,
  mount,
  register,
  settled,
} from '../support/elements.js';

class Panel extends Component {
  log = [];
  afterComponentRender() {
    this.log.push('set up');
  }
  enter() {
    this.log.push('enter');
  }
  exit() {
    this.log.push('exit');
  }
}
const name = register(Panel);

describe('a state that comes with its element', () => {
  it('runs its hook after the set-up', async () => {
    expect((await mount(name, '<x-x entered></x-x>')).log).to.eql(['set up', 'enter']);
  });

  it('runs no hook if the element leaves in the same task', async () => {
    const box = insert('<x-x id="brief" entered></x-x>', name);
    box.remove();
    await aTimeout(20);
    expect([box.firstChild.log, isEntered('UI-brief')]).to.eql([[], false]);
  });

  it('runs its hook once if the element is back before the task ends', async () => {
    const box = insert('<x-x id="back" entered></x-x>', name);
    box.remove();
    for (let turn = 0; turn < 10; turn++) await null;
    document.body.append(box);
    await settled();
    expect(box.firstChild.log.toSorted()).to.eql(['enter', 'set up']);
  });

  it('stays entered when the markup is replaced by itself', async () => {
    const { parentNode } = await mount(name, '<x-x id="again" entered></x-x>');
    parentNode.innerHTML += '';
    await aTimeout(20);
    expect([parentNode.firstChild.entered, isEntered('UI-again')]).to.eql([true, true]);
  });

  it('joins its group whatever space is around the name', () => {
    const [first, second] = insert(
      '<x-x state-group="g" entered></x-x><x-x state-group=" g "></x-x>',
      name,
    ).children;
    second.enterState();
    expect([first.entered, second.entered]).to.eql([false, true]);
  });

  it('is entered by entered="false", with a warning', async () => {
    const warnings = captureConsole('warn');
    expect((await mount(name, '<x-x entered="false"></x-x>')).entered).to.equal(true);
    expect(warnings).to.have.length(1);
  });

  it('may repeat an id from another shadow root, and warns only once it is used', async () => {
    const warnings = captureConsole('warn');
    const roots = [insert(), insert()].map((box) => box.attachShadow({ mode: 'open' }));
    for (const root of roots) root.innerHTML = `<${name} id="field"></${name}>`;
    await settled();
    expect(warnings).to.eql([]);
    roots[0].firstChild.enterState();
    expect(warnings).to.have.length(1);
  });
});

describe('a state that leaves with its element', () => {
  it('tells subscribers once, however many leave together', async () => {
    const box = insert(
      Array.from({ length: 500 }, (_, index) => `<x-x id="n${index}"></x-x>`).join(''),
      name,
    );
    await settled();
    let calls = 0;
    after(appStore.subscribe(() => calls++));
    box.remove();
    await aTimeout(20);
    expect([calls, appStore.getState().app.registeredStates]).to.eql([1, []]);
  });

  it('collapses its button', async () => {
    const element = await mount(
      name,
      '<button commandfor="a" command="--toggle"></button><x-x id="a" entered></x-x>',
    );
    const button = element.previousSibling;
    expect(button.ariaExpanded).to.equal('true');
    element.remove();
    await aTimeout(20);
    expect(button.ariaExpanded).to.equal('false');
  });

  it('stays entered while its frame is only put in the back-forward cache', async () => {
    const { body, defaultView } = await frameDocument();
    const element = body.appendChild(new Panel());
    element.enterState();
    defaultView.dispatchEvent(new PageTransitionEvent('pagehide', { persisted: true }));
    await aTimeout(20);
    expect(element.entered).to.equal(true);
  });

  it('exits when the frame around it is removed', async () => {
    const { body, defaultView } = await frameDocument();
    body.appendChild(Object.assign(new Panel(), { id: 'framed' })).enterState();
    expect(isEntered('UI-framed')).to.equal(true);
    defaultView.frameElement.remove();
    await aTimeout(20);
    expect(isEntered('UI-framed')).to.equal(false);
  });
});

describe('a level', () => {
  it("is listed under its element's new name after a rename", async () => {
    const element = await mount(name, '<x-x id="before"></x-x>');
    element.addLevel();
    expect(appStore.getState().levels).to.eql(['UI-before']);
    element.id = 'after';
    expect(appStore.getState().levels).to.eql(['UI-after']);
  });
});
