import { html } from 'lamella';
import type { TemplateResult } from 'lit';
import { isLamella } from '../catalog/catalog.js';
import type { Kind } from '../catalog/types.js';
import { toSymbol } from '../catalog/words.js';

const TONES = 4;

/** The tile that stands for a kind of element. Kinds of one category share a colour, and plain HTML has none. */
export function symbol({ tag, name, category, symbol: own }: Kind): TemplateResult {
  const sum = [...category].reduce((total, letter) => total + letter.charCodeAt(0), 0);
  const tone = isLamella(tag) ? sum % TONES : 'plain';
  return html`<span
    class="symbol tone-${tone}"
    data-symbol=${own ?? toSymbol(name)}
    aria-hidden="true"
  ></span>`;
}
