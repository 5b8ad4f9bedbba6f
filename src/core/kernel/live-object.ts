import { obtain } from '../../shared/obtain.js';
import { BLUEPRINT, type Host, type TableKey } from './host.js';

/** A function that gives each element one object, with a live property for each entry of the table. */
export function liveObjects<Entry>(
  key: TableKey<Entry>,
  describe: (host: Host, entry: Entry) => PropertyDescriptor,
): (host: Host) => object {
  const objects = new WeakMap<Host, object>();
  return (host) =>
    obtain(objects, host, () => {
      const object = {};
      for (const [name, entry] of host[BLUEPRINT].tables.get(key) ?? []) {
        Object.defineProperty(object, name, { enumerable: true, ...describe(host, entry) });
      }
      return object;
    });
}
