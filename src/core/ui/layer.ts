import { nameOf, report } from '../../shared/messages.js';
import { yieldMember } from '../../shared/yield-member.js';
import { description, setUp } from '../hooks.js';
import { createLayer } from '../layer.js';
import { createView } from '../view.js';
import { find, findAll } from './query.js';

/** `this.ui`, and the report of a required ui element that is missing. */
export const UiElements = createLayer(
  (Base) =>
    class extends Base {
      #view?: object;

      get ui(): object {
        const { ui } = this[description];
        return (this.#view ??= createView(ui, (name) => find(this, ui.get(name)!)));
      }

      set ui(value: unknown) {
        yieldMember(this, 'ui', value);
      }

      override [setUp](): void {
        this[description].ui.forEach((query, name) => {
          if (query.required && !findAll(this, query).length) {
            report(
              new Error(`${nameOf(this)} ${name} is required, but nothing matches "${query.selector}".`),
            );
          }
        });
        super[setUp]();
      }
    },
);
