import type { EmbeddedFiles } from '../model/embedded.js';
import { checkFileSize } from '../model/limits.js';
import type { Page } from '../model/nodes.js';
import { parsePage } from '../model/parse.js';
import { rewrite } from '../model/tree.js';
import { declaresEncoding, isRuntime, without } from './boilerplate.js';
import { decode } from './decode.js';

/** Reads a saved file, less the embedded library. Rejects with a message that is fit to show. */
export async function readPage(file: Blob, files: EmbeddedFiles): Promise<Page> {
  checkFileSize(file.size);
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (text.trim() === '') throw new Error('The file is empty. Saving or copying it may have failed.');
  // The text is Unicode from here on, so what the file said of its encoding no longer holds.
  const page = without(parsePage(text.replace(/^<\?xml\s[^>]*>\s*/i, ''), files), isRuntime);
  if (!page.whole) return without(page, declaresEncoding);
  const attributes = new Map([['charset', 'utf-8']]);
  return {
    ...page,
    root: rewrite(page.root, (node) => (declaresEncoding(node) ? { ...node, attributes } : node)),
  };
}
