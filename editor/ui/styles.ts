import { css } from 'lamella';

/** The look of controls in every part of the editor. The colours come from `lm-editor`. */
export const shared = css`
  *,
  ::before,
  ::after {
    box-sizing: border-box;
  }
  * {
    scrollbar-width: thin;
  }
  [hidden] {
    display: none !important;
  }
  :focus-visible {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  h2,
  h3,
  p,
  ul,
  ol {
    margin: 0;
    padding: 0;
    font: inherit;
  }
  h3,
  legend {
    color: var(--muted);
    font-size: 11px;
    font-weight: 600;
    letter-spacing: 0.05em;
    text-transform: uppercase;
  }
  svg {
    flex: none;
    width: 18px;
    height: 18px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  button,
  input,
  select,
  textarea {
    color: inherit;
    font: inherit;
  }
  button {
    min-height: var(--control);
    padding: 0 10px;
    border: 1px solid transparent;
    border-radius: 7px;
    background: none;
    cursor: pointer;
    touch-action: manipulation;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-disabled='true'] {
    background: none;
    cursor: default;
    opacity: 0.35;
  }
  .icon {
    display: inline-grid;
    flex: none;
    place-items: center;
    width: var(--control);
    padding: 0;
  }
  .outlined {
    border-color: var(--line);
    font-weight: 500;
  }
  .primary,
  .primary:hover {
    background: var(--accent);
    color: var(--panel);
    font-weight: 600;
  }
  input:not([type='checkbox'], [type='color'], [type='file']),
  select,
  textarea {
    width: 100%;
    min-width: 0;
    height: var(--control);
    padding: 0 8px;
    border: 1px solid var(--line);
    border-radius: 7px;
    background: var(--field);
    text-overflow: ellipsis;
  }
  textarea {
    height: auto;
    padding: 6px 8px;
    resize: vertical;
  }
  option {
    background: var(--panel);
    color: var(--ink);
  }
  ::placeholder {
    color: var(--muted);
    opacity: 1;
  }
  input[type='checkbox'] {
    width: 16px;
    height: 16px;
    margin: 0;
    accent-color: var(--accent);
  }
  [role='tablist'] {
    display: flex;
    flex: none;
    gap: 4px;
    padding: 0 8px;
    border-bottom: 1px solid var(--line);
  }
  [role='tab'] {
    height: 38px;
    margin-bottom: -1px;
    padding: 0 8px;
    border-width: 0 0 2px;
    border-radius: 0;
    color: var(--muted);
    font-weight: 600;
  }
  [role='tab']:hover {
    background: none;
    color: var(--ink);
  }
  [role='tab'][aria-selected='true'] {
    border-color: var(--accent);
    color: var(--ink);
  }
  [role='tabpanel'] {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  .note {
    padding: 16px;
    color: var(--muted);
  }
  .clipped {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
    white-space: nowrap;
  }
  .symbol {
    display: grid;
    flex: none;
    place-items: center;
    width: 2.2em;
    height: 2.2em;
    border-radius: 0.5em;
    background: color-mix(in srgb, var(--tone) 14%, transparent);
    color: var(--tone);
    font-size: 12px;
    font-weight: 700;
    letter-spacing: -0.02em;
  }
  .symbol::before {
    content: attr(data-symbol);
  }
  .tone-plain {
    --tone: var(--muted);
  }
  .tone-0 {
    --tone: light-dark(#a63c14, #ff9f78);
  }
  .tone-1 {
    --tone: light-dark(#6141c4, #b9a5ff);
  }
  .tone-2 {
    --tone: light-dark(#0b6b63, #5ad8c2);
  }
  .tone-3 {
    --tone: light-dark(#1c58bd, #8ab8ff);
  }
  dialog,
  [popover] {
    max-width: calc(100vw - 32px);
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: 14px;
    background: var(--panel);
    color: inherit;
    box-shadow: 0 20px 60px #0004;
  }
  dialog::backdrop {
    background: #0006;
  }
  :is(dialog, [popover]) h2 {
    margin-bottom: 14px;
    font-size: 15px;
    font-weight: 650;
  }
  @media (forced-colors: active) {
    [role='tab'][aria-selected='false'] {
      border-color: Canvas;
    }
  }
`;
