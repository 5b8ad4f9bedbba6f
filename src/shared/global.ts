/**
 * A value that every copy of Lamella on the page shares. Other releases read it too, so its shape
 * may only grow.
 */
export function sharedByCopies<Value>(name: string, create: () => Value): Value {
  const globals = globalThis as Record<symbol, unknown>;
  const key = Symbol.for(`lamella.${name}`);
  globals[key] ??= create();
  return globals[key] as Value;
}

/** The classes that were handed to a custom element registry. */
export function definedClasses(): Set<CustomElementConstructor> {
  return sharedByCopies('classes', () => new Set());
}
