import { html } from 'lamella';
import type { TemplateResult } from 'lit';

/** Tabs and their one panel, `id="panel"`. Arrow keys move between them. */
export function tabs<Name extends string>(
  names: readonly Name[],
  current: Name,
  choose: (name: Name) => void,
  content: unknown,
): TemplateResult {
  function onKey(event: KeyboardEvent): void {
    const index = names.indexOf(current);
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
    buttons.at(wanted % names.length)?.focus();
    buttons.at(wanted % names.length)?.click();
  }

  const tab = (name: Name): TemplateResult =>
    html`<button
      role="tab"
      id="tab-${name}"
      aria-controls="panel"
      aria-selected=${name === current}
      tabindex=${name === current ? 0 : -1}
      @click=${() => choose(name)}
    >
      ${name}
    </button>`;

  return html`
    <div role="tablist" @keydown=${onKey}>${names.map(tab)}</div>
    <div role="tabpanel" id="panel" aria-labelledby="tab-${current}">${content}</div>
  `;
}
