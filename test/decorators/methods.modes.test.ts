import { expect } from '@open-wc/testing';
import * as d from 'lamella/decorators';
import { rejection, useClock } from './support.js';

function classWith(decorator, body = (...args) => args) {
  class Subject {
    factor = 2;
    runs = 0;
    @decorator
    run(...args) {
      this.runs++;
      return body.apply(this, args);
    }
    times(value) {
      return value * this.factor;
    }
  }
  return Subject;
}
const make = (decorator, body?) => new (classWith(decorator, body))();
const results = (object, ...values) => values.map((value) => object.run(value));
const same = (value) => value;

describe('call decorators', () => {
  it('once runs the first call of each instance, bare or called', () => {
    for (const Class of [classWith(d.once, same), classWith(d.once(), same)]) {
      expect([results(new Class(), 1, 2), results(new Class(), 3)]).to.eql([[1, 1], [3]]);
    }
  });

  it('afterCalls starts at the nth call and beforeCalls stops there', () => {
    expect(results(make(d.afterCalls(2), same), 1, 2, 3)).to.eql([undefined, 2, 3]);
    expect(results(make(d.beforeCalls(3), same), 1, 2, 3, 4)).to.eql([1, 2, 2, 2]);
  });

  it('count for the whole class when shared', () => {
    const shared = { shared: true };
    const runs = [d.once(shared), d.afterCalls(2, shared), d.beforeCalls(2, shared), d.memoize(shared)].map(
      (decorator) => {
        const Class = classWith(decorator);
        return [new Class(), new Class()].map((object) => (object.run(), object.runs)).join();
      },
    );
    expect(runs).to.eql(['1,0', '0,1', '1,0', '1,0']);
  });

  it('work on a method that is called with no this', () => {
    class Maths {
      @d.memoize
      random() {
        return Math.random();
      }
    }
    const { random } = new Maths();
    expect(random()).to.equal(random());
  });

  it('attempt returns what is thrown or rejected', async () => {
    const error = new Error('no');
    const raise = () => {
      throw error;
    };
    expect(make(d.attempt, raise).run()).to.equal(error);
    expect(await make(d.attempt(), async () => raise()).run()).to.equal(error);
    expect(make(d.attempt, same).run(1)).to.equal(1);
  });

  it('negate inverts, and tap returns the first argument', () => {
    expect(results(make(d.negate, same), 0, 1)).to.eql([true, false]);
    const tapped = make(d.tap);
    expect([tapped.run('a', 'b'), tapped.runs]).to.eql(['a', 1]);
  });
});

describe('memoize', () => {
  it('keys on all the arguments, by identity', () => {
    const object = make(d.memoize, () => undefined);
    const key = {};
    const lists = [[], [undefined], [1], ['1'], [1, 2], [1, 3], [key], [{}], [NaN], [null]];
    for (const args of [...lists, ...lists]) object.run(...args);
    expect(object.runs).to.equal(lists.length);
  });

  it('gives each instance its own cache', () => {
    const Class = classWith(d.memoize());
    expect(new Class().run(1)).not.to.equal(new Class().run(1));
  });

  it('takes a resolver as a function, a name or an option', () => {
    for (const decorator of [d.memoize(same), d.memoize('times'), d.memoize({ resolver: same })]) {
      const object = make(decorator);
      expect([object.run(1, 'a'), object.run(1, 'b'), object.run(2, 'c')].join('|')).to.equal('1,a|1,a|2,c');
    }
  });

  it('does not remember a throw', () => {
    const object = make(d.memoize, function () {
      if (this.runs === 1) throw new Error('first');
      return 'fine';
    });
    expect(() => object.run()).to.throw('first');
    expect(object.run()).to.equal('fine');
  });

  it('computes a getter once, also on a frozen object', () => {
    class Lazy {
      @d.memoize
      get list() {
        return [];
      }
    }
    const lazy = Object.freeze(new Lazy());
    expect(lazy.list).to.equal(lazy.list);
    expect(lazy.list).not.to.equal(new Lazy().list);
  });
});

