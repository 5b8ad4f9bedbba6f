import { type ElementNode, HTML_NAMESPACE, isElement, type Page, type PageNode, section } from './nodes.js';

const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const VOID = words(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);
const RAW_TEXT = words('script style xmp iframe noembed noframes noscript plaintext');
const DROPS_FIRST_NEWLINE = words('pre textarea listing');

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\u00a0': '&nbsp;',
};

function escape(text: string, special: RegExp): string {
  return text.replace(special, (character) => ENTITIES[character] ?? character);
}

function serializeElement({ tag, namespace, attributes, children }: ElementNode): string {
  const htmlTag = namespace === HTML_NAMESPACE ? tag : '';
  let start = `<${tag}`;
  for (const [name, value] of attributes) start += ` ${name}="${escape(value, /[&<>"\r\u00a0]/g)}"`;
  if (VOID.has(htmlTag)) return `${start}>`;

  let content = RAW_TEXT.has(htmlTag)
    ? children.map((child) => (isElement(child) ? '' : child.data)).join('')
    : serializeNodes(children);
  if (DROPS_FIRST_NEWLINE.has(htmlTag) && content.startsWith('\n')) content = `\n${content}`;
  return `${start}>${content}</${tag}>`;
}

function serializeNode(node: PageNode): string {
  if (isElement(node)) return serializeElement(node);
  if (node.kind === 'text') return escape(node.data, /[&<>\r\u00a0]/g);
  if (node.kind === 'markup') return node.data;
  return node.kind === 'comment' ? `<!--${node.data}-->` : `<!${node.data}>`;
}

/** The nodes as HTML. */
export function serializeNodes(nodes: readonly PageNode[]): string {
  return nodes.map(serializeNode).join('');
}

/** The page as HTML, with references in place of its embedded files. */
export function serializePage(page: Page): string {
  if (!page.whole) return serializeNodes(section(page, 'body').children);
  return page.root.children.map((node) => `${serializeNode(node)}\n`).join('');
}
