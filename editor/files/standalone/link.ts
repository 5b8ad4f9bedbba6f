/** A place in an attribute or a style sheet that names a file. */
export interface Link {
  readonly start: number;
  readonly end: number;
  readonly address: string;
  /** An `asset` is an image. A `symbol` is what SVG's `<use>` draws. */
  readonly kind: 'asset' | 'font' | 'sheet' | 'symbol';
  /** The hash that the file must have. */
  readonly integrity?: string;
  /** The text that stands for another address in this place, if that is not the address itself. */
  readonly write?: (address: string) => string;
}

/** The text with each link replaced that has an address at its index. */
export function replaceLinks(
  text: string,
  links: readonly Link[],
  addresses: readonly (string | undefined)[],
): string {
  let result = '';
  let position = 0;
  links.forEach(({ start, end, write }, index) => {
    const address = addresses[index];
    if (address === undefined) return;
    result += text.slice(position, start) + (write?.(address) ?? address);
    position = end;
  });
  return result + text.slice(position);
}
