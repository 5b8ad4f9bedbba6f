/* eslint-disable @typescript-eslint/no-explicit-any -- An instance's type cannot see the keys of a static map. */
import type { StyleInfo } from 'lit/directives/style-map.js';
import { createMixin } from '../classes/stack.js';
import type { Constructor, Mixin } from '../classes/constructors.js';
import { chainOf, nameOf } from '../classes/members.js';
import { yieldMember } from '../shared/yield-member.js';

/** The type of `static reactiveStyles`. */
export type ReactiveStyleMap<State = any, Props = any> = Record<
  string,
  (state: State, props: Props) => StyleInfo
>;

/** What `ReactiveStyles` gives. */
export interface ReactiveStylesApi {
  /** The result of each function in `static reactiveStyles`, ready for Lit's `styleMap`. */
  readonly styles: Readonly<Record<string, any>>;
}

interface Host extends HTMLElement {
  state?: unknown;
  props?: object;
}

/** Each says whether something that a function read is still the same. */
type Checks = (() => boolean)[];

/** A view of `values()` that notes every read in `checks`. `keys()` is the object whose keys it lists. */
function watched(checks: Checks, values: () => object, keys = values): object {
  const note = <Value>(read: () => Value): Value => {
    const value = read();
    checks.push(() => Object.is(read(), value));
    return value;
  };
  return new Proxy(
    {},
    {
      get: (_, key) => note(() => Reflect.get(values(), key)),
      has: (_, key) => note(() => key in values()),
      ownKeys: () => JSON.parse(note(() => JSON.stringify(Object.keys(keys())))),
      getOwnPropertyDescriptor: (_, key) =>
        note(() => Object.hasOwn(keys(), key)) ? { enumerable: true, configurable: true } : undefined,
    },
  );
}

function computed(host: Host, compute: ReactiveStyleMap[string]): () => StyleInfo {
  let checks: Checks | undefined;
  let result: StyleInfo;
  return () => {
    if (checks?.every((isSame) => isSame())) return result;
    const reads: Checks = [];
    const state = watched(reads, () => Object(host.state));
    // Props are read from the element, so that Lit's own reactive properties count too.
    const props = watched(
      reads,
      () => host,
      () => Object(host.props),
    );
    result = { ...compute(state, props) };
    checks = reads;
    return result;
  };
}

function createStyles(host: Host): object {
  const styles = {};
  for (const Class of chainOf(host.constructor).reverse() as { reactiveStyles?: ReactiveStyleMap }[]) {
    if (!Object.hasOwn(Class, 'reactiveStyles')) continue;
    for (const [name, compute] of Object.entries(Class.reactiveStyles || {})) {
      if (typeof compute !== 'function') {
        throw new TypeError(
          `${nameOf(host, 'reactiveStyles')}.${name} must be a function. Write (state, props) => ({ … }).`,
        );
      }
      Object.defineProperty(styles, name, {
        get: computed(host, compute),
        enumerable: true,
        configurable: true,
      });
    }
  }
  return styles;
}

/**
 * Turns `static reactiveStyles` into `this.styles`. An entry is computed again only when a key of the state
 * or a prop that it read has changed. Subclasses and mixins add to the map.
 *
 * @example
 * ```ts
 * import { Component, html, prop, ReactiveStyles, tag, type ReactiveStyleMap } from 'lamella';
 * import { styleMap } from 'lit/directives/style-map.js';
 *
 * @tag('fill-bar')
 * export class FillBar extends Component.with(ReactiveStyles) {
 *   static reactiveStyles: ReactiveStyleMap<object, FillBar> = {
 *     bar: (_state, props) => ({ width: `${props.percent}%` }),
 *   };
 *
 *   @prop percent = 0;
 *
 *   render() {
 *     return html`<div style=${styleMap(this.styles.bar)}></div>`;
 *   }
 * }
 * ```
 */
export const ReactiveStyles: Mixin<ReactiveStylesApi, HTMLElement> = /* @__PURE__ */ createMixin(
  (Base: Constructor<HTMLElement>) =>
    class extends Base {
      #styles?: object;

      get styles(): object {
        this.#styles ??= createStyles(this);
        return this.#styles;
      }

      set styles(value: unknown) {
        yieldMember(this, 'styles', value);
      }
    },
);
