// What a field and a button have in common.
import { createLayer } from '../core/kernel/layer.js';
import { isServer } from '../shared/environment.js';
import { handOutInternals, internalsOf } from '../shared/internals.js';
import { isObject } from '../shared/is-object.js';
import type { FormControlApi } from './api.js';
import { setText } from './lend.js';

/** The members that `Associated` gives an element. */
export interface AssociatedApi extends Pick<FormControlApi, 'name' | 'disabled' | 'labels'> {
  get form(): HTMLFormElement | null;
  set form(id: HTMLFormElement | string | null);
}

/** Lets an element belong to a form, and have a name, labels and a disabled state there. */
export const Associated = createLayer<AssociatedApi>(
  (Base) =>
    class extends Base {
      static readonly formAssociated = true;

      get name(): string {
        return this.getAttribute('name') ?? '';
      }

      set name(name: string) {
        setText(this, 'name', name);
      }

      get disabled(): boolean {
        return this.hasAttribute('disabled');
      }

      set disabled(on: boolean) {
        this.toggleAttribute('disabled', !!on);
      }

      get form(): HTMLFormElement | null {
        return isServer ? null : internalsOf(this).form;
      }

      set form(id: HTMLFormElement | string | null) {
        if (!isObject(id)) setText(this, 'form', id);
      }

      get labels(): NodeListOf<HTMLLabelElement> {
        return (isServer ? [] : internalsOf(this).labels) as NodeListOf<HTMLLabelElement>;
      }

      // React and Vue assign any attribute whose name is `in` the element.
      set labels(_ignored: unknown) {}

      override attachInternals(): ElementInternals {
        return handOutInternals(this, () => super.attachInternals());
      }
    },
);
