import { addressObjection } from '../model/address.js';
import { element, type ElementNode, HTML_NAMESPACE, isElement } from '../model/nodes.js';
import { parseNodes } from '../model/parse.js';
import { type Cell, FORMATS, isBreak, toCells } from './cells.js';
import type { Formats } from './formats.js';
import { formatsIn, styleOf, withClassStyles } from './pasted-styles.js';

const UNSEEN = /^(script|style|template|title|noscript|iframe|object|select|textarea|video|audio|canvas)$/;
const BLOCK =
  /^(p|div|h[1-6]|li|ul|ol|dl|dt|dd|tr|table|caption|pre|blockquote|hr|section|article|header|footer|aside|nav|main|figure|figcaption|address)$/;

/** Word writes the bullets of a list as text, which it marks to be ignored. */
function isUnseen(node: ElementNode): boolean {
  const isHidden =
    node.attributes.has('hidden') ||
    styleOf(node, 'display') === 'none' ||
    styleOf(node, 'mso-list') === 'ignore';
  return isHidden || UNSEEN.test(node.tag) || node.namespace !== HTML_NAMESPACE;
}

/**
 * The words of pasted HTML with their formats and links, and a line break between blocks. `onRefused`
 * hears of each link that is left out. Nothing in the HTML loads or runs. Throws if it is nested too deep.
 */
export function pastedCells(html: string, keepsLinks: boolean, onRefused: (reason: string) => void): Cell[] {
  const cells: Cell[] = [];
  /** What goes before the next word, if one comes. */
  let gap: Cell[] = [];

  function link(node: ElementNode): ElementNode | undefined {
    const href = keepsLinks && node.tag === 'a' ? node.attributes.get('href')?.trim() : undefined;
    const refused = href && addressObjection(href);
    if (refused) onRefused(refused);
    return href && !refused ? element('a', [['href', href]]) : undefined;
  }

  function write(text: string, formats: Formats, keepsSpace: boolean): void {
    const wrappers = FORMATS.flatMap((name) => formats[name] ?? []);
    for (const cell of toCells(keepsSpace ? text : text.replace(/[ \t\n\f\r]+/g, ' '), wrappers)) {
      if (isBreak(cell)) {
        gap = [...gap.filter(isBreak), cell];
      } else if (cell.content !== ' ') {
        cells.push(...gap.splice(0).filter((each) => cells.length > 0 || !isBreak(each)), cell);
      } else if (gap.length === 0) {
        gap = [cell];
      }
    }
  }

  function endBlock(): void {
    if (!gap.some(isBreak)) gap = toCells('\n');
  }

  function visit(node: ElementNode, outer: Formats, inPre: boolean): void {
    if (isUnseen(node)) return;
    const formats = { ...formatsIn(node, outer), a: link(node) ?? outer.a };
    const keepsSpace =
      inPre || node.tag === 'pre' || /^(pre|break-spaces)/.test(styleOf(node, 'white-space'));
    if (node.tag === 'br') write('\n', outer, true);
    if (/^t[dh]$/.test(node.tag)) write(' ', {}, false);
    if (BLOCK.test(node.tag)) endBlock();
    for (const child of node.children) {
      if (isElement(child)) visit(child, formats, keepsSpace);
      else if (child.kind === 'text') write(child.data, formats, keepsSpace);
    }
    if (BLOCK.test(node.tag)) endBlock();
  }

  // Windows frames what was copied with these comments. The line breaks outside them are no part of it.
  const framed = html.replace(/\s*(<!--StartFragment-->)/, '$1').replace(/(<!--EndFragment-->)[^]*/, '$1');
  visit(withClassStyles(element('body', [], parseNodes(framed.trim()))), {}, false);
  return gap.some(isBreak) ? cells : [...cells, ...gap];
}
