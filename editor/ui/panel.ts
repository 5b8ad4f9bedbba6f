import { CoreComponent } from 'lamella';
import { type ReadableStore, watch } from 'lamella/store';
import type { Session } from '../session.js';

/** A part of the editor. It renders again only when something that it follows changes. */
export abstract class Panel extends CoreComponent {
  /** Set by `lm-editor` before the part is connected. */
  declare session: Session;

  /** Follows values in a store until the part is disconnected. */
  protected follow<State>(store: ReadableStore<State>, ...selectors: ((state: State) => unknown)[]): void {
    for (const selector of selectors) {
      watch(store, selector, () => this.requestUpdate(), { signal: this.signal });
    }
    this.requestUpdate();
  }
}
