import type { PropertyValues } from 'lit';
import { declare } from '../declarations.js';
import { activate, type Host } from '../hooks.js';
import type { ElementDecorator } from '../member-decorator.js';

interface Updatable {
  shouldUpdate(this: Host, changed: PropertyValues): boolean;
}

/** The elements whose query does not match. */
const dormant = new WeakSet<Host>();

/**
 * Keeps the element's listeners and rendering off while `query` does not match.
 *
 * @example
 * ```ts
 * @mediaQuery('(min-width: 48em)')
 * class WideMenu extends Component {}
 * ```
 */
export function mediaQuery(query: string): ElementDecorator {
  return (Class) => {
    const prototype = Class.prototype as Updatable;
    const { shouldUpdate } = prototype;
    prototype.shouldUpdate = function (changed) {
      return !dormant.has(this) && shouldUpdate.call(this, changed);
    };

    declare(prototype, (description) => {
      description.gate = (host) => {
        const list = (host.ownerDocument.defaultView ?? window).matchMedia(query);
        function follow(): void {
          dormant[list.matches ? 'delete' : 'add'](host);
          host[activate](list.matches);
          if (list.matches) host.requestUpdate();
        }
        list.addEventListener('change', follow);
        follow();
        return () => list.removeEventListener('change', follow);
      };
    });
  };
}
