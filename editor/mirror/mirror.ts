import { isLamella } from '../catalog/catalog.js';
import type { EmbeddedFiles, FileSource } from '../model/embedded.js';
import { type ElementNode, isElement, type NodeId, type PageNode } from '../model/nodes.js';
import { isShown } from './inert.js';
import { createElement, isLive, type LiveElement, patchAttributes } from './live-nodes.js';
import { Photos } from './photos.js';

interface View {
  node: PageNode;
  readonly dom: Node;
  children: View[];
}

/** The views that are already in order, found from whichever end leaves fewer to move. */
function inOrder(views: readonly View[], oldIndex: ReadonlyMap<View, number>): Set<View> {
  const run = (list: readonly View[], sign: number): View[] => {
    let reached = -Infinity;
    return list.filter((view) => {
      const index = sign * (oldIndex.get(view) ?? NaN);
      if (index > reached) reached = index;
      return index === reached;
    });
  };
  const [forward, backward] = [run(views, 1), run(views.toReversed(), -1)];
  return new Set(forward.length >= backward.length ? forward : backward);
}

/**
 * Shows the page in a document, and touches only the nodes that changed. It works one way: whatever
 * the elements do to themselves on the canvas never reaches the page.
 */
export class Mirror {
  readonly document: Document;
  readonly photos: Photos;
  readonly #files: EmbeddedFiles;
  #root?: View;
  #views = new Map<NodeId, View>();
  #owners = new WeakMap<Node, View>();

  constructor(document: Document, files: EmbeddedFiles) {
    this.document = document;
    this.photos = new Photos(files);
    this.#files = files;
  }

  /** Shows this version of the page. */
  render(root: ElementNode): void {
    if (this.#root?.node.id !== root.id) this.clear();
    this.#root ??= { node: { ...root, children: [] }, dom: this.document, children: [] };
    // Removals go first, so that an element that changes parents is never there twice.
    const insertions: (() => void)[] = [];
    this.#patch(this.#root, root, insertions);
    for (const insert of insertions) insert();
  }

  /** Empties the canvas. */
  clear(): void {
    this.document.replaceChildren();
    this.photos.release();
    this.#views.clear();
    this.#root = undefined;
  }

  /** Makes an element's content again, after something else has changed it. Other `children` stand in until the next call. */
  redraw(id: NodeId, children?: readonly PageNode[]): void {
    const view = this.#views.get(id);
    if (!view || !isElement(view.node)) return;
    for (const child of view.children) this.#remove(child);
    view.children = [];
    this.#place(view, children ?? view.node.children);
  }

  /** The canvas element for a node. */
  live(id: NodeId | null | undefined): LiveElement | undefined {
    const dom = id ? this.#views.get(id)?.dom : undefined;
    return isLive(dom) ? dom : undefined;
  }

  /** The node that a canvas node shows. */
  nodeOf(dom: Node): PageNode | undefined {
    return this.#owners.get(dom)?.node;
  }

  #filesFor({ tag }: ElementNode): FileSource {
    return isLamella(tag) ? this.photos : this.#files;
  }

  #create(node: PageNode): View {
    const view: View = { node, dom: this.#createDom(node), children: [] };
    this.#views.set(node.id, view);
    this.#owners.set(view.dom, view);
    if (isElement(node) && isLive(view.dom)) {
      patchAttributes(view.dom, this.#filesFor(node), node);
      view.children = node.children.map((child) => this.#create(child));
      for (const child of view.children) Node.prototype.appendChild.call(view.dom, child.dom);
    }
    return view;
  }

  #createDom(node: PageNode): Node {
    if (node.kind === 'text') return this.document.createTextNode(this.#files.restore(node.data));
    // An empty comment holds the place of what is not shown, so that editing the text around it keeps it.
    return isElement(node) && isShown(node)
      ? createElement(node, this.document)
      : this.document.createComment('');
  }

  #patch(view: View, node: PageNode, insertions: (() => void)[]): void {
    const old = view.node;
    if (old === node) return;
    view.node = node;
    if (node.kind === 'text') view.dom.nodeValue = this.#files.restore(node.data);
    if (!isElement(node) || !isElement(old) || view.dom.nodeType === Node.COMMENT_NODE) return;
    if (isLive(view.dom)) patchAttributes(view.dom, this.#filesFor(node), node, old);
    if (node.children === old.children) return;

    const { children } = node;
    if (
      children.length === view.children.length &&
      children.every(({ id }, i) => id === old.children[i]?.id)
    ) {
      return view.children.forEach((child, i) => this.#patch(child, children[i] ?? child.node, insertions));
    }
    const wanted = new Map(children.map((child) => [child.id, child]));
    for (const child of view.children) {
      const next = wanted.get(child.node.id);
      if (next) this.#patch(child, next, insertions);
      else this.#remove(child);
    }
    insertions.push(() => this.#place(view, children));
  }

  #place(view: View, children: readonly PageNode[]): void {
    const oldIndex = new Map(view.children.map((child, index) => [child, index]));
    view.children = children.map((child) => this.#views.get(child.id) ?? this.#create(child));
    const settled = inOrder(view.children, oldIndex);
    let next: Node | undefined;
    for (const child of view.children.toReversed()) {
      // An element may have moved its children into markup of its own.
      const parent = next?.parentNode;
      if (!settled.has(child)) (parent ?? view.dom).insertBefore(child.dom, parent && next ? next : null);
      next = child.dom;
    }
  }

  #remove(view: View): void {
    view.dom.parentNode?.removeChild(view.dom);
    const forget = ({ node, children }: View): void => {
      this.#views.delete(node.id);
      children.forEach(forget);
    };
    forget(view);
  }
}
