/**
 * A value that belongs to a document. Every copy of Lamella on the page gets the same one, and so do other
 * releases, so its shape may only grow.
 */
export function ofPage<Value>(page: Document, name: string, create: () => Value): Value {
  const values = page as unknown as Record<symbol, Value | undefined>;
  const key = Symbol.for(`lamella.${name}`);
  values[key] ??= create();
  return values[key];
}
