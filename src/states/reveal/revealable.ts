import { createLayer } from '../../core/kernel/layer.js';
import { windowOf } from '../../shared/dom.js';
import { isServer } from '../../shared/environment.js';
import { sharedByCopies } from '../../shared/global.js';
import { withRenderRoot } from '../../shared/hydration.js';
import type { StatefulApi, StatefulStatics } from '../element/api.js';
import { Stateful } from '../element/stateful.js';
import { followOnArrival, onBeforeMatch, onHashChange, onLinkClick } from './fragment.js';
import { onInvalid, onSubmitClick } from './invalid.js';
import { REVEALABLE } from './reveal.js';

const ownListeners = { followOnArrival, onBeforeMatch, onHashChange, onInvalid, onLinkClick, onSubmitClick };

/** Every copy of Lamella uses the first one's listeners, so that a state that refuses is asked only once. */
function pageListeners(): typeof ownListeners {
  return sharedByCopies('revealListeners', () => ownListeners);
}

/**
 * Enters the element's state, with the reason `reveal`, when something in it has to be seen: the target
 * of the address's fragment, a match of find-in-page, or the first invalid field of a submitted form.
 *
 * @example
 * ```ts
 * import { Component, html, nothing, Revealable, tag } from 'lamella';
 *
 * @tag('more-text')
 * export class MoreText extends Component.with(Revealable) {
 *   render() {
 *     return html`<div hidden=${this.entered ? nothing : 'until-found'}><slot></slot></div>`;
 *   }
 * }
 * ```
 */
export const Revealable = createLayer<StatefulApi, StatefulStatics>(
  (Base) =>
    class extends (Base as typeof Base & (new () => StatefulApi)) {
      readonly [REVEALABLE] = true;

      override connectedCallback(): void {
        const isNew = !this.hasUpdated;
        const listeners = pageListeners();
        super.connectedCallback();
        if (isServer) return;
        withRenderRoot(this, () => {
          // A move must not undo what the person has chosen since.
          if (isNew) listeners.followOnArrival(this);
          // The listeners are shared functions that hold no element, so adding one again does nothing.
          for (const root of [this, this.renderRoot]) {
            root.addEventListener('beforematch', listeners.onBeforeMatch);
            root.addEventListener('invalid', listeners.onInvalid, true);
          }
        });
        const view = windowOf(this);
        view?.addEventListener('hashchange', listeners.onHashChange);
        view?.addEventListener('click', listeners.onLinkClick, true);
        view?.addEventListener('click', listeners.onSubmitClick, true);
      }
    },
  { requires: [Stateful] },
);