describe('guards', () => {
  it('runnable takes a predicate, a method, a property or a boolean', () => {
    const conditions = [(value) => value > 0, 'times', 'factor', false];
    expect(conditions.map((condition) => results(make(d.runnable(condition), same), 0, 1))).to.eql([
      [undefined, 1],
      [undefined, 1],
      [0, 1],
      [undefined, undefined],
    ]);
  });

  it('runnable sends a refused call to the backup', () => {
    expect(make(d.runnable(false, { backup: 'times' })).run(4)).to.equal(8);
  });

  it('deprecate warns once, with the class and the method', () => {
    const warnings = [];
    const warn = (text) => warnings.push(text);
    const original = console.warn;
    console.warn = warn;
    try {
      for (const decorator of [
        d.deprecate,
        d.deprecate('A.', { logger: warn }),
        d.deprecate('B.', { logger: { warn } }),
      ]) {
        const Class = classWith(decorator, same);
        expect([new Class().run(1), new Class().run(2)]).to.eql([1, 2]);
      }
    } finally {
      console.warn = original;
    }
    expect(warnings).to.eql(['', ' A.', ' B.'].map((end) => `Subject.run is deprecated.${end}`));
  });
});

describe('waitUntil', () => {
  const clock = useClock();

  it('queues the calls of each instance in order until a property is truthy', async () => {
    const order = [];
    const Class = classWith(d.waitUntil('ready'), (value) => order.push(value));
    const [a, b] = [new Class(), new Class()];
    const calls = results(a, 1, 2);
    b.run('b');
    await clock.pass(20);
    expect(order).to.eql([]);
    a.ready = true;
    calls.push(a.run(3));
    await clock.pass(20);
    expect(await Promise.all(calls)).to.eql([1, 2, 3]);
    expect(order).to.eql([1, 2, 3]);
  });

  it('waits for a promise, whatever it resolves to', async () => {
    let open;
    const object = make(d.waitUntil(new Promise((resolve) => (open = resolve))), same);
    const call = object.run(1);
    await clock.pass(100);
    expect([object.runs, clock.count()]).to.eql([0, 0]);
    open(false);
    expect(await call).to.equal(1);
  });

  it('asks an async predicate again while it answers false', async () => {
    const answers = [false, true];
    const object = make(d.waitUntil(async () => answers.shift(), { interval: 5 }));
    object.run();
    await clock.pass(4);
    expect(object.runs).to.equal(0);
    await clock.pass(1);
    expect(object.runs).to.equal(1);
  });

  it('rejects a call whose predicate or method throws, and goes on with the next', async () => {
    const check = (bad) => (value) => {
      if (value === bad) throw new Error(bad);
      return value;
    };
    const calls = results(make(d.waitUntil(check('test')), check('body')), 'test', 'body', 'fine');
    const settled = await Promise.allSettled(calls);
    expect(settled.map(({ reason, value }) => value ?? reason.message)).to.eql(['test', 'body', 'fine']);
  });

  it('rejects after the timeout and leaves no timer', async () => {
    const error = rejection(make(d.waitUntil('never', { timeout: 50 })).run());
    await clock.pass(50);
    expect((await error).message).to.match(/Subject\.run waited 50 ms/);
    expect(clock.count()).to.equal(0);
  });

  it("drops every waiting call when the object's signal aborts", async () => {
    const controller = new AbortController();
    const object = Object.assign(make(d.waitUntil('ready')), { signal: controller.signal });
    const [first] = results(object, 1, 2);
    await clock.pass(0);
    object.ready = true;
    controller.abort();
    await clock.pass(0);
    expect([(await rejection(first)).name, object.runs, clock.count()]).to.eql(['AbortError', 0, 0]);
  });
});

describe('advice', () => {
  it('before and after see the call and leave its result', () => {
    const seen = [];
    const note = (label) =>
      function (...args) {
        seen.push([label, this.id, ...args]);
        return 'ignored';
      };
    class Sum {
      id = 7;
      @d.after(note('after'))
      @d.before(note('before'))
      add(a, b) {
        return a + b;
      }
    }
    expect(new Sum().add(1, 2)).to.equal(3);
    expect(seen).to.eql([
      ['before', 7, 1, 2],
      ['after', 7, 3, 1, 2],
    ]);
  });

  it('after waits for a promise', async () => {
    const seen = [];
    const call = make(
      d.after((result) => seen.push(result)),
      async () => 'done',
    ).run();
    expect(seen).to.eql([]);
    expect([await call, seen]).to.eql(['done', ['done']]);
  });

  it('around, also called wrap, decides what runs', () => {
    for (const around of [d.around, d.wrap]) {
      expect(make(around((proceed, value) => proceed(value + 1)[0] * 10)).run(1)).to.equal(20);
    }
  });

  it('a name that is no method is reported when it is called', () => {
    expect(() => make(d.before('tiems')).run()).to.throw(TypeError, /Subject\.run names tiems/);
  });
});

