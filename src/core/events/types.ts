// The types that check events. Each resolves to the unchecked form in a program that declares nothing.
import type { HandlerDecorator } from '../kernel/decorators.js';

/**
 * The checks that a program opts in to. With `uiEvent`, a handler must accept the events that it is given.
 *
 * @example
 * ```ts
 * import type {} from 'lamella';
 *
 * declare module 'lamella' {
 *   interface TypeChecks {
 *     uiEvent: true;
 *   }
 * }
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- A program adds to it.
export interface TypeChecks {}

type KnownEvents = HTMLElementEventMap & DocumentEventMap & WindowEventMap;

/** The event of each name in a list with spaces. An unknown name gives `never`, which any handler accepts. */
type EventOf<Names, Declared> = Names extends `${infer First} ${infer Rest}`
  ? EventOf<First | Rest, Declared>
  : Names extends `key${'down' | 'up' | 'press'}.${string}`
    ? KeyboardEvent
    : Names extends keyof Declared
      ? CustomEvent<Declared[Names]>
      : Names extends keyof KnownEvents
        ? KnownEvents[Names]
        : never;

type Handler<Self, Target, Names> = (
  event: EventOf<Names, [Self, Target] extends [{ $emits: infer Declared }, 'this'] ? Declared : unknown>,
) => unknown;

/** A decorator for a method or a field that accepts the events, under either decorator protocol. */
interface CheckedHandlerDecorator<Target, Names> {
  // The legacy protocol does not give the type of a field that is not public.
  <Self, Key extends string>(
    prototype: Self & NoInfer<Key extends keyof Self ? Record<Key, Handler<Self, Target, Names>> : unknown>,
    name: Key,
    descriptor?: undefined,
  ): void;
  <Self, Method extends Handler<Self, Target, Names>>(
    prototype: Self,
    name: string,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
  <Self>(method: Handler<Self, Target, Names>, context: ClassMethodDecoratorContext<Self>): void;
  <Self, Field extends Handler<Self, Target, Names>>(
    target: undefined,
    context: ClassFieldDecoratorContext<Self, Field>,
  ): void;
}

/** What `uiEvent` returns. */
export type UiEventDecorator<Target, Events> = TypeChecks extends { uiEvent: true }
  ? CheckedHandlerDecorator<Target, Events extends readonly (infer Name)[] ? Name : Events>
  : HandlerDecorator;
