import { expect } from '@open-wc/testing';
import {
  alias,
  as,
  excludes,
  mixin,
  requires,
  supplement,
  supplementAll,
  talents,
  traits,
} from 'lamella/compose';
import { bind, debounce, flush } from 'lamella/decorators';
import { rejection } from '../decorators/support.js';

const key = Symbol('key');
class Walks {
  move() {
    return 'walk';
  }
  rest() {
    return 'sit';
  }
}
class Swims {
  move() {
    return 'swim';
  }
}
const snapshot = (Class) =>
  [Class, Class.prototype].map((holder) => Object.getOwnPropertyDescriptors(holder));

describe('copying', () => {
  it('takes methods, accessors, symbols, statics and inherited members, and keeps super', () => {
    class Runs extends Walks {
      static pace = 5;
      static create() {
        return new this();
      }
      get twice() {
        return this.speed * 2;
      }
      set twice(value) {
        this.speed = value / 2;
      }
      move() {
        return `fast ${super.move()}`;
      }
    }
    @traits(Runs, { [key]: () => 'symbol', legs: 4 })
    class Dog {}
    const dog = Dog.create();
    dog.twice = 6;
    expect([dog.move(), dog.rest(), dog.twice, dog.speed, dog[key](), dog.legs, Dog.pace]).to.eql([
      'fast walk',
      'sit',
      6,
      3,
      'symbol',
      4,
      5,
    ]);
    expect([dog.constructor, Dog.name, Object.keys(Dog.prototype)]).to.eql([Dog, 'Dog', []]);
  });

  it('never takes __proto__ or constructor', () => {
    const source = JSON.parse('{ "__proto__": { "bad": 1 }, "constructor": 1, "good": 1 }');
    const Class = traits(source)(class {});
    expect(Reflect.ownKeys(Class.prototype)).to.eql(['constructor', 'good']);
    expect([new Class().constructor, new Class().bad]).to.eql([Class, undefined]);
    expect(() => alias(Walks, { move: '__proto__' })).to.throw(/move of Walks as __proto__/);
  });

  it('passes over what the source and the target both inherit', () => {
    class Left extends Walks {}
    class Right extends Walks {
      rest() {
        return 'lie';
      }
    }
    @traits(Left)
    class Child extends Right {}
    expect(new Child().rest()).to.equal('lie');
  });

  it('gives each instance its own copy of a default object', () => {
    const defaults = { data: { list: [{}], map: new Map([[1, []]]), set: new Set([1]), date: new Date(0) } };
    defaults.data.self = defaults.data;
    const Class = traits(traits(defaults)(class {}), defaults)(class {});
    const [a, frozen] = [new Class(), Object.freeze(new Class())];
    expect(a.data).to.eql(defaults.data);
    for (const { data } of [a, frozen, talents({}, defaults)]) {
      data.list[0].touched = true;
      data.map.get(1).push(1);
      data.set.add(2);
      expect(data.self).to.equal(data);
    }
    const { list, map, set } = new Class().data;
    expect([list, map.get(1), set.size, frozen.data.set.size, a.data.set.size]).to.eql([[{}], [], 1, 2, 2]);
    expect(Class.prototype.data).to.equal(defaults.data);
  });

  it('keeps decorated methods bound, with state for each instance', () => {
    class Saving {
      @debounce(1000)
      save() {
        this.saved = true;
      }
    }
    const Class = traits(alias(Saving, { save: 'store' }))(class {});
    const [a, b] = [new Class(), new Class()];
    a.store();
    flush(b.store);
    expect(a.saved).to.equal(undefined);
    flush(a.store);
    expect([a.saved, b.saved]).to.eql([true, undefined]);
  });

  it('refuses what is no source or no target', () => {
    expect(() => traits(Walks, undefined)(class Dog {})).to.throw(/on Dog: source 2 .* undefined.*import/);
    expect(() => traits((Base) => Base)(class Dog {})).to.throw(/applyMixins/);
    expect(() => excludes(null, 'a')).to.throw(/the trait must be a class or an object/);
    expect(() => talents(1, Walks)).to.throw(/needs an object/);
    expect(() => supplement({}, Walks)).to.throw(/needs a class/);
  });

  it('writes nothing when one part of the target is frozen', () => {
    class Source extends Walks {
      static pace = 1;
    }
    const Dog = Object.freeze(class Dog {});
    expect(() => traits(Source)(Dog)).to.throw(/on Dog: pace cannot be written/);
    expect(Dog.prototype).not.to.have.property('move');
  });
});

