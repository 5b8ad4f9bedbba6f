import { drawn } from '../frame/drawn.js';
import { angleOf, type Box, isPositioned, measure, offset, turn } from '../geometry.js';
import { type ElementNode, elementsIn, type NodeId } from '../model/nodes.js';
import type { Session } from '../session.js';
import { childrenOf } from './selection.js';
import { Transform } from './transform.js';

/** An element that is this many pixels or degrees off has moved. */
const TOLERANCE = 0.6;

/** How many milliseconds an image may take to show again in its new parent. */
const IMAGE_TIME = 500;

/** One at a time: the place limits the width, the width decides the height, and both move the centre. */
const CORRECTIONS = ['place', 'width', 'height', 'place'] as const;

/** Where elements are on the screen, so that they can be put back there after the tree has changed. */
export class Layout {
  readonly #session: Session;
  readonly #boxes = new Map<NodeId, Box>();
  readonly #scroll: ScrollToOptions;

  /** Notes the elements and their siblings. */
  constructor(session: Session, nodes: readonly ElementNode[]) {
    this.#session = session;
    this.#scroll = { left: this.#view?.scrollX, top: this.#view?.scrollY, behavior: 'instant' };
    const parents = new Set(nodes.map((node) => session.parent(node)));
    for (const node of [...parents].flatMap(childrenOf)) {
      const box = measure(session.live(node));
      if (box) this.#boxes.set(node.id, box);
    }
  }

  get #view(): Window | null | undefined {
    return this.#session.mirror?.document.defaultView;
  }

  /** Where the element belongs, if it showed. */
  boxOf({ id }: ElementNode): Box | undefined {
    return this.#boxes.get(id);
  }

  /** Says where a new element belongs. */
  expect({ id }: ElementNode, box: Box): void {
    this.#boxes.set(id, box);
  }

  /** Puts the positioned ones among the elements back, as part of the open step. */
  async restore(nodes: readonly ElementNode[]): Promise<void> {
    for (const what of CORRECTIONS) this.#correct(await this.#settled(nodes), what);
  }

  /** The same, for built-in elements that have stayed in their parents, and so need no time to draw. */
  restoreNow(nodes: readonly ElementNode[]): void {
    for (const what of CORRECTIONS) {
      this.#view?.scrollTo(this.#scroll);
      this.#correct(this.#current(nodes), what);
    }
  }

  /** Whether all is where it was, once these elements have drawn. */
  async isKept(nodes: readonly ElementNode[]): Promise<boolean> {
    await this.#settled(nodes);
    return [...this.#boxes].every(([id, wanted]) => {
      const now = this.#measure(id) ?? wanted;
      return (['x', 'y', 'width', 'height', 'angle'] as const).every(
        (key) => Math.abs(now[key] - wanted[key]) < TOLERANCE,
      );
    });
  }

  #correct(nodes: readonly ElementNode[], what: (typeof CORRECTIONS)[number]): void {
    const corrections = Transform.of(this.#session, nodes).map((transform) => {
      const live = this.#session.live(transform.node);
      const [now, wanted] = [this.#measure(transform.node.id), this.boxOf(transform.node)];
      if (!live || !now || !wanted || !isPositioned(live)) return { transform, by: {} };
      if (what !== 'place') return { transform, by: { [what]: wanted[what] - now[what] } };
      const { x, y } = turn(offset(wanted, now), -angleOf(live.parentElement));
      const [left, top] = [x + (now.width - wanted.width) / 2, y + (now.height - wanted.height) / 2];
      return { transform, by: { left, top, rotate: wanted.angle - now.angle } };
    });
    for (const { transform, by } of corrections) transform.correct(by);
  }

  #current(nodes: readonly ElementNode[]): ElementNode[] {
    return nodes.flatMap(({ id }) => this.#session.path(id).slice(-1));
  }

  /** The page may be shorter for a moment, and scroll. */
  #measure(id: NodeId): Box | undefined {
    const box = measure(this.#session.mirror?.live(id));
    const { scrollX = 0, scrollY = 0 } = this.#view ?? {};
    const { left = 0, top = 0 } = this.#scroll;
    return box && { ...box, x: box.x + scrollX - left, y: box.y + scrollY - top };
  }

  /** The elements as they now are, when they and all in them have drawn. */
  async #settled(nodes: readonly ElementNode[]): Promise<ElementNode[]> {
    const session = this.#session;
    const current = this.#current(nodes);
    const all = current.flatMap((node) => elementsIn(node));
    await drawn(session, all);
    const images = all.flatMap(
      (node) => (node.tag === 'img' && session.live(node)) || [],
    ) as HTMLImageElement[];
    const loading = images.filter((image) => !image.complete).map((image) => image.decode());
    if (loading.length > 0) {
      await Promise.race([Promise.allSettled(loading), new Promise((done) => setTimeout(done, IMAGE_TIME))]);
    }
    this.#view?.scrollTo(this.#scroll);
    return current;
  }
}
