import { css } from 'lamella';

/** The look of `lm-popup`. System colours make it follow the page's `color-scheme` and forced colours. */
export const styles = css`
  /* The host has no box. What is set on it, here, by the page or by a style prop, passes to the dialog. */
  :host {
    display: contents;
    width: 30rem;
    border: 1px solid color-mix(in srgb, CanvasText 16%, Canvas);
    border-radius: 14px;
    background-color: Canvas;
    color: CanvasText;
  }
  :host([hidden]) {
    display: none;
  }

  dialog {
    position: fixed;
    inset: 0;
    z-index: inherit;
    box-sizing: border-box;
    width: inherit;
    max-width: calc(100% - 2rem);
    max-height: calc(100% - 2rem);
    padding: 0;
    overflow: hidden;
    border: inherit;
    border-radius: inherit;
    background: inherit;
    color: inherit;
    /* The first shadow outlines the dialog on a dark page, where a CSS reset may have removed its border. */
    box-shadow:
      0 0 0 1px color-mix(in srgb, CanvasText 10%, transparent),
      0 2px 6px rgb(0 0 0 / 0.08),
      0 24px 64px -12px rgb(0 0 0 / 0.35);
    text-align: start;
    overflow-wrap: break-word;
    --_padding: var(--lm-popup-padding, 1.5rem);
  }
  /* It is a popover while it fades out. */
  dialog:is([open], [popover]) {
    display: flex;
    flex-direction: column;
  }
  /* The dialog takes these over. Hiding the host keeps screen readers from meeting them twice, or while it is closed. */
  :host(
    :is([role], [aria-label], [aria-labelledby], [aria-describedby]):not(
      [modeless]:is([entered], :state(leaving))
    )
  ) {
    visibility: hidden;
  }
  :host(:not([modeless])) dialog {
    visibility: visible;
  }
  /* Never seen. No observer reports a change of visibility, but the end of this transition does. */
  dialog::before {
    content: '';
    position: absolute;
    transition: visibility 1ms;
  }
  dialog::backdrop {
    background: var(--lm-popup-backdrop, rgb(12 14 20 / 0.55));
  }
  dialog[popover]::backdrop {
    pointer-events: none;
  }
  :host([modeless]) dialog::backdrop {
    display: none;
  }

  .header {
    display: flex;
    align-items: start;
    gap: 1rem;
    padding: var(--_padding) var(--_padding) 0;
  }
  h2 {
    flex: 1;
    min-width: 0;
    margin: 0;
    font-size: 1.2em;
    font-weight: 650;
    line-height: 1.5rem;
  }
  button {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.5rem;
    height: 2.5rem;
    margin: -0.5rem;
    margin-inline-start: auto;
    padding: 0;
    border: 1px solid transparent;
    border-radius: 50%;
    background: none;
    color: inherit;
    cursor: pointer;
  }
  button:hover {
    background: color-mix(in srgb, currentColor 10%, transparent);
  }
  svg {
    width: 1rem;
    stroke: currentColor;
    stroke-width: 1.75;
    stroke-linecap: round;
  }

  .body {
    margin-top: 0.5rem;
    padding: 0.25rem var(--_padding) var(--_padding);
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -3px;
  }
  .body ::slotted(:nth-child(1 of :not([slot]))) {
    margin-top: 0;
  }
  .body ::slotted(:nth-last-child(1 of :not([slot]))) {
    margin-bottom: 0;
  }
  .footer:not([hidden]) {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.5rem;
    padding: calc(var(--_padding) * 2 / 3) var(--_padding);
    border-top: 1px solid color-mix(in srgb, currentColor 14%, transparent);
  }

  dialog.cramped {
    overflow: auto;
    overscroll-behavior: contain;
  }
  .cramped .body {
    flex: none;
    overflow-y: hidden;
    overscroll-behavior: auto;
  }

  /* The shadow is gone there, and a page's reset may have taken the host's border. */
  @media (forced-colors: active) {
    dialog {
      border: 1px solid CanvasText;
    }
  }

  @media (prefers-reduced-motion: no-preference) {
    dialog[open] {
      animation: rise var(--lm-popup-duration, 180ms) ease-out;
    }
    dialog[open]::backdrop {
      animation: fade var(--lm-popup-duration, 180ms) ease-out;
    }
    dialog[popover] {
      animation: sink var(--lm-popup-duration, 180ms) ease-in forwards;
    }
    dialog[popover]::backdrop {
      animation: clear var(--lm-popup-duration, 180ms) ease-in forwards;
    }
  }
  @keyframes sink {
    to {
      opacity: 0;
      translate: 0 0.75rem;
    }
  }
  @keyframes clear {
    to {
      opacity: 0;
    }
  }
  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 0.75rem;
    }
  }
  @keyframes fade {
    from {
      opacity: 0;
    }
  }
`;
