import { css, html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { around, type Box, linesOf } from '../geometry.js';
import { icon } from '../ui/icons.js';
import type { Typing } from './typing.js';

const BUTTONS = [
  ['strong', 'bold', 'Bold', 'B'],
  ['em', 'italic', 'Italic', 'I'],
  ['a', 'link', 'Link', 'K'],
] as const;

/** The bar goes below text that has less room than this above it. */
const ROOM = 24;

/** The look of `formatBar`. */
export const formatBarStyles = css`
  .format-bar {
    --width: calc(3 * var(--control) + 14px);
    position: absolute;
    top: clamp(-1 * var(--margin), var(--top), 100% - var(--control));
    left: clamp(-1 * var(--margin), var(--left), 100% + var(--margin) - var(--width));
    display: flex;
    gap: 2px;
    width: var(--width);
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: 11px;
    background: var(--panel);
    box-shadow: 0 4px 16px #0003;
  }
  .format-bar:has(form) {
    --width: min(380px, 100% + 2 * var(--margin));
  }
  .format-bar form {
    display: flex;
    flex: 1;
    gap: 4px;
    min-width: 0;
  }
  .format-bar [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--tint);
    color: var(--accent);
  }
`;

function focusField(input: Element | undefined): void {
  // Lit has yet to put it in the document.
  if (input instanceof HTMLInputElement) {
    queueMicrotask(() => [input.focus({ preventScroll: true }), input.select()]);
  }
}

function linkForm(typing: Typing): TemplateResult {
  const address = typing.formats.a?.attributes.get('href');
  function onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    typing.endLink(String(new FormData(event.target as HTMLFormElement).get('address')));
  }
  function onKey(event: KeyboardEvent): void {
    // The field has an undo of its own.
    event.stopPropagation();
    if (event.key === 'Escape' && !event.isComposing) typing.endLink();
  }
  // The form stays while the user fetches an address from another window.
  function onLeave({ currentTarget, relatedTarget }: FocusEvent): void {
    const form = currentTarget as HTMLFormElement;
    const { activeElement } = form.getRootNode() as ShadowRoot;
    if (form.contains(relatedTarget as Node | null) || form.contains(activeElement)) return;
    setTimeout(
      () => typing.isLinking && form.isConnected && !form.matches(':focus-within') && typing.finish(true),
    );
  }
  return html`<form @submit=${onSubmit} @keydown=${onKey} @focusout=${onLeave}>
    <input
      name="address"
      aria-label="Link address"
      inputmode="url"
      autocomplete="off"
      spellcheck="false"
      placeholder="https://…"
      .defaultValue=${address ?? ''}
      ${ref(focusField)}
    />
    <button class="primary">Apply</button>
    ${typing.formats.a ? html`<button type="button" class="outlined" @click=${() => typing.endLink('')}>Remove</button>` : nothing}
  </form>`;
}

function buttons(typing: Typing): TemplateResult[] {
  const { formats } = typing;
  return BUTTONS.map(
    ([format, name, label, key]) =>
      html`<button
        class="icon"
        tabindex="-1"
        aria-label=${label}
        title="${label} (Ctrl or ⌘ + ${key})"
        aria-keyshortcuts="Control+${key} Meta+${key}"
        aria-pressed=${!!formats[format]}
        aria-disabled=${format === 'a' && !typing.takesLinks}
        @click=${() => typing.format(format)}
      >
        ${icon(name)}
      </button>`,
  );
}

/** Bold, italic and link, beside the text that is being typed. Pressing a button leaves the focus where it is. */
export function formatBar(typing: Typing, box: Box | undefined, zoom: number): TemplateResult {
  const upright = around([box ?? { x: 0, y: 0, width: 0, height: 0, angle: 0 }]);
  const [[left], [top, , bottom]] = [linesOf(upright, 'x'), linesOf(upright, 'y')];
  const place = top * zoom < ROOM ? `${bottom * zoom + 10}px` : `calc(${top * zoom - 20}px - var(--control))`;
  const keepFocus = (event: Event): unknown =>
    event.target instanceof HTMLInputElement || event.preventDefault();
  return html`<div
    class="format-bar"
    role="toolbar"
    aria-label="Text format"
    .style=${`--left: ${left * zoom - 4}px; --top: ${place}`}
    @mousedown=${keepFocus}
  >
    ${typing.isLinking ? linkForm(typing) : buttons(typing)}
  </div>`;
}
