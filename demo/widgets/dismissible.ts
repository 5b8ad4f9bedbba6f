import { createMixin, uiEvent, type Component, type Constructor } from 'lamella';

/** Makes Escape exit the element's state, and close nothing else with it, such as a popup around it. */
export const Dismissible = createMixin((Base: Constructor<Component>) => {
  class Dismissible extends Base {
    @uiEvent('document', 'keydown.escape')
    dismiss(event: KeyboardEvent): void {
      if (!this.entered || event.defaultPrevented) return;
      event.preventDefault();
      this.exitState('escape');
    }
  }
  return Dismissible;
});
