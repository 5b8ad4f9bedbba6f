import type { EmbeddedFiles, FileSource } from '../model/embedded.js';

const PHOTO = /data:(image\/(?!svg)[\w.+-]+);base64,([\w+/=-]+)/gi;

/** A smaller image costs too little to be worth it. */
const MIN_SIZE = 256 * 1024;

function toBlobUrl(base64: string, type: string): string {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return URL.createObjectURL(new Blob([bytes], { type }));
}

/**
 * Gives large photos `blob:` addresses. A Lamella element observes its `style`, which the browser therefore writes
 * out at each step of a drag, with any image that is in it.
 */
export class Photos implements FileSource {
  /** Whether the host page's content security policy has refused such an address. */
  areBlocked = false;

  readonly #files: EmbeddedFiles;
  readonly #addresses = new Map<string, string>();

  constructor(files: EmbeddedFiles) {
    this.#files = files;
  }

  restore(text: string): string {
    const shortened = text.replace(
      PHOTO,
      (url, type: string, data: string) => this.#addressOf(data, type) ?? url,
    );
    return this.#files.restore(shortened);
  }

  sizeIn(text: string): number {
    return this.#files.sizeIn(text);
  }

  /** Lets go of the photos. */
  release(): void {
    for (const address of this.#addresses.values()) URL.revokeObjectURL(address);
    this.#addresses.clear();
  }

  #addressOf(data: string, type: string): string | undefined {
    if (this.areBlocked || this.sizeIn(data) < MIN_SIZE) return undefined;
    try {
      if (!this.#addresses.has(data)) this.#addresses.set(data, toBlobUrl(this.#files.restore(data), type));
    } catch {
      // Data that is no base64 is shown as it is written.
    }
    return this.#addresses.get(data);
  }
}
