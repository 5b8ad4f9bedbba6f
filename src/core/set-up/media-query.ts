import type { PropertyValues } from 'lit';
import { windowOf } from '../../shared/dom.js';
import { tableOf } from '../kernel/blueprint.js';
import { declare } from '../kernel/classes.js';
import type { ElementDecorator } from '../kernel/decorators.js';
import { HOOKS, type Host } from '../kernel/host.js';
import { paused } from '../kernel/life.js';
import { warnOnBareInstances } from './bare-class.js';
import { Activator } from './layer.js';

interface Updatable {
  shouldUpdate(this: Host, changed: PropertyValues): boolean;
}

/** What changed on each element while its updates were refused. Lit forgets that. */
const missed = new WeakMap<Host, PropertyValues>();

const CHANGED = { hasChanged: (): boolean => true };

/**
 * Keeps the element's listeners and rendering off while `query` does not match.
 *
 * @example
 * ```ts
 * import { Component, mediaQuery, tag, uiEvent } from 'lamella';
 *
 * @tag('wide-menu')
 * @mediaQuery('(min-width: 48em)')
 * export class WideMenu extends Component {
 *   @uiEvent('this', 'pointerenter')
 *   open(): void {
 *     this.enterState();
 *   }
 * }
 * ```
 */
export function mediaQuery(query: string): ElementDecorator {
  return (Class) => {
    DEV: warnOnBareInstances(Class, 'mediaQuery', 'follow matchMedia() in a @whileConnected method');
    const prototype = Class.prototype as Updatable;
    const { shouldUpdate } = prototype;
    prototype.shouldUpdate = function (changed) {
      // The earliest value is the one that the last update saw.
      missed.get(this)?.forEach((previous, name) => changed.set(name, previous));
      if (paused.has(this)) {
        missed.set(this, changed);
        return false;
      }
      missed.delete(this);
      return shouldUpdate.call(this, changed);
    };

    declare(prototype, (blueprint) => {
      tableOf(blueprint, Activator).set('activator', (host) => {
        const list = (windowOf(host) ?? window).matchMedia(query);
        function follow(): void {
          if (list.matches) paused.delete(host);
          else paused.add(host);
          host[HOOKS].activate?.(host, list.matches);
          if (!list.matches) return;
          // The missed changes are requested again, because a subclass's `shouldUpdate` may read them before it calls
          // `super`.
          missed.get(host)?.forEach((previous, name) => host.requestUpdate(name, previous, CHANGED));
          host.requestUpdate();
        }
        list.addEventListener('change', follow);
        follow();
        return () => list.removeEventListener('change', follow);
      });
    });
  };
}
