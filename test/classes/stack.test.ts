import { expect, fixture } from '@open-wc/testing';
import { LitElement, html } from 'lit';
import { property } from 'lit/decorators.js';
import { applyMixins, composeMixins, createMixin, extendable } from 'lamella/compose';

class Root {
  constructor(...args) {
    this.args = args;
  }
  trail() {
    return [];
  }
}
const factory = (name) => (Base) =>
  class extends Base {
    trail() {
      return [...super.trail(), name];
    }
  };
const layer = (name, requires?) => createMixin(factory(name), { requires });
const trail = (Class) => new Class().trail();

describe('createMixin', () => {
  it('gives the same class for the same base', () => {
    const A = layer('a');
    expect(A(Root)).to.equal(A(Root));
    expect(A(class extends Root {})).not.to.equal(A(Root));
  });

  it('is skipped when the chain already has it', () => {
    const A = layer('a');
    class Child extends A(Root) {}
    expect(A(Child)).to.equal(Child);
  });

  it('applies what it requires first, and a diamond once', () => {
    const Top = layer('top');
    expect(trail(applyMixins(Root, [layer('left', [Top]), layer('right', [Top])]))).to.eql([
      'top',
      'left',
      'right',
    ]);
  });

  it('answers instanceof for its own objects only', () => {
    const [A, B] = [layer('a'), layer('b')];
    class Child extends A(Root) {}
    expect(new Child() instanceof A).to.equal(true);
    for (const other of [new (B(Root))(), new Root(), null, undefined, 1, 'a', Object.create(null)]) {
      expect(other instanceof A).to.equal(false);
    }
  });

  it('reports a factory that returns no class', () => {
    expect(() => createMixin(() => {})(Root)).to.throw(TypeError, /on Root gave undefined.*return/);
  });
});

describe('applyMixins', () => {
  it('stacks mixins and plain factories in order and passes constructor arguments on', () => {
    const object = new (applyMixins(Root, [layer('a'), factory('b')]))(1, 2);
    expect(object.trail()).to.eql(['a', 'b']);
    expect(object.args).to.eql([1, 2]);
  });

  it('names the place of a mixin that a circular import left undefined', () => {
    expect(() => applyMixins(Root, [layer('a'), undefined])).to.throw(/Mixin 2 on Root.*import/);
  });
});

describe('composeMixins', () => {
  const [A, B, C] = ['a', 'b', 'c'].map((name) => layer(name));

  it('takes arguments or a list, and nests', () => {
    expect(trail(composeMixins(composeMixins([A, B]), C, A)(Root))).to.eql(['a', 'b', 'c']);
  });

  it('is the identity with no mixins', () => {
    expect(composeMixins()(Root)).to.equal(Root);
  });

  it('applies a plain factory once', () => {
    const Plain = composeMixins(factory('plain'));
    expect(trail(Plain(Plain(Root)))).to.eql(['plain']);
  });

  it('counts an object as an instance when it has every part', () => {
    const Both = composeMixins(A, B);
    expect(new (A(B(Root)))() instanceof Both).to.equal(true);
    expect(new (A(Root))() instanceof Both).to.equal(false);
    expect(null instanceof composeMixins()).to.equal(false);
  });

  it('takes an eager glob, passing over exports that are not mixins', () => {
    const glob = {
      './a.js': { default: factory('a') },
      './b.js': { [Symbol.toStringTag]: 'Module', B, helper: () => 1 },
      './c.js': C,
    };
    expect(trail(composeMixins(glob)(Root))).to.eql(['a', 'b', 'c']);
  });

  it('refuses a lazy glob, a module without a mixin, and a missing mixin', () => {
    expect(() => composeMixins({ './a.js': async () => ({}) })).to.throw(/\.\/a\.js.*eager: true/);
    expect(() => composeMixins({ './b.js': { __esModule: true } })).to.throw(/\.\/b\.js gives no mixin/);
    expect(() => composeMixins(A, undefined)).to.throw(/argument 2 is undefined/);
  });
});

describe('extendable', () => {
  it('gives .with to a class and its subclasses, and leaves the original alone', () => {
    class Child extends extendable(Root).with(layer('a')) {}
    expect(trail(Child.with(layer('b')))).to.eql(['a', 'b']);
    expect(Root).not.to.have.property('with');
  });

  it("stacks a mixin with Lit's decorators onto a custom element", async () => {
    const Greets = createMixin(
      (Base) =>
        class extends Base {
          @property() accessor who;
          render() {
            return html`Hello ${this.who}`;
          }
        },
    );
    customElements.define('stack-greeting', class extends extendable(LitElement).with(Greets) {});
    const element = await fixture('<stack-greeting who="you"></stack-greeting>');
    expect(element.shadowRoot.textContent).to.equal('Hello you');
    expect(element instanceof Greets).to.equal(true);
  });
});
