/** Whether a value is a module, as `import()` and `import * as` give it, or a bundler's stand-in for one. */
function isModule(value: unknown): value is Record<string, unknown> {
  const module = value as Record<PropertyKey, unknown> | undefined;
  return (
    typeof value === 'object' &&
    !!module &&
    (module[Symbol.toStringTag] === 'Module' || !!module.__esModule || Object.hasOwn(module, 'default'))
  );
}

/** A module's default export, or else those of its exports that are `wanted`. Any other value is itself. */
export function exportsOf(value: unknown, wanted: (exported: unknown) => boolean): unknown[] {
  if (!isModule(value)) return [value];
  return 'default' in value ? [value.default] : Object.values(value).filter(wanted);
}