describe('argument decorators', () => {
  class Token {}
  const cases = {
    ary: [d.ary(2), [1, 2, 3], [1, 2]],
    unary: [d.unary, [1, 2], [1]],
    flip: [d.flip(), [1, 2, 3], [3, 2, 1]],
    flow: [d.flow((a, b) => a + b, ['times']), [1, 2], [6]],
    flowRight: [d.flowRight('times', (list) => list.length), [1, 2, 3], 6],
    overArgs: [d.overArgs('times', String), [1, 2, 3], [2, '2', 3]],
    partial: [d.partial(1, 'b', undefined), [2], [1, 'b', undefined, 2]],
    'partial with a class': [d.partial(Token), [2], [Token, 2]],
    partialRight: [d.partialRight(null, 9), [1], [1, null, 9]],
    rearg: [d.rearg(2, 1, 0), ['a', 'b', 'c', 'd'], ['c', 'b', 'a', 'd']],
    rest: [d.rest(1), [1, 2, 3], [1, [2, 3]]],
    spread: [d.spread, [[1, 2]], [1, 2]],
    'spread from a position': [d.spread(1), [1, [2, 3]], [1, 2, 3]],
  };
  for (const [name, [decorator, args, expected]] of Object.entries(cases)) {
    it(`${name} reshapes the call and keeps this`, () => {
      const object = make(decorator);
      expect([object.run(...args), object.runs]).to.eql([expected, 1]);
    });
  }

  it('curry, curryRight and rest count the parameters, also above another decorator', () => {
    class Text {
      glue = '-';
      @d.curry
      @d.before(() => {})
      left(a, b, c) {
        return [a, b, c].join(this.glue);
      }
      @d.curryRight(2)
      right(a, b) {
        return [a, b].join(this.glue);
      }
      @d.rest
      @d.bind
      gather(first, others) {
        return [first, others];
      }
    }
    const text = new Text();
    expect([text.left(1)(2, 3), text.left(1, 2, 3), text.right(1)(2)]).to.eql(['1-2-3', '1-2-3', '2-1']);
    expect(text.gather(1, 2, 3)).to.eql([1, [2, 3]]);
  });
});

describe('a misused decorator', () => {
  const wrong = {
    'debounce.*milliseconds, but got undefined': d.debounce,
    'delay.*milliseconds, but got -1': d.delay(-1),
    'afterCalls.*whole number': d.afterCalls(1.5),
    "before.*a function or a method's name": d.before,
    'runnable.*but got 1': d.runnable(1),
    'waitUntil.*milliseconds': d.waitUntil('ready', { interval: 'soon' }),
    'deprecate.*logger': d.deprecate('Old.', { logger: {} }),
    'flow.*at least one': d.flow(),
    'freeze.*is for a class, not this method': d.freeze,
  };
  for (const [pattern, decorator] of Object.entries(wrong)) {
    it(`is reported with its place: ${pattern}`, () => {
      expect(() => make(decorator)).to.throw(TypeError, new RegExp(`(?=.*Subject\\.run)@${pattern}`));
    });
  }

  it('on a field names the class, the member and the fix', () => {
    for (const decorator of [d.debounce(1), d.once]) {
      expect(() => {
        class Form {
          @decorator save = () => {};
        }
        new Form();
      }).to.throw(TypeError, /on Form\.save is for a method.*not this field\. Move it/);
    }
  });

  it('on a getter or a class is refused', () => {
    expect(() => {
      class Form {
        @d.debounce(1)
        get value() {
          return 1;
        }
      }
      new Form();
    }).to.throw(/Form\.value.*not this getter/);
    expect(() => {
      @d.memoize
      class Form {}
      return Form;
    }).to.throw(/@memoize on Form is for a method or getter, not this class/);
  });
});
