// A server may answer a wrong address with its home page, and a page from elsewhere may name a private document as
// its image. So a file is embedded only if it is what the link takes it for.
import { toDataUrl } from '../data-url.js';
import { markedEncoding } from '../decode.js';
import type { Loaded } from './loader.js';

function typeOf({ contentType }: Loaded): string {
  return /^\s*([\w.+-]+\/[\w.+-]+)/.exec(contentType)?.[1]?.toLowerCase() ?? 'application/octet-stream';
}

/** An image or a font as a `data:` URL. As in a page, one with a wrong type counts if the browser can read it. */
export async function assetUrl(file: Loaded): Promise<string> {
  const type = typeOf(file);
  if (/^image\/|font/.test(type)) return toDataUrl(new Blob([file.bytes], { type }));
  const blob = new Blob([file.bytes], { type: 'application/octet-stream' });
  await createImageBitmap(blob)
    .then((image) => image.close())
    .catch(() => new FontFace('trial', file.bytes).load())
    .catch(() => {
      throw new Error(`It is no image or font, but ${type}.`);
    });
  return toDataUrl(blob);
}

/** The text of a style sheet, in the encoding that CSS gives it. */
export function sheetText(file: Loaded): string {
  const { bytes, contentType } = file;
  if (contentType && typeOf(file) !== 'text/css') {
    throw new Error(`It is no style sheet, but ${typeOf(file)}.`);
  }
  const labels = [
    markedEncoding(bytes),
    /charset="?([\w:.-]+)/i.exec(contentType)?.[1],
    /^@charset "(?!utf-16)([^"]+)";/.exec(new TextDecoder().decode(bytes.subarray(0, 1024)))?.[1],
  ];
  for (const label of labels.filter(Boolean)) {
    try {
      return new TextDecoder(label).decode(bytes);
    } catch {
      // An unknown label is passed over.
    }
  }
  return new TextDecoder().decode(bytes);
}

/** A style sheet as a `data:` URL. Base64 would make the files that it holds a third larger again. */
export function sheetUrl(css: string): string {
  return `data:text/css;charset=utf-8,${css.replace(/[^!$(-;=@-[\]-~]+/g, encodeURIComponent).replaceAll("'", '%27')}`;
}
