import { expect } from '@open-wc/testing';
import { before, bind, cancel, debounce, defer, delay, flush, throttle } from 'lamella/decorators';
import { useClock } from './support.js';

function recorder(decorator) {
  class Recorder {
    calls = [];
    @decorator
    save(value) {
      this.calls.push(value);
      return value;
    }
  }
  return Recorder;
}
const make = (decorator) => new (recorder(decorator))();

describe('timing decorators', () => {
  const clock = useClock();

  describe('debounce', () => {
    it('runs once after a pause, with the last arguments', () => {
      const a = make(debounce(10));
      a.save(1);
      clock.tick(9);
      a.save(2);
      clock.tick(9);
      expect(a.calls).to.eql([]);
      clock.tick(1);
      expect(a.calls).to.eql([2]);
      expect(a.save(3)).to.equal(2);
    });

    it('gives each instance its own timer', () => {
      const Class = recorder(debounce(10));
      const [a, b] = [new Class(), new Class()];
      a.save(1);
      b.save(2);
      clock.tick(10);
      expect([a.calls, b.calls]).to.eql([[1], [2]]);
    });

    it('has one timer for the class when shared, which any instance can cancel', () => {
      const Class = recorder(debounce(10, { shared: true }));
      const [a, b] = [new Class(), new Class()];
      a.save(1);
      b.save(2);
      clock.tick(10);
      a.save(3);
      cancel(new Class().save);
      clock.tick(10);
      expect([a.calls, b.calls]).to.eql([[], [2]]);
    });

    it('takes leading, trailing and maxWait', () => {
      const objects = [{ leading: true }, { leading: true, trailing: false }, { maxWait: 12 }].map(
        (options) => make(debounce(10, options)),
      );
      for (const value of [1, 2, 3, 4]) {
        for (const object of objects) object.save(value);
        clock.tick(5);
      }
      clock.tick(10);
      expect(objects.map(({ calls }) => calls)).to.eql([[1, 4], [1], [3, 4]]);
      expect(clock.count()).to.equal(0);
    });

    it('keeps a call that the method makes to itself', () => {
      class Retry {
        tries = 0;
        @debounce(10)
        send() {
          if (++this.tries < 3) this.send();
        }
      }
      const retry = new Retry();
      retry.send();
      clock.tick(100);
      expect(retry.tries).to.equal(3);
    });

    it('delays a setter and leaves its getter alone', () => {
      class Field {
        stored = 0;
        @debounce(10)
        set value(value) {
          this.stored = value;
        }
        get value() {
          return this.stored;
        }
      }
      const field = new Field();
      field.value = 1;
      expect(field.value).to.equal(0);
      flush(field, 'value');
      expect(field.value).to.equal(1);
    });

    it('works on a static method', () => {
      class Registry {
        static count = 0;
        @debounce(10)
        static add() {
          this.count++;
        }
      }
      Registry.add();
      flush(Registry.add);
      expect(Registry.count).to.equal(1);
    });
  });

  describe('throttle', () => {
    it('runs the first call at once and the last when the time is up', () => {
      const a = make(throttle(10));
      expect([a.save(1), a.save(2), a.save(3)]).to.eql([1, 1, 1]);
      clock.tick(10);
      expect(a.calls).to.eql([1, 3]);
    });

    it('leaves out the trailing call when told to, even on flush', () => {
      const a = make(throttle(10, { trailing: false }));
      a.save(1);
      a.save(2);
      flush(a.save);
      clock.tick(10);
      expect(a.calls).to.eql([1]);
    });

    it('refreshes a getter at most once in the time, and holds back a setter', () => {
      class Meter {
        reads = 0;
        writes = [];
        @throttle(10)
        get level() {
          return ++this.reads;
        }
        @throttle(10)
        set target(value) {
          this.writes.push(value);
        }
      }
      const meter = new Meter();
      for (const value of [1, 2, 3]) meter.target = value;
      expect([meter.level, meter.level]).to.eql([1, 1]);
      clock.tick(10);
      expect(meter.level).to.equal(2);
      expect(meter.writes).to.eql([1, 3]);
    });
  });

  it('delay and defer run every call later, in order', () => {
    const objects = [delay(10), defer, defer()].map(make);
    for (const object of objects) [1, 2].forEach((value) => object.save(value));
    expect(objects.flatMap(({ calls }) => calls)).to.eql([]);
    clock.tick(0);
    expect(objects.map(({ calls }) => calls.join())).to.eql(['', '1,2', '1,2']);
    clock.tick(10);
    expect(objects[0].calls).to.eql([1, 2]);
  });

  const timings = {
    debounce: debounce(10),
    throttle: throttle(10, { leading: false }),
    delay: delay(10),
    defer,
  };
  for (const [name, decorator] of Object.entries(timings)) {
    it(`cancel and flush reach one instance's ${name} and leave no timer`, () => {
      const Class = recorder(decorator);
      const [a, b] = [new Class(), new Class()];
      a.save(1);
      b.save(2);
      cancel(a.save);
      flush(a.save);
      flush(b.save);
      flush(b.save);
      expect([a.calls, b.calls, clock.count()]).to.eql([[], [2], 0]);
    });

    it(`${name} drops its pending call when the object's signal aborts`, () => {
      const controller = new AbortController();
      const a = Object.assign(make(decorator), { signal: controller.signal });
      a.save(1);
      controller.abort();
      expect([a.calls, clock.count()]).to.eql([[], 0]);
    });
  }

  it("keeps a shared timer when another instance's signal aborts", () => {
    const Class = recorder(debounce(10, { shared: true }));
    const controller = new AbortController();
    Object.assign(new Class(), { signal: controller.signal }).save(1);
    const stays = Object.assign(new Class(), { signal: 'green' });
    stays.save(2);
    controller.abort();
    clock.tick(10);
    expect(stays.calls).to.eql([2]);
  });

  it('flushes through stacked decorators in any order', () => {
    class Stacked {
      calls = [];
      @before(() => {})
      @debounce(10)
      @bind
      a() {
        this.calls.push('a');
      }
      @bind
      @debounce(10)
      @delay(10)
      b() {
        this.calls.push('b');
      }
    }
    const { a, b, calls } = new Stacked();
    for (const method of [a, b, a, b]) {
      method();
      flush(method);
    }
    expect([calls.join(''), clock.count()]).to.eql(['abab', 0]);
  });

  it('cancels an overridden method by name, and says so when given the override', () => {
    class Child extends recorder(debounce(10)) {
      save(value) {
        super.save(value);
      }
    }
    const child = new Child();
    child.save(1);
    expect(() => cancel(child.save)).to.throw(TypeError, /got save\..*cancel\(this, 'name'\)/);
    expect(() => flush(child, 'svae')).to.throw(TypeError, /Child\.svae/);
    cancel(child, 'save');
    expect(clock.count()).to.equal(0);
  });
});
