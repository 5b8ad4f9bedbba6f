import { aTimeout, expect, fixture } from '@open-wc/testing';
import { appStore, enterState, exitState, isEntered, onEnter, onExit, toggleState } from 'lamella';

let serial = 0;

/** What every stateful element must do. `label` is the first part of its states' names. */
export function statefulSuite(tag, label) {
  describe(`<${tag}> is stateful`, () => {
    let parent, element, name, events;

    function create(attributes = {}) {
      const made = document.createElement(tag);
      for (const pair of Object.entries({ id: `s${++serial}`, ...attributes })) made.setAttribute(...pair);
      return made;
    }
    async function add(attributes) {
      const made = parent.appendChild(create(attributes));
      await made.updateComplete;
      return made;
    }
    function expectEntered(target, wanted) {
      expect({
        property: target.entered,
        attribute: target.hasAttribute('entered'),
        isEntered: isEntered(target.stateName),
        store: appStore.getState().app.currentState.includes(target.stateName),
      }).to.eql({ property: wanted, attribute: wanted, isEntered: wanted, store: wanted });
    }

    beforeEach(async () => {
      parent = await fixture('<div></div>');
      element = await add();
      name = `${label}-${element.id}`;
      const heard = (events = []);
      for (const type of ['enter', 'exit']) element.addEventListener(type, () => heard.push(type));
    });
    afterEach(async () => {
      parent.remove();
      await aTimeout(10);
    });

    it('is registered under its label and id, and starts exited', () => {
      expect(element.stateName).to.equal(name);
      expect(appStore.getState().app.registeredStates).to.include(name);
      expectEntered(element, false);
    });

    const ways = {
      'its methods': (on) => (on ? element.enterState() : element.exitState()),
      'its toggle': () => element.toggleState(),
      'its property': (on) => (element.entered = on),
      'its attribute': (on) => element.toggleAttribute('entered', on),
      'the functions': (on) => (on ? enterState(name) : exitState(name)),
      'the toggle function': () => toggleState(name),
      'a dispatched action': (on) =>
        appStore.dispatch({ type: on ? 'app/enterState' : 'app/exitState', name }),
    };
    for (const [way, set] of Object.entries(ways)) {
      it(`enters and exits at once through ${way}`, () => {
        set(true);
        expectEntered(element, true);
        set(false);
        expectEntered(element, false);
        expect(events).to.eql(['enter', 'exit']);
      });
    }

    it('follows commands, and keeps aria-expanded right', async () => {
      const button = await fixture(`<button commandfor="${element.id}" command="--toggle">Toggle</button>`);
      for (const wanted of [true, false]) {
        button.click();
        await aTimeout(0);
        expectEntered(element, wanted);
        expect(button.getAttribute('aria-expanded')).to.equal(String(wanted));
      }
    });

    it('does nothing when it is entered or exited a second time', () => {
      for (const on of [false, true, true, false, false]) element.toggleState(on);
      expect(events).to.eql(['enter', 'exit']);
    });

    it('tells listeners the name and reason once the store agrees, without bubbling', () => {
      const heard = [];
      const record = (detail) => heard.push({ ...detail, entered: isEntered(name) });
      parent.addEventListener('enter', () => heard.push('bubbled'));
      element.addEventListener('enter', (event) => record(event.detail));
      const stops = [onEnter(name, record), onExit(name, record)];
      element.enterState('asked');
      element.exitState();
      for (const stop of stops) stop();
      const entering = { name, reason: 'asked', entered: true };
      expect(heard).to.eql([entering, entering, { name, reason: 'api', entered: false }]);
    });

    it('changes nothing when a listener refuses', () => {
      for (const [type, wanted] of [
        ['beforeenter', false],
        ['beforeexit', true],
      ]) {
        element.toggleState(wanted);
        const { levels } = appStore.getState();
        element.addEventListener(type, (event) => event.preventDefault(), { once: true });
        expect(element.toggleState()).to.equal(wanted);
        expectEntered(element, wanted);
        expect(appStore.getState().levels).to.eql(levels);
      }
      expect(events).to.eql(['enter']);
    });

    it('enters on connect when its markup says so', async () => {
      expectEntered(await add({ entered: '' }), true);
    });

    it('takes up a state that was entered before it existed', async () => {
      enterState(`${label}-early`);
      expectEntered(await add({ id: 'early' }), true);
    });

    it('makes the entered member of its group exit first', async () => {
      const other = await add({ 'state-group': 'suite' });
      other.addEventListener('enter', () => events.push('other'));
      element.setAttribute('state-group', 'suite');
      element.enterState();
      other.enterState();
      expect(events).to.eql(['enter', 'exit', 'other']);
      expectEntered(element, false);
      expectEntered(other, true);
    });

    it('can be exited from its own enter listener', () => {
      element.addEventListener('enter', () => element.exitState());
      element.enterState();
      expectEntered(element, false);
      expect(events).to.eql(['enter', 'exit']);
    });

    it('keeps its state, silently, when it is moved', async () => {
      element.enterState();
      parent.appendChild(document.createElement('div')).append(element);
      await aTimeout(50);
      expectEntered(element, true);
      expect(events).to.eql(['enter']);
    });

    it('leaves nothing in the store when it is removed', async () => {
      element.enterState();
      element.addLevel();
      element.remove();
      await aTimeout(10);
      const { app, levels } = appStore.getState();
      expect([...app.currentState, ...app.registeredStates, ...levels]).not.to.include(name);
      expect(events).to.eql(['enter', 'exit']);
    });

    it('works without an id, and is not given one', async () => {
      const bare = parent.appendChild(document.createElement(tag));
      bare.enterState();
      expectEntered(bare, true);
      expect(bare.hasAttribute('id')).to.equal(false);
    });

    it('takes any id', async () => {
      for (const id of ['two words', 'a.b', 'окно-窓', '__proto__', 'constructor']) {
        const odd = await add({ id });
        enterState(`${label}-${id}`);
        expectEntered(odd, true);
        exitState(`${label}-${id}`);
        expectEntered(odd, false);
      }
    });
  });
}
