/**
 * A promise for the end of parsing while the parser is still at work on `document`, when an
 * element's children may be yet to come. Otherwise nothing.
 */
export function parserDone(document: Document | undefined): Promise<unknown> | undefined {
  return document?.readyState === 'loading'
    ? new Promise((resolve) => document.addEventListener('readystatechange', resolve, { once: true }))
    : undefined;
}
