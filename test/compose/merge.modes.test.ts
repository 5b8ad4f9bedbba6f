import { expect } from '@open-wc/testing';
import { mergeClasses } from 'lamella/compose';
import { bind } from 'lamella/decorators';

class First {
  #secret = 'secret';
  constructor(...args) {
    this.first = args;
  }
  who() {
    return 'first';
  }
  reveal() {
    return this.#secret;
  }
}
class Second {
  static kind = 'second';
  constructor(...args) {
    this.second = args;
  }
  who() {
    return 'second';
  }
}

describe('mergeClasses', () => {
  it('runs each constructor with the same arguments, and lets a later member win', () => {
    class Both extends mergeClasses(First, Second) {
      who() {
        return `${super.who()}!`;
      }
    }
    const both = new Both(1, 2);
    expect({ ...both }).to.eql({ first: [1, 2], second: [1, 2] });
    expect([both.who(), both.reveal(), Both.kind, both instanceof First]).to.eql([
      'second!',
      'secret',
      'second',
      true,
    ]);
    expect(new First().who()).to.equal('first');
  });

  it('gives each constructor its own arguments, or runs only one', () => {
    const Both = mergeClasses(First, Second);
    expect({ ...new (Both.withArguments([1], [2]))() }).to.eql({ first: [1], second: [2] });
    expect({ ...new (Both.withConstructorAt(0))(3) }).to.eql({ first: [3] });
    expect({ ...new (Both.withConstructorAt(1))(3) }).to.eql({ second: [3] });
  });

  it('lets a copied constructor and its arrow functions work on the real instance', () => {
    class Counter {
      count = 0;
      add = () => ++this.count;
      constructor() {
        this.start();
        this.seen = [
          this.reveal(),
          this.constructor.kind,
          new.target.name,
          typeof new.target.prototype.start,
        ];
      }
      start() {
        this.count += 10;
      }
    }
    class All extends mergeClasses(First, Second, Counter) {}
    const [all, other] = [new All(), new All()];
    all.count++;
    all.add();
    expect([all.count, other.count, all.seen]).to.eql([12, 10, ['secret', 'second', 'All', 'function']]);
  });

  it('keeps a bound method bound, in the merged class and in its own', () => {
    class Bound {
      @bind
      self() {
        return this;
      }
    }
    for (const object of [new (mergeClasses(First, Bound))(), new Bound()]) {
      expect(object.self.call(null)).to.equal(object);
    }
  });

  it('says what is wrong with its arguments', () => {
    class Card extends HTMLElement {}
    const Both = mergeClasses(First, Second);
    expect(() => mergeClasses()).to.throw(/argument 1 is undefined/);
    expect(() => mergeClasses(First, {})).to.throw(/argument 2 .* not a class/);
    expect(() => mergeClasses(First, Card)).to.throw(/Card is an element.*Put it first/);
    expect(() => Both.withArguments([1])).to.throw(/First\+Second.*2 arrays/);
    expect(() => Both.withConstructorAt(2)).to.throw(/0 to 1, but got 2/);
    expect(() => mergeClasses(Card, Second).withConstructorAt(1)).to.throw(/element's constructor/);
  });
});
