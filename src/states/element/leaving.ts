import type { Host } from '../../core/kernel/host.js';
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

/** Resolves when the animations that the element's exit has started are over, or it is no longer leaving. */
export async function playExit(element: Host): Promise<void> {
  // Waiting lets the update come first, and the exits of one script share one pass over the styles.
  await Promise.resolve();
  if (!leaving.has(element)) return;
  const animations = [element, element.renderRoot]
    .flatMap((node) => (node as Element | undefined)?.getAnimations({ subtree: true }) ?? [])
    .filter(isNewAndFinite);
  if (animations.length === 0) return;
  let timer: number | undefined;
  await new Promise((resolve) => {
    void Promise.allSettled(animations.map(({ finished }) => finished)).then(resolve);
    timer = setInterval(() => {
      if (!leaving.has(element) || animations.every(isOver)) resolve(undefined);
    }, CHECK_INTERVAL);
  });
  clearInterval(timer);
}
