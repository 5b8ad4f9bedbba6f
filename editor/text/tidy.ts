import { dataNode, isElement, type PageNode } from '../model/nodes.js';
import { type Cell, isBreak, toNodes } from './cells.js';

const NO_BREAK = '\u00a0';

function textOf(nodes: readonly PageNode[]): string {
  return nodes
    .map((node) => {
      if (isElement(node)) return textOf(node.children);
      return node.kind === 'text' ? node.data : '';
    })
    .join('');
}

/**
 * The nodes to save for edited cells. Browsers type some spaces as no-break ones, and end some lines with a
 * `<br>` that shows nothing. Either is kept only where the text had it `before`.
 */
export function tidy(cells: readonly Cell[], before: readonly Cell[]): PageNode[] {
  const isPadded =
    isBreak(cells.at(-1)) && cells.length > 1 && !isBreak(cells.at(-2)) && !isBreak(before.at(-1));
  const nodes = toNodes(isPadded ? cells.slice(0, -1) : cells);
  const [old, text] = [toNodes(before), nodes].map((each) => `\0${textOf(each)}\0`) as [string, string];
  let position = 0;
  const respace = (unit: string): string => {
    const at = ++position;
    const isAuthored = (): boolean =>
      old.includes(text.slice(at - 1, at + 1)) || old.includes(text.slice(at, at + 2));
    return unit === NO_BREAK && !isAuthored() ? ' ' : unit;
  };
  const visit = (node: PageNode): PageNode => {
    if (isElement(node)) return { ...node, children: node.children.map(visit) };
    return node.kind === 'text' ? dataNode('text', node.data.split('').map(respace).join('')) : node;
  };
  return nodes.map(visit);
}

/** The cells with a last space that stays in sight, so that the caret can stand after it. */
export function holdLastSpace(cells: readonly Cell[]): readonly Cell[] {
  const last = cells.at(-1);
  return last?.content === ' ' ? cells.with(-1, { ...last, content: NO_BREAK }) : cells;
}
