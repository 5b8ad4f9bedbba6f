import type { ReactiveControllerHost, ReactiveElement } from 'lit';
import { describeDecorated, type DecoratorArguments } from '../classes/protocols.js';
import { warnOfUnknownKeys } from '../shared/spelling.js';
import type { ReadableStore } from '../store/types.js';
import { warnOnAssignment } from './assignment.js';
import { StoreController, type SelectOptions } from './store-controller.js';

const SELECT_KEYS = { equals: true } satisfies Record<keyof SelectOptions<unknown>, true>;

/** A store with no types gives `unknown`, which must fit any field, as `never` does. */
type Checked<Value> = unknown extends Value ? never : Value;

/** `Name`, unless that is a public field of `Host` that cannot hold a `Value`. */
type NameOfFieldFor<Value, Host, Name> = Name extends keyof Host
  ? [Value] extends [Host[Name]]
    ? Name
    : 'a field whose type takes the selected value'
  : Name;

/** A decorator for a field or an `accessor` whose type takes a `Value`, under either decorator protocol. */
export interface SelectDecorator<Value> {
  <Host extends object, Name extends string>(
    prototype: Host,
    name: Name & NoInfer<NameOfFieldFor<Value, Host, Name>>,
    descriptor?: PropertyDescriptor,
  ): void;
  (target: unknown, context: ClassFieldDecoratorContext<never>): (initial: unknown) => Value;
  (target: unknown, context: ClassAccessorDecoratorContext<never>): { init: (initial: unknown) => Value };
}

/**
 * Keeps a field in step with a store while the element is connected. It takes any store with
 * `getState` and `subscribe`, and works on any Lit element.
 *
 * @example
 * ```ts
 * import { Component, html, select, tag } from 'lamella';
 * import { createStore } from 'lamella/store';
 *
 * const store = createStore((count: number = 0, action) => (action.type === 'add' ? count + 1 : count));
 *
 * @tag('cart-count')
 * export class CartCount extends Component {
 *   @select(store, (count) => count) count!: number;
 *
 *   render() {
 *     return html`${this.count} in the cart`;
 *   }
 * }
 * ```
 */
export function select<State, Value>(
  store: ReadableStore<State>,
  selector: (state: State) => Value,
  options?: SelectOptions<Value>,
): SelectDecorator<Checked<Value>> {
  function follow(element: ReactiveElement, name: string): void {
    function copy(): void {
      const previous: unknown = Reflect.get(element, name);
      Reflect.set(element, name, controller.value);
      element.requestUpdate(name, previous);
    }
    // The controller gets a stand-in for its host, so that each change is copied to the field before the render.
    const host = { localName: element.localName, addController() {}, requestUpdate: copy };
    const controller = new StoreController(
      host as unknown as ReactiveControllerHost,
      store,
      selector,
      options,
    );
    element.addController({
      hostConnected(): void {
        controller.hostConnected();
        // A class field that was defined after the first copy has overwritten the value.
        copy();
        DEV: warnOnAssignment(element, name, () => controller.value);
      },
      hostDisconnected: () => controller.hostDisconnected(),
    });
    // The storage of an `accessor` may not exist yet, and it gets the value on connect.
    const isAccessor = name in element && !Object.hasOwn(element, name);
    if (!isAccessor) copy();
  }

  const decorate = (...args: DecoratorArguments): unknown => {
    const member = describeDecorated(args);
    const name = member.name as string;
    DEV: warnOfUnknownKeys(`@select ${String(name)}`, options, SELECT_KEYS);
    member.withInstance((element) => follow(element as ReactiveElement, name));
    if (!member.seesInitialValue) return undefined;
    const init = (): Value => selector(store.getState());
    return member.kind === 'accessor' ? { init } : init;
  };
  return decorate as SelectDecorator<Checked<Value>>;
}
