// All that Lamella knows of Lit beyond its documented API. When a new version of Lit breaks one of these assumptions,
// `test/shared/lit-internals.test.ts` or `test/node/lit-internals.test.mjs` says which.
// Only types are imported, so that an entry point that does without Lit can use this file.
import type { CSSResultOrNative, PropertyDeclaration, ReactiveElement } from 'lit';
import { obtain } from './obtain.js';

type LitClass = typeof ReactiveElement;

/**
 * Whether the element has an own property that a script set before the upgrade, as opposed to a class field.
 * Own keys keep the order in which they were made, and Lit's constructor makes `hasUpdated` between the two.
 */
export function wasSetBeforeUpgrade(element: ReactiveElement, name: string): boolean {
  if (!Object.hasOwn(element, name)) return false;
  const keys = Object.keys(element);
  return keys.indexOf(name) < keys.indexOf('hasUpdated');
}

/** Declares a reactive property for the class that has this decorator metadata, as Lit's standard decorators do. */
export function declareLitProperty(metadata: object, key: PropertyKey, options: PropertyDeclaration): void {
  obtain(globalThis.litPropertyMetadata, metadata, () => new Map()).set(key, options);
}

/**
 * Lit's own map of the class's reactive properties. An inherited entry has the very options object of the parent's,
 * and Lit forgets the options of an entry that is deleted.
 */
export function litPropertiesOf(Class: LitClass): Map<PropertyKey, PropertyDeclaration> {
  Class['finalize']();
  return Class.elementProperties;
}

/** Whether a static member is the one in which Lit keeps a class's reactive properties. */
export function holdsLitProperties(key: PropertyKey): boolean {
  return key === 'elementProperties';
}

/** The class's `static styles` as they are now, as a flat list. */
export function flattenStyles(Class: LitClass): CSSResultOrNative[] {
  return Class['finalizeStyles'](Class.styles);
}

/** The styles that Lit gives to the elements of a class that is in use. */
export function collectedStylesOf(Class: LitClass): CSSResultOrNative[] {
  return Class.elementStyles;
}

/** Whether Lit has read the class's `static styles`. It does that once, when the class or a subclass is defined. */
export function hasCollectedStyles(Class: LitClass): boolean {
  return Object.hasOwn(Class, 'elementStyles');
}

/** Has Lit take up a change of `static styles`, for the elements that render from now on. */
export function collectStylesAgain(Class: LitClass): void {
  Class.elementStyles = flattenStyles(Class);
}

/** Whether the page has loaded `lit-element-hydrate-support.js`. */
export function hasHydrationSupport(): boolean {
  return 'litElementHydrateSupport' in globalThis;
}

/** On a server, what `attachInternals` has made for an element of Lit's DOM shim. */
export function serverInternalsOf(element: HTMLElement): ElementInternals | null | undefined {
  return (element as { __internals?: ElementInternals | null }).__internals;
}
