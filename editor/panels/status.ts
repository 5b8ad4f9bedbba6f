import { css, html, tag } from 'lamella';
import type { TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { Panel } from '../ui/panel.js';
import { shared } from '../ui/styles.js';

/**
 * Reads each message to screen readers, and shows refusals for a few seconds.
 * @internal
 */
@tag('lm-editor-status')
export class Status extends Panel {
  static styles = [
    shared,
    css`
      .refusal {
        max-width: 36em;
        padding: 10px 16px;
        border: 1px solid transparent;
        border-radius: 10px;
        background: var(--ink);
        color: var(--panel);
        font-weight: 500;
        box-shadow: 0 8px 24px #0004;
        animation: leave 0.2s 6s forwards;
      }
      @keyframes leave {
        to {
          opacity: 0;
          visibility: hidden;
        }
      }
    `,
  ];

  connectedCallback(): void {
    super.connectedCallback();
    this.follow(this.session.ui, ({ message }) => message);
  }

  protected render(): TemplateResult {
    const { message } = this.session.ui.getState();
    // A new node each time, so that the same words are read and shown again.
    const text = keyed(
      message,
      html`<p class=${message?.refusal ? 'refusal' : 'unseen'}>${message?.text}</p>`,
    );
    return html`<div role="status">${text}</div>`;
  }
}
