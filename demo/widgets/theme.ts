import { css } from 'lamella';

/** The tokens that all widgets share. A page sets the `--ui-` variables, on itself or on any part. */
export const theme = css`
  :host {
    --_accent: var(--ui-accent, light-dark(#0b5cad, #8cc2ff));
    --_on-accent: var(--ui-on-accent, Canvas);
    --_surface: var(--ui-surface, Canvas);
    --_text: var(--ui-text, CanvasText);
    --_border: var(--ui-border, color-mix(in srgb, CanvasText 25%, Canvas));
    --_radius: var(--ui-radius, 8px);
    --_shadow: 0 8px 24px -6px rgb(0 0 0 / 0.3);
  }
  :host([hidden]) {
    display: none !important;
  }
`;
