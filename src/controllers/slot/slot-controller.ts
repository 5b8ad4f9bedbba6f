import type { ReactiveController } from 'lit';
import { memberOf } from '../../shared/dom.js';
import { isServer } from '../../shared/environment.js';
import type { ControllerHost } from '../host.js';

/** Whether the node is something to show. A slot that passes on its own host's children is that only if they are. */
function isContent(node: Node): boolean {
  const type = memberOf(node, 'nodeType');
  if (type !== Node.ELEMENT_NODE) return type === Node.TEXT_NODE && !!node.nodeValue?.trim();
  if ((node as Element).localName !== 'slot') return true;
  const assigned = (node as HTMLSlotElement).assignedNodes();
  return (assigned.length > 0 ? assigned : [...node.childNodes]).some(isContent);
}

function slotNameOf(node: Node): string {
  const isElement = memberOf(node, 'nodeType') === Node.ELEMENT_NODE;
  return (isElement && memberOf(node, 'getAttribute').call(node, 'slot')) || '';
}

/**
 * Tells which of the host's slots are filled, and renders the host again when that changes.
 *
 * @example
 * ```ts
 * import { Component, html, tag } from 'lamella';
 * import { SlotController } from 'lamella/controllers';
 *
 * @tag('info-card')
 * export class InfoCard extends Component {
 *   #slots = new SlotController(this);
 *
 *   render() {
 *     return html`<slot></slot>
 *       <footer ?hidden=${!this.#slots.has('footer')}><slot name="footer"></slot></footer>`;
 *   }
 * }
 * ```
 */
export class SlotController implements ReactiveController {
  readonly #host: ControllerHost;
  /** The slots that were asked about, each with the answer that the last render had. */
  readonly #rendered = new Map<string, boolean>();
  /** Whether the children are unknown, or the first render must come out as the server's did. */
  #isGuessing: boolean;
  #observer: MutationObserver | undefined;

  constructor(host: ControllerHost) {
    this.#host = host;
    this.#isGuessing = isServer || (!!host.shadowRoot && !host.renderRoot);
    host.addController(this);
  }

  /**
   * Whether the host has an element or text for the slot, or with no name for the default slot. A server cannot see the
   * children, so there and during hydration it says yes: nothing is hidden from a visitor whose scripts have yet to load.
   */
  has(name: string = ''): boolean {
    const isFilled = this.#isFilled(name);
    if (!this.#rendered.has(name)) this.#rendered.set(name, isFilled);
    return isFilled;
  }

  hostConnected(): void {
    if (isServer) return;
    this.#observer ??= new MutationObserver(this.#check);
    const changes = { subtree: true, childList: true, characterData: true, attributeFilter: ['slot'] };
    this.#observer.observe(this.#host, changes);
    this.#host.addEventListener('slotchange', this.#check);
    this.#check();
  }

  hostDisconnected(): void {
    this.#observer?.disconnect();
    this.#host.removeEventListener('slotchange', this.#check);
  }

  hostUpdate(): void {
    for (const name of this.#rendered.keys()) this.#rendered.set(name, this.#isFilled(name));
  }

  hostUpdated(): void {
    if (!this.#isGuessing) return;
    this.#isGuessing = false;
    // Lit warns of an update that is asked for during one.
    queueMicrotask(this.#check);
  }

  #isFilled(name: string): boolean {
    if (this.#isGuessing) return true;
    for (const node of this.#host.childNodes) {
      if (slotNameOf(node) === name && isContent(node)) return true;
    }
    return false;
  }

  readonly #check = (): void => {
    const hasChanged = [...this.#rendered].some(([name, wasFilled]) => wasFilled !== this.#isFilled(name));
    if (hasChanged) this.#host.requestUpdate();
  };
}
