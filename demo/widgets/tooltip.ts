import { Component, css, html, prop, reaction, tag, uiElement, uiEvent } from 'lamella';
import { AnchorController, type Placement } from 'lamella/controllers';
import { Dismissible } from './dismissible.js';
import { theme } from './theme.js';

/** Describes the button or link in it, under the pointer and on focus. */
@tag('ui-tooltip')
export class Tooltip extends Component.with(Dismissible) {
  static stateLabel = 'Tooltip';
  static stateScope = 'root';
  static styles = [
    theme,
    css`
      [role='tooltip'] {
        max-width: min(18rem, var(--lm-anchor-max-width));
        padding: 0.3em 0.6em;
        overflow: visible;
        border: 1px solid transparent;
        border-radius: var(--_radius);
        background: var(--_text);
        color: var(--_surface);
        font-size: 0.875em;
      }
      /* Bridges the gap, so that the pointer can move onto the text. */
      [role='tooltip']::before {
        content: '';
        position: absolute;
        inset: -6px;
        z-index: -1;
      }
    `,
  ];

  @prop text = '';
  @prop placement: Placement = 'top';

  @uiElement('[role=tooltip]') tip!: HTMLElement;
  @uiElement('button, a, input') trigger!: HTMLElement | null;

  anchor = new AnchorController(this, { element: () => this.tip, onHidden: () => this.exitState() });

  @uiEvent('this', 'pointerenter focusin')
  open(): void {
    this.enterState();
  }

  @uiEvent('this', 'pointerleave focusout')
  close({ type }: Event): void {
    if (type === 'focusout' || !this.matches(':has(:focus-visible)')) this.exitState();
  }

  enter(): void {
    this.anchor.show(this.trigger, this.placement);
  }

  exit(): void {
    this.anchor.hide();
  }

  @reaction('text')
  describe(): void {
    if (this.trigger) this.trigger.ariaDescription = this.text;
  }

  render(): unknown {
    return html`<slot @slotchange=${this.describe}></slot
      ><span role="tooltip" popover="manual">${this.text}</span>`;
  }
}
