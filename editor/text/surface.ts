import type { Mirror } from '../mirror/mirror.js';
import { element, type ElementNode, HTML_NAMESPACE, isElement, type PageNode } from '../model/nodes.js';
import { type Cell, formatOf, type Passage, toNodes } from './cells.js';

/** A cell, and where it starts in the document. */
interface Placed extends Cell {
  readonly dom: Node;
  readonly index: number;
}

/** Formats go around these, never into them. */
const WHOLE = /^(style|select|textarea|button|video|audio|picture|object|iframe|.*-.*)$/;

const isWhole = ({ tag, namespace, children }: ElementNode): boolean =>
  children.length === 0 || namespace !== HTML_NAMESPACE || WHOLE.test(tag);

/** How many cells start before a point. It is asked at each key, so it searches by halves. */
function countBefore(cells: readonly Placed[], point: Range): number {
  let [low, high] = [0, cells.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const cell = cells[middle];
    if (cell && point.comparePoint(cell.dom, cell.index) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The element on the canvas that is typed in. Only text, line breaks and the page's own nodes are read from it. */
export class Surface {
  readonly #mirror: Mirror;
  readonly #node: ElementNode;
  readonly #live: HTMLElement;
  /** What elements have rendered into their own light DOM, which is no part of the page. */
  readonly #rendered: Set<Node>;

  constructor(mirror: Mirror, node: ElementNode, live: HTMLElement) {
    this.#mirror = mirror;
    this.#node = node;
    this.#live = live;
    this.#rendered = new Set(this.#unknownIn(live));
  }

  /** Whether the browser has added markup of its own, which would show and not be saved. */
  get hasStrays(): boolean {
    return this.#strays().some((dom) => dom.nodeType === Node.ELEMENT_NODE && dom.nodeName !== 'BR');
  }

  /** The content and the selection as they are now. */
  read(): Passage {
    const cells = this.#cellsIn(this.#live, []);
    const selection = this.#mirror.document.getSelection();
    const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
    const indexAt = (toStart: boolean): number => {
      const point = range?.cloneRange();
      point?.collapse(toStart);
      return point ? countBefore(cells, point) : cells.length;
    };
    return { cells, from: indexAt(true), to: indexAt(false) };
  }

  /** Shows other content, and selects in it. */
  write({ cells, from, to }: Passage): void {
    this.#draw(toNodes(cells));
    this.select(from, to);
  }

  /** Selects a slice of the cells. */
  select(from: number, to: number): void {
    const cells = this.#cellsIn(this.#live, []);
    const range = this.#mirror.document.createRange();
    const [first, last] = [from < to ? cells[from] : undefined, cells[to - 1]];
    range.setStart(this.#live, 0);
    if (last && typeof last.content === 'string') range.setEnd(last.dom, last.index + 1);
    else if (last) range.setEndAfter(last.dom);
    if (first && typeof first.content === 'string') range.setStart(first.dom, first.index);
    else if (first) range.setStartBefore(first.dom);
    else range.collapse(false);
    this.#mirror.document
      .getSelection()
      ?.setBaseAndExtent(range.startContainer, range.startOffset, range.endContainer, range.endOffset);
  }

  /** Shows the page's own content again. */
  reset(): void {
    this.#mirror.document.getSelection()?.removeAllRanges();
    this.#draw();
  }

  #draw(children?: readonly PageNode[]): void {
    for (const dom of this.#strays()) dom.parentNode?.removeChild(dom);
    this.#mirror.redraw(this.#node.id, children);
    for (const live of this.#live.querySelectorAll('*')) {
      if (!('updateComplete' in live)) continue;
      void Promise.resolve(live.updateComplete).then(() =>
        this.#unknownIn(live).forEach((dom) => this.#rendered.add(dom)),
      );
    }
  }

  #unknownIn(parent: Node): Node[] {
    return [...parent.childNodes].flatMap((dom) => (this.#mirror.nodeOf(dom) ? this.#unknownIn(dom) : [dom]));
  }

  #strays(): Node[] {
    return this.#unknownIn(this.#live).filter((dom) => !this.#rendered.has(dom));
  }

  #cellsIn(parent: Node, wrappers: readonly ElementNode[]): Placed[] {
    return [...parent.childNodes].flatMap((dom): Placed[] => {
      const known = this.#mirror.nodeOf(dom);
      const whole = (content: PageNode): Placed[] => [{ content, wrappers, dom, index: 0 }];
      if (this.#rendered.has(dom)) return [];
      if (dom.nodeType === Node.TEXT_NODE) {
        return (dom.nodeValue ?? '').split('').map((content, index) => ({ content, wrappers, dom, index }));
      }
      if (!known) return dom.nodeName === 'BR' ? whole(element('br')) : this.#cellsIn(dom, wrappers);
      if (!isElement(known) || dom.nodeType !== Node.ELEMENT_NODE) return whole(known);
      if (isWhole(known)) return whole({ ...known, children: toNodes(this.#cellsIn(dom, [])) });
      const inner = this.#cellsIn(dom, [...wrappers, known]);
      // A format goes with the last of its text.
      return inner.length > 0 || formatOf(known) ? inner : whole({ ...known, children: [] });
    });
  }
}
