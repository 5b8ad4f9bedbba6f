import { attempt } from '../../shared/guard.js';
import { internalsOf } from '../../shared/internals.js';
import { findWrapped, selectorOf } from '../inside.js';
import { endLoans, impose, lend, lendFlag } from '../lend.js';
import { Naming } from '../naming.js';
import { offerRole } from '../role.js';
import { SUBMIT_ATTRIBUTES, type ButtonHost, type FormButton } from './buttons.js';
import { createStandIn, isStandIn, removeCopies, updateStandIn } from './stand-in.js';

/** What a screen reader says of a button besides its name. */
const ARIA_STATES = ['aria-disabled', 'aria-expanded', 'aria-haspopup', 'aria-pressed'];

/** Keeps an element and its native buttons in step. */
export class Button implements FormButton {
  readonly host: ButtonHost;
  readonly naming: Naming;
  control: HTMLButtonElement | undefined;
  #standIn?: HTMLButtonElement;
  readonly #observer = new MutationObserver(() => this.refresh());

  constructor(host: ButtonHost) {
    this.host = host;
    this.naming = new Naming(host, () => this.refresh());
  }

  get child(): HTMLButtonElement | undefined {
    return this.control && this.host.contains(this.control) ? this.control : undefined;
  }

  /** Follows what scripts and morphs do in one root of the element: itself, or its shadow root. */
  observe(root: Node): void {
    this.#observer.observe(root, { attributes: true, childList: true, subtree: !!selectorOf(this.host) });
  }

  refresh(): void {
    const { host } = this;
    attempt(() => (selectorOf(host) ? this.#passToControl() : this.#actAsButton()));
    if (this.child) this.#standIn = undefined;
    removeCopies(host, this.#standIn);
    if (this.#standIn) updateStandIn(host, this.#standIn);
    // The button's own writes need no answer, and it has just seen all others.
    this.#observer.takeRecords();
  }

  submitter(): HTMLButtonElement {
    this.refresh();
    if (this.child) return this.child;
    // A morph may have made another element of the last one.
    if (this.#standIn?.parentNode !== this.host || !isStandIn(this.#standIn)) {
      this.#standIn = createStandIn(this.host);
      updateStandIn(this.host, this.#standIn);
      this.host.append(this.#standIn);
    }
    return this.#standIn;
  }

  /** The role is an attribute, since test tools cannot see that of the internals. */
  #actAsButton(): void {
    const { host } = this;
    lend(host, host, 'role', internalsOf(host).role ? null : 'button');
    lend(host, host, 'tabindex', host.matches(':disabled') ? null : '0');
  }

  #passToControl(): void {
    const { host, control: previous } = this;
    const control = findWrapped(host).find(
      (node): node is HTMLButtonElement => node.localName === 'button' && !isStandIn(node),
    );
    this.control = control;
    if (previous && previous !== control) endLoans(host, previous);
    this.naming.pass(control);
    offerRole(host, control ? 'none' : null);
    if (!control) return;
    for (const name of ARIA_STATES) lend(host, control, name, host.getAttribute(name));
    // A disabled `<fieldset>` reaches a child by itself.
    lendFlag(host, control, 'disabled', this.child ? host.disabled : host.matches(':disabled'));
    if (!this.child) return;
    for (const name of SUBMIT_ATTRIBUTES) lend(host, control, name, host.getAttribute(name));
    const hasType = host.hasAttribute('type') || host.type !== 'submit';
    impose(host, control, 'type', hasType ? host.type : null);
  }
}
