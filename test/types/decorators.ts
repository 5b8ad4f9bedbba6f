import {
  after,
  applyDecorators,
  around,
  bind,
  bindAll,
  cancel,
  classify,
  createClassDecorator,
} from 'lamella/decorators';
import {
  createMethodDecorator,
  createPropertyDecorator,
  debounce,
  flush,
  freeze,
  logger,
  memoize,
} from 'lamella/decorators';
import { once, runnable, throttle, waitUntil, wrapClass, wrapMethod } from 'lamella/decorators';

export const entity = createClassDecorator<[table: string]>(
  ({ target, args }) => target.name + args[0].length,
);
export const route = createMethodDecorator<[path: string]>();
export const column = createPropertyDecorator();
export const slow = debounce(500);
export const allOnce = classify(once, { exclude: [/^get/, 'save'] });

@entity('searches')
@bindAll
@logger(console)
@freeze()
@allOnce
export class Search {
  @column ready = false;
  @column() accessor page = 1;

  constructor(public limit: number) {}

  @bind
  @slow
  @route('/save')
  save(text: string): void {
    cancel(this.save);
    flush(this, text);
  }

  @memoize
  @once({ shared: true })
  @runnable('ready', { backup: 'save' })
  first<Item>(items: Item[]): Item | undefined {
    return items[0];
  }

  @waitUntil(function (this: Search) {
    return this.ready;
  })
  @after((result: number) => result)
  @around((proceed, ...args) => proceed(...args))
  async count(): Promise<number> {
    return this.limit;
  }

  @throttle(10)
  @memoize()
  get total(): number {
    return 1;
  }

  @debounce(10, { leading: true })
  set query(_: string) {}
}

export const first: number | undefined = new Search(1).first([1]);
// @ts-expect-error A decorated method keeps its parameters.
new Search(1).save(1);
// @ts-expect-error And its result.
export const text: Promise<string> = new Search(1).count();
export const paths: string[] = [...route].map(({ args }) => args[0]);

export class Wrong {
  // @ts-expect-error A field is no method.
  @debounce(1) field = 1;
  // @ts-expect-error Nor for a decorator that is written bare.
  @once other = 1;
  // @ts-expect-error The time is required.
  @debounce bare(): void {}
  // @ts-expect-error There is no such option.
  @throttle(1, { edge: true }) option(): void {}
  // @ts-expect-error A decorator of one's own keeps its parameters.
  @route(1) own(): void {}
  // @ts-expect-error A class decorator does not fit a method.
  @freeze frozen(): void {}
}

export const Applied: typeof Search = applyDecorators(Search, { save: [bind, debounce(1)], count: once }, [
  freeze,
]);
export const Wrapped = wrapClass(Search, (construct, limit) => construct(limit + 1));
// @ts-expect-error The wrapped class keeps its parameters.
new Wrapped('1');
wrapMethod(new Search(1), 'save', (proceed, text: string) => proceed(text.trim())).save('a');
