import type { Rolldown } from 'vite';

type External = NonNullable<Rolldown.InputOptions['external']>;

/** A build's `external` option, less the modules that only this build can resolve. */
export function keepInside(external: External, ids: string[]): External {
  const matches = (pattern: string | RegExp, id: string): boolean =>
    typeof pattern === 'string' ? pattern === id : id.search(pattern) >= 0;
  return (id, importer, isResolved) => {
    if (ids.includes(id)) return false;
    if (typeof external === 'function') return external(id, importer, isResolved);
    return [external].flat().some((pattern) => matches(pattern, id));
  };
}
