import type { Host } from '../../core/kernel/host.js';
import { memberOf, pageMember } from '../../shared/dom.js';
import { showCustomState } from '../../shared/internals.js';

/** How often a leaving element is checked for having been hidden, in milliseconds. No event tells of that. */
const CHECK_INTERVAL = 50;

const leaving = new WeakSet<Host>();

/** Sets or clears `:state(leaving)`. */
export function showLeaving(element: Host, on: boolean): void {
  if (on === leaving.has(element)) return;
  if (on) leaving.add(element);
  else leaving.delete(element);
  showCustomState(element, 'leaving', on);
}

/** Whether the animation has just begun and is going to finish, which a paused or endless one is not. */
function isNewAndFinite(animation: Animation): boolean {
  if (!animation.pending || animation.playState !== 'running') return false;
  return (animation.effect!.getComputedTiming().endTime as number) < Infinity;
}

/** Whether the animation is over for the visitor. One in hidden content may never report its end. */
function isOver({ effect, playState }: Animation): boolean {
  const target = (effect as KeyframeEffect | null)?.target;
  if (!target || playState === 'finished' || playState === 'idle') return true;
  // With `display: contents` an element has no box to be seen, but its children do.
  return target.checkVisibility?.() === false && getComputedStyle(target).display !== 'contents';
}

/** The elements that have exited in this microtask, each with the new animations on it and in its light DOM. */
let batch: { exited: Map<Node, Animation[]>; found: Promise<void> } | undefined;

/** Asks each root once. The browser goes through all of a page's animations for each element that it is asked about. */
function findAnimations(exited: Map<Node, Animation[]>): void {
  batch = undefined;
  const inPage = [...exited.keys()].filter((element) => leaving.has(element as Host));
  for (const root of new Set(inPage.map((element) => element.getRootNode() as Document))) {
    for (const animation of pageMember(root, 'getAnimations')?.() ?? []) {
      let node = (animation.effect as KeyframeEffect).target;
      for (; node; node = memberOf(node, 'parentElement')) exited.get(node)?.push(animation);
    }
  }
}

/** The animations that an element's exit has started. One script's exits share the search. */
async function animationsOf(element: Host): Promise<Animation[]> {
  const own: Animation[] = [];
  // Waiting lets the element's update come first, and queues the search behind the updates of the others.
  await Promise.resolve();
  if (!batch) {
    const exited = new Map<Node, Animation[]>();
    batch = { exited, found: Promise.resolve().then(() => findAnimations(exited)) };
  }
  batch.exited.set(element, own);
  await batch.found;
  const shadow = element.renderRoot === element ? undefined : (element.renderRoot as ShadowRoot | undefined);
  return [...own, ...(shadow?.getAnimations() ?? [])].filter(isNewAndFinite);
}

/** Resolves when those animations are over, or the element is no longer leaving. */
export async function playExit(element: Host): Promise<void> {
  const animations = await animationsOf(element);
  if (!leaving.has(element) || animations.length === 0) return;
  let timer: number | undefined;
  await new Promise((resolve) => {
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(resolve);
    timer = setInterval(() => {
      if (!leaving.has(element) || animations.every(isOver)) resolve(undefined);
    }, CHECK_INTERVAL);
  });
  clearInterval(timer);
}
