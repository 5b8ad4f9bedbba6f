import { html, nothing } from 'lamella';
import type { TemplateResult } from 'lit';
import { toDataUrl } from '../files/data-url.js';
import { completeAddress } from '../model/address.js';
import { MAX_EMBEDDED_BYTES } from '../model/limits.js';
import type { Binding } from './binding.js';
import type { ControlEvent } from './typed.js';

const BASE64_GROWTH = 4 / 3;

/** A button that opens a dialog, where an image or a video is chosen by address or embedded from a file. */
export function assetControl(binding: Binding): TemplateResult {
  const { field, value, id } = binding;
  const type = field.assetType?.toLowerCase() ?? 'image';
  const isEmbedded = !!value?.startsWith('data:');
  const address = isEmbedded ? '' : (value ?? '');

  function onOpen({ currentTarget }: { currentTarget: Element }): void {
    const dialog = currentTarget.parentElement?.querySelector('dialog');
    dialog?.querySelector('form')?.reset();
    dialog?.showModal();
  }

  async function onFile({ target }: ControlEvent): Promise<void> {
    const file = target.files?.[0];
    if (!file) return;
    target.closest('dialog')?.close();
    if (!file.type.startsWith(`${type}/`)) {
      return binding.reject(`${file.name} is not ${type === 'image' ? 'an image' : 'a video'}.`);
    }
    if (file.size * BASE64_GROWTH > MAX_EMBEDDED_BYTES) {
      return binding.reject(`${file.name} would be over 150 MB in the page. Give its address instead.`);
    }
    await toDataUrl(file).then(binding.set, () => binding.reject(`${file.name} could not be read.`));
  }

  function onSubmit({ submitter, target }: SubmitEvent): void {
    const action = submitter?.getAttribute('value') ?? 'use';
    const text = String(new FormData(target as HTMLFormElement).get('address')).trim();
    if (action === 'remove') binding.set(null);
    // Without a path, `photo.avif` would be taken for a site.
    const completed = text.includes('/') ? completeAddress(text) : text;
    if (action === 'use' && text !== address) binding.set(completed || null);
  }

  return html`
    <button id=${id} class="outlined clipped asset" aria-haspopup="dialog" @click=${onOpen}>
      ${isEmbedded ? `Embedded ${type}` : address.split('/').at(-1) || address || (binding.isMixed ? 'Mixed' : 'Choose…')}
    </button>
    <dialog aria-labelledby="${id}-title" @keydown=${(event: Event) => event.stopPropagation()}>
      <h2 id="${id}-title">Choose ${type === 'image' ? 'an image' : 'a video'}</h2>
      <form method="dialog" @submit=${onSubmit}>
        <label
          >Address <input name="address" inputmode="url" placeholder="https://…" .defaultValue=${address}
        /></label>
        <label
          >Or a file, which is saved inside the page <input type="file" accept="${type}/*" @change=${onFile}
        /></label>
        <div class="actions">
          <button class="primary" value="use">Use address</button>
          <button class="outlined" value="cancel">Cancel</button>
          ${value === undefined && !binding.isMixed ? nothing : html`<button class="outlined" value="remove">Remove</button>`}
        </div>
      </form>
    </dialog>
  `;
}
