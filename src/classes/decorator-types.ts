/** Any function. */
export type AnyFunction = (this: any, ...args: any[]) => any;

/** A function, called with the instance as `this`, or the name of one of the instance's methods. */
export type Callable = AnyFunction | string | symbol;

/** A decorator for methods, under either protocol. */
export interface ForMethod {
  (method: AnyFunction, context: ClassMethodDecoratorContext<any>): void;
  <Method extends AnyFunction>(
    target: object,
    name: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

/** A decorator for getters, under either protocol. */
export interface ForGetter {
  (getter: AnyFunction, context: ClassGetterDecoratorContext<any>): void;
  (target: object, name: string | symbol, descriptor: PropertyDescriptor): void;
}

/** A decorator for setters, under either protocol. */
export interface ForSetter {
  (setter: AnyFunction, context: ClassSetterDecoratorContext<any>): void;
  (target: object, name: string | symbol, descriptor: PropertyDescriptor): void;
}

/** A decorator for fields and accessors, under either protocol. */
export interface ForProperty {
  (value: unknown, context: Exclude<ClassMemberDecoratorContext, { kind: 'method' }>): void;
  (target: object, name: string | symbol, descriptor?: PropertyDescriptor): void;
}

/** A decorator for parameters, which only the legacy protocol has. */
export type ForParameter = (target: object, name: string | symbol | undefined, index: number) => void;

/** A decorator for classes, under either protocol. As a function, it returns the class to use. */
export type ForClass<Instance = object> = <Class extends abstract new (...args: any[]) => Instance>(
  Class: Class,
  context?: ClassDecoratorContext,
) => Class;

/** A decorator that is written bare, `@once`, or called, `@once(options)`. */
export type BareOrCalled<Decorator, Args extends unknown[] = []> = Decorator & ((...args: Args) => Decorator);

/** The option of every decorator that keeps a timer, a cache or a count. */
export interface SharedOption {
  /** Keep one for the class and its subclasses, not one for each instance. By default `false`. */
  shared?: boolean;
}
