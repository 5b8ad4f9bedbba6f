import type { ReactiveControllerHost } from 'lit';

/** The element that a controller works for: any Lit element. */
export type ControllerHost = HTMLElement &
  ReactiveControllerHost & { readonly renderRoot?: HTMLElement | DocumentFragment };
