import { obtain } from '../shared/obtain.js';
import { description, type Host } from './hooks.js';

/** A function that gives each element one object, with a live property for each member of the kind. */
export function viewer(
  kind: 'props' | 'ui',
  read: (host: Host, name: string) => unknown,
  write?: (host: Host, name: string, value: unknown) => unknown,
): (host: Host) => object {
  const views = new WeakMap<Host, object>();
  return (host) =>
    obtain(views, host, () => {
      const view = {};
      for (const name of host[description][kind].keys()) {
        Object.defineProperty(view, name, {
          enumerable: true,
          get: () => read(host, name),
          set: write && ((value: unknown) => write(host, name, value)),
        });
      }
      return view;
    });
}
