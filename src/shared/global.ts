/**
 * A value that every copy of Lamella on the page shares. Other releases read it too, so its shape
 * may only grow.
 */
export function sharedByCopies<Value>(name: string, create: () => Value): Value {
  return ((globalThis as Record<symbol, unknown>)[Symbol.for(`lamella.${name}`)] ??= create()) as Value;
}

/** The classes that were handed to a custom element registry. */
export function definedClasses(): Set<CustomElementConstructor> {
  return sharedByCopies('classes', () => new Set());
}
