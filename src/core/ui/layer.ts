import { nameOf, report } from '../../shared/messages.js';
import { yieldMember } from '../../shared/yield-member.js';
import { description, setUp } from '../hooks.js';
import { createLayer } from '../layer.js';
import { viewer } from '../view.js';
import { find, findAll } from './query.js';

const viewOf = viewer('ui', (host, name) => find(host, host[description].ui.get(name)!));

/** `this.ui`, and the report of a required ui element that is missing. */
export const UiElements = createLayer(
  (Base) =>
    class extends Base {
      get ui(): object {
        return viewOf(this);
      }

      set ui(value: unknown) {
        yieldMember(this, 'ui', value);
      }

      override [setUp](): void {
        const { cache, ui } = this[description];
        cache.requiredUi ??= [...ui].filter(([, { required }]) => required);
        cache.requiredUi.forEach(([name, query]) => {
          if (!findAll(this, query).length) {
            report(
              new Error(`${nameOf(this)} ${name} is required, but nothing matches "${query.selector}".`),
            );
          }
        });
        super[setUp]();
      }
    },
);
