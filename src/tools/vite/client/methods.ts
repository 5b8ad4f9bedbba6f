import type { Method } from './protocol.js';

type AnyClass = { prototype: object };

const ownerOf = (Class: AnyClass, isStatic: boolean): object => (isStatic ? Class : Class.prototype);

const descriptorOf = (
  Class: AnyClass,
  { key, isStatic }: Pick<Method, 'key' | 'isStatic'>,
): PropertyDescriptor | undefined => Object.getOwnPropertyDescriptor(ownerOf(Class, isStatic), key);

/** The methods of a class that the page uses. */
export class Methods {
  readonly #Class: AnyClass;
  #methods: Method[];
  /** The functions that are known to be a method as it was written, with nothing around it. */
  readonly #unwrapped = new WeakSet<object>();

  constructor(Class: AnyClass, methods: Method[]) {
    this.#Class = Class;
    this.#methods = methods;
    for (const method of methods) {
      if (method.wrapped) continue;
      const body = this.#find(method).descriptor?.value;
      if (body) this.#unwrapped.add(body);
    }
  }

  /** Takes over the methods of `Next` that are new or changed, and drops those that it lacks. Returns whether there were any. */
  update(
    Next: AnyClass,
    methods: Method[],
    changed: (id: string) => boolean,
    forward: (id: string, body: unknown) => void,
  ): boolean {
    const before = this.#methods;
    const gone = before.filter(({ id }) => !methods.some((method) => method.id === id));
    const fresh = methods.filter(({ id }) => changed(id));
    this.#methods = methods;

    for (const method of gone) {
      const { holder } = this.#find(method);
      // The other half of a getter and setter may stay.
      const rest = descriptorOf(Next, method);
      if (rest) Object.defineProperty(holder, method.key, rest);
      else Reflect.deleteProperty(holder, method.key);
    }
    for (const method of fresh) {
      const descriptor = descriptorOf(Next, method)!;
      const { holder, descriptor: current } = this.#find(method);
      const isNew = !before.some(({ id }) => id === method.id);
      // A decorator's wrapper stays in place. The old function, which it holds, passes each call to the new one.
      forward(method.id, descriptor[method.descriptorKey]);
      if (!isNew && !this.#unwrapped.has(current?.value)) continue;
      Object.defineProperty(isNew ? ownerOf(this.#Class, method.isStatic) : holder, method.key, descriptor);
      if (descriptor.value) this.#unwrapped.add(descriptor.value);
    }
    return gone.length + fresh.length > 0;
  }

  /** Takes over a method that a decorator gave to `Next`. */
  copy(Next: AnyClass, key: string): void {
    const method = { key, isStatic: false };
    Object.defineProperty(this.#find(method).holder, key, descriptorOf(Next, method)!);
  }

  /** Where a method of the class is. A decorator may have put a subclass in place of the class. */
  #find({ key, isStatic }: Pick<Method, 'key' | 'isStatic'>): {
    holder: object;
    descriptor?: PropertyDescriptor;
  } {
    const start = ownerOf(this.#Class, isStatic);
    for (let holder: object | null = start; holder; holder = Object.getPrototypeOf(holder)) {
      const descriptor = Object.getOwnPropertyDescriptor(holder, key);
      if (descriptor) return { holder, descriptor };
    }
    return { holder: start };
  }
}
