import type { LitElement } from 'lit';
import { createMixin } from '../compose/stack.js';
import type { Constructor, Mixin } from '../compose/types.js';
import type { Host } from './hooks.js';

type LayerBase = Constructor<Host> & { readonly observedAttributes: string[] };

/** `createMixin`, typed so that a layer sees the hooks and Lit's protected methods while users see only `Api`. */
export const createLayer = createMixin as unknown as <Api = object, Statics = unknown>(
  factory: (Base: LayerBase) => Constructor<NoInfer<Api>>,
  options?: { requires: unknown[] },
) => Mixin<Api, LitElement, Statics>;
