// Text as a flat list, in which a format is a change to a slice and never a matter of splitting a tree.
import {
  dataNode,
  element,
  type ElementNode,
  HTML_NAMESPACE,
  isElement,
  type PageNode,
} from '../model/nodes.js';

/** One code unit of text, or one node that is kept whole, such as a line break or an image. */
export interface Cell {
  readonly content: string | PageNode;
  /** The elements around it, the outermost first. Their `children` mean nothing here. */
  readonly wrappers: readonly ElementNode[];
}

/** Cells, and the slice of them that is selected. */
export interface Passage {
  readonly cells: readonly Cell[];
  readonly from: number;
  readonly to: number;
}

/** The formats, by the tag that each is saved as. */
export const FORMATS = ['a', 'strong', 'em', 's', 'sup', 'sub'] as const;

/** Link, bold, italic, strike-through, superscript or subscript. */
export type Format = (typeof FORMATS)[number];

const FORMAT_OF_TAG = new Map<string, Format>([
  ['a', 'a'],
  ['strong', 'strong'],
  ['b', 'strong'],
  ['em', 'em'],
  ['i', 'em'],
  ['s', 's'],
  ['strike', 's'],
  ['del', 's'],
  ['sup', 'sup'],
  ['sub', 'sub'],
]);

/** The format that an element stands for, if any. */
export function formatOf({ tag, namespace }: ElementNode): Format | undefined {
  return namespace === HTML_NAMESPACE ? FORMAT_OF_TAG.get(tag) : undefined;
}

/** Plain text as cells. Line breaks become `<br>`. */
export function toCells(text: string, wrappers: readonly ElementNode[] = []): Cell[] {
  return text
    .replace(/\r\n?/g, '\n')
    .split('')
    .map((unit) => ({ content: unit === '\n' ? element('br') : unit, wrappers }));
}

/** Whether the cell is a line break. */
export function isBreak(cell: Cell | undefined): boolean {
  return typeof cell?.content === 'object' && isElement(cell.content) && cell.content.tag === 'br';
}

/** Two bare `<strong>` that touch are one. */
function continues(a: ElementNode, b: ElementNode | undefined): boolean {
  return a.id === b?.id || (a.tag === b?.tag && !!formatOf(a) && a.attributes.size + b.attributes.size === 0);
}

/** The tree for the cells. An element that now comes in pieces keeps its `id` in the first. */
export function toNodes(cells: readonly Cell[]): PageNode[] {
  const top: PageNode[] = [];
  const open: { wrapper: ElementNode; children: PageNode[] }[] = [];
  const used = new Set<number>();
  let text = '';
  const append = (node?: PageNode): void => {
    const siblings = open.at(-1)?.children ?? top;
    if (text) siblings.push(dataNode('text', text));
    if (node) siblings.push(node);
    text = '';
  };

  for (const { content, wrappers } of cells) {
    const closed = open.findIndex(({ wrapper }, depth) => !continues(wrapper, wrappers[depth]));
    if (closed >= 0) {
      append();
      open.length = closed;
    }
    for (const wrapper of wrappers.slice(open.length)) {
      const children: PageNode[] = [];
      const others = [...wrapper.attributes].filter(([name]) => name !== 'id');
      append(used.has(wrapper.id) ? element(wrapper.tag, others, children) : { ...wrapper, children });
      used.add(wrapper.id);
      open.push({ wrapper, children });
    }
    if (typeof content === 'string') text += content;
    else append(content);
  }
  append();
  return top;
}
