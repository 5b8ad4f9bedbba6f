import { createLayer } from '../../core/kernel/layer.js';
import { isServer } from '../../shared/environment.js';
import { withRenderRoot } from '../../shared/hydration.js';
import type { StatefulApi, StatefulStatics } from '../stateful/api.js';
import { Stateful } from '../stateful/stateful.js';
import { followOnArrival, onBeforeMatch, onHashChange, onLinkClick } from './fragment.js';
import { onInvalid, onSubmitClick } from './invalid.js';
import { REVEALABLE } from './reveal.js';

/**
 * Enters the element's state, with the reason `reveal`, when something in it has to be seen: the target
 * of the address's fragment, a match of find-in-page, or the first invalid field of a submitted form.
 *
 * @example class Drawer extends Component.with(Revealable) {}
 */
export const Revealable = createLayer<StatefulApi, StatefulStatics>(
  (Base) =>
    class extends (Base as typeof Base & (new () => StatefulApi)) {
      readonly [REVEALABLE] = true;

      override connectedCallback(): void {
        const isNew = !this.hasUpdated;
        super.connectedCallback();
        if (isServer) return;
        withRenderRoot(this, () => {
          // A move must not undo what the person has chosen since.
          if (isNew) followOnArrival(this);
          // The listeners are shared functions that hold no element, so adding one again does nothing.
          for (const root of [this, this.renderRoot]) {
            root.addEventListener('beforematch', onBeforeMatch);
            root.addEventListener('invalid', onInvalid, true);
          }
        });
        const view = this.ownerDocument.defaultView;
        view?.addEventListener('hashchange', onHashChange);
        view?.addEventListener('click', onLinkClick, true);
        view?.addEventListener('click', onSubmitClick, true);
      }
    },
  { requires: [Stateful] },
);
