import { html } from 'lamella';
import type { TemplateResult } from 'lit';

const PATHS = {
  undo: 'M7 4 3 8l4 4M3 8h9a4.5 4.5 0 0 1 0 9H9',
  redo: 'm13 4 4 4-4 4m4-4H8a4.5 4.5 0 0 0 0 9h3',
  duplicate: 'M7.5 7.5h9v9h-9zM12.5 4.5v-1h-9v9h1',
  delete: 'M3.5 6h13M8 6V3.5h4V6M5 6l1 10.5h8L15 6M8.5 9v4.5m3-4.5v4.5',
  up: 'M10 16V4M5 9l5-5 5 5',
  down: 'M10 4v12m-5-5 5 5 5-5',
  nest: 'M3 4h14M10 8h7m-7 4h7M3 16h14M3.5 7.5 6 10l-2.5 2.5',
  unnest: 'M3 4h14M10 8h7m-7 4h7M3 16h14M6 7.5 3.5 10 6 12.5',
  chevron: 'm8 6 4 4-4 4',
  keyboard: 'M2.5 5h15v10h-15zM6 8.25h.01M9 8.25h.01M11.5 8.25h.01M14 8.25h.01M7 12h6',
  close: 'm5.5 5.5 9 9m0-9-9 9',
};

/** The name of one of the editor's icons. */
export type IconName = keyof typeof PATHS;

/** A decorative icon. */
export function icon(name: IconName): TemplateResult {
  return html`<svg viewBox="0 0 20 20" aria-hidden="true"><path d=${PATHS[name]} /></svg>`;
}

/** A button that shows only an icon. It keeps the focus when it becomes unavailable, which `disabled` would not. */
export function iconButton(
  name: IconName,
  label: string,
  act: () => unknown,
  enabled: boolean = true,
): TemplateResult {
  const onClick = (): unknown => enabled && act();
  return html`<button
    class="icon"
    aria-label=${label}
    title=${label}
    aria-disabled=${!enabled}
    @click=${onClick}
  >
    ${icon(name)}
  </button>`;
}
