import { EmbeddedFiles } from '../../model/embedded.js';
import { elementsIn, hasTag, type Page } from '../../model/nodes.js';
import { serializePage } from '../../model/serialize.js';
import { type ExportOptions, withRuntime } from '../export.js';
import { Embedder } from './embedder.js';
import { Loader } from './loader.js';
import { Policy } from './policy.js';

/** Options of `exportStandalone`. */
export interface StandaloneOptions extends ExportOptions {
  /** Called as each request starts and ends. `total` grows when a style sheet links to more. */
  onProgress?: (done: number, total: number) => void;
  /** Stops the requests, and rejects with its reason. */
  signal?: AbortSignal;
}

/** What `exportStandalone` makes. */
export interface StandalonePage {
  /** The file. Save it as UTF-8. */
  html: string;
  /** What it still links to, each with a reason that is fit to show. */
  missing: { url: string; reason: string }[];
}

function baseOf({ root }: Page): string {
  const base = elementsIn(root).find((node) => hasTag(node, 'base') && node.attributes.has('href'));
  return (base && URL.parse(base.attributes.get('href')!, document.baseURI)?.href) ?? document.baseURI;
}

/**
 * `exportPage`, with the images, style sheets and fonts that the page links to embedded. It fetches nothing
 * else, and sends no cookies to other origins.
 *
 * @example
 * ```ts
 * import { exportStandalone, type Editor } from 'lamella/editor';
 *
 * export async function toFile(editor: Editor): Promise<Blob> {
 *   const runtime = await (await fetch('/lamella.global.js')).text();
 *   const { html, missing } = await exportStandalone(editor.value, { runtime });
 *   for (const { url, reason } of missing) console.warn(url, reason);
 *   return new Blob([html], { type: 'text/html' });
 * }
 * ```
 */
export async function exportStandalone(value: string, options: StandaloneOptions): Promise<StandalonePage> {
  const files = new EmbeddedFiles();
  const page = withRuntime('exportStandalone', value, files, options);
  const { signal, onProgress } = options;
  signal?.throwIfAborted();
  const embedder = new Embedder(new Loader(signal, onProgress), baseOf(page), new Policy(page), files);
  const root = await embedder.page(page.root);
  signal?.throwIfAborted();
  return {
    html: files.restore(serializePage({ ...page, root })),
    missing: [...embedder.missing.keys()].sort().map((url) => ({ url, reason: embedder.missing.get(url)! })),
  };
}
