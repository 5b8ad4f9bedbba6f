import { nameOf, perOwner } from '../classes/members.js';
import type { AnyFunction } from '../classes/decorator-types.js';
import { report, toText } from '../shared/messages.js';
import { createMixin } from '../classes/stack.js';
import type { Mixin } from '../classes/constructors.js';

type Handlers = readonly (AnyFunction | Handlers)[];

/** What `Middleware` gives. */
export interface MiddlewareApi {
  /** Adds handlers, each called as `(...args, next)`. Arrays are flattened. */
  use(...handlers: Handlers): this;
  /** Adds error handlers, each called as `(error, ...args, next)`. Calling `next` passes the error on. */
  useError(...handlers: Handlers): this;
  /** Runs the chain. It rejects with an error that no error handler kept. */
  handle(...args: unknown[]): Promise<void>;
}

interface Chain {
  handlers: AnyFunction[];
  errorHandlers: AnyFunction[];
}

const chainOf = /* @__PURE__ */ perOwner((): Chain => ({ handlers: [], errorHandlers: [] }));

function flatten(owner: object, method: string, handlers: Handlers): AnyFunction[] {
  return handlers.flatMap((handler) => {
    if (typeof handler === 'function') return handler;
    if (Array.isArray(handler)) return flatten(owner, method, handler);
    throw new TypeError(
      `${nameOf(owner, method)} needs functions, but got ${toText(handler)}. Check its import.`,
    );
  });
}

/** Calls one handler, and waits for it and for whatever its `next` started. */
async function call(
  handler: (next: AnyFunction) => unknown,
  onward: () => Promise<void>,
  onError: (error: unknown) => Promise<void>,
): Promise<void> {
  let rest: Promise<void> | undefined;
  let isCalled = false;
  const next = (error?: unknown): Promise<void> | undefined => {
    if (isCalled) return rest;
    isCalled = true;
    rest = error === undefined || error === null ? onward() : onError(error);
    return rest;
  };
  try {
    await handler(next);
  } catch (error) {
    isCalled = true;
    await onError(error);
  }
  await rest;
}

async function run(owner: object, { handlers, errorHandlers }: Chain, args: unknown[]): Promise<void> {
  const unhandled: unknown[] = [];
  let isOver = false;

  async function step(index: number): Promise<void> {
    const handler = handlers[index];
    if (!handler) return;
    await call(
      (next) => handler.call(owner, ...args, next),
      () => step(index + 1),
      (error) => fail(0, error),
    );
  }

  async function fail(index: number, error: unknown): Promise<void> {
    const handler = errorHandlers[index];
    const passOn = (other = error): Promise<void> => fail(index + 1, other);
    if (handler) return call((next) => handler.call(owner, error, ...args, next), passOn, passOn);
    // After a late `next`, nobody awaits `handle` any more, and the error must still surface.
    if (isOver) report(error);
    else unhandled.push(error);
  }

  await step(0);
  isOver = true;
  if (unhandled.length > 1) {
    throw new AggregateError(unhandled, `Several handlers of ${nameOf(owner)} failed.`);
  }
  if (unhandled.length === 1) throw unhandled[0];
}

/**
 * Gives each instance a chain of handlers: `use`, `useError` and `handle`.
 *
 * @example
 * ```ts
 * import { Middleware } from 'lamella/compose';
 *
 * class Router extends Middleware(class {}) {}
 *
 * const router = new Router().use((path: string, next: () => Promise<void>) => {
 *   console.log(path); // /about
 *   return next();
 * });
 * await router.handle('/about');
 * ```
 */
export const Middleware: Mixin<MiddlewareApi> = /* @__PURE__ */ createMixin(
  (Base) =>
    class extends Base {
      use(...handlers: Handlers): this {
        chainOf(this).handlers.push(...flatten(this, 'use', handlers));
        return this;
      }

      useError(...handlers: Handlers): this {
        chainOf(this).errorHandlers.push(...flatten(this, 'useError', handlers));
        return this;
      }

      handle(...args: unknown[]): Promise<void> {
        return run(this, chainOf(this), args);
      }
    },
);
