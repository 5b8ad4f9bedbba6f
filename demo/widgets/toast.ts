import { Component, css, html, prop, tag, uiEvent, whileConnected } from 'lamella';
import { theme } from './theme.js';

/** A message that goes after `duration` milliseconds. It waits while the pointer or the focus is on it. */
@tag('ui-toast')
export class Toast extends Component {
  static styles = [
    theme,
    css`
      :host {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 1rem;
        margin: 0.5rem 1rem;
        padding: 0.6rem 1rem;
        border: 1px solid transparent;
        border-radius: var(--_radius);
        background: var(--_text);
        color: var(--_surface);
        box-shadow: var(--_shadow);
      }
      button {
        min-width: 1.5rem;
        min-height: 1.5rem;
        border: 0;
        background: none;
        color: inherit;
        font: inherit;
        cursor: pointer;
      }
      @media (prefers-reduced-motion: no-preference) {
        :host(:state(leaving)) {
          opacity: 0;
          transition: opacity 200ms;
        }
      }
    `,
  ];

  @prop duration = 5000;

  @whileConnected
  countDown(): () => void {
    const timer = setInterval(() => {
      if (!this.matches(':hover, :focus-within')) this.exitState('timeout');
    }, this.duration);
    return () => clearInterval(timer);
  }

  @uiEvent('button', 'click')
  @uiEvent('this', 'keydown.escape', { prevent: true })
  dismiss(): void {
    this.exitState('dismiss');
  }

  @uiEvent('this', 'afterexit')
  leave(): void {
    this.remove();
  }

  render(): unknown {
    return html`<slot></slot><button type="button" aria-label="Dismiss">✕</button>`;
  }
}
