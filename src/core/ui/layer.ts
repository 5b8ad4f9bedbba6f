import { yieldMember } from '../../shared/yield-member.js';
import { createLayer } from '../kernel/layer.js';
import { find, NamedQueries } from '../kernel/query.js';
import { viewer } from '../kernel/live-object.js';

const viewOf = viewer(NamedQueries, (host, query) => ({ get: () => find(host, query) }));

/** `this.ui`. */
export const UiView = createLayer(
  (Base) =>
    class extends Base {
      get ui(): object {
        return viewOf(this);
      }

      set ui(value: unknown) {
        yieldMember(this, 'ui', value);
      }
    },
);
