import { obtain } from './obtain.js';

// One for each document: adding a listener costs more the more there are.
const promises = new WeakMap<Document, Promise<unknown>>();

/**
 * A promise for the end of parsing while the parser is still at work on `document`, when an
 * element's children may be yet to come. Otherwise nothing.
 */
export function parserDone(document: Document | undefined): Promise<unknown> | undefined {
  // In WebKit, a document with no window says that it is loading for good.
  if (document?.readyState !== 'loading' || !document.defaultView) return undefined;
  return obtain(promises, document, () => endOfParsing(document));
}

function endOfParsing(document: Document): Promise<void> {
  return new Promise((resolve) => {
    function onEnd(): void {
      // `document.open()` can start the parser again.
      promises.delete(document);
      resolve();
    }
    document.addEventListener('readystatechange', onEnd, { once: true });
  });
}
