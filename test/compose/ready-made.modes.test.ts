import { expect } from '@open-wc/testing';
import { Configurable, Middleware, Settings } from 'lamella/compose';
import { rejection } from '../decorators/support.js';

describe('Configurable', () => {
  class Menu extends Configurable.withOptions({ items: 'addItems', broken: 'missing' })(Object) {
    size = 1;
    onPick = () => 'old';
    setTitle(title) {
      this.heading = title;
    }
    addItems(items) {
      this.list = items;
    }
    set width(width) {
      this.pixels = width;
    }
    get fixed() {
      return 1;
    }
  }

  it('calls a setter or the named method, or sets a property that exists', () => {
    const onPick = () => 'new';
    const menu = new Menu().configure({ title: 'a', items: [1], size: 2, width: 3, onPick }).configure();
    expect({ ...menu }).to.eql({ heading: 'a', list: [1], size: 2, pixels: 3, onPick });
    expect(menu instanceof Configurable).to.equal(true);
  });

  it('skips unknown keys, methods, getters and the prototype', () => {
    const options = JSON.parse(
      '{"other":1,"":1,"addItems":1,"fixed":2,"toString":1,"constructor":1,"__proto__":{}}',
    );
    const menu = new Menu().configure(options);
    expect([Object.keys(menu), menu instanceof Menu]).to.eql([['size', 'onPick'], true]);
  });

  it("adds a subclass's names to its parent's", () => {
    const menu = new (Configurable.withOptions({ label: 'setTitle' })(Menu))().configure({
      label: 'a',
      items: [],
    });
    expect([menu.heading, menu.list]).to.eql(['a', []]);
  });

  it('reports a named method that is missing, and options that are no object', () => {
    expect(() => new Menu().configure({ broken: 1 })).to.throw(/Menu\.missing .* "broken"/);
    expect(() => new Menu().configure(null)).to.throw(/Menu\.configure needs an object/);
  });
});

describe('Settings', () => {
  const newClass = () => class App extends Settings(Object) {};

  it("stores values for one instance, over the class's defaults", () => {
    const App = newClass().set({ a: 1, b: 1 });
    const Child = class extends App {}.set('b', 2);
    const app = new Child().set('a', undefined).set('__proto__', 5);
    expect([app.get('a'), app.get('b'), app.get('__proto__'), app.get('c')]).to.eql([
      undefined,
      2,
      5,
      undefined,
    ]);
    expect([new Child().get('a'), App.get('b'), newClass().get('a')]).to.eql([1, 1, undefined]);
  });

  it('gives each instance its own copy of an object default, and hears of a new default', () => {
    const App = newClass().set('tags', []);
    const app = new App();
    app.get('tags').push(1);
    expect([app.get('tags'), new App().get('tags'), App.get('tags')]).to.eql([[1], [], []]);
    App.set('tags', [2]);
    expect(app.get('tags')).to.eql([2]);
  });

  it('transforms with a setter and derives with a getter', () => {
    const App = newClass().defineSetter('total', (value, previous = 0) => previous + value);
    const app = new App().defineGetter('label', function (unit) {
      return `${this.get('total')} ${unit}`;
    });
    expect(app.set('total', 1).set({ total: 2, label: 'kg' }).get('label')).to.equal('3 kg');
    expect(new App().get('label')).to.equal(undefined);
    expect(() => app.defineGetter('label', 'text')).to.throw(/App: the setting label needs a function/);
  });
});

describe('Middleware', () => {
  class Server extends Middleware(Object) {}
  const step = (name) => (log, next) => (log.push(name), next());
  const error = new Error('no');
  const raise = () => {
    throw error;
  };
  const run = async (server) => {
    const log = [];
    await server.handle(log);
    return log;
  };

  it('runs handlers in order, with arrays flattened, until one does not go on', async () => {
    const server = new Server().use(step('a'), [step('b'), [step('c')]]).use(() => {}, step('never'));
    expect([await run(server), await run(new Server())]).to.eql([['a', 'b', 'c'], []]);
  });

  it('lets a handler await the rest, with the instance as this', async () => {
    const server = new Server().use(async function (log, next) {
      await next();
      log.push(this);
    });
    server.use(async (log) => log.push(await 'inner'));
    expect(await run(server)).to.eql(['inner', server]);
  });

  it('ignores a second next', async () => {
    expect(await run(new Server().use((_, next) => void [next(), next(), next(error)], step('a')))).to.eql([
      'a',
    ]);
  });

  it('sends a throw, a rejection and next(error) to the error handlers', async () => {
    for (const failing of [raise, async () => raise(), (_, next) => next(error)]) {
      const server = new Server().use(failing, step('never')).useError((error, log) => log.push(error));
      expect(await run(server)).to.eql([error]);
    }
  });

  it('passes an error along the error handlers, and rejects when none keeps it', async () => {
    const server = new Server().use(raise).useError(
      (_, __, next) => next(),
      (error, _, next) => next(`${error.message}!`),
      (text) => Promise.reject(`${text}?`),
    );
    expect(await rejection(run(server))).to.equal('no!?');
  });

  it('loses neither of two errors', async () => {
    const server = new Server().use((_, next) => next().then(() => Promise.reject('outer')), raise);
    expect((await rejection(run(server))).errors).to.eql([error, 'outer']);
  });

  it('goes on when next is called after handle has resolved, and reports an error that nobody awaits', async () => {
    let late;
    const log = await run(new Server().use((_, next) => void (late = next), step('a'), raise));
    const { reportError } = window;
    window.reportError = (reported) => log.push(reported);
    await late();
    window.reportError = reportError;
    expect(log).to.eql(['a', error]);
  });

  it('adds none of the handlers if one is no function', async () => {
    const server = new Server();
    expect(() => server.use(step('a'), undefined)).to.throw(/Server\.use needs functions/);
    expect(await run(server)).to.eql([]);
  });
});
