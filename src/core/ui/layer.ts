import { yieldMember } from '../../shared/yield-member.js';
import { createLayer } from '../kernel/layer.js';
import { find, NamedQueries } from '../kernel/query.js';
import { liveObjects } from '../kernel/live-object.js';

const objectOf = liveObjects(NamedQueries, (host, query) => ({ get: () => find(host, query) }));

/** `this.ui`. */
export const UiView = createLayer(
  (Base) =>
    class extends Base {
      get ui(): object {
        return objectOf(this);
      }

      set ui(value: unknown) {
        yieldMember(this, 'ui', value);
      }
    },
);