describe('traits', () => {
  it('throw on a conflict, naming both and the member, and leave the class as it was', () => {
    class Duck {}
    const before = snapshot(Duck);
    expect(() => traits({ first() {} }, Walks, Swims)(Duck)).to.throw(
      TypeError,
      /on Duck: Walks and Swims both have move\..*excludes/,
    );
    expect(snapshot(Duck)).to.eql(before);
  });

  it('find a conflict between two decorators, and between statics', () => {
    expect(() => traits(Swims)(traits(Walks)(class {}))).to.throw(/Walks and Swims both have move/);
    const withStatic = (value) => Object.assign(class {}, { pace: value });
    expect(() => traits(withStatic(1), withStatic(2))(class {})).to.throw(/both have static pace/);
  });

  it("let the class's own member win, and override an inherited one", () => {
    @traits(Walks, Swims)
    class Duck {
      move() {
        return 'fly';
      }
    }
    @traits(Swims)
    class Fish extends Duck {}
    expect([new Duck().move(), new Fish().move()]).to.eql(['fly', 'swim']);
  });

  it('see no conflict in a member that arrives twice, through traits made of traits', () => {
    class Top {
      @bind
      self() {
        return this;
      }
    }
    @traits(Top, Walks)
    class Left {}
    @traits(Walks, Top)
    class Right {}
    @traits(Left, Right, Top)
    class Bottom {}
    const bottom = new Bottom();
    expect([bottom.move(), bottom.self.call(null) === bottom]).to.eql(['walk', true]);
  });

  it('part a conflict with excludes, alias or as', () => {
    const make = (...sources) => new (traits(...sources)(class {}))();
    expect(make(excludes(Walks, 'move'), Swims).move()).to.equal('swim');
    const aliased = make(alias(Walks, { move: 'walk' }));
    expect([aliased.walk(), aliased.move]).to.eql(['walk', undefined]);
    const both = make(as(Walks, { alias: { move: key }, excludes: ['rest'] }), Swims);
    expect([both[key](), both.move(), both.rest]).to.eql(['walk', 'swim', undefined]);
    expect(make(excludes(alias({ a: 1, b: 2 }, { a: 'c' }), 'b')))
      .to.include({ c: 1 })
      .and.not.have.property('b');
  });

  it('report a name that the trait lacks, and an alias onto a name that it has', () => {
    expect(() => excludes(Walks, 'fly')).to.throw(/fly: Walks has no such member/);
    expect(() => alias({}, { fly: 'soar' })).to.throw(/fly: the trait has no such member/);
    expect(() => traits(alias(Walks, { move: 'rest' }))(class {})).to.throw(/both have rest/);
  });

  it('name a missing requirement when the method is called', () => {
    class Counts {
      @requires('getItems')
      count() {
        return this.getItems().length;
      }
    }
    @traits(Counts)
    class Empty {}
    expect(() => new Empty().count()).to.throw(TypeError, /Empty\.count requires getItems\. Add it to Empty/);
    expect(talents({ getItems: () => [1, 2] }, Counts).count()).to.equal(2);
  });

  it('are refused on a method', () => {
    expect(() => {
      class Duck {
        @traits(Walks) move() {}
      }
      new Duck();
    }).to.throw(/@traits on Duck\.move is for a class/);
  });
});

describe('talents', () => {
  it('reach one object only, and stay out of its keys', () => {
    const last = {
      get last() {
        return this.at(-1);
      },
    };
    const list = talents([1, 2], last, Walks);
    expect([list.last, list.move(), Object.keys(list), [].last]).to.eql([2, 'walk', ['0', '1'], undefined]);
  });

  it("follow the rules of traits, with the object's own member winning", () => {
    expect(talents({ move: 'own' }, Walks, Swims).move).to.equal('own');
    expect(() => talents(talents({}, Walks), Swims)).to.throw(/Walks and Swims both have move/);
  });
});

