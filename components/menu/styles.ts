import { css } from 'lamella';

/**
 * The look of `lm-menu`. System colours make it follow the page's `color-scheme`. No rule for an item is
 * more specific than `button`: they win over a page's reset, and lose to `lm-menu button` or a class. Each has a twin for the
 * items that a wrapper passes on through a slot.
 */
export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: max-content;
    min-width: min(11rem, var(--lm-anchor-max-width, 100vw));
    max-width: min(24rem, var(--lm-anchor-max-width, 100vw));
    padding: 0.3rem;
    overflow: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    border: 1px solid color-mix(in srgb, CanvasText 18%, Canvas);
    border-radius: 10px;
    outline: none;
    background-color: Canvas;
    color: CanvasText;
    box-shadow:
      0 1px 3px rgb(0 0 0 / 0.08),
      0 12px 32px -8px rgb(0 0 0 / 0.28);
  }
  /* Again, because a page's reset of * wins over a plain :host rule. This one still loses to the page's lm-menu. */
  :where([popover]:host) {
    padding: 0.3rem;
    border: 1px solid color-mix(in srgb, CanvasText 18%, Canvas);
  }
  :host(:is([hidden], :not(:popover-open), :not([entered], :state(leaving)))) {
    display: none !important;
  }
  /* A popup inside needs a box around it. So the closed menu keeps one, which is unseen and no stacking context. */
  :host(:not([hidden], [entered])):has(:is([entered], :state(leaving), dialog[open]):not([role='menu'])) {
    display: block !important;
    visibility: hidden !important;
    position: absolute !important;
    opacity: 1 !important;
    pointer-events: auto !important;
    transition: none !important;
    max-height: 0;
    min-width: 0;
    max-width: 0;
  }
  :host(:not([entered])) :where([modeless], dialog) {
    visibility: visible;
  }
  :host(:where(:not([entered]))) {
    opacity: 0;
    pointer-events: none;
  }
  @media (prefers-reduced-motion: no-preference) {
    :host(:where(:state(leaving))) {
      transition: opacity 140ms ease-out;
    }
  }

  :host
    :where([role='none'], [role='group'], fieldset):where(:has([role^='menuitem'])):where(:not([hidden])) {
    display: flex;
    flex: none;
    flex-direction: column;
    margin: 0;
    padding: 0;
    border: 0;
  }
  :host :is(button, a, input):where([role^='menuitem']),
  :host ::slotted([role^='menuitem']) {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0.6em;
    box-sizing: border-box;
    min-height: 2.25em;
    margin: 0;
    padding: 0.35em 0.75em;
    border: 0;
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    text-align: start;
    text-decoration: none;
    overflow-wrap: anywhere;
    cursor: pointer;
  }
  @media (pointer: coarse) {
    :host :is(button, a, input):where([role^='menuitem']),
    :host ::slotted([role^='menuitem']) {
      min-height: 2.75em;
    }
  }
  :host :is(button, a, input):where([role^='menuitem']):where([hidden]),
  :host ::slotted([role^='menuitem']:where([hidden])) {
    display: none;
  }
  :host :is(button, a, input):where([role^='menuitem']):where(:focus, [aria-expanded='true'][aria-haspopup]),
  :host ::slotted([role^='menuitem']:where(:focus, [aria-expanded='true'][aria-haspopup])) {
    background: color-mix(in srgb, currentColor 10%, transparent);
  }
  :host :is(button, a, input):where([role^='menuitem']):where(:focus-visible),
  :host ::slotted([role^='menuitem']:where(:focus-visible)) {
    outline: 2px solid;
    outline-offset: -2px;
  }
  :host :is(button, a, input):where([role^='menuitem']):where(:disabled, [aria-disabled='true']),
  :host ::slotted([role^='menuitem']:where(:disabled, [aria-disabled='true'])) {
    color: color-mix(in srgb, currentColor 45%, transparent);
    cursor: not-allowed;
  }
  :host hr:where([role='menu'] > *, [role='none'] > *, [role='group'] > *),
  :host ::slotted(hr) {
    flex: none;
    margin: 0.3rem -0.3rem;
    border: 0;
    border-top: 1px solid color-mix(in srgb, currentColor 14%, transparent);
    color: inherit;
    opacity: 1;
  }

  /* A tick and an arrowhead, drawn with borders so that they are not read out. */
  :host
    :is(button, a, input):where([role^='menuitem']):where(
      [aria-checked='true'],
      [aria-haspopup='menu']
    )::after,
  :host ::slotted([role^='menuitem']:where([aria-checked='true'], [aria-haspopup='menu']))::after {
    content: '';
    flex: none;
    width: 0.35em;
    height: 0.35em;
    margin-inline-start: auto;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: -45deg;
  }
  :host :is(button, a, input):where([role^='menuitem']):where([aria-haspopup='menu']:dir(rtl))::after,
  :host ::slotted([role^='menuitem']:where([aria-haspopup='menu']:dir(rtl)))::after {
    rotate: 135deg;
  }
  :host :is(button, a, input):where([role^='menuitem']):where([aria-checked='true'])::after,
  :host ::slotted([role^='menuitem']:where([aria-checked='true']))::after {
    height: 0.7em;
    margin-top: -0.2em;
    rotate: 45deg;
  }

  @media (forced-colors: active) {
    :host :is(button, a, input):where([role^='menuitem']):where(:focus),
    :host ::slotted([role^='menuitem']:where(:focus)) {
      outline: 2px solid Highlight;
      outline-offset: -2px;
    }
    :host :is(button, a, input):where([role^='menuitem']):where(:disabled, [aria-disabled='true']),
    :host ::slotted([role^='menuitem']:where(:disabled, [aria-disabled='true'])) {
      color: GrayText;
    }
  }
`;
