import { obtain } from '../../shared/obtain.js';
import { BLUEPRINT, type Feature, type Host } from './host.js';

/** A function that gives each element one object, with a live property for each entry of the feature's table. */
export function viewer<Entry>(
  feature: Feature<Entry>,
  describe: (host: Host, entry: Entry) => PropertyDescriptor,
): (host: Host) => object {
  const views = new WeakMap<Host, object>();
  return (host) =>
    obtain(views, host, () => {
      const view = {};
      host[BLUEPRINT].tables
        .get(feature)
        ?.forEach((entry, name) =>
          Object.defineProperty(view, name, { enumerable: true, ...describe(host, entry) }),
        );
      return view;
    });
}
