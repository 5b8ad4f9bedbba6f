import type { Edit } from '../model/edits.js';
import { byteLength } from '../model/limits.js';
import type { ElementNode, PageNode } from '../model/nodes.js';
import { serializeNodes } from '../model/serialize.js';
import type { Session } from '../session.js';
import { type Cell, toNodes } from './cells.js';
import type { Surface } from './surface.js';
import { tidy } from './tidy.js';

/** The way from what is typed on the canvas to the page. */
export class TypedContent {
  readonly #session: Session;
  readonly #node: ElementNode;
  readonly #surface: Surface;
  readonly #before: readonly Cell[];

  constructor(session: Session, node: ElementNode, surface: Surface) {
    this.#session = session;
    this.#node = node;
    this.#surface = surface;
    this.#before = surface.read().cells;
  }

  /** The nodes to save for these cells, or else for what the element shows now. */
  read(cells: readonly Cell[] = this.#surface.read().cells): PageNode[] {
    return tidy(cells, this.#before);
  }

  /** Makes the nodes the element's content in the open step, if they are new and the page has room. */
  write(children: readonly PageNode[]): void {
    const growth = this.#growth(children);
    if (growth === undefined || (growth > 0 && !this.#session.hasRoom(growth))) return;
    this.#session.draft({ kind: 'children', id: this.#node.id, children });
  }

  /** Until the signal aborts, lets the editor's `value` hold the words at once, though they are no step yet. */
  share(live: Element, signal: AbortSignal): void {
    const edit = (): Edit | undefined => {
      const children = this.read();
      const isNew = this.#growth(children) !== undefined;
      return isNew ? { kind: 'children', id: this.#node.id, children } : undefined;
    };
    const observer = new MutationObserver(() => this.#session.show({ typed: { edit } }));
    observer.observe(live, { subtree: true, childList: true, characterData: true });
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.#session.show({ typed: undefined });
    });
  }

  /** How many bytes the nodes would add to the page, or `undefined` if they are what was there. */
  #growth(children: readonly PageNode[]): number | undefined {
    const [before, after] = [serializeNodes(toNodes(this.#before)), serializeNodes(children)];
    return after === before ? undefined : byteLength(after) - byteLength(before);
  }
}
