import { html } from 'lamella';
import type { TemplateResult } from 'lit';
import { isLamella, kindOf } from '../catalog/catalog.js';
import { schemeOf } from '../model/address.js';
import type { ElementNode } from '../model/nodes.js';

/**
 * The canvas's frame. Its policy stops whatever the filters below miss, such as markup that an
 * element makes from an attribute. It is not sandboxed, because WebKit would then also drop the
 * listeners that the editor and the elements add from outside.
 */
export function inertFrame(width: number, height: number, zoom: number): TemplateResult {
  return html`<iframe
    title="The page"
    tabindex="-1"
    width=${width}
    height=${height}
    .style=${`scale: ${zoom}`}
    srcdoc="&lt;!doctype html&gt;&lt;meta http-equiv=content-security-policy content=&quot;script-src 'none'; object-src 'none'; frame-src 'none'; base-uri 'none'; form-action 'none'&quot;&gt;"
  ></iframe>`;
}

const HIDDEN_TAGS = /^(script|meta|base|title|noscript|template|frame|frameset)$/i;
const ACTIVE_ATTRIBUTES = /^(srcdoc|autofocus|autoplay|contenteditable|action|formaction|ping|is)$/;
const EMBEDDING_TAGS = /^(iframe|object|embed)$/;

/** Whether the element appears on the canvas. The others stay in the page's value only. */
export function isShown({ tag, attributes }: ElementNode): boolean {
  if (tag === 'link') return attributes.get('rel')?.trim().toLowerCase() === 'stylesheet';
  return !HIDDEN_TAGS.test(tag);
}

/** Whether an attribute may be set on the canvas. */
export function isHarmless(tag: string, name: string, value: string): boolean {
  if (schemeOf(value) === 'javascript') return false;
  if (EMBEDDING_TAGS.test(tag) && (name === 'src' || name === 'data')) return false;
  if (!name.startsWith('on') && !ACTIVE_ATTRIBUTES.test(name)) return true;
  // A prop may be called `online` or `action`.
  const isProp = isLamella(tag) && kindOf(tag).fields.some((field) => field.name === name);
  return isProp && !(name in HTMLElement.prototype);
}

/** Stops links, forms and dropped files from acting while text is edited, when input reaches the frame. */
export function blockActions(frame: Window): void {
  for (const type of ['click', 'auxclick', 'submit', 'drop']) {
    frame.addEventListener(
      type,
      (event) => {
        event.preventDefault();
        event.stopImmediatePropagation();
      },
      { capture: true },
    );
  }
}
