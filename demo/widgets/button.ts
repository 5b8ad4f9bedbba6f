import { ButtonControl, Component, css, html, prop, tag } from 'lamella';

/**
 * A button that submits, resets and sends commands as a native one does.
 *
 * @slot - The label.
 * @csspart button - The native button.
 * @cssprop --ui-accent - The background of a primary button, and the focus ring.
 * @cssprop --ui-on-accent - The text of a primary button.
 * @cssprop --ui-surface - The background of a secondary button.
 * @cssprop --ui-text - The text of a secondary button.
 * @cssprop --ui-border - The border's colour on a secondary button.
 * @cssprop --ui-radius - The radius of the corners.
 */
@tag('ui-button')
export class UiButton extends Component.with(ButtonControl) {
  static control = 'button';
  static styles = css`
    :host {
      display: inline-block;
    }
    :host([hidden]) {
      display: none;
    }
    button {
      width: 100%;
      padding: 0.5em 1em;
      border: 1px solid transparent;
      border-radius: var(--ui-radius, 0.375rem);
      background: var(--ui-accent, #1d4ed8);
      color: var(--ui-on-accent, #fff);
      font: inherit;
      cursor: pointer;
    }
    :host([variant='secondary']) button {
      border-color: var(--ui-border, #767676);
      background: var(--ui-surface, Canvas);
      color: var(--ui-text, CanvasText);
    }
    button:focus-visible {
      outline: 2px solid var(--ui-accent, #1d4ed8);
      outline-offset: 2px;
    }
    button:disabled {
      opacity: 0.5;
      cursor: not-allowed;
    }
  `;

  /** How much the button stands out. */
  @prop variant: 'primary' | 'secondary' = 'primary';

  render(): unknown {
    return html`<button part="button"><slot></slot></button>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'ui-button': UiButton;
  }
}