describe('mixin', () => {
  const notes = (name) => ({
    start(log) {
      log.push(name);
      return name;
    },
  });
  const started = (Class) => {
    const log = [];
    new Class().start(log);
    return log.join();
  };

  it("runs the class's own method first, then each in order, and returns the first result", () => {
    @mixin(notes('a'), notes('b'), Walks)
    class Host {
      @bind
      start(log) {
        log.push(this.constructor.name);
      }
    }
    const { start } = new Host();
    expect([started(Host), start([]), new Host().move()]).to.eql(['Host,a,b', 'a', 'walk']);
  });

  it('counts an inherited method as its own, and runs a source that arrives twice once', () => {
    const a = notes('a');
    const Parent = mixin(class {}, [notes('parent'), a]);
    expect(started(mixin(class extends Parent {}, [a, notes('b')]))).to.equal('parent,a,b');
    expect(started(mixin(Parent, [notes('c')]))).to.equal('parent,a,c');
  });

  it('merges returned objects, and throws on a repeated key or another value', () => {
    const merged = (...results) => {
      @mixin(results.map((result) => ({ data: () => result })), { rules: { data: 'merged' } })
      class Host {}
      return new Host().data();
    };
    expect(merged({ a: 1 }, undefined, { [key]: 2 })).to.eql({ a: 1, [key]: 2 });
    expect(() => merged({ a: 1 }, { a: 2 })).to.throw(/Host\.data .* two of its methods returned a/);
    expect(() => merged({}, 5)).to.throw(/Host\.data .* returned 5/);
  });

  it("refuses a second method under 'once', but not an inherited one", () => {
    const options = { defaultRule: 'once' };
    expect(new (mixin(class extends Walks {}, [Swims], options))().move()).to.equal('swim');
    expect(() => mixin(class Duck {}, [Walks, Swims], options)).to.throw(
      /Duck: Walks and Swims .* move.*once/,
    );
  });

  it("lets the last win under 'override'", () => {
    class Duck {
      move() {}
    }
    expect(new (mixin(Duck, [Walks, Swims], { rules: { move: 'override' } }))().move()).to.equal('swim');
  });

  it("combines only methods, and keeps the class's own static value", () => {
    class Source {
      static size = 2;
    }
    @mixin(Source, { size: 3 })
    class Host {
      static size = 1;
    }
    expect([Host.size, new Host().size]).to.eql([1, 3]);
    expect(() => mixin(class {}, [{ size: 1 }, { size() {} }])).to.throw(
      /source 1 and source 2 both have size/,
    );
  });

  it('refuses an unknown rule', () => {
    expect(() => mixin(class Duck {}, [], { rules: { move: 'all' } })).to.throw(
      /Duck\.move: "all" is no rule/,
    );
    expect(() => mixin(class Duck {}, [], { defaultRule: 'all' })).to.throw(/Duck: "all" is no rule/);
  });
});

describe('partial classes', () => {
  const url = new URL('./fixtures/greeting.js', import.meta.url).href;

  it('are added at once from a class or a module', async () => {
    const module = await import(url);
    const Class = supplement(supplement(class {}, Walks), module);
    expect([new Class().move(), new Class().greet(), Class.prototype.helper]).to.eql([
      'walk',
      'hello',
      undefined,
    ]);
    expect(new (supplement(class {}, { default: Swims }))().move()).to.equal('swim');
  });

  it('are added later from a promise', async () => {
    class Late {}
    const adding = supplement(Late, import(url));
    expect(Late.prototype).not.to.have.property('greet');
    expect(new (await adding)().greet()).to.equal('hello');
  });

  it('may extend the class they complete, but not repeat its members', () => {
    class Whole {
      move() {}
    }
    class Part extends Whole {
      extra() {
        return 1;
      }
    }
    expect(new (supplement(Whole, Part))().extra()).to.equal(1);
    expect(() => supplement(Whole, Swims)).to.throw(/Whole and Swims both have move/);
  });

  it('come from an eager or a lazy glob', async () => {
    const eager = supplementAll(class {}, { './a.js': { default: Walks }, './b.js': await import(url) });
    const lazy = await supplementAll(class {}, { './a.js': async () => Walks, './b.js': () => import(url) });
    for (const Class of [eager, lazy])
      expect([new Class().move(), new Class().greet()]).to.eql(['walk', 'hello']);
  });

  it('are added all or none', async () => {
    class Whole {}
    const modules = { './a.js': async () => Walks, './b.js': async () => ({ __esModule: true }) };
    expect((await rejection(supplementAll(Whole, modules))).message).to.match(
      /Whole: \.\/b\.js exports no class/,
    );
    expect(Whole.prototype).not.to.have.property('move');
  });
});
