import { supply } from './supply.js';

const ATTRIBUTES = {
  ariaDescription: 'aria-description',
  ariaDisabled: 'aria-disabled',
  ariaExpanded: 'aria-expanded',
  ariaHasPopup: 'aria-haspopup',
  ariaLabel: 'aria-label',
  popover: 'popover',
};

/** The properties that stand for an attribute. */
export function supplyReflection(): void {
  for (const [property, attribute] of Object.entries(ATTRIBUTES)) {
    supply(HTMLElement.prototype, {
      get [property](): string | null {
        return this.getAttribute(attribute);
      },
      set [property](value: string | null) {
        if (value === null) this.removeAttribute(attribute);
        else this.setAttribute(attribute, value);
      },
    });
  }
  supply(HTMLElement.prototype, {
    get inert(): boolean {
      return this.hasAttribute('inert');
    },
    set inert(isOn: boolean) {
      this.toggleAttribute('inert', !!isOn);
    },
  });
}
