import { css, prop, tag } from 'lamella';
import { Popup } from 'lamella/components/classes';
import { theme } from './theme.js';

/** A popup that slides in from a side. Its focus, keys, slots and answers are the popup's. */
@tag('ui-drawer')
export class Drawer extends Popup {
  static stateLabel = 'Drawer';
  static styles = [
    Popup.styles,
    theme,
    css`
      :host {
        width: 22rem;
        border-radius: 0;
        background-color: var(--_surface);
        color: var(--_text);
        --outside: 100%;
      }
      :host([side='left']) {
        --outside: -100%;
      }
      dialog {
        height: 100%;
        max-height: none;
        margin: 0 0 0 auto;
      }
      :host([side='left']) dialog {
        margin: 0 auto 0 0;
      }
      [part='body'] {
        flex: 1;
      }
      @media (prefers-reduced-motion: no-preference) {
        dialog[open] {
          animation-name: slide-in;
        }
        dialog[popover] {
          animation-name: slide-out;
        }
      }
      @keyframes slide-in {
        from {
          translate: var(--outside);
        }
      }
      @keyframes slide-out {
        to {
          translate: var(--outside);
        }
      }
    `,
  ];

  @prop side: 'left' | 'right' = 'right';
}
