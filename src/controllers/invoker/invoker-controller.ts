import type { ReactiveController } from 'lit';
import { awaitsControl } from '../../shared/control.js';
import { isServer } from '../../shared/environment.js';
import type { ControllerHost } from '../host.js';
import { RootInvokers } from './root-invokers.js';

/**
 * Finds the buttons, links and custom elements whose `commandfor` names the host, and renders the host again when one of
 * them comes, goes or is changed.
 *
 * @example
 * ```ts
 * import { Component, tag } from 'lamella';
 * import { InvokerController } from 'lamella/controllers';
 *
 * @tag('side-sheet')
 * export class SideSheet extends Component {
 *   #invokers = new InvokerController(this);
 *
 *   updated(): void {
 *     for (const button of this.#invokers.all) button.ariaHasPopup = 'dialog';
 *   }
 * }
 * ```
 */
export class InvokerController implements ReactiveController {
  readonly #host: ControllerHost;
  readonly #update = (): void => this.#host.requestUpdate();
  #root: RootInvokers | undefined;

  constructor(host: ControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  /** Those in the host's own document or shadow root, in their order. A change to the markup shows after a microtask. */
  get all(): HTMLElement[] {
    const all = this.#root?.of(this.#host) ?? [];
    for (const button of all) awaitsControl(button, this.#update);
    return all;
  }

  /** Has `all` search again, so that it shows the markup as it is now. */
  refresh(): void {
    this.#root?.forget();
  }

  hostConnected(): void {
    if (isServer) return;
    this.#root = RootInvokers.join(this.#host);
    this.#host.requestUpdate();
  }

  hostDisconnected(): void {
    this.#root?.leave(this.#host);
    this.#root = undefined;
  }
}
