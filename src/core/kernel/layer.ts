import type { LitElement } from 'lit';
import { createMixin } from '../../classes/stack.js';
import type { Constructor, Mixin } from '../../classes/constructors.js';
import type { Host } from './host.js';

type LayerBase = Constructor<LitElement & Omit<Host, keyof LitElement>> & {
  readonly observedAttributes: string[];
};

/** `createMixin`, typed so that a layer sees the kernel's members and Lit's protected ones while users see only `Api`. */
export const createLayer = createMixin as unknown as <Api = object, Statics = unknown>(
  factory: (Base: LayerBase) => Constructor<NoInfer<Api>>,
  options?: { requires: unknown[] },
) => Mixin<Api, LitElement, Statics>;
