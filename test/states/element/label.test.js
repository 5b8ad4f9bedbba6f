import { expect } from '@open-wc/testing';
import { Component, Stateful } from 'lamella';
import { LitElement } from 'lit';
import { captureConsole, insert, newTag, register, settled } from '../../support/elements.js';

const assigning = (label, Base = Component) =>
  class extends Base {
    constructor() {
      super();
      this.state = label;
    }
  };

const labelOf = (element) => element.stateName.split('-')[0];

/** A scoped registry, if the browser has them. */
function newRegistry() {
  try {
    return new CustomElementRegistry();
  } catch {
    return undefined;
  }
}

/** The ways in which an element comes to be. Each returns it before it is connected. */
const WAYS = {
  new(Class) {
    register(Class);
    return new Class();
  },
  createElement: (Class) => document.createElement(register(Class)),
  upgrade(Class) {
    const element = document.createElement(newTag());
    customElements.define(element.localName, Class);
    customElements.upgrade(element);
    return element;
  },
};

describe('a label that a constructor assigns', () => {
  for (const [way, make] of Object.entries(WAYS)) {
    describe(`to an element made by ${way}`, () => {
      it('constructs nothing but that element', () => {
        let count = 0;
        class Counted extends assigning('Popup') {
          number = ++count;
        }
        const element = insert().appendChild(make(Counted));
        expect([labelOf(element), count]).to.eql(['Popup', 1]);
      });

      it("is inherited, and gives way to a subclass's", () => {
        const Parent = assigning('Parent');
        const classes = [Parent, class extends Parent {}, assigning('Child', Parent)];
        expect(classes.map(make).map(labelOf)).to.eql(['Parent', 'Parent', 'Child']);
      });

      it('may come from a method that the constructor calls', () => {
        class Indirect extends Stateful(LitElement) {
          constructor() {
            super();
            this.setLabel('Drawer');
          }
          setLabel(label) {
            this.state = label;
          }
        }
        expect(labelOf(make(Indirect))).to.equal('Drawer');
      });

      it('is not changed from outside, before or after the element is connected', async () => {
        class Static extends Component {
          static stateLabel = 'Static';
        }
        const classes = [assigning('Child', assigning('Parent')), Static, class extends Component {}];
        const elements = classes.map(make);
        const labelsAfter = (state) => elements.map((element) => labelOf(Object.assign(element, { state })));
        expect(labelsAfter('made')).to.eql(['Child', 'Static', 'UI']);
        insert().append(...elements);
        expect(labelsAfter('connected')).to.eql(['Child', 'Static', 'UI']);
        await settled();
        expect(labelsAfter('rendered')).to.eql(['Child', 'Static', 'UI']);
      });
    });
  }

  it('may be an argument that the constructor needs', () => {
    class Needy extends Component {
      constructor({ label }) {
        super();
        this.state = label;
      }
    }
    register(Needy);
    const elements = [new Needy({ label: 'One' }), new Needy({ label: 'Other' })];
    insert().append(...elements);
    expect(elements.map(labelOf)).to.eql(['One', 'Other']);
  });

  it('works for a class that only a scoped registry has', function () {
    const customElementRegistry = newRegistry() ?? this.skip();
    customElementRegistry.define('scoped-popup', assigning('Popup'));
    const root = insert().attachShadow({ mode: 'open', customElementRegistry });
    root.innerHTML = '<scoped-popup id="parsed"></scoped-popup>';
    const made = document.createElement('scoped-popup', { customElementRegistry });
    root.append(Object.assign(made, { id: 'made', state: 'open' }));
    expect([...root.children].map(({ stateName }) => stateName)).to.eql(['Popup-parsed', 'Popup-made']);
  });

  it('names the parsed elements that are upgraded in the page', () => {
    const name = newTag();
    const box = insert('<x-x id="a" state="open"></x-x><x-x id="b" entered></x-x>', name);
    customElements.define(name, assigning('Popup'));
    expect([...box.children].map(({ stateName }) => stateName)).to.eql(['Popup-a', 'Popup-b']);
  });

  it('may come from a function outside the class in an upgrade', () => {
    const setLabel = (element) => (element.state = 'Helped');
    class Helped extends Component {
      constructor() {
        super();
        setLabel(this);
      }
    }
    expect(labelOf(WAYS.upgrade(Helped))).to.equal('Helped');
  });

  it('is not set by a method that runs once the element is connected', () => {
    class Late extends Component {
      connectedCallback() {
        super.connectedCallback();
        this.state = 'Late';
      }
    }
    expect(labelOf(insert().appendChild(WAYS.new(Late)))).to.equal('UI');
  });

  it('is not set by a class field, which gets a warning', () => {
    const warnings = captureConsole('warn');
    class WithField extends Component {
      state = 'Field';
    }
    expect(labelOf(insert().appendChild(WAYS.new(WithField)))).to.equal('UI');
    expect(warnings.join()).to.include('class field "state"');
  });

  it('is not set by a property from before the upgrade, which gets that warning too', () => {
    const warnings = captureConsole('warn');
    const name = newTag();
    const element = Object.assign(insert('<x-x></x-x>', name).firstElementChild, { state: 'open' });
    customElements.define(name, class extends Component {});
    expect(labelOf(element)).to.equal('UI');
    expect(warnings.join()).to.include('class field "state"');
  });
});
