import { expectFunction } from './checks.js';
import type { ReduxEnhancer, StoreEnhancer } from './types.js';

/** What those of the enhancers that have Lamella's type add to a store. */
type ExtensionsOf<List> = List extends [infer First, ...infer Rest]
  ? (First extends StoreEnhancer<infer Extension> ? Extension : unknown) & ExtensionsOf<Rest>
  : unknown;

/**
 * Chains functions from right to left: `compose(f, g)(x)` is `f(g(x))`. Mostly used to join enhancers.
 *
 * @example
 * ```ts
 * import { compose } from 'lamella/store';
 *
 * const double = (n: number) => n * 2;
 * const addOne = (n: number) => n + 1;
 *
 * console.log(compose(double, addOne)(3)); // 8
 * ```
 */
export function compose(): <Value>(value: Value) => Value;
export function compose<F extends (...args: never[]) => unknown>(only: F): F;
export function compose<A, B>(f: StoreEnhancer<A>, g: StoreEnhancer<B>): StoreEnhancer<A & B>;
export function compose<A, B, C>(
  f: StoreEnhancer<A>,
  g: StoreEnhancer<B>,
  h: StoreEnhancer<C>,
): StoreEnhancer<A & B & C>;
export function compose<Args extends unknown[], A, Result>(
  f: (a: A) => Result,
  g: (...args: Args) => A,
): (...args: Args) => Result;
export function compose<Args extends unknown[], A, B, Result>(
  f: (b: B) => Result,
  g: (a: A) => B,
  h: (...args: Args) => A,
): (...args: Args) => Result;
export function compose<Value>(...steps: ((value: Value) => Value)[]): (value: Value) => Value;
export function compose<List extends ReduxEnhancer[]>(...enhancers: List): StoreEnhancer<ExtensionsOf<List>>;
export function compose(...given: unknown[]): unknown {
  const steps = given as ((...args: unknown[]) => unknown)[];
  steps.forEach((step, index) => expectFunction(step, `compose: argument ${index + 1}`));
  if (steps.length === 0) return (value: unknown) => value;
  return steps.reduce(
    (outer, inner) =>
      (...args) =>
        outer(inner(...args)),
  );
}
