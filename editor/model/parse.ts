import { type DefaultTreeAdapterTypes as Parsed, defaultTreeAdapter, parse } from 'parse5';
import { type EmbeddedFiles, lift } from './embedded.js';
import { byteLength, checkDepth, checkFileSize, checkSize } from './limits.js';
import { dataNode, element, type ElementNode, type Page, type PageNode, section } from './nodes.js';
import { rewrite, update } from './tree.js';

/** `<html>` and `<body>` do not count as nesting. */
const OUTER_LEVELS = 2;

function parseWithinLimits(html: string): Parsed.Document {
  let depth = -OUTER_LEVELS;
  // Parsing takes quadratic time in the depth, so the limit has to stop the parser itself.
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush: (): void => checkDepth(++depth),
    onItemPop: (): void => {
      depth--;
    },
  };
  return parse(html, { treeAdapter, sourceCodeLocationInfo: /<select/i.test(html) });
}

function doctypeText({ name, publicId, systemId }: Parsed.DocumentType): string {
  const keyword = publicId ? 'PUBLIC' : systemId && 'SYSTEM';
  const ids = [publicId, systemId].filter(Boolean).map((id) => (id.includes('"') ? `'${id}'` : `"${id}"`));
  return ['doctype', name, keyword, ...ids].filter(Boolean).join(' ');
}

/** parse5 drops the buttons and icons that a customizable `<select>` may hold, so such content is not parsed. */
function richSelectContent(
  { tagName, sourceCodeLocation }: Parsed.Element,
  html: string,
): PageNode[] | undefined {
  const { startTag, endTag } = sourceCodeLocation ?? {};
  if (tagName !== 'select' || !startTag || !endTag) return undefined;
  const content = html.slice(startTag.endOffset, endTag.startOffset);
  const isRich = /<(?!(option|optgroup|hr)[\s/>])[a-z]/i.test(content);
  return isRich ? [dataNode('markup', content.replace(/\r\n?/g, '\n'))] : undefined;
}

function convert(node: Parsed.ChildNode, depth: number, html: string): PageNode {
  if ('value' in node) return dataNode('text', node.value);
  if ('data' in node) return dataNode('comment', node.data);
  if ('publicId' in node) return dataNode('doctype', doctypeText(node));
  checkDepth(depth);
  const { childNodes } = 'content' in node ? node.content : node;
  return element(
    node.tagName,
    node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    richSelectContent(node, html) ?? childNodes.map((child) => convert(child, depth + 1, html)),
    node.namespaceURI,
  );
}

function parseRoot(html: string): ElementNode {
  const children = parseWithinLimits(html).childNodes.map((child) => convert(child, 1 - OUTER_LEVELS, html));
  return element('#document', [], children);
}

function startsAsDocument(html: string): boolean {
  const prolog = /\s+|<!--[^]*?-->|<\?[^>]*>/y;
  let start = 0;
  while (prolog.test(html)) start = prolog.lastIndex;
  return /^<(!doctype|html|head|body|frameset)[\s/>]/i.test(html.slice(start, start + 12));
}

/** Whether saving the body's content alone would lose nothing. */
function isAllInBody(page: Page): boolean {
  const html = section(page, 'html');
  const attributes = html.attributes.size + section(page, 'body').attributes.size;
  return attributes === 0 && page.root.children.length === 2 && html.children.length === 2;
}

/** The parser moves the line breaks after `</body>` into the body, where each save would add more. */
function trimEnd(body: ElementNode): ElementNode {
  const last = body.children.at(-1);
  if (last?.kind !== 'text') return { ...body, children: [...body.children, dataNode('text', '\n')] };
  let end = last.data.length;
  while (end > 0 && ' \t\n'.includes(last.data.charAt(end - 1))) end--;
  return { ...body, children: body.children.with(-1, { ...last, data: `${last.data.slice(0, end)}\n` }) };
}

/** Reads HTML as a whole document, whatever it starts with. */
export function parseDocument(html: string): Page {
  const page = { root: parseRoot(html), whole: true };
  return { ...page, root: update(page.root, section(page, 'body').id, trimEnd) };
}

/** Reads HTML as the content of a page's body. */
export function parseBody(html: string): Page {
  return { root: parseRoot(`<!doctype html><body>${html}`), whole: false };
}

/** Reads HTML as it would be read inside `<body>`. */
export function parseNodes(html: string): readonly PageNode[] {
  return section(parseBody(html), 'body').children;
}

/** What only looks like a file in the page's words is text, and counts as such. */
function restoreWords(page: Page, bytes: number, files: EmbeddedFiles): Page {
  let total = bytes;
  function restore(node: PageNode): PageNode {
    if (node.kind !== 'text') return node;
    total += files.sizeIn(node.data);
    return { ...node, data: files.restore(node.data) };
  }
  const root = rewrite(page.root, (node) =>
    /^(style|script|noscript)$/.test(node.tag) ? node : { ...node, children: node.children.map(restore) },
  );
  checkSize(total);
  return { ...page, root };
}

/**
 * Reads a document or a fragment, and leaves the data of its embedded files with `files`. Nothing in it loads or
 * runs. Throws if it is over a limit.
 */
export function parsePage(source: string, files: EmbeddedFiles): Page {
  checkFileSize(source.length);
  const lifted = lift(source);
  const bytes = byteLength(lifted.text);
  checkSize(bytes, lifted.size);
  const html = lifted.text.replace(/^\uFEFF/, '');
  const fragment = startsAsDocument(html) ? undefined : parseBody(html);
  const page = fragment && isAllInBody(fragment) ? fragment : parseDocument(html);
  files.add(lifted);
  return lifted.size > 0 ? restoreWords(page, bytes, files) : page;
}
