import type { ReactiveControllerHost, ReactiveElement } from 'lit';
import type { FieldDecorator } from '../core/kernel/decorators.js';
import { describeDecorated, type DecoratorArguments } from '../classes/protocols.js';
import { warnOfUnknownKeys } from '../shared/spelling.js';
import type { ReadableStore } from '../store/types.js';
import { StoreController, type SelectOptions } from './store-controller.js';

/**
 * Keeps a field in step with a store while the element is connected. It takes any store with
 * `getState` and `subscribe`, and works on any Lit element.
 *
 * @example `@select(store, (state) => state.todos) todos!: Todo[];`
 */
export function select<State, Value>(
  store: ReadableStore<State>,
  selector: (state: State) => Value,
  options?: SelectOptions<Value>,
): FieldDecorator {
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
      },
      hostDisconnected: () => controller.hostDisconnected(),
    });
    // The storage of an `accessor` may not exist yet, and it gets the value on connect.
    const isAccessor = name in element && !Object.hasOwn(element, name);
    if (!isAccessor) copy();
  }

  return (...args: DecoratorArguments) => {
    const member = describeDecorated(args);
    const name = member.name as string;
    DEV: warnOfUnknownKeys(`@select ${String(name)}`, options, 'equals');
    member.withInstance((element) => follow(element as ReactiveElement, name));
    if (!member.seesInitialValue) return undefined;
    const init = (): Value => selector(store.getState());
    return member.kind === 'accessor' ? { init } : init;
  };
}
