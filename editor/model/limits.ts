const MB = 1024 * 1024;

/** The largest page that the editor opens, in bytes, less its embedded files. */
export const MAX_BYTES = 5 * MB;

/** The most that a page's embedded files may take up, as they are written in it. */
export const MAX_EMBEDDED_BYTES = 150 * MB;

/** The deepest nesting of elements in the body that the editor opens. */
export const MAX_DEPTH = 200;

/** The size of the text in UTF-8. */
export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

const inMegabytes = (bytes: number): string => `${(Math.ceil((bytes / MB) * 10) / 10).toFixed(1)} MB`;

const ADVICE = 'Link to large images and videos instead of embedding them.';

/** Throws if a file of this many bytes is too large, whatever is in it. */
export function checkFileSize(bytes: number): void {
  if (bytes <= MAX_BYTES + MAX_EMBEDDED_BYTES) return;
  throw new RangeError(
    `The file is ${inMegabytes(bytes)}, and the limit is 5 MB for a page and 150 MB for its embedded files. ${ADVICE}`,
  );
}

/** Throws if a page of this many bytes, or its embedded files, are too large. */
export function checkSize(bytes: number, embeddedBytes: number = 0): void {
  if (embeddedBytes > MAX_EMBEDDED_BYTES) {
    throw new RangeError(
      `The page’s embedded files are ${inMegabytes(embeddedBytes)}, and the limit is 150 MB. ${ADVICE}`,
    );
  }
  if (bytes > MAX_BYTES) {
    throw new RangeError(
      `The page is ${inMegabytes(bytes)} without its embedded files, and the limit is 5 MB. Split it into several pages.`,
    );
  }
}

/** Throws if an element at this depth is too deep. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new RangeError(
    `The page nests elements more than ${MAX_DEPTH} deep, which is the limit. Look for tags that are never closed.`,
  );
}
