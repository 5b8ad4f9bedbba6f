import { css } from 'lamella';

/**
 * The look of `lm-tabs`, drawn in the text's own colour. No rule is more specific than `button`: they
 * win over a page's reset, and lose to `lm-tabs button` or a class. Each has a twin for the tabs that a wrapper
 * passes on through a slot.
 */
export const styles = css`
  :host {
    display: flex;
    box-sizing: border-box;
    margin-block-end: 1em;
    overflow: auto;
    scrollbar-width: thin;
    --_line: color-mix(in srgb, currentColor 20%, transparent);
    /* Not a border, because the selected tab's line must lie on it, and the list clips. */
    box-shadow: inset 0 -1px var(--_line);
  }
  :host([hidden]) {
    display: none;
  }

  :host > :is(button, a:where([role='tab'])),
  :host ::slotted(:is(button, a)) {
    flex: none;
    box-sizing: border-box;
    align-content: center;
    min-height: 2.75em;
    margin: 0;
    padding: 0.5em 1em;
    border: 0 solid transparent;
    border-block-end-width: 2px;
    border-radius: 0;
    background: none;
    color: color-mix(in srgb, currentColor 74%, transparent);
    font: inherit;
    font-weight: 500;
    text-decoration: none;
    white-space: nowrap;
    cursor: pointer;
  }
  :host > :is(button, a:where([role='tab'])):where(:focus-visible),
  :host ::slotted(:is(button, a):where(:focus-visible)) {
    outline: 2px solid;
    outline-offset: -5px;
  }
  @media (hover: hover) {
    :host > :is(button, a:where([role='tab'])):where(:hover:not(:disabled, [aria-disabled='true'])),
    :host ::slotted(:is(button, a):where(:hover:not(:disabled, [aria-disabled='true']))) {
      background: color-mix(in srgb, currentColor 7%, transparent);
      color: inherit;
    }
  }
  :host > :is(button, a:where([role='tab'])):where([aria-selected='true']),
  :host ::slotted(:is(button, a):where([aria-selected='true'])) {
    border-color: currentColor;
    color: inherit;
  }
  :host > :is(button, a:where([role='tab'])):where(:disabled, [aria-disabled='true']),
  :host ::slotted(:is(button, a):where(:disabled, [aria-disabled='true'])) {
    opacity: 0.5;
    cursor: not-allowed;
  }

  :host(:where([orientation='vertical'])) {
    flex: none;
    flex-direction: column;
    width: fit-content;
    max-width: 100%;
    box-shadow: inset -1px 0 var(--_line);
  }
  :host(:where([orientation='vertical']:dir(rtl))) {
    box-shadow: inset 1px 0 var(--_line);
  }
  :host(:where([orientation='vertical'])) > :is(button, a:where([role='tab'])),
  :host(:where([orientation='vertical'])) ::slotted(:is(button, a)) {
    border-block-end-width: 0;
    border-inline-end-width: 2px;
    text-align: start;
  }

  @media (forced-colors: active) {
    :host > :is(button, a:where([role='tab'])),
    :host ::slotted(:is(button, a)) {
      border-color: Canvas;
    }
    :host > :is(button, a:where([role='tab'])):where([aria-selected='true']),
    :host ::slotted(:is(button, a):where([aria-selected='true'])) {
      border-color: Highlight;
      color: Highlight;
    }
    :host > :is(button, a:where([role='tab'])):where(:disabled, [aria-disabled='true']),
    :host ::slotted(:is(button, a):where(:disabled, [aria-disabled='true'])) {
      color: GrayText;
      opacity: 1;
    }
  }
`;
