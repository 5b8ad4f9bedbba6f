import type { ReactiveElement } from 'lit';
import { aroundWillUpdate } from '../../core/kernel/server.js';
import type { StatefulApi } from './api.js';

/** A server's element never joins the app store, so `entered` is only a reflected property there. */
export function renderEnteredOnServer(Class: object): void {
  (Class as typeof ReactiveElement).addInitializer((element) => {
    const isEntered = (): boolean => (element as ReactiveElement & StatefulApi).entered;
    aroundWillUpdate(
      element,
      () => element.requestUpdate('entered', false),
      () => element.toggleAttribute('entered', isEntered()),
    );
  });
}
