import { FocusKeeper } from './focus-keeper.js';

/** The text of the comment that ends a rendering. With `preserveChildren`, another begins it. */
const MARK = 'lamella';

function isMark(node: Node): boolean {
  return node.nodeType === Node.COMMENT_NODE && node.nodeValue === MARK;
}

/** Whether a template has rendered among the element's children, or among those that they are copied from. */
export function holdsRendering(host: Element): boolean {
  return [...host.childNodes].some(isMark);
}

/**
 * The nodes that a template has put among an element's children. A morph makes the children match the server's,
 * which do not include them: it removes some, and rewrites others to stand for a child of the server's. This
 * puts them back before the page is drawn, so that what was typed and focused in them is still there.
 */
export class LightRendering {
  /** The comment that the template goes before. */
  readonly end: Comment = new Comment(MARK);
  readonly #host: Element;
  /** The comment that it goes after, if the element's own children are preserved. */
  readonly #start: Comment | undefined;
  readonly #focus: FocusKeeper;
  readonly #renderAfresh: () => void;
  readonly #observer = new MutationObserver((records) => this.#check(records));
  /** The rendering's top nodes, each with its text. There are none once it is lost. */
  #nodes = new Map<ChildNode, string | null>();

  /** Removes the children that the template replaces, and adds the comments. */
  constructor(host: Element, preserve: boolean, renderAfresh: () => void) {
    this.#host = host;
    this.#focus = FocusKeeper.of(host);
    this.#renderAfresh = renderAfresh;
    // A clone, or a page from a cache, comes with an earlier rendering between two marks.
    let isRendered = false;
    for (const node of [...host.childNodes]) {
      if (isMark(node)) isRendered = !isRendered;
      if (!preserve || isRendered || isMark(node)) node.remove();
    }
    if (preserve) this.#start = host.appendChild(new Comment(MARK));
    host.append(this.end);
    this.#observer.observe(host, { childList: true });
    this.#observer.observe(this.end, { characterData: true });
  }

  /** Repairs what can be, and returns whether Lit can go on rendering here. */
  isUsable(): boolean {
    if (!this.#isIntact()) this.#check(this.#observer.takeRecords());
    return this.#isIntact();
  }

  /** To be called after each render. */
  rendered(): void {
    this.#observer.takeRecords();
    this.#remember();
    this.#focus.restore();
  }

  // A morph goes through all the children, so it never leaves the last comment as it was.
  #isIntact(): boolean {
    return this.end.parentNode === this.#host && this.end.data === MARK;
  }

  #remember(): void {
    this.#nodes.clear();
    for (let node: ChildNode | null = this.#start ?? this.#host.firstChild; node; node = node.nextSibling) {
      this.#nodes.set(node, node.nodeValue);
      if (node === this.end) break;
    }
  }

  #check(records: MutationRecord[]): void {
    if (this.#isIntact()) return this.#remember();
    if (this.#nodes.size === 0) return;
    // A script that replaces all the children at once, as with `innerHTML`, does so on purpose. They stay until the next update.
    const isReplaced = records.some(({ removedNodes }) => removedNodes.length > 1);
    // An element that the morph has left in place now holds the server's content, and Lit's bindings are gone from it.
    const isRewritten = [...this.#nodes].some(
      ([node, text]) => text === null && node.parentNode === this.#host,
    );
    if (!isReplaced) this.#focus.noteLoss();
    if (!isReplaced && !isRewritten) return this.#putBack();
    this.#nodes.clear();
    this.#observer.disconnect();
    if (!isReplaced) this.#renderAfresh();
  }

  #putBack(): void {
    const host = this.#host;
    for (const [node, text] of this.#nodes) {
      if (node.parentNode === host) node.replaceWith(node.cloneNode());
      node.nodeValue = text;
    }
    if (!this.#start) host.replaceChildren();
    for (const node of this.#nodes.keys()) host.append(node);
    this.rendered();
  }
}
