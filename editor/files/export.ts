import { applyEdit } from '../model/edits.js';
import { EmbeddedFiles } from '../model/embedded.js';
import {
  dataNode,
  element,
  type ElementNode,
  isBlank,
  type PageNode,
  type Page,
  section,
} from '../model/nodes.js';
import { parseDocument, parsePage } from '../model/parse.js';
import { serializeNodes, serializePage } from '../model/serialize.js';
import { titleNode } from '../model/title.js';
import { declaresEncoding, isRuntime, RUNTIME_ATTRIBUTE, without } from './boilerplate.js';

/** Options of `exportPage`. */
export interface ExportOptions {
  /** The code of a classic script that defines the page's elements, such as `dist/lamella.global.js`. */
  runtime: string;
  /** The title to give a fragment that has none. A whole document keeps its own head. */
  title?: string;
}

function toDocument(page: Page, title: string): Page {
  if (page.whole) return page;
  const own = titleNode(page);
  const head = [
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    serializeNodes([own ?? element('title', [], [dataNode('text', title)])]),
  ];
  const body = serializePage(without(page, (node) => node === own)).replace(/^\n/, '');
  return parseDocument(`<!doctype html><html><head>\n${head.join('\n')}\n</head>\n<body>\n${body}`);
}

function prependToHead(page: Page, nodes: readonly ElementNode[]): Page {
  const { id, children } = section(page, 'head');
  const lineBreak = (): PageNode => dataNode('text', '\n');
  const rest = isBlank(children[0]) ? children : [lineBreak(), ...children];
  return applyEdit(page, {
    kind: 'children',
    id,
    children: [...nodes.flatMap((node) => [lineBreak(), node]), ...rest],
  });
}

/** The value as a whole document in UTF-8, with one copy of the runtime. */
export function withRuntime(
  caller: string,
  value: string,
  files: EmbeddedFiles,
  options?: ExportOptions,
): Page {
  const { runtime, title = 'Page' } = options ?? {};
  if (typeof runtime !== 'string') {
    throw new TypeError(`${caller}: runtime must be the text of a script, but it is ${typeof runtime}.`);
  }
  // Either sequence would change where the script ends. They can only be in strings, patterns and comments.
  const code = runtime.replace(/<(?=!--|\/script)/gi, '\\x3C');
  const script = element('script', [[RUNTIME_ATTRIBUTE, '']], [dataNode('text', code)]);
  const page = without(
    toDocument(parsePage(value, files), title),
    (node) => isRuntime(node) || declaresEncoding(node),
  );
  // The encoding goes first, because browsers look for it in the first 1,024 bytes.
  return prependToHead(page, [element('meta', [['charset', 'utf-8']]), script]);
}

/**
 * Makes one HTML file from an editor's `value`, with the runtime in it. Save it as UTF-8. The editor's
 * `open()` takes the runtime out again.
 *
 * @example
 * ```ts
 * import { exportPage, type Editor } from 'lamella/editor';
 *
 * export async function toFile(editor: Editor): Promise<Blob> {
 *   const runtime = await (await fetch('/lamella.global.js')).text();
 *   return new Blob([exportPage(editor.value, { runtime, title: 'My page' })], { type: 'text/html' });
 * }
 * ```
 */
export function exportPage(value: string, options: ExportOptions): string {
  const files = new EmbeddedFiles();
  return files.restore(serializePage(withRuntime('exportPage', value, files, options)));
}
