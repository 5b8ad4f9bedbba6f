/** The largest page that the editor opens, in bytes: 5 MB. */
export const MAX_BYTES = 5 * 1024 * 1024;

/** The deepest nesting of elements in the body that the editor opens. */
export const MAX_DEPTH = 200;

/** The size of the text in UTF-8. */
export function byteLength(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** Throws if a page of this many bytes is too large. */
export function checkSize(bytes: number): void {
  if (bytes <= MAX_BYTES) return;
  const size = (Math.ceil((bytes / 1024 / 1024) * 10) / 10).toFixed(1);
  throw new RangeError(
    `The page is ${size} MB, and the limit is 5 MB. Link to large images and videos instead of embedding them.`,
  );
}

/** Throws if an element at this depth is too deep. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new RangeError(
    `The page nests elements more than ${MAX_DEPTH} deep, which is the limit. Look for tags that are never closed.`,
  );
}
