import { perOwner } from './members.js';
import type { AnyFunction } from './decorator-types.js';

/** The methods that are read as bound functions, each with the name it was declared under. */
export const bindable = new WeakMap<AnyFunction, PropertyKey>();

/** The instance and the method behind each bound function. */
export const bindings = new WeakMap<AnyFunction, [object, AnyFunction]>();

const getters = new WeakMap<object, AnyFunction>();

/** The method that a descriptor holds, also when a binding getter stands for it. */
export function methodOf(descriptor?: PropertyDescriptor): AnyFunction | undefined {
  return typeof descriptor?.value === 'function' ? descriptor.value : getters.get(descriptor?.get as object);
}

/**
 * The descriptor that installs a method. A bindable one becomes a getter that never writes to the instance:
 * a copy there would hide a subclass's override as soon as that called `super`.
 */
export function methodDescriptor(method: AnyFunction, key: PropertyKey): PropertyDescriptor {
  if (!bindable.has(method)) return { value: method, writable: true, configurable: true };
  const boundTo = perOwner((owner) => {
    const bound = method.bind(owner);
    bindings.set(bound, [owner, method]);
    return bound;
  });
  function get(this: object): AnyFunction {
    const isPrototype = Object.hasOwn(this, 'constructor');
    return isPrototype ? method : boundTo(this);
  }
  getters.set(get, method);
  return {
    get,
    set(value: unknown): void {
      Object.defineProperty(this, key, { value, writable: true, configurable: true });
    },
    configurable: true,
  };
}

/** Installs the binding getters for a standard decorator, which first sees its class through an instance. */
export function installBinding(start: object, name: PropertyKey): void {
  let nearest: AnyFunction | undefined;
  let isMarked = false;
  for (let holder = start; holder; holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, name);
    const method = methodOf(descriptor)!;
    nearest ??= method;
    if (bindable.has(method)) {
      isMarked = true;
      if (descriptor!.value) Object.defineProperty(holder, name, methodDescriptor(method, name));
    }
  }
  // Another library's decorator has wrapped the method, and hidden the mark.
  if (nearest && !isMarked) {
    bindable.set(nearest, name);
    installBinding(start, name);
  }
}
