import type { PropertyValues, ReactiveElement } from 'lit';

/**
 * Runs `before` and `after` around one element's `willUpdate`. That is the only callback that Lit's server renderer
 * always makes, and a class that overrides it need not call its parent's.
 */
export function aroundWillUpdate(element: ReactiveElement, before: () => void, after: () => void): void {
  const willUpdate = element['willUpdate'];
  element['willUpdate'] = (changed: PropertyValues): void => {
    before();
    willUpdate.call(element, changed);
    after();
  };
}
