/**
 * Vue template types for every Lamella element in `HTMLElementTagNameMap`: its props and its events. It has no code, so
 * import it once, as a type.
 *
 * @example
 * ```vue
 * <script setup lang="ts">
 * import 'lamella/components/popup';
 * import type {} from 'lamella/vue';
 * </script>
 *
 * <template>
 *   <button commandfor="info" command="--enter">More</button>
 *   <lm-popup id="info" label="Details">Anything.</lm-popup>
 * </template>
 * ```
 *
 * @module
 */

import type { HTMLAttributes, PublicProps } from 'vue';
import type { StateEvent } from '../states/element/api.js';
import type { EventsOf, LamellaTag, MarkupProps, StateEventName } from './tags.js';

type Listeners = { [Name in StateEventName as `on${Capitalize<Name>}`]?: (event: StateEvent) => void };

type PascalCase<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name>;

type DeclaredListeners<Events> = {
  [Name in keyof Events & string as `on${PascalCase<Name>}`]?: (event: CustomEvent<Events[Name]>) => void;
};

type Own<Host> = MarkupProps<Host> & DeclaredListeners<EventsOf<Host>>;

// Vue's type checker reads a tag's attributes and listeners from `$props`.
type Definition<Host> = new () => Host & {
  $props: Omit<HTMLAttributes, keyof Own<Host>> & Own<Host> & Listeners & PublicProps;
};

type LamellaElements = { [Tag in LamellaTag]: Definition<HTMLElementTagNameMap[Tag]> };

declare module 'vue' {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface merges.
  interface GlobalComponents extends LamellaElements {}
}
