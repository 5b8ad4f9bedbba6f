/**
 * JSX types for every Lamella element in `HTMLElementTagNameMap`: its props, its events and its `ref`. It has no code,
 * so import it once, as a type.
 *
 * @example
 * ```tsx
 * import 'lamella/components/popup';
 * import type {} from 'lamella/react';
 *
 * export function Details({ onClose }: { onClose(): void }) {
 *   return <lm-popup id="info" label="Details" entered onexit={onClose} />;
 * }
 * ```
 *
 * @module
 */

import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { StateEvent } from '../states/element/api.js';
import type { EventsOf, LamellaTag, MarkupProps, StateEventName } from './tags.js';

// React hands a lower-case `on…` prop of a custom element to `addEventListener`.
type Listeners = { [Name in StateEventName as `on${Name}`]?: (event: StateEvent) => void } & {
  [name: `on${Lowercase<string>}`]: ((event: CustomEvent) => void) | undefined;
};

type DeclaredListeners<Events> = {
  [Name in keyof Events & string as `on${Name}`]?: (event: CustomEvent<Events[Name]>) => void;
};

type Attributes<Host> = Omit<DetailedHTMLProps<HTMLAttributes<Host>, Host>, keyof MarkupProps<Host>> &
  MarkupProps<Host> &
  Listeners &
  DeclaredListeners<EventsOf<Host>>;

type LamellaElements = {
  [Tag in LamellaTag]: Attributes<HTMLElementTagNameMap[Tag]>;
};

declare module 'react' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- React declares it so.
  namespace JSX {
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- Only an interface merges.
    interface IntrinsicElements extends LamellaElements {}
  }
}
