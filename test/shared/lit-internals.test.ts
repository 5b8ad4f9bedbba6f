// On plain Lit, so that a failure here means that Lit has changed, and not Lamella.
import { expect } from '@open-wc/testing';
import { css, LitElement } from 'lit';
import {
  collectedStylesOf,
  collectStylesAgain,
  declareLitProperty,
  flattenStyles,
  hasCollectedStyles,
  hasHydrationSupport,
  holdsLitProperties,
  litPropertiesOf,
  wasSetBeforeUpgrade,
} from '../../src/shared/lit-internals.js';

/** A test whose failure names the assumption and the file, also if it fails by a missing member. */
function assume(assumption: string, check: () => unknown): void {
  it(assumption, async () => {
    try {
      await check();
    } catch (cause) {
      const advice = `Lit has changed. Mend src/shared/lit-internals.ts, which assumes that Lit ${assumption}.`;
      throw new Error(`${advice} ${(cause as Error).message}`, { cause });
    }
  });
}

let tags = 0;
const newTag = (): string => `plain-lit-${++tags}`;

function create<Class extends typeof LitElement>(Class: Class): InstanceType<Class> {
  customElements.define(newTag(), Class);
  return new Class() as InstanceType<Class>;
}

const red = css`
  :host {
    color: rgb(255, 0, 0);
  }
`;
const blue = css`
  :host {
    color: rgb(0, 0, 255);
  }
`;

describe('Lit', () => {
  afterEach(() => document.body.replaceChildren());

  assume('makes the own key `hasUpdated` in its constructor', () => {
    const tag = newTag();
    const element = Object.assign(document.createElement(tag) as LitElement, { early: 1 });
    customElements.define(
      tag,
      class extends LitElement {
        field = 2;
      },
    );
    customElements.upgrade(element);
    const answers = ['early', 'field', 'absent'].map((name) => wasSetBeforeUpgrade(element, name));
    expect(answers).to.eql([true, false, false]);
  });

  assume('finds the properties of standard decorators in the global `litPropertyMetadata`', () => {
    const [metadata, key] = [{}, Symbol()];
    class Plain extends LitElement {}
    Object.defineProperty(Plain, Symbol.metadata, { value: metadata });
    declareLitProperty(metadata, key, { attribute: 'size', noAccessor: true });
    const element = create(Plain);
    element.setAttribute('size', 'large');
    expect(Reflect.get(element, key)).to.equal('large');
  });

  assume('fills `elementProperties` in `finalize`, with the same options objects as the parent', () => {
    class Parent extends LitElement {
      static override properties: object = { kept: {}, changed: {} };
    }
    class Child extends Parent {
      static override properties = { changed: { label: 'Its own key' } };
    }
    const [child, parent] = [litPropertiesOf(Child), litPropertiesOf(Parent)];
    expect([...child.keys()]).to.eql(['kept', 'changed']);
    expect(child.get('kept')).to.equal(parent.get('kept'));
    expect(child.get('changed')).to.include({ label: 'Its own key' });
  });

  assume('forgets the options of a property that is deleted from `elementProperties`', () => {
    class Plain extends LitElement {
      static override properties = { size: { reflect: true } };
    }
    litPropertiesOf(Plain).delete('size');
    expect(Plain.getPropertyOptions('size').reflect).to.equal(false);
  });

  assume('has `elementProperties` as an own static member of its classes', () => {
    expect(Reflect.ownKeys(Object.getPrototypeOf(LitElement)).some(holdsLitProperties)).to.equal(true);
  });

  assume('flattens `static styles` in `finalizeStyles`', () => {
    class Plain extends LitElement {
      static override styles = [[red], [[blue]]];
    }
    expect(flattenStyles(Plain)).to.have.ordered.members([red, blue]);
  });

  assume('gives a class its own `elementStyles` when it is defined', () => {
    class Plain extends LitElement {
      static override styles = red;
    }
    expect(hasCollectedStyles(Plain)).to.equal(false);
    create(Plain);
    expect(hasCollectedStyles(Plain)).to.equal(true);
    expect(collectedStylesOf(Plain)).to.have.ordered.members([red]);
  });

  assume('styles each new element by what `elementStyles` then holds', () => {
    class Plain extends LitElement {
      static override styles = red;
    }
    const element = create(Plain);
    Plain.styles = blue;
    collectStylesAgain(Plain);
    document.body.append(element);
    expect(getComputedStyle(element).color).to.equal('rgb(0, 0, 255)');
  });

  assume('has the global `litElementHydrateSupport` once its hydration support is loaded', async () => {
    expect(hasHydrationSupport()).to.equal(false);
    await import('@lit-labs/ssr-client/lit-element-hydrate-support.js');
    expect(hasHydrationSupport()).to.equal(true);
  });
});
