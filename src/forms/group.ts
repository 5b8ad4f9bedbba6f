// Radio buttons that are one field.
import { resetAlone, type Content } from './content.js';
import { isRadio, type Control } from './control.js';
import type { FieldHost } from './fields.js';
import { isRendered, selectorOf } from './inside.js';
import { impose, isLent, ownAttribute, ownNameOf } from './lend.js';
import type { ValueHolder } from './value.js';

const RADIO_SELECTOR = /\btype\s*=\s*["']?radio/i;

/** Whether the element is one button of a group that lies outside it. Its `value` is then that button's. */
function isOneButton(host: FieldHost, radio: Control): boolean {
  if (ownAttribute(radio, 'value') === null) return true;
  return host.contains(radio) && !!ownNameOf(radio) && !host.hasAttribute('value');
}

/** Whether the native fields are a radio group. A group stays one while its options come and go. */
export function isGroup(host: FieldHost, controls: readonly Control[], holder: ValueHolder): boolean {
  const [first] = controls;
  if (!first) return holder.isGroup || RADIO_SELECTOR.test(selectorOf(host) ?? '');
  if (!isRadio(first)) return false;
  const hasButtons = holder.isGroup && holder.controls.length > 0;
  if (hasButtons || controls.length > 1) return true;
  return first !== holder.control && !isOneButton(host, first);
}

/** The value of a radio group. It lives in the buttons, and the element's `value` attribute names the default one. */
export class GroupValue implements ValueHolder {
  readonly isGroup = true;
  readonly #host: FieldHost;
  #radios: readonly HTMLInputElement[] = [];
  #isRendered = false;
  /** What was set or restored, while its button is yet to come. */
  #waiting?: Content;
  #editor?: 'person' | 'script';
  /** The button that has been lent `checked`. */
  #default?: HTMLInputElement;
  /** The buttons and their values when the default was last passed. */
  #seen = new Map<HTMLInputElement, string>();
  /** Whether the buttons have changed since, or something is newly waiting. */
  #isStale = false;

  constructor(host: FieldHost) {
    this.#host = host;
  }

  get controls(): readonly Control[] {
    return this.#radios;
  }

  /** The button that speaks for the group, as it is the one that Tab goes to. */
  get control(): Control | undefined {
    return this.#chosen ?? this.#radios.find((radio) => !radio.disabled) ?? this.#radios[0];
  }

  get text(): string {
    if (this.#radios.length > 0) return this.#chosen?.value ?? '';
    return this.#waiting?.value ?? this.#host.defaultValue;
  }

  get entered(): Content | undefined {
    if (this.#waiting || !this.#editor) return this.#waiting;
    const chosen = this.#chosen;
    return { value: this.text, selected: chosen ? [chosen.value] : [] };
  }

  get #chosen(): HTMLInputElement | undefined {
    return this.#radios.find((radio) => radio.checked);
  }

  set(value: string): void {
    this.#editor = 'script';
    this.#waiting = { value };
    this.#fill();
  }

  restore(content: Content): void {
    if (this.#editor === 'person') return;
    this.#waiting = content;
    this.#isStale = true;
  }

  reset(): void {
    // A child that is in the form has just been reset by it.
    for (const radio of this.#radios) {
      if (!radio.form || radio.checked !== radio.defaultChecked) resetAlone(radio);
    }
    this.#forget();
    this.#passDefault();
  }

  noteEdit(editor: 'person' | 'script'): void {
    this.#editor = editor;
    this.#waiting = undefined;
  }

  noteDefault(previous: string | null): void {
    const isGone = previous !== null && !this.#host.hasAttribute('value');
    this.#passDefault();
    if (isGone && !this.#editor) this.reset();
  }

  changeControls(controls: readonly Control[], isNew: boolean): void {
    const chosen = this.#chosen;
    // If the element's template has replaced the chosen button, the choice passes to the new one. If the page has, the
    // choice is lost.
    const hasLostChoice = chosen && !controls.includes(chosen);
    if (this.#isRendered && hasLostChoice) this.#waiting = this.entered;
    const isAllNew = !this.#radios.some((radio) => controls.includes(radio));
    this.#radios = controls.filter(isRadio);
    if (hasLostChoice) this.#clearChoice();
    this.#default = undefined;
    this.#isStale = true;
    // The person may have used a server's markup before the class arrived.
    if (isAllNew) this.#editor = isNew || this.#isPristine() ? undefined : 'person';
  }

  refresh(): void {
    const [first] = this.#radios;
    if (!first) return;
    this.#isRendered = isRendered(this.#host, first);
    // A morph has reset the buttons to the server's markup, which has the default on the element's `value` and not on a
    // button.
    const wasMorphed = !!this.#default && !isLent(this.#default, 'checked');
    if (wasMorphed && this.#isPristine()) this.#forget();
    const hasNewValues = this.#radios.some((radio) => this.#seen.get(radio) !== radio.value);
    // Otherwise the buttons are left alone, since a click may have ticked one and not have said so yet.
    if (!wasMorphed && !hasNewValues && !this.#isStale) return;
    if (this.#isRendered && this.#editor) this.#keepChoice();
    this.#seen = new Map(this.#radios.map((radio) => [radio, radio.value]));
    this.#isStale = false;
    this.#passDefault();
    this.#fill();
  }

  /** A template may give the chosen button to another option. The choice stays with the value. */
  #keepChoice(): void {
    const chosen = this.#chosen;
    const value = chosen && this.#seen.get(chosen);
    if (value !== undefined && value !== chosen?.value) this.#waiting ??= { value };
  }

  /** Among buttons with a name of their own in a shadow root, Chromium goes on counting a removed one as the choice. */
  #clearChoice(): void {
    const [first] = this.#radios;
    if (!first || this.#chosen) return;
    first.checked = true;
    first.checked = false;
  }

  #forget(): void {
    this.#waiting = undefined;
    this.#editor = undefined;
  }

  #withValue(value: string | null | undefined): HTMLInputElement | undefined {
    return this.#radios.find((radio) => radio.value === value);
  }

  #isPristine(): boolean {
    const chosen = this.#chosen;
    if (!chosen) return !this.#radios.some((radio) => radio.defaultChecked);
    return chosen === this.#radios.findLast((radio) => radio.defaultChecked);
  }

  #choose(wanted: HTMLInputElement | undefined): void {
    for (const radio of this.#radios) {
      if (radio.checked !== (radio === wanted)) radio.checked = radio === wanted;
    }
  }

  /** Chooses the value that is waiting. Until its button comes, none is chosen. */
  #fill(): void {
    if (!this.#waiting) return;
    const { value, selected = [value] } = this.#waiting;
    const wanted = this.#withValue(selected[0]);
    this.#choose(wanted);
    this.#editor ??= 'script';
    if (wanted) this.#waiting = undefined;
  }

  #passDefault(): void {
    const text = this.#host.getAttribute('value');
    const chosen = this.#chosen;
    this.#default = this.#withValue(text);
    for (const radio of this.#radios) {
      impose(this.#host, radio, 'checked', radio === this.#default ? 'checked' : null);
    }
    if (text !== null) this.#choose(this.#editor ? chosen : this.#default);
  }
}
