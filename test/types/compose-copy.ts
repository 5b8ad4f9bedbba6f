import { LitElement } from 'lit';
import { Configurable, Middleware, Settings, alias, applyMixins, as, excludes } from 'lamella/compose';
import { mergeClasses, mixin, requires, supplement, supplementAll, talents, traits } from 'lamella/compose';
import type { Combine } from 'lamella/compose';

export class Saving {
  static format = 'json';
  save(): string {
    return 'saved';
  }
  @requires('save')
  reset(): void {}
}
export const undoing = {
  undo(steps: number): number {
    return steps;
  },
  reset(): void {},
};

// A decorator cannot change a class's type, so an interface of the same name says what it gained.
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging, @typescript-eslint/no-empty-object-type */
export interface Editor extends Combine<[typeof Saving, typeof undoing]> {}
@traits(Saving, excludes(undoing, 'reset'))
@mixin({ connectedCallback(): void {} })
export class Editor extends LitElement {}
new Editor().save().toUpperCase();
// @ts-expect-error A copied method keeps its parameters.
new Editor().undo('1');

// Called as a function, it needs no interface.
export class Sheet {
  constructor(public rows: number) {}
}
export const Renamed = alias(Saving, { save: 'store' });
export class Draft extends traits(
  Renamed,
  as(undoing, { alias: { undo: 'back' }, excludes: ['reset'] }),
)(Sheet) {}
new Draft(1).store().concat(Draft.format, String(new Draft(1).back(1)));
// @ts-expect-error An aliased member has its new name only.
new Draft(1).save();
// @ts-expect-error The constructor keeps its parameters.
new Draft();
// @ts-expect-error Only a member can be left out.
excludes(Saving, 'missing');
// @ts-expect-error Only a member can be renamed.
alias(Saving, { missing: 'other' });
// @ts-expect-error An excluded member is gone.
talents({}, excludes(Saving, 'save')).save();

export const list = talents([1], undoing);
list.undo(list.length);

export const Mixed = mixin(Sheet, [Saving, undoing], { rules: { reset: 'many' } });
new Mixed(1).undo(new Mixed(1).rows);
// @ts-expect-error There is no such rule.
mixin(Sheet, [Saving], { defaultRule: 'all' });
@mixin([Saving], { defaultRule: 'once' })
export class Ruled {}

export const Whole = supplement(Sheet, { default: Saving });
new Whole(1).save();
export const later: Promise<string> = supplement(Sheet, Promise.resolve(Saving)).then((Class) =>
  new Class(1).save(),
);
export const lazy: Promise<typeof Sheet> = supplementAll(Sheet, { './a.js': async () => ({}) });
export const eager: typeof Sheet = supplementAll(Sheet, { './a.js': {} as unknown });

export class Titled {
  constructor(
    public rows: number,
    public title: string,
  ) {}
}
export class Report extends mergeClasses(Sheet, Saving, Titled) {
  override save(): string {
    return super.save() + this.title + this.rows + Report.format;
  }
}
new Report(1, 'a');
// @ts-expect-error The arguments must suit every constructor.
new Report(1);
export const Fixed = mergeClasses(Sheet, Titled).withArguments([1], [2, 'a']);
new Fixed().title.toUpperCase();
// @ts-expect-error Each list must suit its constructor.
mergeClasses(Sheet, Titled).withArguments([1], [2]);
new (mergeClasses(Sheet, Titled).withConstructorAt(0))(1);
export class Widget extends mergeClasses(LitElement, Saving) {
  protected override render(): unknown {
    return this.save();
  }
}
customElements.define('x-widget', Widget);

export class App extends applyMixins(Sheet, [Configurable.withOptions({ a: 'b' }), Settings, Middleware]) {
  override handle(...args: unknown[]): Promise<void> {
    return super.handle(...args);
  }
}
export const rows: number = new App(App.set('a', 1).get<number>('a'))
  .configure({})
  .set('b', 2)
  .use([() => {}]).rows;
new (applyMixins(Sheet, [Configurable]))(1).configure({ rows: 2 });
// @ts-expect-error A handler is a function.
new App(1).use('handler');
