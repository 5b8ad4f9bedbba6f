import { Component, html, prop, uiEvent, type StateDetail } from 'lamella';
import { SlotController } from 'lamella/controllers';
import type { CSSResultGroup, PropertyValues, TemplateResult } from 'lit';
import { memberOf } from '../shared/dom.js';
import { isServer } from '../shared/environment.js';
import { afterDispatch } from './after-dispatch.js';
import { PopupDialog } from './dialog.js';
import { syncScrollLock } from './scroll-lock.js';
import { styles } from './styles.js';
import { answerOf, closesDialog, ownerOf } from './submit.js';

/**
 * A dialog that is open while the state `Popup-<id>` is entered.
 *
 * @example
 * ```html
 * <button commandfor="info" command="--enter">More</button>
 * <lm-popup id="info" label="Details">Anything.</lm-popup>
 * ```
 *
 * @tagname lm-popup
 * @attr {boolean} entered - Whether it is open.
 * @slot - The content.
 * @slot label - A heading with markup, in place of the `label` attribute.
 * @slot footer - Buttons below the content. They stay in view while it scrolls, if the screen has room.
 * @csspart dialog - The native `<dialog>`.
 * @csspart header - The row with the heading and the close button.
 * @csspart label - The heading.
 * @csspart close - The close button.
 * @csspart body - The scrolling box around the content.
 * @csspart footer - The row around the footer slot.
 * @cssprop [--lm-popup-padding=1.5rem] - The space around the content.
 * @cssprop --lm-popup-backdrop - The background that covers the page.
 * @cssprop [--lm-popup-duration=180ms] - The length of the fades in and out.
 * @fires beforeenter - Before it opens. Cancelable.
 * @fires enter - After it opened.
 * @fires beforeexit - Before it closes. Cancelable.
 * @fires exit - After it closed. Its own reasons are `escape`, `close-button`, `backdrop`, `submit` and `hidden`.
 * @fires afterexit - After it has faded out.
 */
export class Popup extends Component {
  /** `'Popup'`, the first part of its states' names. */
  static stateLabel = 'Popup';
  /** Its styles. A subclass lists them before its own. */
  static styles: CSSResultGroup = styles;
  /** What it tells editors about itself, as `ElementOptions`. */
  static options = {
    componentUIName: 'Popup',
    componentCategory: 'States',
    componentDescription: 'A dialog that opens over the page.',
    nestedComponents: ['*'],
    defaultTemplate: '<p>Popup text</p>',
    sortable: true,
  };

  /** The heading, which also names the dialog for screen readers. */
  @prop({ fieldType: 'String', propertyArea: 'settings' }) accessor label = '';

  /** Leaves the rest of the page usable: no backdrop and no scroll lock. */
  @prop({ fieldType: 'Boolean', propertyArea: 'settings' }) accessor modeless = false;

  /** The name of the close button for screen readers. */
  @prop({ fieldType: 'String', propertyArea: 'settings' }) accessor closeLabel = 'Close';

  /** The width of the dialog, which never grows beyond the screen. */
  @prop({ fieldType: 'Number', propertyGroup: 'size', min: 0, unit: 'px', cssProperty: 'width', draw: true })
  accessor width: string | undefined;

  /** The colour of the dialog. */
  @prop({
    fieldType: 'ColorPicker',
    propertyGroup: 'background',
    cssProperty: 'background-color',
    draw: true,
  })
  accessor backgroundColor: string | undefined;

  /** The `value` of the last exit. It is `''` if that had none, and while the popup is entered. */
  returnValue = '';

  readonly #slots = new SlotController(this);
  #dialog: PopupDialog | undefined;
  readonly #onSubmit = (event: Event): void => {
    if (event.bubbles && event.composedPath().includes(this)) this.closeOnSubmit(event as SubmitEvent);
  };

  connectedCallback(): void {
    super.connectedCallback();
    if (isServer) return;
    syncScrollLock(this.ownerDocument);
    // Capturing at the root hears the event before a listener further in can stop it.
    const listen = memberOf(this.getRootNode(), 'addEventListener');
    listen('submit', this.#onSubmit, { capture: true, signal: this.signal });
    this.#dialog?.sync();
  }

  disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#dialog?.close();
  }

  enter(detail?: StateDetail): void {
    this.returnValue = '';
    this.addLevel();
    this.#dialog?.enter(detail?.source);
  }

  exit(detail?: StateDetail): void {
    this.returnValue = detail?.value ?? '';
    this.removeLevel();
    this.#dialog?.sync();
  }

  /** A form with `method="dialog"` cannot see the dialog in the shadow root, so its work is done here. */
  protected closeOnSubmit(event: SubmitEvent): void {
    if (ownerOf(event) !== this) return;
    const form = event.target as HTMLFormElement;
    afterDispatch(event, () => {
      const isCancelled = event.defaultPrevented || !memberOf(form, 'isConnected');
      if (isCancelled || !closesDialog(form, event.submitter)) return;
      // The browser would go on to close the nearest dialog that it can see: one around the popup.
      event.preventDefault();
      this.exitState('submit', answerOf(form, event.submitter));
    });
  }

  protected render(): TemplateResult {
    return html`
      <dialog part="dialog" aria-labelledby="label">
        <div part="header" class="header">
          <h2 part="label" id="label" ?hidden=${!this.label && !this.#slots.has('label')}>
            <slot name="label">${this.label}</slot>
          </h2>
          <button part="close" type="button" aria-label=${this.closeLabel} @click=${this.#onCloseClick}>
            <svg viewBox="0 0 16 16" aria-hidden="true"><path d="M2 2l12 12M14 2L2 14" /></svg>
          </button>
        </div>
        <div part="body" class="body"><slot></slot></div>
        <div part="footer" class="footer" ?hidden=${!this.#slots.has('footer')}>
          <slot name="footer"></slot>
        </div>
      </dialog>
    `;
  }

  protected updated(changed: PropertyValues): void {
    super.updated(changed);
    const element = this.renderRoot.querySelector('dialog');
    // A subclass may render no dialog.
    if (!element) return;
    this.#dialog ??= new PopupDialog(this, element);
    this.#dialog.sync();
  }

  /** In content that is hidden meanwhile, the fade would never end by itself. */
  @uiEvent('this', 'afterexit')
  private lmEndFade(): void {
    this.#dialog?.endFade();
  }

  #onCloseClick(): void {
    this.exitState('close-button');
  }
}
