import { expect } from '@open-wc/testing';
import { LitElement } from 'lit';
import {
  applyDecorators,
  before,
  bind,
  bindAll,
  classify,
  debounce,
  freeze,
  logger,
} from 'lamella/decorators';
import { createClassDecorator, createMethodDecorator, createParameterDecorator } from 'lamella/decorators';
import { createPropertyDecorator, memoize, negate, seal, wrapClass, wrapMethod } from 'lamella/decorators';

describe('bind', () => {
  function Parent() {
    class Base {
      @bind
      self() {
        return this;
      }
    }
    return Base;
  }

  it('gives each instance one bound function, and adds no property to it', () => {
    const Class = Parent();
    const a = new Class();
    const { self } = a;
    const b = new Class();
    expect([self() === a, self === a.self, self === b.self, Reflect.ownKeys(a)]).to.eql([
      true,
      true,
      false,
      [],
    ]);
    expect(Class.prototype.self.call(b)).to.equal(b);
  });

  it('keeps running an override that calls super, twice', () => {
    class Child extends Parent() {
      runs = 0;
      self() {
        this.runs++;
        return super.self();
      }
    }
    const child = new Child();
    expect([child.self() === child, child.self() === child, child.runs]).to.eql([true, true, 2]);
  });

  it('binds a parent and its decorated override, whichever is made first', () => {
    const Class = Parent();
    class Child extends Class {
      @bind
      self() {
        return [super.self()];
      }
    }
    const [child, plain] = [new Child(), new Class()];
    expect([child.self.call(null)[0] === child, plain.self.call(null) === plain]).to.eql([true, true]);
  });

  it('lets one instance replace the method', () => {
    const Class = Parent();
    const a = new Class();
    a.self = () => 'stub';
    expect([a.self(), new Class().self() instanceof Class]).to.eql(['stub', true]);
  });

  it("binds under another library's decorator", () => {
    const foreign = (method, _, descriptor) =>
      descriptor ??
      function () {
        return method.call(this);
      };
    class Wrapped {
      @foreign
      @bind
      self() {
        return this;
      }
    }
    const object = new Wrapped();
    expect(object.self.call(null)).to.equal(object);
  });

  it('bindAll binds every method, or those of a filter', () => {
    const key = Symbol('key');
    const bound = [bindAll, bindAll(), bindAll({ include: ['a', key] })].map((decorator) => {
      @decorator
      class Three {
        a() {
          return this;
        }
        b() {
          return this;
        }
        [key]() {
          return this;
        }
        get c() {
          throw new Error('A getter must not be read.');
        }
      }
      const three = new Three();
      return ['a', 'b', key].map((name) => three[name].call(null) === three).join();
    });
    expect(bound).to.eql(['true,true,true', 'true,true,true', 'true,false,true']);
  });
});

describe('freeze and seal', () => {
  function Frozen() {
    @bindAll
    @freeze
    class Point {
      static origin = 0;
      x = 1;
      read() {
        return this.x;
      }
    }
    return Point;
  }

  it('lock an instance after its constructor, and keep the class whole', () => {
    const Point = Frozen();
    const point = new Point();
    expect(Object.isFrozen(point)).to.equal(true);
    expect([point.constructor === Point, Point.origin, Point.name, point.read.call(null)]).to.eql([
      true,
      0,
      'Point',
      1,
    ]);
  });

  it('wait for the most derived constructor', () => {
    @seal()
    class Child extends Frozen() {
      y = 2;
    }
    const child = new Child();
    expect([child.y, Object.isSealed(child), Object.isFrozen(child)]).to.eql([2, true, false]);
  });

  it('say why they cannot lock an undecorated subclass or a Lit element', () => {
    class Child extends Frozen() {}
    expect(() => new Child()).to.throw(/Child extends Point.*Add @freeze to Child/);
    expect(() => seal(class Card extends LitElement {})).to.throw(/@seal on Card.*Lit/);
  });
});

describe('logger', () => {
  it('logs each call with its arguments', () => {
    const lines = [];
    @logger({ log: (...data) => lines.push(data) }, { exclude: 'quiet' })
    class Cart {
      add(item) {
        return item;
      }
      quiet() {}
    }
    new Cart().quiet();
    expect(new Cart().add('tea')).to.equal('tea');
    expect(lines).to.eql([['Cart.add', 'tea']]);
  });

  it('writes to the console when bare, and refuses an output with no log', () => {
    @logger
    class Cart {
      add() {}
    }
    const [{ log }, lines] = [console, []];
    console.log = (line) => lines.push(line);
    new Cart().add();
    console.log = log;
    expect(lines).to.eql(['Cart.add']);
    expect(() => logger({})(Cart)).to.throw(/@logger on Cart needs an object with log/);
  });
});

describe('classify', () => {
  it('reaches the methods that match include and not exclude', () => {
    @classify(negate, { include: [/^is/g], exclude: 'isC' })
    class Flags {
      isA() {}
      isB() {}
      isC() {}
      other() {}
      [Symbol.iterator]() {}
    }
    const flags = new Flags();
    expect([flags.isA(), flags.isB(), flags.isC(), flags.other()]).to.eql([true, true, undefined, undefined]);
  });

  it('reports an included name that is no method', () => {
    expect(() => classify(negate, { include: 'isZ' })(class Flags {})).to.throw(/Flags\.isZ.*no such method/);
  });
});

