import { CoreComponent, css, html, tag } from 'lamella';
import { SlotController } from 'lamella/controllers';
import { theme } from './theme.js';

/** A box whose footer is there only when something is in it. */
@tag('ui-card')
export class Card extends CoreComponent {
  static styles = [
    theme,
    css`
      :host {
        display: block;
        border: 1px solid var(--_border);
        border-radius: var(--_radius);
        background: var(--_surface);
        color: var(--_text);
      }
      div {
        padding: 0.75rem 1rem;
      }
      [part='footer'] {
        border-top: 1px solid var(--_border);
      }
    `,
  ];

  slots = new SlotController(this);

  render(): unknown {
    return html`
      <div part="body"><slot></slot></div>
      <div part="footer" ?hidden=${!this.slots.has('footer')}><slot name="footer"></slot></div>
    `;
  }
}