describe('applyDecorators', () => {
  it('applies lists as they would be written, to methods, getters, statics and the class', () => {
    const order = [];
    class Plain {
      static yes() {
        return true;
      }
      run() {}
      get list() {
        return [];
      }
    }
    const Result = applyDecorators(
      Plain,
      {
        run: [before(() => order.push('top')), before(() => order.push('bottom'))],
        list: memoize,
        yes: [negate],
      },
      [freeze, () => {}],
    );
    const object = new Result();
    object.run();
    expect(order).to.eql(['top', 'bottom']);
    expect([object.list === object.list, Result.yes(), Object.isFrozen(object)]).to.eql([true, false, true]);
  });

  it('decorates an inherited method without touching the parent', () => {
    class Parent {
      yes() {
        return true;
      }
    }
    const Child = applyDecorators(class extends Parent {}, { yes: [negate] });
    expect([new Child().yes(), new Parent().yes()]).to.eql([false, true]);
  });

  it('leaves the class as it was when a decorator is refused', () => {
    class Parent {
      inherited() {}
    }
    class Form extends Parent {
      save() {}
    }
    const before = Object.getOwnPropertyDescriptors(Form.prototype);
    const members = { save: [bind], inherited: [bind] };
    expect(() => applyDecorators(Form, { ...members, svae: [debounce(1)] })).to.throw(/Form\.svae/);
    expect(() => applyDecorators(Form, { ...members, other: [undefined] })).to.throw(/Form\.other.*import/);
    expect(Object.getOwnPropertyDescriptors(Form.prototype)).to.eql(before);
  });
});

describe('wrapMethod and wrapClass', () => {
  const counter = () =>
    class Counter {
      constructor(start) {
        this.start = start;
      }
      add(step) {
        return this.start + step;
      }
    };
  const double = (proceed, step) => proceed(step * 2);

  it('wrapMethod wraps for a class or for one object', () => {
    const Counter = wrapMethod(counter(), 'add', double);
    expect([wrapMethod(new Counter(1), 'add', double).add(1), new Counter(1).add(1)]).to.eql([5, 3]);
    expect(() => wrapMethod(Counter, 'start', double)).to.throw(/Counter\.start is not a method/);
  });

  it('wrapClass wraps construction, also for subclasses, and leaves the original', () => {
    const Counter = counter();
    class Child extends wrapClass(Counter, (construct, start) => construct(start + 10)) {}
    expect([new Child(1).start, new Child(1) instanceof Child, new Counter(1).start]).to.eql([11, true, 1]);
    expect(() => new (wrapClass(Counter, () => {}))()).to.throw(/Counter gave undefined/);
  });
});

describe("decorators of one's own", () => {
  it('list their uses and call back, as soon as a class decorator shows the class', () => {
    const seen = [];
    const entity = createClassDecorator();
    const route = createMethodDecorator((use) => seen.push(use.name));
    const column = createPropertyDecorator();
    class Other {}
    @entity(Other)
    class User {
      @column id = 1;
      @column('text') accessor name = '';
      @route('/a', 1)
      show() {}
    }
    expect([...entity]).to.eql([{ target: User, name: undefined, args: [Other] }]);
    expect([...route]).to.eql([{ target: User, name: 'show', args: ['/a', 1] }]);
    expect([...column].map(({ target, name, args }) => `${target === User} ${name} ${args}`)).to.have.members(
      ['true id ', 'true name text'],
    );
    expect([new User().id, seen]).to.eql([1, ['show']]);
  });

  it('find the declaring class through an instance of a subclass, once', () => {
    const seen = [];
    const mark = createMethodDecorator(({ target, name }) => seen.push([target, name]));
    class Parent {
      @mark
      static make() {}
      @mark
      run() {}
    }
    @(createClassDecorator()())
    class Child extends Parent {
      run() {}
    }
    new Child();
    new Parent();
    expect(seen).to.have.deep.members([
      [Parent, 'make'],
      [Parent, 'run'],
    ]);
  });

  it('find the class when the compiler gives no metadata', () => {
    const mark = createMethodDecorator();
    class Parent {
      a() {}
      b() {}
    }
    const initializers = [];
    const context = (name) => ({ kind: 'method', name, addInitializer: (run) => initializers.push(run) });
    mark(Parent.prototype.a, context('a'));
    mark(() => 'wrapped since', context('b'));
    const child = new (class extends Parent {})();
    initializers.forEach((run) => run.call(child));
    expect([...mark].map(({ target }) => target)).to.eql([Parent, Parent]);
  });

  it('record parameters, as the legacy compiler passes them', () => {
    const inject = createParameterDecorator();
    class Service {}
    inject('db')(Service, undefined, 1);
    inject(Service.prototype, 'run', 0);
    expect([...inject]).to.eql([
      { target: Service, name: undefined, args: ['db'], index: 1 },
      { target: Service, name: 'run', args: [], index: 0 },
    ]);
  });

  it('refuse the wrong kind of member, and record nothing', () => {
    const route = createMethodDecorator();
    expect(() => {
      class User {
        @route('/') id = 1;
      }
      new User();
    }).to.throw(/User\.id is for a method/);
    expect([...route]).to.eql([]);
  });
});
